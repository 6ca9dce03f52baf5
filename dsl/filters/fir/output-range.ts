import {
  differenceRange,
  hull,
  only,
  productRange,
  sumRange,
  type Range,
} from "../../../src/netlist/range.js";
import { partCount } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import type { Schedule } from "./schedule.js";
import { tapRange, type Taps, type TapSet } from "./taps.js";

/** One real convolution of a complex one: (a + jb)(c + jd) = (ac - bd) + j(ad + bc). */
interface RealConvolution {
  /** Whether it takes the samples' real (0) or imaginary (1) words. */
  readonly part: number;
  readonly negative: boolean;
}

/** What a set of taps adds to the real (0) or imaginary (1) part of the output: one term or none. */
export function termsOf({ input }: Schedule, taps: TapSet, outputPart: number): RealConvolution[] {
  const part = outputPart ^ taps.part;
  return part < partCount(input.type) ? [{ part, negative: part === 1 && outputPart === 0 }] : [];
}

/** Every value that one part of the output can take: for one real term, set by the sum of |h|. */
export function outputRange(schedule: Schedule, { parts }: Taps, outputPart: number): Range {
  const { input, outputPhases, up } = schedule;
  const samples = hull([input.range, only(0n)]);
  const phases = new Set(outputPhases.flatMap(({ outputs }) => outputs.map(({ phase }) => phase)));
  const terms = parts.flatMap((taps) =>
    termsOf(schedule, taps, outputPart).map(({ negative }) => ({ taps, negative })),
  );
  const rangeOf = (phase: number, bank: number): Range =>
    terms.reduce((total, { taps, negative }) => {
      const alone = { ...taps, banks: [at(taps.banks, bank)] };
      const branch = times(Math.ceil((taps.live.length - phase) / up), (index) =>
        tapRange(alone, phase + index * up),
      );
      const products = branch.map((tap) => productRange(tap, samples));
      return products.reduce(negative ? differenceRange : sumRange, total);
    }, only(0n));
  const { banks } = at(parts, 0);
  return hull([...phases].flatMap((phase) => banks.map((_, bank) => rangeOf(phase, bank))));
}
