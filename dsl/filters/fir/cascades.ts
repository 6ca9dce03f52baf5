import {
  differenceRange,
  fits,
  hull,
  narrowestType,
  only,
  productRange,
  sumRange,
  type Range,
} from "../../../src/netlist/range.js";
import {
  MULTIPLIERS,
  SUM_BITS,
  SYSTOLIC_CHAIN_BITS,
} from "../../../src/stratix10/fixed/capacity.js";
import { COEFFICIENT_SLOTS } from "../../../src/stratix10/fixed/config.js";
import { at } from "../../../src/support/invariant.js";
import { chunks, times } from "../../../src/support/lists.js";
import {
  lastSkew,
  macChain,
  macLatency,
  skewOf,
  type Factors,
  type MacChain,
  type Timing,
} from "../../parts/mac-chain.js";
import { later, type Timed } from "../../parts/sum.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import type { Architecture } from "./architectures.js";
import { FullRateOperands, soleProduct } from "./full-rate.js";
import { limbSignal, limbValue, type Layout, type Limb } from "./layout.js";
import type { ChainedMultiplier, OperandSource, SamplePair } from "./operands.js";
import { mostProducts, type MultiplierSchedule, type PastSample } from "./plan.js";
import type { TapSource } from "./tap-source.js";

/** What every cascade of one real convolution has in common. */
export interface Convolution {
  readonly m: Scope;
  readonly architecture: Exclude<Architecture["architecture"], "auto">;
  readonly operands: OperandSource;
  readonly tapSource: TapSource;
  /** Whether it takes the samples' real (0) or imaginary (1) words. */
  readonly part: number;
  readonly cascadeLimit: number | undefined;
  /** Gives each cascade a name of its own. */
  readonly nextName: () => string;
}

/** One limb of the samples against one limb of the taps. */
export interface Piece extends Convolution {
  readonly layout: Layout;
  readonly sampleLimb: Limb;
  readonly tapLimb: Limb;
}

/** What mirrored samples can add up to. */
function operandRange({ layout, sampleLimb }: Piece, folded: boolean): Range {
  const range = hull([sampleLimb.range, only(0n)]);
  if (!folded) return range;
  return (layout.fold === "antisymmetric" ? differenceRange : sumRange)(range, range);
}

/** Holds whatever one multiplier can add to an output phase's sum. */
function multiplierRange(piece: Piece, multiplier: MultiplierSchedule): Range {
  const { tapSource, tapLimb } = piece;
  const { banks, reloadable } = tapSource.taps;
  const steps = times(mostProducts(multiplier), (step) => {
    const products = multiplier.flatMap((outputPhase) => outputPhase[step] ?? []);
    const taps = reloadable
      ? [tapLimb.range]
      : products.flatMap(({ tap }) => banks.map((bank) => only(limbValue(at(bank, tap), tapLimb))));
    return productRange(
      hull(taps),
      operandRange(
        piece,
        products.some(({ mirroredSample }) => mirroredSample),
      ),
    );
  });
  return steps.reduce(sumRange);
}

function timingKind(
  { architecture, operands, tapSource, layout }: Piece,
  multipliers: readonly MultiplierSchedule[],
): Timing["kind"] {
  if (!(operands instanceof FullRateOperands) || architecture === "direct") return "free";
  const products = multipliers.map(soleProduct);
  const { lane, delay } = at(products, 0).sample;
  const oneLane = products.every(
    ({ sample, mirroredSample }) =>
      sample.lane === lane && (mirroredSample ?? sample).lane === lane,
  );
  const dense = products.every(
    ({ sample, mirroredSample }, index) => !mirroredSample && sample.delay === delay + index,
  );
  if (architecture === "systolic" && layout.size === 18 && !layout.swapped && oneLane && dense)
    return "scan";
  // A retimed chain holds shares of later outputs, which a change of taps would leave mixed.
  const { banks, reloadable } = tapSource.taps;
  const tapsChange = banks.length > 1 || (reloadable && architecture === "systolic");
  return oneLane && !tapsChange ? "retimed" : "free";
}

/** Splits into the fewest cascades, of even length, within the length limit and the headroom. */
function split(
  piece: Piece,
  multipliers: readonly MultiplierSchedule[],
  chainBits: number,
): { multipliers: MultiplierSchedule[]; range: Range }[] {
  const { perBlock, cascadeBlocks } = MULTIPLIERS[piece.layout.size];
  const limit = piece.architecture === "direct" ? 1 : (piece.cascadeLimit ?? cascadeBlocks);
  const blocks = chunks(multipliers, perBlock);
  const length = Math.ceil(blocks.length / Math.ceil(blocks.length / limit));
  const cascades: { multipliers: MultiplierSchedule[]; range: Range }[] = [];
  for (const block of blocks) {
    const range = block.map((multiplier) => multiplierRange(piece, multiplier)).reduce(sumRange);
    const open = cascades.at(-1);
    const joined = open && sumRange(open.range, range);
    if (
      joined &&
      open.multipliers.length < length * perBlock &&
      fits(joined, { signed: true, width: chainBits })
    ) {
      open.multipliers.push(...block);
      open.range = joined;
    } else cascades.push({ multipliers: block, range });
  }
  return cascades;
}

/** The samples of each multiplier. The scan path brings all but the first of its own. */
function samplesFor(
  { operands, part }: Piece,
  kind: Timing["kind"],
  chain: readonly ChainedMultiplier[],
): (SamplePair | undefined)[] {
  if (kind === "free" || !(operands instanceof FullRateOperands))
    return operands.samples(part, chain);
  return chain.map(({ multiplier, skew }, index) => {
    const { sample, mirroredSample } = soleProduct(multiplier);
    if (kind === "scan") return index === 0 ? { sample: operands.past(part, sample) } : undefined;
    const early = ({ lane, delay }: PastSample): SamplePair["sample"] =>
      operands.past(part, { lane, delay: delay - skew });
    return { sample: early(sample), mirroredSample: mirroredSample && early(mirroredSample) };
  });
}

function factorsOf(
  piece: Piece,
  chain: MacChain,
  placed: ChainedMultiplier,
  samples: SamplePair | undefined,
  stored: boolean,
): Factors {
  const { m, tapSource, layout, sampleLimb, tapLimb } = piece;
  const sample = samples && limbSignal(samples.sample, sampleLimb);
  const mirroredSample = samples?.mirroredSample
    ? limbSignal(samples.mirroredSample, sampleLimb)
    : m.constant(0);
  // A retimed chain reads its taps as the sample comes in, wherever they are in the chain.
  const timed = chain.timing.kind === "retimed" ? { ...placed, skew: 0 } : placed;
  const tap = (): Signal => limbSignal(tapSource.signal(timed), tapLimb);
  if (sample && layout.swapped)
    return { x: sample[layout.fold === "antisymmetric" ? "sub" : "add"](mirroredSample), y: tap() };
  const x = stored
    ? {
        stored: tapSource.table(timed).map((value) => limbValue(value, tapLimb)),
        select: tapSource.index(timed),
      }
    : tap();
  return { x, y: sample, z: chain.preAdder && mirroredSample };
}

function cascade(
  piece: Piece,
  kind: Timing["kind"],
  systolic: boolean,
  multipliers: readonly MultiplierSchedule[],
  range: Range,
): Timed {
  const { m, operands, tapSource, layout, sampleLimb, tapLimb } = piece;
  const { size, swapped, fold } = layout;
  const shape = { size, systolic };
  const folded = multipliers.some((multiplier) =>
    multiplier.flat().some(({ mirroredSample }) => mirroredSample),
  );
  const tail = kind === "retimed" ? 0 : lastSkew(shape, multipliers.length);
  const accumulate = operands.accumulate && later(operands.accumulate, tail);
  const chain: MacChain = {
    ...shape,
    timing:
      kind !== "free" && operands instanceof FullRateOperands
        ? { kind, valid: (clocks) => operands.validAfter(clocks) }
        : { kind: "free", accumulate },
    xType: swapped ? narrowestType(operandRange(piece, folded)) : tapLimb.type,
    yType: swapped ? tapLimb.type : sampleLimb.type,
    preAdder: folded && !swapped ? (fold === "antisymmetric" ? "subtract" : "add") : undefined,
  };

  const placed = multipliers.map((multiplier, index) => ({
    multiplier,
    skew: skewOf(shape, index),
  }));
  const stored =
    !swapped &&
    !tapSource.taps.reloadable &&
    tapSource.table(at(placed, 0)).length <= COEFFICIENT_SLOTS;
  const samples = samplesFor(piece, kind, placed);
  const factors = placed.map((multiplier, index) =>
    factorsOf(piece, chain, multiplier, samples[index], stored),
  );
  if (factors.length % MULTIPLIERS[size].perBlock !== 0) {
    const zero = m.constant(0);
    const x = stored ? { stored: [0n], select: zero } : zero;
    factors.push({ x, y: kind === "scan" ? undefined : zero, z: chain.preAdder && zero });
  }
  // In a retimed chain the skew counts back from the end, where the newest sample is.
  if (kind === "retimed") factors.reverse();
  return {
    signal: macChain(m, chain, factors, range, piece.nextName()),
    time: tail + macLatency(chain),
  };
}

/** The cascades that sum these multipliers' products, and when each sum is ready. */
export function fixedCascades(piece: Piece, multipliers: readonly MultiplierSchedule[]): Timed[] {
  const kind = timingKind(piece, multipliers);
  const systolic = piece.architecture === "systolic" && piece.operands instanceof FullRateOperands;
  const chainBits = systolic && piece.layout.size === 18 ? SYSTOLIC_CHAIN_BITS : SUM_BITS;
  return split(piece, multipliers, chainBits).map((part) =>
    cascade(piece, kind, systolic, part.multipliers, part.range),
  );
}
