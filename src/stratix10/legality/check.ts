import type { Diagnostic } from "../../netlist/diagnostics/diagnostic.js";
import type { Module } from "../../netlist/netlist.js";

export function checkBlocks(top: Module): Diagnostic[] {
  return top.cells.flatMap(() => []);
}
