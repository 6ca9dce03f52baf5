import { at } from "../../../src/support/invariant.js";
import { floatBlock, type FloatBlockOutputs } from "../../blocks.js";
import type { Scope } from "../../scope.js";
import {
  CHAIN_HEAD,
  CHAIN_LINK,
  clocksFrom,
  negativeZero,
  type Float,
  type Term,
} from "./float-chain.js";

const HEAD = { product: clocksFrom("ay", CHAIN_HEAD), sum: clocksFrom("ax", CHAIN_HEAD) };
const LINK = { product: clocksFrom("ay", CHAIN_LINK), sum: clocksFrom("chainin", CHAIN_LINK) };

/** When the sum of the first `count` terms leaves the chain. */
export function systolicLatency(count: number, cascadeLimit: number): number {
  const restarts = Math.ceil(count / cascadeLimit) - 1;
  return HEAD.product + restarts * HEAD.sum + (count - 1 - restarts) * LINK.sum;
}

/** How many clocks after the first term this one must arrive. */
export function systolicSkew(index: number, cascadeLimit: number): number {
  const { product } = index % cascadeLimit === 0 ? HEAD : LINK;
  return systolicLatency(index + 1, cascadeLimit) - product;
}

/** Sums skewed terms in order. Each new cascade takes the running sum from the fabric, on `ax`. */
export function systolicSum(m: Scope, terms: readonly Term[], cascadeLimit: number): Float {
  const blocks: FloatBlockOutputs[] = [];
  for (const [index, [ay, az]] of terms.entries()) {
    const [name, previous] = [`term_${index}`, blocks.at(-1)];
    blocks.push(
      index % cascadeLimit === 0
        ? floatBlock(m, name, CHAIN_HEAD, { ay, az, ax: previous?.resulta ?? negativeZero(m) })
        : floatBlock(m, name, CHAIN_LINK, { ay, az, chainin: previous?.chainout }),
    );
  }
  return at(blocks, -1).resulta;
}
