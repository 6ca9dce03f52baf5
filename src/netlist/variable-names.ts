import { groupBy } from "../support/lists.js";
import type { SourceLocation } from "../support/location.js";
import { inputsOf, isBox, type Cell } from "./cells.js";
import { mapModules } from "./hierarchy.js";
import type { Module } from "./netlist.js";

/** The variable that takes the result of the call at a place, if one does. */
export type VariableAt = (location: SourceLocation) => string | undefined;

/** An instance that the user has not named bears its module's name, and a stage's module its kind. */
function renamed(cell: Cell, variable: string | undefined): Cell {
  if (cell.kind !== "instance" || variable === undefined || cell.name !== cell.module.name)
    return cell;
  const { stage } = cell.module;
  if (!stage) return { ...cell, name: variable };
  return stage.kind === cell.name
    ? { ...cell, name: variable, module: { ...cell.module, name: variable } }
    : cell;
}

function nameModule(module: Module, variableAt: VariableAt): Module {
  // The library's cells all share the place of their module, and have names of their own.
  const variableOf = (location: SourceLocation | undefined): string | undefined =>
    location && location !== module.location ? variableAt(location) : undefined;
  const names = new Map(module.names);
  for (const [location, cells] of groupBy(module.cells, (cell) => cell.location)) {
    const variable = variableOf(location);
    if (variable === undefined) continue;
    // One call can make many cells. Its result is the one that none of the others reads.
    const read = new Set(cells.flatMap(inputsOf));
    for (const cell of cells) {
      if (
        isBox(cell) ||
        cell.kind === "constant" ||
        read.has(cell.output) ||
        names.has(cell.output)
      )
        continue;
      names.set(cell.output, variable);
    }
  }
  return {
    ...module,
    names,
    cells: module.cells.map((cell) =>
      cell.kind === "instance" ? renamed(cell, variableOf(cell.location)) : cell,
    ),
  };
}

/** Names nets, instances and stages after the user's variables, where they have no name yet. */
export function nameAfterVariables(top: Module, variableAt: VariableAt): Module {
  return mapModules(top, (module) => nameModule(module, variableAt));
}
