import { BIT, fixedType, type FixedType } from "../../netlist/types.js";
import { SUM_BITS } from "./capacity.js";
import { COEFFICIENT_SLOTS, type FixedConfig } from "./config.js";

export const CHAIN = fixedType(true, SUM_BITS);
const COEFFICIENT_SELECT = fixedType(false, Math.log2(COEFFICIENT_SLOTS));

export type FixedInput =
  | `${"a" | "b"}${"x" | "y" | "z"}`
  | `coefsel${"a" | "b"}`
  | "scanin"
  | "chainin"
  | "sub"
  | "negate"
  | "accumulate"
  | "loadconst";
export type FixedOutput = "resulta" | "resultb" | "scanout" | "chainout";

/** Vendor tools give a spare port the width 0, which no net can have. */
const bus = (signed: boolean, width: number): FixedType => fixedType(signed, Math.max(width, 1));

/** The type of each data input, in the order of the vendor's port list. */
export function fixedInputTypes(config: FixedConfig): Record<FixedInput, FixedType> {
  return {
    ax: bus(config.signed_max, config.ax_width),
    ay: bus(config.signed_may, config.ay_scan_in_width),
    az: bus(config.signed_may, config.az_width),
    bx: bus(config.signed_mbx, config.bx_width),
    by: bus(config.signed_mby, config.by_width),
    bz: bus(config.signed_mby, config.bz_width),
    coefsela: COEFFICIENT_SELECT,
    coefselb: COEFFICIENT_SELECT,
    scanin: bus(config.signed_may, config.ay_scan_in_width),
    chainin: CHAIN,
    sub: BIT,
    negate: BIT,
    accumulate: BIT,
    loadconst: BIT,
  };
}

export function hasSignedOperand(config: FixedConfig): boolean {
  return config.signed_max || config.signed_may || config.signed_mbx || config.signed_mby;
}

/** The type of each output. A result reads as signed if any operand behind it is. */
export function fixedOutputTypes(config: FixedConfig): Record<FixedOutput, FixedType> {
  const mode = config.operation_mode;
  const topOnly = mode === "m18x18_full" || mode === "m27x27";
  const signedA = topOnly ? config.signed_max || config.signed_may : hasSignedOperand(config);
  return {
    resulta: bus(signedA, config.result_a_width),
    resultb: bus(config.signed_mbx || config.signed_mby, config.result_b_width),
    scanout: bus(mode === "m27x27" ? config.signed_may : config.signed_mby, config.scan_out_width),
    chainout: CHAIN,
  };
}
