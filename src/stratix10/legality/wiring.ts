import { inputsOf, type Cell, type Net } from "../../netlist/cells.js";
import { driversOf } from "../../netlist/graph.js";
import { portsOf } from "../../netlist/netlist.js";
import type { Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { groupBy } from "../../support/lists.js";
import { report } from "./rule.js";
import type { PlacedBlock, Survey } from "./survey.js";

/** The dedicated wires between neighbours in a column of blocks. */
const BUSES = ["chain", "scan"] as const;
type Bus = (typeof BUSES)[number];

/** `from` drives `to` over one bus. */
export interface Link {
  readonly bus: Bus;
  readonly from: PlacedBlock;
  readonly to: PlacedBlock;
}

/** The cascade output that a net's bits come from. */
interface Tap {
  readonly bus: Bus;
  readonly block: PlacedBlock;
  /** No bit is dropped, added or moved on the way. */
  readonly whole: boolean;
}

type Taps = (net: Net) => Tap | undefined;

function tapsOf({ flat, blocks }: Survey): Taps {
  const drivers = driversOf(flat.cells);
  const outputs = new Map<Net | undefined, Tap>(
    blocks.flatMap((block) =>
      BUSES.map((bus) => [block.cell.outputs[`${bus}out`], { bus, block, whole: true }] as const),
    ),
  );
  const tap: Taps = (net) => {
    const driver = drivers.get(net);
    if (driver?.kind !== "slice") return outputs.get(net);
    const source = tap(driver.input);
    const same = driver.offset === 0 && driver.input.type.width === net.type.width;
    return source && { ...source, whole: source.whole && same };
  };
  return tap;
}

function fault(
  block: PlacedBlock,
  message: string,
  hint: string,
  other?: PlacedBlock | Cell,
): Diagnostic {
  const diagnostic = report(block, { code: "cascade-wiring", message, hint });
  if (!other) return diagnostic;
  const { location } = "cell" in other ? other.cell : other;
  return { ...diagnostic, related: [{ message: "the other end is here", location }] };
}

/** The link that feeds `to` over `bus`, or what is wrong with it. An unfed input gives neither. */
function feed(to: PlacedBlock, bus: Bus, taps: Taps): Link | Diagnostic | undefined {
  const net = to.cell.inputs[`${bus}in`];
  const tap = net && taps(net);
  if (!tap && to.use(`${bus}in`) !== "driven") return undefined;
  if (tap?.bus !== bus) {
    return fault(
      to,
      `${bus}in can come only from the ${bus}out of the neighbouring block, not from the fabric.`,
      bus === "chain"
        ? "Connect a block's chainout directly, or add the value after the block."
        : "Connect a block's scanout directly, or feed ay and set ay_use_scan_in to false.",
    );
  }
  if (tap.block.kind !== to.kind) {
    const message = "A chain cannot join a fixed-point block and a floating-point one.";
    return fault(to, message, "Pass resulta through the fabric.", tap.block);
  }
  if (tap.whole) return { bus, from: tap.block, to };
  return fault(
    to,
    `${bus}in takes the whole ${bus}out of the block before it, with no bit cut, added or shifted.`,
    bus === "chain"
      ? "Connect chainout as it is."
      : "Give scan_out_width and the next block's ay_scan_in_width the same value.",
    tap.block,
  );
}

/** Finds each cascade output that anything reads but the matching input of a block. */
function leaks({ flat, blocks }: Survey, taps: Taps): Diagnostic[] {
  const fabricInputs = (cell: Cell): readonly Net[] => {
    if (cell.kind !== "primitive") return cell.kind === "slice" ? [] : inputsOf(cell);
    const others = Object.entries(cell.inputs).filter(([pin]) => !/^(chain|scan)in$/.test(pin));
    return others.map(([, net]) => net);
  };
  const leak = (net: Net, reader?: Cell): Diagnostic[] => {
    const tap = taps(net);
    if (!tap) return [];
    const { bus, block } = tap;
    const message = `${bus}out reaches only the ${bus}in of the neighbouring block, never the fabric.`;
    const hint = bus === "chain" ? "Read resulta instead." : "Delay the operand in the fabric.";
    return [fault(block, message, hint, reader)];
  };
  const ports = blocks.some(({ lone }) => lone) ? [] : portsOf(flat, "output");
  return [
    ...flat.cells.flatMap((cell) => fabricInputs(cell).flatMap((net) => leak(net, cell))),
    ...ports.flatMap(({ net }) => leak(net)),
  ];
}

/** A block has one neighbour on each side, which both buses share. */
function forks(links: readonly Link[]): Diagnostic[] {
  const forked = (near: "from" | "to", far: "from" | "to"): Link[] =>
    [...groupBy(links, (link) => link[near]).values()].flatMap(
      ([first, ...others]) => others.find((link) => link[far] !== first?.[far]) ?? [],
    );
  return [
    ...forked("from", "to").map(({ from, to }) =>
      fault(
        from,
        "This block's chainout and scanout may feed 1 block between them, but they feed more.",
        "Cascade it into one block, and reach the others through the fabric.",
        to,
      ),
    ),
    ...forked("to", "from").map(({ from, to }) =>
      fault(
        to,
        "chainin and scanin must come from the same block, but they come from two.",
        "Run both cascades through the blocks in the same order.",
        from,
      ),
    ),
  ];
}

/** The cascade connections of a design, and those that the device has no wires for. */
export function traceCascades(survey: Survey): { links: Link[]; faults: Diagnostic[] } {
  if (survey.blocks.length === 0) return { links: [], faults: [] };
  const taps = tapsOf(survey);
  const feeds = survey.blocks.flatMap((to) => BUSES.flatMap((bus) => feed(to, bus, taps) ?? []));
  const links = feeds.filter((found) => "bus" in found);
  const misfed = feeds.filter((found) => "code" in found);
  return { links, faults: [...misfed, ...leaks(survey, taps), ...forks(links)] };
}
