/** Puts a slow path into words: its ends, its cause, its cure and the user's line. */
import { outputsOf, type Net } from "../netlist/cells.js";
import { PICOSECONDS } from "../netlist/netlist.js";
import { at } from "../support/invariant.js";
import { bestOf, maxOf } from "../support/lists.js";
import type { SourceLocation } from "../support/location.js";
import { counted } from "../support/text.js";
import { stepsTo, widthOf, type Arrival } from "./arrival.js";
import type { FlatDesign } from "./flat.js";
import type { Path } from "./paths.js";

/** One of the slowest paths of a design. */
export interface TimingPath {
  /** The clock rate that this path alone would allow, in hertz. */
  readonly fmax: number;
  /** The register, block, memory or port at which it starts. */
  readonly from: string;
  /** The one at which it ends. */
  readonly to: string;
  /** The clock that captures it, or `null` at an output port. */
  readonly clockName: string | null;
  /** What takes the time. */
  readonly cause: string;
  /** What would make it faster. */
  readonly cure: string;
  /** The user's line that made its slowest part. */
  readonly location: SourceLocation | null;
  /** It crosses a DSP block with bypassed registers, so the true rate is at least `fmax`. */
  readonly floor: boolean;
  /** It is part of a feedback loop, in which a further register would change the result. */
  readonly loop: boolean;
}

type Words = Pick<TimingPath, "cause" | "cure">;

const RATINGS = {
  plain: [
    "the rating of a DSP block",
    "No block of this grade is faster. Take more samples a clock.",
  ],
  chained: [
    "the rating of a DSP block in a cascade of sums",
    "Use the systolic mode, or add the blocks' results in the fabric with cascadeLimit: 1.",
  ],
  float: [
    "the rating of a floating-point DSP block",
    "No such block of this grade is faster. Use fixed point, or take more samples a clock.",
  ],
} as const;

const CURES = {
  block:
    'Give the multiplier one register before it and three after it, as pipelined(x, { latency: "clock" }) does.',
  memory: "Put a second reg({ reset: false }) straight after the memory's read register.",
  logic: 'Add registers, or let pipelined(x, { latency: "clock" }) place them.',
  wiring: "Nothing in the fabric is faster than this.",
  loop: "A register in a loop changes its result. Give it more clocks for each sample, interleave channels, or narrow its words.",
};

function listed(parts: readonly string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${at(parts, -1)}` : at(parts, 0);
}

function fabricWords(flat: FlatDesign, steps: readonly Arrival[], entersLate: boolean): Words {
  const of = (kind: Arrival["step"]): Arrival[] => steps.filter(({ step }) => step === kind);
  const [luts, adders, memories] = [of("lut").length, of("adder"), of("M20K").length];
  const blocks = of("block").length + Number(entersLate);
  const chainBits = ({ net }: Arrival): number => {
    const cell = flat.driver(net);
    return maxOf(cell?.kind === "operation" ? [net, cell.a, cell.b] : [net], widthOf);
  };
  const widest = `${adders.length > 1 ? "up to " : ""}${maxOf(adders, chainBits)} bits`;
  const parts = [
    memories > 0 && "an M20K without its output register",
    blocks > 0 && `${counted(blocks, "DSP block")} with bypassed registers`,
    adders.length > 0 && `${counted(adders.length, "carry chain")} of ${widest}`,
    luts > 0 && `${counted(luts, "level")} of lookup tables`,
  ].filter((part) => part !== false);
  if (parts.length === 0) return { cause: "one connection", cure: CURES.wiring };
  const cure = blocks > 0 ? CURES.block : memories > 0 ? CURES.memory : CURES.logic;
  return { cause: listed(parts), cure };
}

function blockWords({ kind, periods }: NonNullable<Path["block"]>): Words {
  const [cause, cure] = RATINGS[kind];
  if (periods === 1) return { cause, cure };
  return {
    cause: `a DSP block with ${counted(periods - 1, "pipeline register")} bypassed`,
    cure: CURES.block,
  };
}

/** The nets along a path, with the outputs of the cell at its end. */
export function netsOf({ arrival, end }: Path): Net[] {
  const steps = arrival ? stepsTo(arrival).map(({ net }) => net) : [];
  return [...steps, ...(typeof end === "string" ? [] : outputsOf(end))];
}

export function describe(flat: FlatDesign, path: Path): TimingPath {
  const { delay, end, clock, arrival, block } = path;
  const steps = arrival ? stepsTo(arrival) : [];
  const nets = netsOf(path);
  const bypassed = block !== undefined && block.periods > (arrival ? 0 : 1);
  const words = block && !arrival ? blockWords(block) : fabricWords(flat, steps, bypassed);
  const start = flat.driver(at(nets, 0));
  const isRating = !arrival && !bypassed;
  const loop = !isRating && !!start && typeof end !== "string" && flat.inOneLoop(start, end);
  const slowest = bestOf(
    steps.filter(({ step }) => step !== "register"),
    ({ time, from }) => [time - (from?.time ?? 0)],
  );
  return {
    fmax: PICOSECONDS / delay,
    from: flat.name(at(nets, 0)),
    to: typeof end === "string" ? end : flat.name(at(nets, -1)),
    clockName: clock ? flat.name(clock) : null,
    cause: loop ? `a feedback loop through ${words.cause}` : words.cause,
    cure: loop ? CURES.loop : words.cure,
    location: flat.location(slowest && !bypassed ? slowest.net : at(nets, -1)) ?? null,
    floor: bypassed || steps.some(({ step }) => step === "block"),
    loop,
  };
}
