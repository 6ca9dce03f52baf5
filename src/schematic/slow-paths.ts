import type { Cell } from "../netlist/cells.js";
import { modulesOf } from "../netlist/hierarchy.js";
import type { Module, Netlist } from "../netlist/netlist.js";
import { at } from "../support/invariant.js";
import { slowCells, timingOf } from "../timing/timing.js";
import { rateText } from "../timing/warnings.js";
import type { Part } from "./diagram/diagram.js";
import type { Highlight } from "./figure/svg.js";

/** Marks the parts on the paths that miss the clock, or on the slowest path if none does. */
export function slowPaths(netlist: Netlist): Highlight {
  const cells = slowCells(netlist);
  const holders = new Set<Module>();
  const isSlow = (cell: Cell | undefined): boolean =>
    cell?.kind === "instance" ? holders.has(cell.module) : cell !== undefined && cells.has(cell);
  for (const module of modulesOf(netlist.top)) if (module.cells.some(isSlow)) holders.add(module);
  const covers = (part: Part): boolean => part.members?.some(covers) ?? isSlow(part.cell);
  const { met, paths } = timingOf(netlist);
  const what = met === false ? "Misses the clock" : "Slowest path";
  return { covers, legend: `${what} (estimate: ${rateText(at(paths, 0))})` };
}
