import type { ModuleBuilder } from "../../netlist/builder.js";
import type { Net } from "../../netlist/cells.js";
import { narrowestType } from "../../netlist/range.js";
import type { Copier } from "../../netlist/rewrite.js";
import { fixedType, type FixedType } from "../../netlist/types.js";
import { SUM_BITS } from "../../stratix10/fixed/capacity.js";
import { CHAIN } from "../../stratix10/fixed/pins.js";
import { NARROWEST_RESULT } from "../../stratix10/packing.js";
import { placeFixedBlock } from "../../stratix10/place.js";
import { at, present } from "../../support/invariant.js";
import { mapValues } from "../../support/lists.js";
import { adderTree, treeDepth, type SignedTerm } from "../adder-tree.js";
import { pinsOf } from "../pin-groups.js";
import { controlsOf, delayInFabric } from "../pipeline-register.js";
import { build } from "../value.js";
import { firstCell, isSigned, type Result } from "./blocks.js";
import { blocksOf, outputOf, type Plan, type PlannedBlock } from "./plan.js";

/** The `chainout` of each block placed so far. */
export type Chains = Map<PlannedBlock, Net>;

/** The `chainout` of `block`. If that is still to be placed, a wire stands in for it. */
function chainOf(builder: ModuleBuilder, chains: Chains, block: PlannedBlock): Net {
  const net = chains.get(block) ?? builder.wire(CHAIN);
  chains.set(block, net);
  return net;
}

function resultType(block: PlannedBlock, result: Result, bits: number): FixedType {
  const wanted = block.mode !== "m18x18_full" && isSigned(block);
  const { signed, width } = narrowestType(result.range, wanted);
  const kept = Math.min(width, bits - result.shift, SUM_BITS);
  return fixedType(signed, Math.max(kept, NARROWEST_RESULT));
}

function placeBlock(copier: Copier, plan: Plan, block: PlannedBlock, chains: Chains): SignedTerm[] {
  const { builder, source } = copier;
  const { location, output } = firstCell(block);
  builder.locate = () => location;
  const named = [output, plan.sum.root.output, outputOf(plan)].find((net) => source.names.has(net));
  const types = block.results.map((result) => resultType(block, result, plan.sum.bits));
  const controls = controlsOf(copier, block.assignment);
  const outputs = placeFixedBlock(
    builder,
    named ? `${present(source.names.get(named))}_dsp` : "dsp",
    {
      operation_mode: block.mode,
      ...block.parameters,
      result_a_width: at(types, 0).width,
      ...(types[1] && { result_b_width: types[1].width }),
      ...controls.parameters,
    },
    {
      ...pinsOf(block.assignment.pinGroups, (value) => build(copier, value)),
      ...mapValues(block.ties, (value) => builder.constant(value)),
      ...controls.pins,
      chainin: block.previous && chainOf(builder, chains, block.previous),
    },
  );
  const awaited = chains.get(block);
  if (awaited) builder.drive(awaited, outputs.chainout);
  else chains.set(block, outputs.chainout);
  return block.results.map((result, index) => {
    const net = builder.cast(index === 0 ? outputs.resulta : outputs.resultb, at(types, index));
    return { ...result, net: delayInFabric(copier, net, block.late) };
  });
}

/** A balanced tree over terms of like weight, cut evenly by the plan's stages and the one after. */
function fabricSum(copier: Copier, { sum, cuts }: Plan, leaves: readonly SignedTerm[]): Net {
  const depth = treeDepth(leaves.length);
  const cutsAfter = (level: number): number =>
    Math.min(Math.floor((level * (cuts.length + 1)) / depth), cuts.length);
  const afterLevel = (net: Net, level: number): Net =>
    delayInFabric(copier, net, cuts.slice(cutsAfter(level), cutsAfter(level + 1)).reverse());
  const byWeight = leaves.toSorted((a, b) => a.shift - b.shift);
  return adderTree(copier.builder, byWeight, { bits: sum.bits, afterLevel });
}

/** Builds a plan's blocks and adders, and gives the value of its sum after the registers it took. */
export function placePlan(copier: Copier, plan: Plan, chains: Chains): Net {
  const results = new Map(
    blocksOf(plan).map((block) => [block, placeBlock(copier, plan, block, chains)]),
  );
  copier.builder.locate = () => plan.sum.root.location;
  return fabricSum(copier, plan, [
    ...plan.blocks.flatMap((block) => present(results.get(block))),
    ...plan.addends.map(({ net, after, ...weight }) => ({
      ...weight,
      net: delayInFabric(copier, copier.get(net), after),
    })),
  ]);
}
