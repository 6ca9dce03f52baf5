import type { Net } from "../../../src/netlist/cells.js";
import {
  differenceRange,
  hull,
  narrowestType,
  only,
  productRange,
  sumRange,
  type Range,
} from "../../../src/netlist/range.js";
import {
  BLOCK_LATENCY,
  isRetimed,
  lastSkew,
  macChain,
  macLatency,
  productPair,
  skewOf,
  splitIntoCascades,
  STALLED_CHAIN,
  type Factors,
  type MacChain,
  type PlainProduct,
} from "../../../src/pack/generated/fixed-chain.js";
import { partNet, partValue } from "../../../src/pack/generated/layout.js";
import { skewed } from "../../../src/pack/generated/site.js";
import { isFast } from "../../../src/stratix10/delays.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { COEFFICIENT_SLOTS } from "../../../src/stratix10/fixed/config.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { later, type Timed } from "../../parts/pipeline.js";
import type { Signal } from "../../signal.js";
import { architectureForClock, chainStyle, samplesFor, type ChainStyle } from "./chain-style.js";
import type { TiledConvolution } from "./convolution.js";
import type { ChainedMultiplier, SamplePair } from "./operands.js";
import { mostProducts, type MultiplierSchedule } from "./plan.js";

/** What mirrored samples can add up to. */
function operandRange({ fold, samplePart }: TiledConvolution, folded: boolean): Range {
  const range = hull([samplePart.range, only(0n)]);
  if (!folded) return range;
  return (fold === "antisymmetric" ? differenceRange : sumRange)(range, range);
}

/** Holds whatever one multiplier can add to an output phase's sum. */
function multiplierRange(tile: TiledConvolution, multiplier: MultiplierSchedule): Range {
  const { tapSource, tapPart } = tile;
  const { banks, reloadable } = tapSource.taps;
  const steps = times(mostProducts(multiplier), (step) => {
    const products = multiplier.flatMap((outputPhase) => outputPhase[step] ?? []);
    const taps = reloadable
      ? [tapPart.range]
      : products.flatMap(({ tap }) => banks.map((bank) => only(partValue(at(bank, tap), tapPart))));
    return productRange(
      hull(taps),
      operandRange(
        tile,
        products.some(({ mirroredSample }) => mirroredSample),
      ),
    );
  });
  return steps.reduce(sumRange);
}

/** A sample plus or minus its mirror, added in the fabric. */
function foldedInFabric(
  { m: { builder }, samplePart, fold }: TiledConvolution,
  { sample, mirroredSample }: SamplePair,
): Net {
  const mirror = mirroredSample
    ? partNet(builder, mirroredSample.net, samplePart)
    : builder.constant(0n);
  return builder.operation(
    fold === "antisymmetric" ? "sub" : "add",
    partNet(builder, sample.net, samplePart),
    mirror,
  );
}

function factorsOf(
  tile: TiledConvolution,
  chain: MacChain,
  placed: ChainedMultiplier,
  samples: SamplePair | undefined,
  { stored, foldClocks }: { stored: boolean; foldClocks: number },
): Factors {
  const {
    m: { builder },
    tapSource,
    samplePart,
    tapPart,
  } = tile;
  // A retimed chain reads its taps as the sample comes in, wherever they are in the chain.
  const timed = isRetimed(chain.timing) ? { ...placed, skew: 0 } : placed;
  const tap = (): Net => partNet(builder, tapSource.signal(timed).net, tapPart);
  if (samples && tile.swapped) {
    const late = (net: Net): Net => skewed(tile.m.site, net, foldClocks);
    return { x: late(builder.cast(foldedInFabric(tile, samples), chain.xType)), y: late(tap()) };
  }
  const [y, mirror] = [samples?.sample, samples?.mirroredSample].map(
    (word) => word && partNet(builder, word.net, samplePart),
  );
  const x = stored
    ? {
        stored: tapSource.table(timed).map((value) => partValue(value, tapPart)),
        select: tapSource.index(timed).net,
      }
    : tap();
  return { x, y, z: chain.preAdder && (mirror ?? builder.constant(0n)) };
}

function cascade(
  tile: TiledConvolution,
  style: ChainStyle,
  systolic: boolean,
  { multipliers, range }: { multipliers: readonly MultiplierSchedule[]; range: Range },
): Timed {
  const { m, operands, tapSource, size, swapped, fold, samplePart, tapPart } = tile;
  const shape = { size, systolic };
  const folded = multipliers.flat(2).some(({ mirroredSample }) => mirroredSample);
  const foldClocks = Number(folded && swapped && isFast(m.target));
  const head = foldClocks + (style.kind === "stalled" ? STALLED_CHAIN.lateness(0) : 0);
  const tail = head + (isRetimed(style) ? 0 : lastSkew(shape, multipliers.length));
  const chain: MacChain = {
    ...shape,
    timing:
      style.kind === "free"
        ? { kind: "free", accumulate: operands.accumulate && later(operands.accumulate, tail).net }
        : { kind: style.kind, valid: (clocks) => style.history.validAfter(head + clocks).net },
    xType: swapped ? narrowestType(operandRange(tile, folded)) : tapPart.type,
    yType: swapped ? tapPart.type : samplePart.type,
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
  const samples = samplesFor(tile, style, placed);
  const factors = placed.map((multiplier, index) =>
    factorsOf(tile, chain, multiplier, samples[index], { stored, foldClocks }),
  );
  if (factors.length % MULTIPLIERS[size].perBlock !== 0) {
    const zero = m.builder.constant(0n);
    const x = stored ? { stored: [0n], select: zero } : zero;
    factors.push({ x, y: style.kind === "scan" ? undefined : zero, z: chain.preAdder && zero });
  }
  // In a retimed chain the skew counts back from the end, where the newest sample is.
  if (isRetimed(style)) factors.reverse();
  const sum = macChain(m.site, chain, factors, range, tile.nextName());
  return { signal: weighted(tile, sum), time: tail + macLatency(chain) };
}

/** A tile's stored integer, at the weight that it has in the whole product. */
function weighted({ m, samplePart, tapPart }: TiledConvolution, net: Net): Signal {
  return m.signal(net).scale(samplePart.offset + tapPart.offset);
}

/** The cascades that sum these multipliers' products, and when each sum is ready. */
export function fixedCascades(
  asked: TiledConvolution,
  multipliers: readonly MultiplierSchedule[],
): Timed[] {
  if (multipliers.length === 0) return [];
  const tile = { ...asked, architecture: architectureForClock(asked) };
  const { architecture, operands, size, cascadeLimit } = tile;
  const style = chainStyle(tile, multipliers);
  const systolic = architecture === "systolic" && operands.history !== undefined;
  const rangeOf = (multiplier: MultiplierSchedule): Range => multiplierRange(tile, multiplier);
  return splitIntoCascades(
    { size, systolic },
    multipliers,
    rangeOf,
    architecture === "direct" ? 1 : cascadeLimit,
  ).map((part) => cascade(tile, style, systolic, part));
}

/** The multiplier that an odd number of them leaves with half a block. */
export interface OddMultiplier {
  readonly tile: TiledConvolution;
  readonly multiplier: MultiplierSchedule;
}

/** The products of two odd multipliers, which share one block. */
export function sharedBlock(pair: readonly [OddMultiplier, OddMultiplier]): Timed[] {
  const { m, nextName } = pair[0].tile;
  // Both halves of a block must fold alike, so these fold in the fabric, in a clock of its own.
  const wait = Number(
    pair.some(({ multiplier }) => multiplier.flat().some(({ mirroredSample }) => mirroredSample)),
  );
  const productOf = ({ tile, multiplier }: OddMultiplier): PlainProduct => {
    const placed = { multiplier, skew: 0 };
    const sum = foldedInFabric(tile, at(tile.operands.samples(tile.part, [placed]), 0));
    const sample = skewed(m.site, m.builder.cast(sum, narrowestType(sum.range)), wait);
    const tap = skewed(
      m.site,
      partNet(m.builder, tile.tapSource.signal(placed).net, tile.tapPart),
      wait,
    );
    return tile.swapped ? { x: sample, y: tap } : { x: tap, y: sample };
  };
  const products = productPair(
    m.site,
    `${nextName()}_dsp`,
    [productOf(pair[0]), productOf(pair[1])],
    "apart",
  );
  return pair.map(({ tile }, index) => ({
    signal: weighted(tile, at(products, index)),
    time: wait + BLOCK_LATENCY,
  }));
}
