import type { Cell } from "../netlist/cells.js";
import { FIXED_PRIMITIVE, fixedConfig } from "./fixed/config.js";

/**
 * Whether `cell` is a block that holds one independent 18 x 19 multiplier, and has its bottom half
 * to spare. Two of these can be merged into one block (UG-S10-DSP, note 1 to Table 1).
 */
export function isLoneMultiplier(cell: Cell): boolean {
  if (cell.kind !== "primitive" || cell.primitive !== FIXED_PRIMITIVE) return false;
  const { operation_mode, ay_use_scan_in } = fixedConfig(cell.parameters);
  // The scan path runs through both halves.
  const usesBottom = ay_use_scan_in || "scanout" in cell.outputs || "resultb" in cell.outputs;
  return operation_mode === "m18x18_full" && !usesBottom;
}
