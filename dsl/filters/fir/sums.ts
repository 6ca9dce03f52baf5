import type { Symmetry } from "../../../src/pack/generated/layout.js";
import { at, present } from "../../../src/support/invariant.js";
import { chunks } from "../../../src/support/lists.js";
import type { Timed } from "../../parts/pipeline.js";
import type { Addend } from "../../parts/sum.js";
import type { MultiplierGroup } from "./allocation.js";
import { fixedCascades, sharedBlock, type OddMultiplier } from "./cascades.js";
import type { Convolution, TiledConvolution } from "./convolution.js";
import { floatCascade } from "./float.js";

/** One group of multipliers of one real convolution. */
export interface GroupInSum extends MultiplierGroup {
  readonly convolution: Convolution & { readonly fold: Symmetry };
  readonly negative: boolean;
}

/** The multiplier to take out of an odd group. The first needs no history, if it is not folded. */
function oddPlace({ multipliers }: MultiplierGroup): number {
  return at(multipliers, 0)
    .flat()
    .some(({ mirroredSample }) => mirroredSample)
    ? multipliers.length - 1
    : 0;
}

/**
 * What each of several sums must add up. A group with an odd number of 18 x 19 multipliers would
 * waste half a block, so such groups give up one multiplier each, and those share blocks in twos.
 */
export function addendsOf(sums: readonly (readonly GroupInSum[])[]): Addend[][] {
  const tiled = ({ convolution, tile }: GroupInSum): TiledConvolution => ({
    ...convolution,
    ...present(tile),
  });
  const odd = sums.flat().filter(
    // Independent multipliers have no accumulator.
    ({ tile, multipliers, convolution }) =>
      tile?.size === 18 && multipliers.length % 2 === 1 && !convolution.operands.accumulate,
  );
  const oddOf = (group: GroupInSum): OddMultiplier => ({
    tile: tiled(group),
    multiplier: at(group.multipliers, oddPlace(group)),
  });
  const shared = new Map<GroupInSum, Timed>();
  for (const [first, second] of chunks(odd, 2)) {
    if (!first || !second) continue;
    const products = sharedBlock([oddOf(first), oddOf(second)]);
    shared.set(first, at(products, 0)).set(second, at(products, 1));
  }

  const sumsOf = (group: GroupInSum): Timed[] => {
    const { convolution, multipliers, tile } = group;
    if (!tile) return [floatCascade(convolution, multipliers)];
    const product = shared.get(group);
    if (!product) return fixedCascades(tiled(group), multipliers);
    return [...fixedCascades(tiled(group), multipliers.toSpliced(oddPlace(group), 1)), product];
  };
  return sums.map((groups) =>
    groups.flatMap((group) => sumsOf(group).map((sum) => ({ ...sum, negative: group.negative }))),
  );
}
