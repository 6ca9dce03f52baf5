/**
 * A convolution at any width. Where a sum could pass 2^53, samples and taps are cut into limbs, each
 * pair of limbs is convolved in doubles, and a circuit adds the shifted results.
 */
import type { ModuleBuilder, Shape } from "../../netlist/builder.js";
import type { Net } from "../../netlist/cells.js";
import { bitLength, narrowestType, type Range } from "../../netlist/range.js";
import type { SampleFormat } from "../../netlist/stage-model.js";
import type { RateChange } from "../../netlist/stream.js";
import { fixedType, partCount, partType, type FixedType } from "../../netlist/types.js";
import { at, present } from "../../support/invariant.js";
import { bestOf, chunks, maxOf, times } from "../../support/lists.js";
import { fitsShortLanes } from "../compiled/vector/weighted-sum.js";
import { DOUBLE_BITS, fitsDouble } from "../numeric.js";
import { CircuitNode } from "./circuit.js";
import { inSeries, wordsOf, type ModelNode } from "./node.js";
import { Polyphase, type Branch } from "./polyphase.js";

/** The stored integers of one bank: the real parts, and perhaps the imaginary. */
export type Taps = readonly (readonly bigint[])[];

/** A word is `count` limbs of `bits` bits. The highest has the sign, and all the bits that are left. */
interface Cut {
  readonly count: number;
  readonly bits: number;
}

const WHOLE: Cut = { count: 1, bits: 0 };
const PARTIAL_SUM = fixedType(true, DOUBLE_BITS);

const absolute = (value: bigint): bigint => (value < 0n ? -value : value);
const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** Holds every output, and every partial sum on the way to one. */
function sumRange({ min, max }: Range, taps: Taps, up: number): Range {
  const gains = times(up, () => 0n);
  for (const part of taps)
    part.forEach((tap, index) => (gains[index % up] = at(gains, index % up) + absolute(tap)));
  const bound = larger(absolute(min), absolute(max)) * gains.reduce(larger);
  return { min: -bound, max: bound };
}

/** The fewest pairs of limbs whose sums all fit `PARTIAL_SUM`. */
function cutsFor(range: Range, taps: Taps, up: number): { sample: Cut; tap: Cut } {
  const terms = taps.length * Math.ceil(at(taps, 0).length / up);
  const room = PARTIAL_SUM.width - 1 - bitLength(BigInt(terms));
  const cut = (width: number, bits: number): Cut => ({
    count: Math.max(1, Math.ceil(width / bits)),
    bits,
  });
  const sampleBits = maxOf([range.min, range.max], bitLength);
  const tapBits = maxOf(taps.flat(), bitLength);
  const choices = times(room - 1, (index) => ({
    sample: cut(sampleBits, index + 1),
    tap: cut(tapBits, room - index - 1),
  }));
  return present(bestOf(choices, ({ sample, tap }) => [-sample.count * tap.count, -sample.count]));
}

function tapLimb(tap: bigint, { count, bits }: Cut, limb: number): number {
  const high = tap >> BigInt(limb * bits);
  return Number(limb === count - 1 ? high : BigInt.asUintN(bits, high));
}

function sampleLimbs(builder: ModuleBuilder, word: Net, { count, bits }: Cut): Net[] {
  return times(count, (limb) =>
    builder.slice(word, limb * bits, limb === count - 1 ? PARTIAL_SUM : fixedType(false, bits)),
  );
}

/** What a convolution gives, if no stage's output says. */
export function convolvedFormat(
  input: SampleFormat,
  taps: Taps,
  fraction: number,
  { up }: RateChange,
): SampleFormat {
  const range = sumRange(input.range, taps, up);
  const part = narrowestType(range, true, partType(input.type).fraction + fraction);
  const complex = taps.length > 1 || input.type.kind === "complex";
  return { type: complex ? { kind: "complex", part } : part, range };
}

/** `type` is that of the result's words, which it must hold. */
export function convolution(
  input: SampleFormat,
  taps: Taps,
  rate: RateChange,
  channels: number,
  type: FixedType,
): ModelNode {
  const parts = partCount(input.type);
  const isWide = partType(input.type).width > DOUBLE_BITS;
  const direct =
    !isWide && type.width <= DOUBLE_BITS && fitsDouble(sumRange(input.range, taps, rate.up));
  const cuts = direct ? { sample: WHOLE, tap: WHOLE } : cutsFor(input.range, taps, rate.up);
  const pairs = times(cuts.sample.count, (sample) =>
    times(cuts.tap.count, (tap) => ({ sample, tap })),
  ).flat();

  // (a + jb)(c + jd) = (ac - bd) + j(ad + bc)
  const sums = times(Math.max(parts, taps.length), (output) =>
    pairs.map((pair) =>
      taps.flatMap((values, tapPart): Branch[] => {
        const part = output ^ tapPart;
        const sign = part === 1 && output === 0 ? -1 : 1;
        const weights = values.map((tap) => sign * tapLimb(tap, cuts.tap, pair.tap));
        return part < parts
          ? [{ column: part * cuts.sample.count + pair.sample, taps: weights }]
          : [];
      }),
    ),
  ).flat();
  const filter = new Polyphase(
    parts * cuts.sample.count,
    sums,
    rate,
    channels,
    fitsShortLanes(input.range),
  );
  if (direct) return filter;

  const range = { min: -(2n ** 52n), max: 2n ** 52n - 1n };
  const partials = sums.map((): Shape => ({ type: PARTIAL_SUM, range }));
  const merge = new CircuitNode(partials, 1, (builder, words) =>
    chunks(words, pairs.length).map((limbs) => {
      const placed = pairs.map(({ sample, tap }, index) =>
        builder.shift(at(limbs, index), sample * cuts.sample.bits + tap * cuts.tap.bits),
      );
      return builder.cast(
        placed.reduce((a, b) => builder.operation("add", a, b)),
        type,
      );
    }),
  );
  if (!isWide && cuts.sample.count === 1) return inSeries([filter, merge]);
  const split = new CircuitNode(wordsOf(input), 1, (builder, words) =>
    words.flatMap((word) => sampleLimbs(builder, word, cuts.sample)),
  );
  return inSeries([split, filter, merge]);
}
