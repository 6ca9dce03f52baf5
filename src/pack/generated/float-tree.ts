import type { Net } from "../../netlist/cells.js";
import { FLOAT32 } from "../../netlist/types.js";
import type { FloatOutput, FloatParameters } from "../../stratix10/float/config.js";
import { at } from "../../support/invariant.js";
import {
  CHAIN_HEAD,
  CHAIN_LINK,
  clocksFrom,
  multiplyAt,
  negativeZero,
  withFullPipeline,
  withRegisters,
  type FloatFactors,
  type Multiplication,
} from "./float-blocks.js";
import { floatBlock, skewed, type Site } from "./site.js";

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
const PAIR = chained(withRegisters("sp_mult_add", ...INNER, "ax_chainin_pl_clock"));
/** A pair whose `ax` carries a subtree's sum back onto the chain. */
const RELAYING_PAIR = chained(
  withRegisters("sp_vector1", ...INNER, "ax_clock", "ax_chainin_pl_clock"),
);
const JOIN = chained(withRegisters("sp_vector2", ...INNER, "ax_clock"));
/** Joins two pairs, which are ready together. */
const JOIN_OF_PAIRS: FloatParameters = { ...JOIN, ax_chainin_pl_clock: "0" };
const ADDER = withRegisters("sp_add", "ax_clock", "adder_input_clock");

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

function columnLatency(count: number): number {
  return count > 2 ? innerLatency(count) : clocksFrom("ay", CHAIN_HEAD) + (count - 1) * LINK_CLOCKS;
}

/** A full pipeline makes every product, and so every sum, one clock later. */
export function directLatency(count: number, cascadeLimit: number, fullPipeline = false): number {
  return count > cascadeLimit
    ? directLatency(leftCount(count), cascadeLimit, fullPipeline) + clocksFrom("ax", ADDER)
    : columnLatency(count) + Number(fullPipeline);
}

/** Sums the terms in one cascade. `first` is the index of the first, for the blocks' names. */
function column(
  site: Site,
  terms: readonly FloatFactors[],
  first: number,
  fullPipeline: boolean,
): Net {
  const last = terms.length - 1;
  // Sums flow both ways along the column, so the chain is declared beforehand.
  const chain = terms.map(() => site.builder.wire(FLOAT32));
  const place = (
    index: number,
    block: Pick<Multiplication, "parameters" | "due" | "ax">,
  ): Readonly<Record<FloatOutput, Net>> => {
    const name = `term_${first + index}`;
    const chainin = chain[index + 1];
    const later = fullPipeline && {
      parameters: withFullPipeline(block.parameters),
      due: block.due + 1,
    };
    const placed = multiplyAt(site, { ...block, ...later, name, term: at(terms, index), chainin });
    site.builder.drive(at(chain, index), placed.chainout);
    return placed;
  };

  /** The one or two terms at the far end, which have no neighbour to take a product from. */
  const end = (start: number, due: number): Net => {
    const head = { parameters: CHAIN_HEAD, ax: negativeZero(site) };
    if (start === last) return place(last, { ...head, due }).resulta;
    place(last, { ...head, due: due - LINK_CLOCKS });
    return place(start, { parameters: CHAIN_LINK, due }).resulta;
  };

  /** The sum of `count` terms from `start`, whose first block chains out `relayed`, if given. */
  const tree = (start: number, count: number, relayed: Net | undefined): Net => {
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
      const sum = site.builder.wire(FLOAT32);
      site.builder.drive(sum, skewed(site, tree(middle, rest, sum), ready - innerLatency(rest)));
    }
    const parameters = rest === 2 && !atEnd ? JOIN_OF_PAIRS : JOIN;
    return place(middle - 1, { parameters, due: PRODUCT_CLOCKS, ax }).resulta;
  };

  const count = terms.length;
  return count > 2 ? tree(0, count, undefined) : end(0, columnLatency(count));
}

/** Sums the terms pairwise. Where they need several cascades, adder blocks join those. */
export function directSum(
  site: Site,
  terms: readonly FloatFactors[],
  cascadeLimit: number,
  fullPipeline = false,
  first = 0,
): Net {
  if (terms.length <= cascadeLimit) return column(site, terms, first, fullPipeline);
  const middle = leftCount(terms.length);
  const ready = directLatency(terms.length, cascadeLimit) - clocksFrom("ax", ADDER);
  const half = (part: readonly FloatFactors[], start: number): Net =>
    skewed(
      site,
      directSum(site, part, cascadeLimit, fullPipeline, start),
      ready - directLatency(part.length, cascadeLimit),
    );
  const ay = half(terms.slice(0, middle), first);
  const ax = half(terms.slice(middle), first + middle);
  return floatBlock(site, `join_${first + middle}`, ADDER, { ay, ax }).resulta;
}
