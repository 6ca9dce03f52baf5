import type { Cell } from "../netlist/cells.js";
import type { Module } from "../netlist/netlist.js";
import { rewriteModule } from "../netlist/rewrite.js";
import type { PackingAdvice } from "./advice.js";
import { packFixed } from "./fixed/pack.js";
import type { Settings } from "./fixed/plan.js";
import { isBlockMultiplier } from "./fixed/sums.js";
import { isFloatArithmetic } from "./float/arithmetic.js";
import { packFloat } from "./float/pack.js";
import { prepare } from "./prepare.js";
import { endOf, replace } from "./replacement.js";

/** Whether the packer has a decision to make about `cell`. */
export function needsPacking(cell: Cell): boolean {
  return isBlockMultiplier(cell) || isFloatArithmetic(cell);
}

/** Packs the module's own cells, and leaves its instances alone. */
export function packModule(
  module: Module,
  settings: Settings,
): { module: Module; advice: PackingAdvice[] } {
  if (!module.cells.some(needsPacking)) return { module, advice: [] };
  const wiring = prepare(module);
  const replacements = [...packFixed(wiring, settings), ...packFloat(wiring)];
  const byEnd = new Map(replacements.map((replacement) => [endOf(replacement), replacement]));
  // The other cells that a block stands for are copied too, and vanish since nothing reads them.
  const packed = rewriteModule(wiring.module, (cell, copier) => {
    const replacement = "output" in cell ? byEnd.get(cell.output) : undefined;
    if (replacement) replace(copier, replacement);
    else copier.copy(cell);
  });
  return { module: packed, advice: replacements.flatMap(({ advice }) => advice) };
}
