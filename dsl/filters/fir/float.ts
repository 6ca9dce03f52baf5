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
import type { Unit } from "./plan.js";
import type { Placed } from "./supply.js";

function termsOf({ supply, weights, part }: Convolution, chain: readonly Placed[]): Term[] {
  const samples = supply.samples(part, chain);
  return chain.map((placed, index) => [
    at(samples, index).near as Float,
    weights.signal(placed) as Float,
  ]);
}

/** The sum of one product from each multiplier: by a tree, or one by one in tap order. */
function dotProduct(convolution: Convolution, units: readonly Unit[]): Timed {
  const { m, architecture, cascadeLimit = FLOAT_CASCADE_BLOCKS } = convolution;
  const tree = architecture === "direct";
  const chain = units.map((unit, index) => ({
    unit,
    skew: tree ? 0 : systolicSkew(index, cascadeLimit),
  }));
  const [sum, latency] = tree ? [directSum, directLatency] : [systolicSum, systolicLatency];
  return {
    signal: sum(m, termsOf(convolution, chain), cascadeLimit),
    time: latency(units.length, cascadeLimit),
  };
}

/** The binary32 sum of these multipliers' products, and when it is ready. */
export function floatCascade(convolution: Convolution, units: readonly Unit[]): Timed {
  const { m, supply, nextName } = convolution;
  if (!supply.accumulate) return dotProduct(convolution, units);
  // The accumulating mode has no chain input, so several multipliers need one more block.
  const sum = units.length > 1 ? dotProduct(convolution, units) : undefined;
  const time = sum?.time ?? 0;
  const [ay, az] = sum
    ? [sum.signal, m.constant(1, float32)]
    : at(termsOf(convolution, [{ unit: at(units, 0), skew: 0 }]), 0);
  const accumulate = later(supply.accumulate, time);
  const { resulta } = floatBlock(m, `${nextName()}_accumulator`, ACCUMULATOR, {
    ay,
    az,
    accumulate,
  });
  return { signal: resulta, time: time + clocksFrom("ay", ACCUMULATOR) };
}
