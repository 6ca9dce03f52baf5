/** The warnings about a design that states a clock. */
import { outputsOf, type Net } from "../netlist/cells.js";
import { outermost, portsOf, type Netlist } from "../netlist/netlist.js";
import { isFast, MOST_LOADS, targetFor } from "../stratix10/delays.js";
import { problem, type Details, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import { at } from "../support/invariant.js";
import { counted, withUnit } from "../support/text.js";
import type { TimingPath } from "./describe.js";
import { flatDesign } from "./flat.js";
import { bothLoads, isOverloaded, loadsOf, passesLoad, sinksOf, type Load } from "./loads.js";
import { gradeOf, timingOf, type Timing } from "./timing.js";

/** A rate in whole megahertz, rounded down so that it never reads as a clock that it misses. */
export function rateText({ fmax, floor }: Pick<TimingPath, "fmax" | "floor">): string {
  const megahertz = Math.floor(fmax / 1e6 + 1e-6);
  return `${floor ? "at least " : ""}${megahertz > 0 ? `${megahertz} MHz` : withUnit(fmax, "Hz")}`;
}

export function endsText({ from, to }: TimingPath): string {
  return from === to ? `in ${from}` : `from ${from} to ${to}`;
}

/** Why a design misses its clock, if it does. */
export function missedClock({ stream, top }: Netlist, timing: Timing): Details | undefined {
  const { met, clock, speedGrade, fmax, paths } = timing;
  if (met !== false || clock === null) return undefined;
  const slowest = at(paths, 0);
  const rate = stream?.input.sampleRate;
  const samples = rate && withUnit(Number(((rate * fmax) / clock).toPrecision(3)), "S/s");
  const sentences = [
    `The clock is ${withUnit(clock, "Hz")}, but the estimate for speed grade ${speedGrade} is ${rateText(slowest)}.`,
    `The limit is ${slowest.cause}, ${endsText(slowest)}.`,
    ...(slowest.loop && samples ? [`At that clock the design takes ${samples}.`] : []),
  ];
  return {
    message: sentences.join(" "),
    hint: slowest.cure,
    location: slowest.location ?? top.location,
    related: paths
      .slice(1)
      .filter((path) => path.fmax < clock)
      .map((path) => ({
        message: `${rateText(path)}: ${path.cause}, ${endsText(path)}`,
        location: path.location ?? undefined,
      })),
  };
}

const NETS_LISTED = 3;

function loadText({ bits, blocks }: Load): string {
  const parts = [bits && counted(bits, "register bit"), blocks && counted(blocks, "DSP block")];
  return parts.filter(Boolean).join(" and ");
}

/** The model charges nothing for fan-out, since no figure is published, so it warns instead. */
function fanOutWarnings(netlist: Netlist): Diagnostic[] {
  const flat = flatDesign(outermost(netlist));
  const { module } = flat;
  const loads = loadsOf(module);
  const sources: Net[] = [
    ...portsOf(module, "input").flatMap(({ role, net }) => (role === "clock" ? [] : net)),
    ...module.cells.flatMap((cell) =>
      passesLoad(cell) || cell.kind === "constant" ? [] : outputsOf(cell),
    ),
  ];
  const excess = ({ bits, blocks }: Load): number =>
    Math.max(bits / MOST_LOADS.bits, blocks / MOST_LOADS.blocks);
  // The quick count takes a block once for each gate through which a control reaches it.
  const exactLoad = (net: Net): Load =>
    net.type.width > 1 ? loads.on(net) : [...sinksOf(loads, net).values()].reduce(bothLoads);
  return sources
    .filter((net) => isOverloaded(loads.on(net)))
    .map((net) => ({ net, load: exactLoad(net) }))
    .filter(({ load }) => isOverloaded(load))
    .sort((a, b) => excess(b.load) - excess(a.load))
    .slice(0, NETS_LISTED)
    .map(({ net, load }) =>
      problem("high-fan-out", {
        message: `One bit of ${flat.name(net)} drives ${loadText(load)}. The timing estimate does not count the delay of so many loads.`,
        hint: "Register it once for each group of loads, and reset only the registers that hold state.",
        location: flat.location(net) ?? netlist.top.location,
      }),
    );
}

export function timingWarnings(netlist: Netlist): Diagnostic[] {
  if (netlist.clock === undefined) return [];
  const missed = missedClock(netlist, timingOf(netlist));
  return [
    ...(missed ? [problem("clock-missed", missed)] : []),
    ...(isFast(targetFor(netlist.clock, gradeOf(netlist))) ? fanOutWarnings(netlist) : []),
  ];
}
