import { basename } from "node:path";
import type { Netlist } from "../src/netlist/netlist.js";
import { timingVerdict } from "../src/report/timing-section.js";
import { problem, type Diagnostic } from "../src/support/diagnostics/diagnostic.js";
import type { TimingPath } from "../src/timing/describe.js";
import type { Timing } from "../src/timing/timing.js";
import { endsText, missedClock, rateText } from "../src/timing/warnings.js";
import { printable } from "./messages.js";

export interface TimingFlags {
  readonly requireTiming?: boolean;
}

const PATHS_SHOWN = 3;

/** The verdict and the slowest paths. A path that meets a stated clock needs no cure. */
export function timingText(timing: Timing): string {
  const linesOf = (path: TimingPath): string[] => {
    const { location, cause, cure, fmax } = path;
    const place = location ? `${basename(location.file)}:${location.line}: ` : "";
    const isMet = timing.met === true || fmax >= (timing.clock ?? Infinity);
    return [
      `  ${place}${rateText(path)}: ${cause}, ${endsText(path)}`,
      ...(isMet ? [] : [`    ${cure}`]),
    ];
  };
  const shown = timing.paths.slice(0, timing.clock === null ? 1 : PATHS_SHOWN);
  return [timingVerdict(timing), ...shown.flatMap(linesOf)]
    .map((line) => `${printable(line)}\n`)
    .join("");
}

/** The error that `--require-timing` makes of a missed clock, or of none. */
export function unmetTiming(netlist: Netlist, timing: Timing, flags: TimingFlags): Diagnostic[] {
  if (!flags.requireTiming || timing.met) return [];
  const missed = missedClock(netlist, timing);
  const details = missed
    ? { ...missed, message: `--require-timing is not met. ${missed.message}`, related: [] }
    : {
        message: "--require-timing needs a clock to meet, and the design states none.",
        hint: "Give design() a clock in hertz, such as clock: 500e6.",
        location: netlist.top.location,
      };
  return [problem("timing-required", details)];
}
