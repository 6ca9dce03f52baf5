import type { Operation } from "../../netlist/cells.js";
import {
  differenceRange,
  hull,
  narrowestType,
  only,
  productRange,
  sumRange,
  type Range,
} from "../../netlist/range.js";
import { fixedType } from "../../netlist/types.js";
import type { FixedMode } from "../../stratix10/fixed/config.js";
import { ADDEND_HALF_BITS } from "../../stratix10/fixed/modes.js";
import { at, present } from "../../support/invariant.js";
import { chunks, groupBy } from "../../support/lists.js";
import type { Weight } from "../adder-tree.js";
import { selected, type Value } from "../value.js";
import type { Wiring } from "../wiring.js";
import { connect, joinOperands, preferredFeatures, type Operands } from "./operands.js";
import type { Product } from "./products.js";

/** What `resulta` or `resultb` holds, and how that counts in the sum. */
export interface Result extends Weight {
  readonly range: Range;
}

/** A block's arithmetic, before it has registers. */
export interface BlockArithmetic extends Operands {
  readonly mode: FixedMode;
  readonly products: readonly Product[];
  /** One, or two from independent multipliers. */
  readonly results: readonly Result[];
}

function resultOf({ a, b, negative, shift }: Product): Result {
  return { negative, shift, range: hull([productRange(a.range, b.range), only(0n)]) };
}

export function firstCell(block: BlockArithmetic): Operation {
  return at(block.products, 0).cell;
}

/** How many stages all of the block's multipliers have after them. */
export function stagesAfter({ products }: BlockArithmetic): number {
  return Math.min(...products.map((product) => product.after.length));
}

export function isSigned({ parameters }: BlockArithmetic): boolean {
  return Object.entries(parameters).some(([name, on]) => name.startsWith("signed_") && on);
}

/** One or two 18 x 19 products that stay apart. */
function independent(wiring: Wiring, products: readonly Product[], plain = false): BlockArithmetic {
  const style = { size: 18, signed: false, plain } as const;
  const operands = present(connect(wiring, [at(products, 0), products[1]], style));
  return { ...operands, mode: "m18x18_full", products, results: products.map(resultOf) };
}

/** One product in a whole block. */
export function whole(
  wiring: Wiring,
  product: Product,
  signed: boolean,
): BlockArithmetic | undefined {
  const operands = connect(wiring, [product], { size: 27, signed, plain: false });
  const results = [resultOf(product)];
  return operands && { ...operands, mode: "m27x27", products: [product], results };
}

/** Two 18 x 19 products of one shift: the bottom one, plus or minus the top one. */
export function sumOfTwo(
  wiring: Wiring,
  pair: readonly Product[],
  signed: boolean,
): BlockArithmetic | undefined {
  const [first, second] = [at(pair, 0), at(pair, 1)];
  const [top, bottom] = second.negative && !first.negative ? [second, first] : [first, second];
  const sub = top.negative !== bottom.negative;
  const operands = connect(wiring, [top, bottom], {
    size: 18,
    signed: signed || sub,
    plain: false,
  });
  if (!operands) return undefined;
  const range = (sub ? differenceRange : sumRange)(resultOf(bottom).range, resultOf(top).range);
  return {
    ...operands,
    ties: { ...operands.ties, ...(sub && { sub: 1n }) },
    mode: "m18x18_sumof2",
    products: [top, bottom],
    results: [{ ...resultOf(bottom), range }],
  };
}

/** One 18 x 19 product, plus an addend of up to 36 bits that has the product's weight. */
export function plus36(
  wiring: Wiring,
  product: Product,
  addend: Value,
): BlockArithmetic | undefined {
  const { signed, width } = narrowestType(addend.range);
  const operands = connect(wiring, [product], { size: 18, signed: false, plain: true });
  if (!operands || width > 2 * ADDEND_HALF_BITS) return undefined;
  const half = ADDEND_HALF_BITS;
  const pins = [
    ["bx", selected(addend, half, fixedType(signed, half))],
    ["by", selected(addend, 0, fixedType(false, half))],
  ] as const;
  const bottom = {
    parameters: { bx_width: half, by_width: half, signed_mbx: signed, signed_mby: false },
    pinGroups: [{ registers: ["bx_clock", "by_clock"], pins }],
    ties: {},
  };
  const result = resultOf(product);
  return {
    ...joinOperands([operands, bottom]),
    mode: "m18x18_plus36",
    products: [product],
    results: [{ ...result, range: sumRange(result.range, addend.range) }],
  };
}

/** The 18 x 19 products of one shift in twos, the most alike together, and then the odd one. */
export function inPairs(wiring: Wiring, products: readonly Product[]): Product[][] {
  if (products.length <= 2) return chunks(products, 2);
  const timing = ({ after }: Product): string => after.map((stage) => stage.key).join();
  const likenesses = [
    (product: Product) => [timing(product), preferredFeatures(wiring, product)].join(),
    timing,
    () => "",
  ];
  const pairs: Product[][] = [];
  let single = products;
  for (const likeness of likenesses) {
    const groups = [...groupBy(single, likeness).values()].flatMap((alike) => chunks(alike, 2));
    for (const group of groups) if (group.length === 2) pairs.push(group);
    single = groups.filter((group) => group.length === 1).flat();
  }
  return [...pairs, ...chunks(single, 2)];
}

/** The fewest blocks for `products`, whose results an adder tree in the fabric is to sum. */
export function separateBlocks(
  wiring: Wiring,
  products: readonly Product[],
  plain: boolean,
): BlockArithmetic[] {
  const large = products.filter(({ size }) => size === 27);
  const small = products.filter(({ size }) => size === 18);
  const blocks = large.map((product) => present(whole(wiring, product, false)));
  const apart: Product[] = [];
  for (const level of groupBy(small, ({ shift }) => shift).values()) {
    for (const pair of inPairs(wiring, level)) {
      const block = pair.length === 2 ? sumOfTwo(wiring, pair, false) : undefined;
      if (block) blocks.push(block);
      else apart.push(...pair);
    }
  }
  const rest = chunks(apart, 2).map((one) => independent(wiring, one, plain && one.length === 1));
  return [...blocks, ...rest];
}
