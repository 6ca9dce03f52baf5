import { constantValue } from "../../netlist/cells.js";
import { differenceRange, fullRange, narrowestType, only, sumRange } from "../../netlist/range.js";
import { fixedType } from "../../netlist/types.js";
import { MULTIPLIERS, SUM_BITS, SYSTOLIC_CHAIN_BITS } from "../../stratix10/fixed/capacity.js";
import { CHAIN } from "../../stratix10/fixed/pins.js";
import { at } from "../../support/invariant.js";
import { sumOf, times } from "../../support/lists.js";
import {
  bestOf,
  commonStages,
  merit,
  peelFeeds,
  registeredShare,
  withLater,
  type Feed,
  type Fit,
} from "../feed.js";
import type { Stage } from "../stage.js";
import { peel, valueOf } from "../value.js";
import type { Follower, Wiring } from "../wiring.js";
import { inPairs, isSigned, plus36, sumOfTwo, whole, type Block } from "./blocks.js";
import { extrasOf, type Extras } from "./extras.js";
import { blocksOf, THRIFT, type Context, type Plan, type PlannedBlock } from "./plan.js";
import { shifted, type Product } from "./products.js";
import { fitBefore, fitSystolic, STAGES_AFTER_INPUT, withAccumulate } from "./registers.js";
import type { Addend, Sum } from "./sums.js";
import { halvesOf } from "./tiling.js";

/** So many blocks cannot overflow a systolic chain, whatever their operands. */
const SYSTOLIC_BLOCKS =
  2 ** (SYSTOLIC_CHAIN_BITS - 1 - MULTIPLIERS[18].x.signed - MULTIPLIERS[18].y.signed);

export function cascadeLimit(context: Context, { mode }: Block): number {
  return context.cascadeLimit ?? MULTIPLIERS[mode === "m27x27" ? 27 : 18].cascadeBlocks;
}

/** `block` with a result that counts as it is, by way of `negate` if need be. */
function positive(block: Block): Block {
  const { negative, shift, range } = at(block.results, 0);
  if (!negative) return block;
  const results = [{ negative: false, shift, range: differenceRange(only(0n), range) }];
  return { ...block, ties: { ...block.ties, negate: 1n }, results };
}

/** A block for one or two products. Signed operands are preferred, since chains must agree. */
function adding(wiring: Wiring, products: readonly Product[]): Block | undefined {
  const make = (signed: boolean): Block | undefined =>
    products.length === 2
      ? sumOfTwo(wiring, products, signed)
      : whole(wiring, at(products, 0), signed);
  const block = make(true) ?? (products.some(({ negative }) => negative) ? undefined : make(false));
  return block && positive(block);
}

/** The 36-bit input passes the product's registers, so the addend must have them too. */
function addingAddend(wiring: Wiring, sum: Sum, addend: Addend): Block | undefined {
  const [product, second] = sum.products;
  if (product?.size !== 18 || second || product.negative) return undefined;
  if (addend.shift < product.shift) return undefined;
  const value = shifted(valueOf(addend.net, addend.after), addend.shift - product.shift);
  let rest = value;
  for (const stage of product.after) {
    const peeled = peel(wiring, rest);
    if (peeled?.stage.key !== stage.key) return undefined;
    rest = peeled.earlier;
  }
  // A pre-adder saves as much as the 36-bit input would, and leaves half the block free.
  const preAdds = whole(wiring, product, false)?.parameters.operand_source_may === "preadder";
  return preAdds ? undefined : plus36(wiring, product, value);
}

function blocksFor({ wiring, thrift }: Context, sum: Sum, { addend }: Extras): Block[] | undefined {
  const small = sum.products.filter(({ size }) => size === 18);
  if (small.length % 2 === 1 && thrift >= THRIFT.plain) return undefined;
  const large = sum.products.filter(({ size }) => size === 27).map((product) => [product]);
  const blocks = addend
    ? [addingAddend(wiring, sum, addend)]
    : [...large, ...inPairs(wiring, small)].map((group) => adding(wiring, group));
  return blocks.every((block) => block !== undefined) ? blocks : undefined;
}

/** `block` with the `chainout` of `previous` added, if the hardware is known to allow that. */
function chained(
  context: Context,
  block: Block,
  fit: Fit,
  previous: PlannedBlock | undefined,
): PlannedBlock | undefined {
  const planned = { ...block, fit, late: [], previous, position: (previous?.position ?? 0) + 1 };
  if (!previous) return planned;
  const systolic = (one: Block): boolean => one.mode === "m18x18_systolic";
  if (isSigned(block) !== isSigned(previous) || systolic(block) !== systolic(previous))
    return undefined;
  if (planned.position > cascadeLimit(context, block) || !fit.later.output_clock) return undefined;
  const result = at(block.results, 0);
  return {
    ...planned,
    parameters: { ...block.parameters, use_chainadder: true },
    results: [{ ...result, range: sumRange(result.range, at(previous.results, 0).range) }],
  };
}

function withFeedback(wiring: Wiring, block: PlannedBlock, extras: Extras): PlannedBlock {
  const { preload, feedback } = extras;
  const result = at(block.results, 0);
  const rounded = sumRange(result.range, {
    min: 0n,
    max: preload === undefined ? 0n : 1n << BigInt(preload),
  });
  return {
    ...block,
    parameters: {
      ...block.parameters,
      ...(preload !== undefined && { load_const_value: preload }),
      ...(feedback?.double && { enable_double_accum: true }),
    },
    ties: {
      ...block.ties,
      ...(preload !== undefined && { loadconst: 1n }),
      ...(feedback && !feedback.control && { accumulate: 1n }),
    },
    fit: feedback?.control ? withAccumulate(wiring, block.fit, feedback.control) : block.fit,
    // An accumulator may wrap, so its range is wider than anything that the block holds.
    results: [{ ...result, range: feedback ? fullRange(fixedType(true, SUM_BITS + 1)) : rounded }],
  };
}

/** The feeds of `block` without `stages`, which it must end with. */
function without(wiring: Wiring, block: Block, stages: readonly Stage[]): Feed[] | undefined {
  return stages.reduce<Feed[] | undefined>(
    (feeds, stage) => {
      const peeled = feeds && peelFeeds(wiring, feeds);
      return peeled?.stage.key === stage.key ? peeled.earlier : undefined;
    },
    [...block.feeds],
  );
}

/**
 * Registers for blocks that are to add along a chain, listed from its end. Each link of the chain
 * is an output register, which the blocks before it pay for with one of their own stages.
 */
function skewed(
  wiring: Wiring,
  blocks: readonly Block[],
  output: Stage | undefined,
): { fits: Fit[]; links: Stage[] } | undefined {
  const fits = [fitBefore(wiring, at(blocks, 0).feeds, output)];
  const links: Stage[] = [];
  for (const block of blocks.slice(1)) {
    const feeds = without(wiring, block, links);
    const last = feeds && withLater(wiring, { feeds, input: {}, later: {} }, ["output_clock"]);
    const link = last?.later.output_clock;
    const fit = link && fitBefore(wiring, last.feeds, link);
    if (!fit || registeredShare(fit) < 1) return undefined;
    fits.push(fit);
    links.push(link);
  }
  return { fits, links };
}

/** Two products a stage apart, in `m18x18_systolic` mode: the form of a transposed filter. */
function systolic(context: Context, sum: Sum, extras: Extras, skew: Stage): PlannedBlock[] {
  const { chain, ...others } = extras;
  const [top, bottom] = sum.products.toSorted((a, b) => b.after.length - a.after.length);
  if (!top || !bottom || sum.products.length > 2 || Object.keys(others).length > 0) return [];
  if ([top, bottom].some(({ size, negative }) => size !== 18 || negative)) return [];
  const [latest, ...after] = top.after;
  if (latest?.key !== skew.key || after.length < bottom.after.length) return [];
  if (chain && (chain.after.length !== 1 || at(chain.after, 0).key !== skew.key)) return [];
  const pair = adding(context.wiring, [{ ...top, after }, bottom]);
  const fit = pair && fitSystolic(context.wiring, pair.feeds, skew);
  if (!fit) return [];
  const block = chained(context, { ...pair, mode: "m18x18_systolic" }, fit, chain?.plan.blocks[0]);
  return block && block.position <= SYSTOLIC_BLOCKS ? [block] : [];
}

function ordinary(context: Context, sum: Sum, extras: Extras, output?: Stage): PlannedBlock[] {
  const { wiring } = context;
  const unordered = blocksFor(context, sum, extras);
  if (!unordered || unordered.length > cascadeLimit(context, at(unordered, 0))) return [];
  const depths = new Map(
    unordered.map((one) => [one, commonStages(wiring, one.feeds, unordered.length)]),
  );
  const blocks = unordered.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0));
  const registers = skewed(wiring, blocks, output);
  const keys = (stages: readonly Stage[]): string => stages.map(({ key }) => key).join();
  if (!registers || (extras.chain && keys(extras.chain.after) !== keys(registers.links))) return [];
  let last = extras.chain?.plan.blocks[0];
  for (const [index, block] of [...blocks.entries()].reverse()) {
    last = chained(context, block, at(registers.fits, index), last);
    if (!last) return [];
  }
  return last ? [withFeedback(wiring, last, extras)] : [];
}

/** The cascade for `sum`, whose last block has `output` as its output register. */
function cascadeTo(
  context: Context,
  sum: Sum,
  output: Follower | undefined,
): Omit<Plan, "taken"> | undefined {
  const first = at(sum.products, 0);
  const extras = extrasOf(context, sum, output);
  if (!extras) return undefined;
  const [skewedPair] = output ? systolic(context, sum, extras, output.stage) : [];
  // A block that only multiplies is better off in a tree, where it may stay half free.
  const halves = sumOf(sum.products, ({ size }) => halvesOf(size));
  const negates = halves > 1 && sum.products.every(({ negative }) => negative);
  if (!skewedPair && halves <= 2 && sum.addends.length === 0 && !negates) return undefined;
  const last = skewedPair ?? ordinary(context, sum, extras, output?.stage)[0];
  if (!last) return undefined;
  const held = narrowestType(at(last.results, 0).range, isSigned(last)).width <= CHAIN.width;
  if (!held && sum.bits - first.shift > SUM_BITS) return undefined;
  return { sum, blocks: [last], follows: extras.chain?.plan, addends: [], cuts: [] };
}

/** `sum` with `stages`, which are listed latest first, moved from after it to each of its terms. */
function retimed(sum: Sum, stages: readonly Stage[]): Sum | undefined {
  const hasConstant = sum.addends.some(({ net }) => constantValue(net) !== undefined);
  if (hasConstant && stages.some(({ clearType }) => clearType !== "none")) return undefined;
  const moved = <T extends Product | Addend>(term: T): T => ({
    ...term,
    after: [...stages, ...term.after],
  });
  return { ...sum, products: sum.products.map(moved), addends: sum.addends.map(moved) };
}

/** Plans a cascade that does all of a sum's additions inside blocks, if there is one. */
export function planCascade(
  context: Context,
  sum: Sum,
  followers: readonly Follower[],
): Plan | undefined {
  const [first] = sum.products;
  if (!first || sum.products.some(({ shift }) => shift !== first.shift)) return undefined;
  const choices = Math.max(Math.min(followers.length, STAGES_AFTER_INPUT + 1), 1);
  const plans = times(choices, (count) => {
    const early = retimed(
      sum,
      followers
        .slice(0, count)
        .map(({ stage }) => stage)
        .reverse(),
    );
    const cascade = early && cascadeTo(context, early, followers[count]);
    return cascade ? [{ ...cascade, taken: followers.slice(0, count + 1) }] : [];
  }).flat();
  // Among equals, take the registers after the sum: they are the widest.
  return bestOf(
    plans,
    (plan) =>
      sumOf(blocksOf(plan), ({ fit }) => merit(fit)) +
      Number(plan.follows !== undefined) * choices +
      Math.min(plan.taken.length, STAGES_AFTER_INPUT) / 100,
  );
}
