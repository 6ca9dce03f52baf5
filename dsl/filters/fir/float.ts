import {
  ACCUMULATOR_LATENCY,
  floatAccumulator,
  type FloatFactors,
} from "../../../src/pack/generated/float-blocks.js";
import {
  systolicLatency,
  systolicSkew,
  systolicSum,
} from "../../../src/pack/generated/float-chain.js";
import { directLatency, directSum } from "../../../src/pack/generated/float-tree.js";
import { blockRegisters } from "../../../src/stratix10/delays.js";
import { FLOAT_CASCADE_BLOCKS } from "../../../src/stratix10/float/modes.js";
import { at } from "../../../src/support/invariant.js";
import { later, type Timed } from "../../parts/pipeline.js";
import { float32 } from "../../types.js";
import type { Convolution } from "./convolution.js";
import type { ChainedMultiplier } from "./operands.js";
import type { MultiplierSchedule } from "./plan.js";

function termsOf(
  { operands, tapSource, part }: Convolution,
  chain: readonly ChainedMultiplier[],
): FloatFactors[] {
  const samples = operands.samples(part, chain);
  return chain.map((placed, index) => [
    at(samples, index).sample.net,
    tapSource.signal(placed).net,
  ]);
}

/** The sum of one product from each multiplier: by a tree, or one by one in tap order. */
function dotProduct(convolution: Convolution, multipliers: readonly MultiplierSchedule[]): Timed {
  const { m, architecture, cascadeLimit = FLOAT_CASCADE_BLOCKS } = convolution;
  // Intel's own register sets leave out one of the multiplier's, which halves the rate that is known.
  const fullPipeline = blockRegisters(m.target, "float") === 4;
  const tree = architecture === "direct";
  const chain = multipliers.map((multiplier, index) => ({
    multiplier,
    skew: tree ? 0 : systolicSkew(index, cascadeLimit, fullPipeline),
  }));
  const [sum, latency] = tree ? [directSum, directLatency] : [systolicSum, systolicLatency];
  return {
    signal: m.signal(sum(m.site, termsOf(convolution, chain), cascadeLimit, fullPipeline)),
    time: latency(multipliers.length, cascadeLimit, fullPipeline),
  };
}

/** The binary32 sum of these multipliers' products, and when it is ready. */
export function floatCascade(
  convolution: Convolution,
  multipliers: readonly MultiplierSchedule[],
): Timed {
  const { m, operands, nextName } = convolution;
  if (!operands.accumulate) return dotProduct(convolution, multipliers);
  // The accumulating mode has no chain input, so several multipliers need one more block.
  const sum = multipliers.length > 1 ? dotProduct(convolution, multipliers) : undefined;
  const time = sum?.time ?? 0;
  const term: FloatFactors = sum
    ? [sum.signal.net, m.constant(1, float32).net]
    : at(termsOf(convolution, [{ multiplier: at(multipliers, 0), skew: 0 }]), 0);
  const accumulate = later(operands.accumulate, time);
  const total = floatAccumulator(m.site, `${nextName()}_accumulator`, term, accumulate.net);
  return { signal: m.signal(total), time: time + ACCUMULATOR_LATENCY };
}
