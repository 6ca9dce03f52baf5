import type { Net } from "../../netlist/cells.js";
import { at } from "../../support/invariant.js";
import type { RegisterAssignment } from "../pin-groups.js";
import type { PipelineRegister } from "../pipeline-register.js";
import { endOf } from "../replacement.js";
import type { OutputRegister, Wiring } from "../wiring.js";
import type { BlockArithmetic } from "./blocks.js";
import type { Addend, Sum } from "./sums.js";

export interface PlannedBlock extends BlockArithmetic {
  readonly assignment: RegisterAssignment;
  /** The stages to rebuild on its results, latest first. */
  readonly late: readonly PipelineRegister[];
  /** The block whose `chainout` it adds. */
  readonly previous?: PlannedBlock | undefined;
  /** Its place in that cascade, from 1. */
  readonly position: number;
}

/** What takes the place of a sum and of the registers after it. */
export interface Plan {
  readonly sum: Sum;
  /** Those whose results the fabric adds up. Others may hang from them, by `previous`. */
  readonly blocks: readonly PlannedBlock[];
  /** The plan whose cascade this one continues. */
  readonly follows?: Plan | undefined;
  /** What the fabric adds to them. */
  readonly addends: readonly Addend[];
  /** The stages that cut the fabric's adder tree, earliest first. */
  readonly cuts: readonly PipelineRegister[];
  /** The registers after the sum that the plan replaces. */
  readonly taken: readonly OutputRegister[];
}

/** How hard the packer saves blocks. Each level includes those before it. */
export const MergeLevel = {
  /** Each lone multiplier has a block to itself. */
  none: 0,
  /** Lone multipliers are paired. */
  pair: 1,
  /** An 18 x 19 multiplier gives up its adders and coefficients, so that it can be paired. */
  dropAdders: 2,
  /** It gives up its registers too. */
  dropRegisters: 3,
} as const;
export type MergeLevel = (typeof MergeLevel)[keyof typeof MergeLevel];

export interface Settings {
  readonly mergeLevel: MergeLevel;
  readonly cascadeLimit: number | undefined;
}

export interface Context extends Settings {
  readonly wiring: Wiring;
  /** The plans whose one block has a `chainout` that is still free, by the net that they make. */
  readonly chainable: Map<Net, Plan>;
  /** The nets that plans make from one 18 x 19 product and nothing else. */
  readonly loneProducts: Set<Net>;
}

/** The net of the unpacked module that a plan makes. */
export function outputOf({ sum, taken }: Plan): Net {
  return endOf({ root: sum.root.output, taken });
}

/** Every block of a plan, each after the one whose `chainout` it reads. */
export function blocksOf({ blocks, follows }: Plan): PlannedBlock[] {
  return blocks.flatMap((last) => {
    const cascade = [last];
    for (let block = last.previous; block && block !== follows?.blocks[0]; block = block.previous)
      cascade.push(block);
    return cascade.reverse();
  });
}

export function shiftOf(block: BlockArithmetic): number {
  return at(block.results, 0).shift;
}
