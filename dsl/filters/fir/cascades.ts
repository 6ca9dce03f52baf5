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
import { FullRateSupply, soleProduct } from "./full-rate.js";
import { limbSignal, limbValue, type Layout, type Limb } from "./layout.js";
import { mostProducts, type Source, type Unit } from "./plan.js";
import type { Placed, Samples, Supply } from "./supply.js";
import type { Weights } from "./weights.js";

/** What every cascade of one real convolution has in common. */
export interface Convolution {
  readonly m: Scope;
  readonly architecture: Exclude<Architecture["architecture"], "auto">;
  readonly supply: Supply;
  readonly weights: Weights;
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

/** Holds whatever one multiplier can add to a job's sum. */
function unitRange(piece: Piece, unit: Unit): Range {
  const { weights, tapLimb } = piece;
  const { banks, reloadable } = weights.taps;
  const steps = times(mostProducts(unit), (step) => {
    const products = unit.flatMap((job) => job[step] ?? []);
    const taps = reloadable
      ? [tapLimb.range]
      : products.flatMap(({ tap }) => banks.map((bank) => only(limbValue(at(bank, tap), tapLimb))));
    return productRange(
      hull(taps),
      operandRange(
        piece,
        products.some(({ far }) => far),
      ),
    );
  });
  return steps.reduce(sumRange);
}

function timingKind(
  { architecture, supply, weights, layout }: Piece,
  units: readonly Unit[],
): Timing["kind"] {
  if (!(supply instanceof FullRateSupply) || architecture === "direct") return "free";
  const products = units.map(soleProduct);
  const { lane, delay } = at(products, 0).near;
  const oneLane = products.every(
    ({ near, far }) => near.lane === lane && (far ?? near).lane === lane,
  );
  const dense = products.every(({ near, far }, index) => !far && near.delay === delay + index);
  if (architecture === "systolic" && layout.size === 18 && !layout.swapped && oneLane && dense)
    return "scan";
  // A retimed chain holds shares of later outputs, which a change of taps would leave mixed.
  const { banks, reloadable } = weights.taps;
  const tapsChange = banks.length > 1 || (reloadable && architecture === "systolic");
  return oneLane && !tapsChange ? "retimed" : "free";
}

/** Splits into the fewest cascades, of even length, within the length limit and the headroom. */
function split(
  piece: Piece,
  units: readonly Unit[],
  chainBits: number,
): { units: Unit[]; range: Range }[] {
  const { perBlock, cascadeBlocks } = MULTIPLIERS[piece.layout.size];
  const limit = piece.architecture === "direct" ? 1 : (piece.cascadeLimit ?? cascadeBlocks);
  const blocks = chunks(units, perBlock);
  const length = Math.ceil(blocks.length / Math.ceil(blocks.length / limit));
  const cascades: { units: Unit[]; range: Range }[] = [];
  for (const block of blocks) {
    const range = block.map((unit) => unitRange(piece, unit)).reduce(sumRange);
    const open = cascades.at(-1);
    const joined = open && sumRange(open.range, range);
    if (
      joined &&
      open.units.length < length * perBlock &&
      fits(joined, { signed: true, width: chainBits })
    ) {
      open.units.push(...block);
      open.range = joined;
    } else cascades.push({ units: block, range });
  }
  return cascades;
}

/** The samples of each multiplier. The scan path brings all but the first of its own. */
function samplesFor(
  { supply, part }: Piece,
  kind: Timing["kind"],
  chain: readonly Placed[],
): (Samples | undefined)[] {
  if (kind === "free" || !(supply instanceof FullRateSupply)) return supply.samples(part, chain);
  return chain.map(({ unit, skew }, index) => {
    const { near, far } = soleProduct(unit);
    if (kind === "scan") return index === 0 ? { near: supply.past(part, near) } : undefined;
    const early = ({ lane, delay }: Source): Samples["near"] =>
      supply.past(part, { lane, delay: delay - skew });
    return { near: early(near), far: far && early(far) };
  });
}

function factorsOf(
  piece: Piece,
  chain: MacChain,
  placed: Placed,
  samples: Samples | undefined,
  stored: boolean,
): Factors {
  const { m, weights, layout, sampleLimb, tapLimb } = piece;
  const near = samples && limbSignal(samples.near, sampleLimb);
  const far = samples?.far ? limbSignal(samples.far, sampleLimb) : m.constant(0);
  // A retimed chain reads its taps as the sample comes in, wherever they are in the chain.
  const timed = chain.timing.kind === "retimed" ? { ...placed, skew: 0 } : placed;
  const tap = (): Signal => limbSignal(weights.signal(timed), tapLimb);
  if (near && layout.swapped)
    return { x: near[layout.fold === "antisymmetric" ? "sub" : "add"](far), y: tap() };
  const x = stored
    ? {
        stored: weights.table(timed).map((value) => limbValue(value, tapLimb)),
        select: weights.index(timed),
      }
    : tap();
  return { x, y: near, z: chain.preAdder && far };
}

function cascade(
  piece: Piece,
  kind: Timing["kind"],
  systolic: boolean,
  units: readonly Unit[],
  range: Range,
): Timed {
  const { m, supply, weights, layout, sampleLimb, tapLimb } = piece;
  const { size, swapped, fold } = layout;
  const shape = { size, systolic };
  const folded = units.some((unit) => unit.flat().some(({ far }) => far));
  const tail = kind === "retimed" ? 0 : lastSkew(shape, units.length);
  const accumulate = supply.accumulate && later(supply.accumulate, tail);
  const chain: MacChain = {
    ...shape,
    timing:
      kind !== "free" && supply instanceof FullRateSupply
        ? { kind, valid: (clocks) => supply.validAfter(clocks) }
        : { kind: "free", accumulate },
    xType: swapped ? narrowestType(operandRange(piece, folded)) : tapLimb.type,
    yType: swapped ? tapLimb.type : sampleLimb.type,
    preAdder: folded && !swapped ? (fold === "antisymmetric" ? "subtract" : "add") : undefined,
  };

  const placed = units.map((unit, index) => ({ unit, skew: skewOf(shape, index) }));
  const stored =
    !swapped &&
    !weights.taps.reloadable &&
    weights.table(at(placed, 0)).length <= COEFFICIENT_SLOTS;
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
export function fixedCascades(piece: Piece, units: readonly Unit[]): Timed[] {
  const kind = timingKind(piece, units);
  const systolic = piece.architecture === "systolic" && piece.supply instanceof FullRateSupply;
  const chainBits = systolic && piece.layout.size === 18 ? SYSTOLIC_CHAIN_BITS : SUM_BITS;
  return split(piece, units, chainBits).map((part) =>
    cascade(piece, kind, systolic, part.units, part.range),
  );
}
