import { STALLED_CHAIN } from "../../../src/pack/generated/fixed-chain.js";
import { blockMeets, blockRegisters } from "../../../src/stratix10/delays.js";
import { at } from "../../../src/support/invariant.js";
import type { Convolution, TiledConvolution } from "./convolution.js";
import { soleProduct } from "./full-rate.js";
import type { ChainedMultiplier, SampleHistory, SamplePair } from "./operands.js";
import type { MultiplierSchedule, PastSample } from "./plan.js";

/**
 * The architecture that can keep up with the clock. A cascade of sums of two or of 27 x 27 products
 * is rated slower than the systolic mode, and than blocks that stand alone.
 */
export function architectureForClock({
  m,
  architecture,
  operands,
  size,
}: Pick<
  TiledConvolution,
  "m" | "architecture" | "operands" | "size"
>): Convolution["architecture"] {
  if (architecture === "direct" || blockMeets(m.target, "chained")) return architecture;
  return size === 18 && operands.history ? "systolic" : "direct";
}

/**
 * How a chain moves its samples, and the history that it then reads. A chain that is not "free"
 * waits for each sample, and its own registers are some of the filter's delays.
 */
export type ChainStyle =
  | { readonly kind: "free" }
  | { readonly kind: "scan" | "retimed" | "stalled"; readonly history: SampleHistory };

export function chainStyle(
  tile: TiledConvolution,
  multipliers: readonly MultiplierSchedule[],
): ChainStyle {
  const {
    architecture,
    operands: { history },
    tapSource,
  } = tile;
  if (!history || architecture === "direct") return { kind: "free" };
  const products = multipliers.map(soleProduct);
  const { lane, delay } = at(products, 0).sample;
  const oneLane = products.every(
    ({ sample, mirroredSample = sample }) => sample.lane === lane && mirroredSample.lane === lane,
  );
  const dense = products.every(
    ({ sample, mirroredSample }, index) => !mirroredSample && sample.delay === delay + index,
  );
  if (architecture === "systolic" && tile.size === 18 && !tile.swapped && oneLane && dense)
    return { kind: "scan", history };
  // A retimed chain holds shares of later outputs, which a change of taps would leave mixed.
  const { banks, reloadable } = tapSource.taps;
  const tapsChange = banks.length > 1 || (reloadable && architecture === "systolic");
  if (!oneLane || tapsChange) return { kind: "free" };
  const needsPipeline = blockRegisters(tile.m.target, "plain") > 2;
  const stalled = architecture === "systolic" && tile.size === 18 && needsPipeline;
  return { kind: stalled ? "stalled" : "retimed", history };
}

/** The samples of each multiplier. The scan path brings all but the first of its own. */
export function samplesFor(
  { operands, part }: Convolution,
  style: ChainStyle,
  chain: readonly ChainedMultiplier[],
): (SamplePair | undefined)[] {
  if (style.kind === "free") return operands.samples(part, chain);
  const { kind, history } = style;
  return chain.map(({ multiplier, skew }, index) => {
    const { sample, mirroredSample } = soleProduct(multiplier);
    if (kind === "scan") return index === 0 ? { sample: history.past(part, sample) } : undefined;
    // One clock after its beat, a sample has moved one place down the history.
    const late = kind === "stalled" ? STALLED_CHAIN.lateness(index) : 0;
    const beats = kind === "stalled" ? STALLED_CHAIN.delays(index) : skew;
    const early = ({ lane, delay }: PastSample): SamplePair["sample"] =>
      history.past(part, { lane, delay: delay - beats + late });
    return { sample: early(sample), mirroredSample: mirroredSample && early(mirroredSample) };
  });
}
