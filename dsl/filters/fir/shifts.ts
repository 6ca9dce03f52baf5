/** Taps that are powers of two. Their samples go straight to the adder tree. */
import { lowZeroBits } from "../../../src/netlist/range.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import type { Addend } from "../../parts/sum.js";
import type { Signal } from "../../signal.js";
import type { OperandSource } from "./operands.js";
import { productsOf, type MultiplierSchedule } from "./plan.js";
import type { Schedule } from "./schedule.js";
import { withBanks, type TapSet } from "./taps.js";

function isPowerOfTwo(tap: bigint): boolean {
  return tap !== 0n && [1n, -1n].includes(tap >> BigInt(lowZeroBits(tap)));
}

/** The sets without their powers of two, and those alone. A shift cannot change with bank or phase. */
export function splitShifts(
  { up, outputPhases }: Schedule,
  sets: readonly TapSet[],
): { sets: TapSet[]; shifts: TapSet[] } | undefined {
  const { reloadable, banks } = at(sets, 0);
  if (reloadable || banks.length > 1 || (up > 1 && outputPhases.length > 1)) return undefined;
  if (!sets.some((set) => at(set.banks, 0).some(isPowerOfTwo))) return undefined;
  const only = (powers: boolean): TapSet[] =>
    sets.map((set) =>
      withBanks(set, [at(set.banks, 0).map((tap) => (isPowerOfTwo(tap) === powers ? tap : 0n))]),
    );
  return { sets: only(false), shifts: only(true) };
}

/** For each output lane, what a multiplier would do for each of these taps. */
export function shiftedProducts(schedule: Schedule, set: TapSet): MultiplierSchedule[][] {
  return at(schedule.outputPhases, 0).outputs.map((_, lane) => {
    const byPhase = schedule.outputPhases.map((outputPhase) =>
      productsOf(schedule, set, outputPhase, lane, false).filter(({ tap }) => set.live[tap]),
    );
    return at(byPhase, 0).map((_, index) => byPhase.map((products) => [at(products, index)]));
  });
}

/** A sample's real (0) or imaginary (1) word times its tap, as a stored integer. */
export function shiftedSample(
  operands: OperandSource,
  set: TapSet,
  part: number,
  product: MultiplierSchedule,
): Addend {
  // Read on every step, the sample is there on the last, where the sums take their time from.
  const multiplier = product.map((products) => times(operands.steps, () => at(products, 0)));
  const { sample } = at(operands.samples(part, [{ multiplier, skew: 0 }]), 0);
  const tap = at(at(set.banks, 0), at(at(product, 0), 0).tap);
  const signal = (sample as Signal).scale(sample.type.fraction + lowZeroBits(tap));
  return { signal, time: 0, negative: tap < 0n };
}
