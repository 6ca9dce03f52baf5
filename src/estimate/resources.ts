import type { Primitive } from "../netlist/cells.js";
import { flatten, instancesOf } from "../netlist/hierarchy.js";
import type { Module } from "../netlist/netlist.js";
import { blocksOf } from "../stratix10/usage.js";
import { fabricUse, type FabricUse } from "./fabric.js";

/** What a design, or a part of it, takes of a device. */
export interface Resources extends FabricUse {
  /** Counted exactly. */
  readonly dspBlocks: number;
}

export interface Count extends Resources {
  readonly blocks: readonly Primitive[];
}

/** What a module's own cells take. */
export function countOwn(module: Module): Count {
  const blocks = blocksOf(module);
  return { blocks, dspBlocks: blocks.length, ...fabricUse(module) };
}

/** What a module takes with all below it, once constants have crossed its instances' ports. */
export function countResources(module: Module): Count {
  return countOwn(instancesOf(module).length > 0 ? flatten(module) : module);
}
