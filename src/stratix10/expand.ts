import type { ModuleBuilder } from "../netlist/builder.js";
import type { Cell, Pins, Primitive } from "../netlist/cells.js";
import { flatten, mapModules } from "../netlist/hierarchy.js";
import type { FlatModule, Module, Netlist } from "../netlist/netlist.js";
import { rewriteModule, type Copier } from "../netlist/rewrite.js";
import { FIXED_PRIMITIVE, fixedConfig } from "./fixed/config.js";
import { expandFixed } from "./fixed/expand.js";
import { floatConfig } from "./float/config.js";
import { expandFloat } from "./float/expand.js";

/** Builds what a block does, on inputs that belong to `builder`, and gives all its outputs. */
export function expandBlock(
  builder: ModuleBuilder,
  { primitive, parameters, inputs }: Pick<Primitive, "primitive" | "parameters" | "inputs">,
  prefix = "",
): Pins {
  return primitive === FIXED_PRIMITIVE
    ? expandFixed(builder, fixedConfig(parameters), inputs, prefix)
    : expandFloat(builder, floatConfig(parameters), inputs, prefix);
}

const expanding =
  (separator: string) =>
  (cell: Cell, copier: Copier): void => {
    if (cell.kind !== "primitive") {
      copier.copy(cell);
      return;
    }
    const block = { ...cell, inputs: copier.getPins(cell.inputs) };
    const prefix = copier.prefix + cell.name + separator;
    copier.setPins(cell.outputs, expandBlock(copier.builder, block, prefix));
  };

/** The same hierarchy with word cells in place of every DSP block: the inverse of `pack`. */
export function expand(netlist: Netlist): Netlist {
  const top = mapModules(netlist.top, (module) =>
    module.cells.some((cell) => cell.kind === "primitive")
      ? rewriteModule(module, expanding("_"))
      : module,
  );
  return { ...netlist, top };
}

const lowered = new WeakMap<Module, FlatModule>();

/** The whole design as one module of word cells, which is all that checks and simulators see. */
export function lower(top: Module): FlatModule {
  const flat = lowered.get(top) ?? (flatten(top, expanding("/")) as FlatModule);
  lowered.set(top, flat);
  return flat;
}
