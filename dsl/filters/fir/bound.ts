/** The fewest blocks that a filter's products need, and why it takes more. */
import { partCount } from "../../../src/netlist/types.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import {
  problem,
  type Details,
  type Diagnostic,
} from "../../../src/support/diagnostics/diagnostic.js";
import { at } from "../../../src/support/invariant.js";
import { sumOf } from "../../../src/support/lists.js";
import { counted } from "../../../src/support/text.js";
import type { Schedule } from "./schedule.js";
import type { Taps } from "./taps.js";

/** Each product is taken to fit one 18 x 19 multiplier. A resampler's mirrored taps never meet. */
export function blockBound({ input, up, down }: Schedule, { parts }: Taps): number {
  const products = sumOf(parts, ({ live, symmetry }) => {
    const count = live.filter(Boolean).length;
    return symmetry !== "none" && (up === 1 || down === 1) ? Math.ceil(count / 2) : count;
  });
  const words = partCount(input.type) * input.lanes * input.pace.beats;
  return Math.ceil((products * words) / (down * input.pace.clocks * MULTIPLIERS[18].perBlock));
}

/** What a structure comes to. */
export interface BlockCount {
  readonly schedule: Schedule;
  readonly blocks: number;
  readonly paired?: boolean;
}

function reasonFor({ schedule, paired }: BlockCount, { parts }: Taps): Details {
  const { input, up, down, clocks, outputPhases } = schedule;
  const { symmetry, live } = at(parts, 0);
  const { length: lanes } = at(outputPhases, 0).outputs;
  const exact = (input.pace.clocks * down * lanes) / (input.pace.beats * input.lanes * up);
  if (up > 1 && down === 1 && symmetry !== "none" && !paired) {
    return {
      message: "Only a phase that mirrors itself is folded.",
      hint: "Mirrored phases share multipliers if the taps are fixed and real, there is one channel, and the factor is at most 8. Try two stages.",
    };
  }
  if (exact > clocks) {
    return {
      message: `Each output has ${Number(exact.toFixed(3))} clocks, of which it can use ${clocks}.`,
      hint: "Choose a clock that gives each output a whole number of clocks.",
    };
  }
  if (up > 1 && (live.length % up !== 0 || live.includes(false))) {
    return {
      message: "Its phases differ in length, and the multipliers must suffice for the longest.",
      hint: `The shorter phases have room for more taps: a multiple of ${up} fills them.`,
    };
  }
  return {
    message: "Each output lane and each real part is rounded up to whole multipliers or blocks.",
    hint: "The spare multipliers have room for more taps.",
  };
}

/** `withClock` is the count that the same filter has in a design that states its clock. */
export function boundAdvice(
  serial: Schedule,
  taps: Taps,
  built: BlockCount,
  withClock: number,
): Diagnostic[] {
  const bound = blockBound(serial, taps);
  if (built.blocks <= bound) return [];
  const { message, hint } =
    withClock < built.blocks
      ? {
          message: `A structure with more latency takes ${withClock}, but a design without a clock keeps its latency.`,
          hint: "Give the design its clock.",
        }
      : reasonFor(built, taps);
  return [
    problem("above-block-bound", {
      message: `The filter takes ${counted(built.blocks, "DSP block")}, ${built.blocks - bound} more than its products need. ${message}`,
      hint,
    }),
  ];
}
