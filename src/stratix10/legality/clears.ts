import type { Rule } from "./rule.js";
import type { PlacedBlock } from "./survey.js";

const clearNeedsType: Rule<PlacedBlock> = ({ config, use }) => {
  const driven = use("clr0") === "driven" || use("clr1") === "driven";
  if (config.clear_type !== "none" || !driven) return undefined;
  return {
    code: "setting-has-no-effect",
    message: `clr is driven, but with clear_type = "none" it clears nothing.`,
    hint: `Set clear_type to "sclr" or "aclr", or leave clr open.`,
  };
};

const clearNeedsRegister: Rule<PlacedBlock> = ({ config, cell, kind }) => {
  const isEnabled = ([name, value]: [string, unknown]): boolean =>
    name.endsWith("_clock") && value !== "none";
  if (config.clear_type === "none" || Object.entries(cell.parameters).some(isEnabled)) {
    return undefined;
  }
  return {
    // Only the editor of the fixed-point IP is known to refuse it.
    code: kind === "fixed" ? "register-required" : "setting-has-no-effect",
    message: `clear_type is "${config.clear_type}", but the block has no register to clear.`,
    hint: `Set clear_type to "none", or enable a register.`,
  };
};

/** Both primitives clear their registers alike. */
export const CLEAR_RULES = [clearNeedsType, clearNeedsRegister];
