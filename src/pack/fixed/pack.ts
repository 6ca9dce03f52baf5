import { at } from "../../support/invariant.js";
import { reserve, type Replacement } from "../replacement.js";
import type { Wiring } from "../wiring.js";
import { adviceOn } from "./advice.js";
import { planCascade } from "./cascade.js";
import { placePlan, type Chains } from "./place.js";
import { blocksOf, outputOf, type Context, type Plan, type Settings } from "./plan.js";
import { findSums } from "./sums.js";
import { planTree } from "./tree.js";

/** Whether the net that `plan` makes is the output register of a block with a `chainout`. */
function offersChain({ blocks, addends, cuts, taken }: Plan): boolean {
  const [block, second] = blocks;
  if (!block || second || addends.length + cuts.length + block.late.length > 0) return false;
  const registered = "output_clock" in block.assignment.later && taken.length > 0;
  return registered && block.mode !== "m18x18_full" && !at(block.results, 0).negative;
}

/** Plans the blocks for every fixed-point multiplier of a module that is not left to logic. */
export function packFixed(wiring: Wiring, settings: Settings): Replacement[] {
  const context: Context = { ...settings, wiring, chainable: new Map(), loneProducts: new Set() };
  const chains: Chains = new Map();
  return findSums(wiring).map((sum) => {
    const root = sum.root.output;
    const outputRegisters = wiring.outputRegisters(root);
    const plan =
      planCascade(context, sum, outputRegisters) ?? planTree(context, sum, outputRegisters);
    const advice = adviceOn(context, plan, outputRegisters);
    const { taken } = plan;
    reserve(
      wiring,
      taken,
      blocksOf(plan).map((block) => block.assignment),
    );
    if (plan.follows) context.chainable.delete(outputOf(plan.follows));
    if (offersChain(plan)) context.chainable.set(outputOf(plan), plan);
    if (sum.root.operator === "mul" && sum.products[0]?.size === 18 && !sum.products[1])
      context.loneProducts.add(outputOf(plan));
    return { root, taken, advice, place: (copier) => placePlan(copier, plan, chains) };
  });
}
