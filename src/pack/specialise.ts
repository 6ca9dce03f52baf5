import { ModuleBuilder } from "../netlist/builder.js";
import { constantValue, type Instance } from "../netlist/cells.js";
import { inline, instancesOf } from "../netlist/hierarchy.js";
import { portsOf, type Module } from "../netlist/netlist.js";
import { Copier } from "../netlist/rewrite.js";
import { present } from "../support/invariant.js";
import { needsPacking } from "./module.js";

const unpacked = new WeakMap<Module, boolean>();
const variants = new WeakMap<Module, Map<string, Module>>();

function holdsArithmetic(module: Module): boolean {
  const holds =
    unpacked.get(module) ??
    (module.cells.some(needsPacking) ||
      instancesOf(module).some((child) => holdsArithmetic(child.module)));
  unpacked.set(module, holds);
  return holds;
}

/** `module` with the same ports, but with constants in place of the inputs that `ties` names. */
function tiedOff(module: Module, ties: ReadonlyMap<string, bigint>): Module {
  const builder = new ModuleBuilder();
  const copier = new Copier(builder, module);
  for (const note of module.notes) builder.note(note);
  const inputs = portsOf(module, "input").map((port) => {
    builder.locate = () => port.net.location;
    const net = builder.input(port.net.type, port.net.range);
    const tie = ties.get(port.name);
    return {
      name: port.name,
      net,
      read: tie === undefined ? net : builder.constant(tie, net.type),
    };
  });
  const pins = Object.fromEntries(inputs.map(({ name, read }) => [name, read]));
  const nets = {
    ...inline(copier, pins, (cell) => {
      copier.copy(cell);
    }),
    ...Object.fromEntries(inputs.map(({ name, net }) => [name, net])),
  };
  const ports = module.ports.map((port) => ({ ...port, net: present(nets[port.name]) }));
  return builder.finish({ ...module, ports });
}

/**
 * The module to pack for `instance`. If the instance ties off enables, clears or other one-bit
 * controls, that is a copy without the logic behind them, which all such instances share.
 */
export function specialised({ module, inputs }: Instance): Module {
  const ties = portsOf(module, "input").flatMap(({ name, role, net }) => {
    const isControl = role === "data" ? net.type.width === 1 : role !== "clock";
    const value = isControl ? constantValue(present(inputs[name])) : undefined;
    return value === undefined ? [] : [[name, value] as const];
  });
  if (ties.length === 0 || !holdsArithmetic(module)) return module;
  const key = JSON.stringify(ties.map(([name, value]) => [name, String(value)]));
  const known = variants.get(module) ?? new Map<string, Module>();
  const variant = known.get(key) ?? tiedOff(module, new Map(ties));
  variants.set(module, known.set(key, variant));
  return variant;
}
