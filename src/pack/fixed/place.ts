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
import { chunks, mapValues } from "../../support/lists.js";
import { pinsOf } from "../pin-groups.js";
import { controlsOf, delayInFabric } from "../pipeline-register.js";
import { build } from "../value.js";
import { firstCell, isSigned, type Result } from "./blocks.js";
import { blocksOf, outputOf, type Plan, type PlannedBlock } from "./plan.js";
import type { Weight } from "./products.js";
import { treeDepth } from "./tree.js";

interface Term extends Weight {
  readonly net: Net;
}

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

function placeBlock(copier: Copier, plan: Plan, block: PlannedBlock, chains: Chains): Term[] {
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

/** The sum of two terms, with no bits beyond the `bits` that matter. */
function added(builder: ModuleBuilder, [p, q]: readonly Term[], bits: number): Term {
  const [first, second] = q && p?.negative && !q.negative ? [q, p] : [present(p), q];
  if (!second) return first;
  const shift = Math.min(first.shift, second.shift);
  const net = builder.operation(
    first.negative === second.negative ? "add" : "sub",
    builder.shift(first.net, first.shift - shift),
    builder.shift(second.net, second.shift - shift),
  );
  const width = Math.max(Math.min(net.type.width, bits - shift), 1);
  return {
    net: builder.cast(net, { ...net.type, width } as FixedType),
    shift,
    negative: first.negative,
  };
}

/** A balanced tree over terms of like weight, cut evenly by the plan's stages and the one after. */
function adderTree(copier: Copier, { sum, cuts }: Plan, leaves: readonly Term[]): Net {
  const { builder } = copier;
  const depth = treeDepth(leaves.length);
  const cutsAfter = (level: number): number =>
    Math.min(Math.floor((level * (cuts.length + 1)) / depth), cuts.length);
  let terms = leaves.toSorted((a, b) => a.shift - b.shift);
  for (let level = 0; level < depth; level++) {
    const stages = cuts.slice(cutsAfter(level), cutsAfter(level + 1)).reverse();
    terms = chunks(terms, 2)
      .map((pair) => added(builder, pair, sum.bits))
      .map((term) => ({ ...term, net: delayInFabric(copier, term.net, stages) }));
  }
  const zero = builder.constant(0n);
  const { net, negative, shift } = terms[0] ?? { net: zero, negative: false, shift: 0 };
  return builder.shift(negative ? builder.operation("sub", zero, net) : net, shift);
}

/** Builds a plan's blocks and adders, and gives the value of its sum after the registers it took. */
export function placePlan(copier: Copier, plan: Plan, chains: Chains): Net {
  const results = new Map(
    blocksOf(plan).map((block) => [block, placeBlock(copier, plan, block, chains)]),
  );
  copier.builder.locate = () => plan.sum.root.location;
  return adderTree(copier, plan, [
    ...plan.blocks.flatMap((block) => present(results.get(block))),
    ...plan.addends.map(({ net, after, ...weight }) => ({
      ...weight,
      net: delayInFabric(copier, copier.get(net), after),
    })),
  ]);
}
