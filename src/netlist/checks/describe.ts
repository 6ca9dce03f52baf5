import type { Cell, Net } from "../cells.js";
import type { Module } from "../netlist.js";

/** How a message refers to a net: by its name if it has one. */
export function describeNet(module: Module, net: Net, otherwise: string): string {
  const name = module.names.get(net);
  return name === undefined ? otherwise : JSON.stringify(name);
}

export function describeCell(cell: Cell): string {
  return cell.kind === "operation" ? cell.operator : cell.kind;
}
