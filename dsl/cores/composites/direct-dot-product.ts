import type { FloatParameters } from "../../../src/stratix10/float/config.js";
import { at } from "../../../src/support/invariant.js";
import { floatBlock, type FloatBlockOutputs } from "../../blocks.js";
import type { Scope } from "../../scope.js";
import { float32 } from "../../types.js";
import {
  CHAIN_HEAD,
  CHAIN_LINK,
  clocksFrom,
  multiplyAt,
  negativeZero,
  registered,
  skewed,
  type Float,
  type Multiplication,
  type Term,
} from "./float-chain.js";

/*
 * The tree of UG-S10-DSP, Figure 23. Block i multiplies term i, and chains into block i - 1.
 * An even block adds the product of the odd block after it, which leaves that block's adder free
 * to join two subtrees: the left one arrives on `ax`, and the right one down the chain.
 * The register sets are those of the dot products that Intel's compiler generates for Arria 10.
 */
const INNER = ["az_clock", "mult_pipeline_clock", "adder_input_clock"] as const;
const chained = (parameters: FloatParameters): FloatParameters => ({
  ...parameters,
  use_chainin: true,
});
const PAIR = chained(registered("sp_mult_add", ...INNER, "ax_chainin_pl_clock"));
/** A pair whose `ax` carries a subtree's sum back onto the chain. */
const RELAYING_PAIR = chained(
  registered("sp_vector1", ...INNER, "ax_clock", "ax_chainin_pl_clock"),
);
const JOIN = chained(registered("sp_vector2", ...INNER, "ax_clock"));
/** Joins two pairs, which are ready together. */
const JOIN_OF_PAIRS: FloatParameters = { ...JOIN, ax_chainin_pl_clock: "0" };
const ADDER = registered("sp_add", "ax_clock", "adder_input_clock");

const LEVEL_CLOCKS = clocksFrom("ax", JOIN);
const PRODUCT_CLOCKS = clocksFrom("ay", JOIN);
const PAIR_CLOCKS = PRODUCT_CLOCKS + clocksFrom("chainin", PAIR);
const LINK_CLOCKS = clocksFrom("chainin", CHAIN_LINK);

/** The terms on the left of a sum: the largest power of two that leaves some on the right. */
function leftCount(count: number): number {
  return 2 ** Math.ceil(Math.log2(count) - 1);
}

/** The latency of a sum whose last block chains into the rest. */
function innerLatency(count: number): number {
  return PAIR_CLOCKS + LEVEL_CLOCKS * Math.log2(leftCount(count));
}

export function directLatency(count: number, cascadeLimit: number): number {
  if (count > cascadeLimit) {
    return directLatency(leftCount(count), cascadeLimit) + clocksFrom("ax", ADDER);
  }
  return count > 2 ? innerLatency(count) : clocksFrom("ay", CHAIN_HEAD) + (count - 1) * LINK_CLOCKS;
}

/** Sums the terms in one cascade. `first` is the index of the first, for the blocks' names. */
function column(m: Scope, terms: readonly Term[], first: number): Float {
  const last = terms.length - 1;
  // Sums flow both ways along the column, so the chain is declared beforehand.
  const chain = terms.map(() => m.wire(float32));
  const place = (
    index: number,
    block: Pick<Multiplication, "parameters" | "due" | "ax">,
  ): FloatBlockOutputs => {
    const name = `term_${first + index}`;
    const chainin = chain[index + 1];
    const placed = multiplyAt(m, { ...block, name, term: at(terms, index), chainin });
    at(chain, index).drive(placed.chainout);
    return placed;
  };

  /** The one or two terms at the far end, which have no neighbour to take a product from. */
  const end = (start: number, due: number): Float => {
    const head = { parameters: CHAIN_HEAD, ax: negativeZero(m) };
    if (start === last) return place(last, { ...head, due }).resulta;
    place(last, { ...head, due: due - LINK_CLOCKS });
    return place(start, { parameters: CHAIN_LINK, due }).resulta;
  };

  /** The sum of `count` terms from `start`, whose first block chains out `relayed`, if given. */
  const tree = (start: number, count: number, relayed: Float | undefined): Float => {
    if (count === 2) {
      const parameters = relayed ? RELAYING_PAIR : PAIR;
      return place(start, { parameters, due: PAIR_CLOCKS, ax: relayed }).resulta;
    }
    const middle = start + leftCount(count);
    const rest = start + count - middle;
    const ready = innerLatency(count) - LEVEL_CLOCKS;
    const ax = tree(start, middle - start, relayed);
    const atEnd = rest <= 2 && start + count > last;
    if (atEnd) end(middle, ready + LEVEL_CLOCKS - clocksFrom("chainin", JOIN));
    else if (rest === 2) tree(middle, rest, undefined);
    else {
      const sum = m.wire(float32);
      sum.drive(skewed(tree(middle, rest, sum), ready - innerLatency(rest)));
    }
    const parameters = rest === 2 && !atEnd ? JOIN_OF_PAIRS : JOIN;
    return place(middle - 1, { parameters, due: PRODUCT_CLOCKS, ax }).resulta;
  };

  const count = terms.length;
  return count > 2 ? tree(0, count, undefined) : end(0, directLatency(count, count));
}

/** Sums the terms pairwise. Where they need several cascades, adder blocks join those. */
export function directSum(
  m: Scope,
  terms: readonly Term[],
  cascadeLimit: number,
  first = 0,
): Float {
  if (terms.length <= cascadeLimit) return column(m, terms, first);
  const middle = leftCount(terms.length);
  const ready = directLatency(terms.length, cascadeLimit) - clocksFrom("ax", ADDER);
  const half = (part: readonly Term[], start: number): Float =>
    skewed(
      directSum(m, part, cascadeLimit, start),
      ready - directLatency(part.length, cascadeLimit),
    );
  const ay = half(terms.slice(0, middle), first);
  const ax = half(terms.slice(middle), first + middle);
  return floatBlock(m, `join_${first + middle}`, ADDER, { ay, ax }).resulta;
}
