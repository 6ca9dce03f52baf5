import type { Net } from "../../netlist/cells.js";
import type { FloatOutput, FloatParameters } from "../../stratix10/float/config.js";
import { at } from "../../support/invariant.js";
import {
  CHAIN_HEAD,
  CHAIN_LINK,
  clocksFrom,
  negativeZero,
  withFullPipeline,
  type FloatFactors,
} from "./float-blocks.js";
import { floatBlock, type Site } from "./site.js";

const LINK = { product: clocksFrom("ay", CHAIN_LINK), sum: clocksFrom("chainin", CHAIN_LINK) };

function headOf(fullPipeline: boolean): FloatParameters {
  return fullPipeline ? withFullPipeline(CHAIN_HEAD) : CHAIN_HEAD;
}

/** When the sum of the first `count` terms leaves the chain. */
export function systolicLatency(count: number, cascadeLimit: number, fullPipeline = false): number {
  const head = headOf(fullPipeline);
  const restarts = Math.ceil(count / cascadeLimit) - 1;
  return (
    clocksFrom("ay", head) + restarts * clocksFrom("ax", head) + (count - 1 - restarts) * LINK.sum
  );
}

/** How many clocks after the first term this one must arrive. */
export function systolicSkew(index: number, cascadeLimit: number, fullPipeline = false): number {
  const product =
    index % cascadeLimit === 0 ? clocksFrom("ay", headOf(fullPipeline)) : LINK.product;
  return systolicLatency(index + 1, cascadeLimit, fullPipeline) - product;
}

/** Sums skewed terms in order. Each new cascade takes the running sum from the fabric, on `ax`. */
export function systolicSum(
  site: Site,
  terms: readonly FloatFactors[],
  cascadeLimit: number,
  fullPipeline = false,
): Net {
  const blocks: Readonly<Record<FloatOutput, Net>>[] = [];
  for (const [index, [ay, az]] of terms.entries()) {
    const [name, previous] = [`term_${index}`, blocks.at(-1)];
    blocks.push(
      index % cascadeLimit === 0
        ? floatBlock(site, name, headOf(fullPipeline), {
            ay,
            az,
            ax: previous?.resulta ?? negativeZero(site),
          })
        : floatBlock(site, name, CHAIN_LINK, { ay, az, chainin: previous?.chainout }),
    );
  }
  return at(blocks, -1).resulta;
}
