import { FLOAT_CASCADE_BLOCKS } from "../../../src/stratix10/float/modes.js";
import { at } from "../../../src/support/invariant.js";
import { floatBlock } from "../../blocks.js";
import { directLatency, directSum } from "../../cores/composites/direct-dot-product.js";
import {
  ACCUMULATOR,
  clocksFrom,
  type Float,
  type Term,
} from "../../cores/composites/float-chain.js";
import {
  systolicLatency,
  systolicSkew,
  systolicSum,
} from "../../cores/composites/systolic-dot-product.js";
import { later, type Timed } from "../../parts/sum.js";
import { float32 } from "../../types.js";
import type { Convolution } from "./cascades.js";
import type { ChainedMultiplier } from "./operands.js";
import type { MultiplierSchedule } from "./plan.js";

function termsOf(
  { operands, tapSource, part }: Convolution,
  chain: readonly ChainedMultiplier[],
): Term[] {
  const samples = operands.samples(part, chain);
  return chain.map((placed, index) => [
    at(samples, index).sample as Float,
    tapSource.signal(placed) as Float,
  ]);
}

/** The sum of one product from each multiplier: by a tree, or one by one in tap order. */
function dotProduct(convolution: Convolution, multipliers: readonly MultiplierSchedule[]): Timed {
  const { m, architecture, cascadeLimit = FLOAT_CASCADE_BLOCKS } = convolution;
  const tree = architecture === "direct";
  const chain = multipliers.map((multiplier, index) => ({
    multiplier,
    skew: tree ? 0 : systolicSkew(index, cascadeLimit),
  }));
  const [sum, latency] = tree ? [directSum, directLatency] : [systolicSum, systolicLatency];
  return {
    signal: sum(m, termsOf(convolution, chain), cascadeLimit),
    time: latency(multipliers.length, cascadeLimit),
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
  const [ay, az] = sum
    ? [sum.signal, m.constant(1, float32)]
    : at(termsOf(convolution, [{ multiplier: at(multipliers, 0), skew: 0 }]), 0);
  const accumulate = later(operands.accumulate, time);
  const { resulta } = floatBlock(m, `${nextName()}_accumulator`, ACCUMULATOR, {
    ay,
    az,
    accumulate,
  });
  return { signal: resulta, time: time + clocksFrom("ay", ACCUMULATOR) };
}
