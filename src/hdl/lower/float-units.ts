import type { Cell, Instance, Operation } from "../../netlist/cells.js";
import { mapModules } from "../../netlist/hierarchy.js";
import type { Module } from "../../netlist/netlist.js";
import { isFloatOperator } from "../../netlist/operators.js";
import { at } from "../../support/invariant.js";
import { groupBy } from "../../support/lists.js";
import { binary32Module } from "./binary32.js";

function isFloatCell(cell: Cell): cell is Operation {
  return cell.kind === "operation" && isFloatOperator(cell.operator);
}

const unitOf = ({ operator }: Operation): "fadd" | "fmul" =>
  operator.startsWith("fadd") ? "fadd" : "fmul";
const pinOf = ({ operator }: Operation): string =>
  operator.endsWith("Flags") ? "flags" : "result";

/** Neither language has binary32 operators, so each becomes an instance of a module of logic. */
export function withFloatUnits(top: Module): Module {
  const units = new Map<string, Module>();
  const instance = (cells: readonly Operation[]): Instance => {
    const first = at(cells, 0);
    const { a, b, style, location } = first;
    const key = `${unitOf(first)} ${style ?? ""}`;
    const module = units.get(key) ?? binary32Module(unitOf(first), style);
    units.set(key, module);
    const outputs = Object.fromEntries(cells.map((cell) => [pinOf(cell), cell.output]));
    return { kind: "instance", name: unitOf(first), module, inputs: { a, b }, outputs, location };
  };
  return mapModules(top, (module) => {
    // A result and its flags share a unit.
    const shared = groupBy(module.cells.filter(isFloatCell), (cell) =>
      [unitOf(cell), cell.a.id, cell.b.id, cell.style].join(),
    );
    if (shared.size === 0) return module;
    const others = module.cells.filter((cell) => !isFloatCell(cell));
    return { ...module, cells: [...others, ...[...shared.values()].map(instance)] };
  });
}
