import type { Parameters } from "../../netlist/cells.js";
import { times } from "../../support/lists.js";
import type { ClearType, Selector } from "../registers.js";

export const FIXED_PRIMITIVE = "fourteennm_mac";

export const FIXED_MODES = [
  "m18x18_full",
  "m18x18_sumof2",
  "m18x18_plus36",
  "m18x18_systolic",
  "m27x27",
] as const;
export type FixedMode = (typeof FIXED_MODES)[number];

export const FIXED_REGISTERS = [
  "ax_clock",
  "ay_scan_in_clock",
  "az_clock",
  "bx_clock",
  "by_clock",
  "bz_clock",
  "coef_sel_a_clock",
  "coef_sel_b_clock",
  "sub_clock",
  "negate_clock",
  "accumulate_clock",
  "load_const_clock",
  "input_pipeline_clock",
  "accum_pipeline_clock",
  "load_const_pipeline_clock",
  "second_pipeline_clock",
  "accum_2nd_pipeline_clock",
  "load_const_2nd_pipeline_clock",
  "input_systolic_clock",
  "output_clock",
] as const;
export type FixedRegister = (typeof FIXED_REGISTERS)[number];

export const FIXED_SWITCHES = [
  "signed_max",
  "signed_may",
  "signed_mbx",
  "signed_mby",
  "preadder_subtract_a",
  "preadder_subtract_b",
  "ay_use_scan_in",
  "by_use_scan_in",
  "delay_scan_out_ay",
  "delay_scan_out_by",
  "use_chainadder",
  "enable_double_accum",
] as const;

/** Each width when it is omitted. These are Arria 10's, so Tapline states every width it uses. */
export const FIXED_WIDTHS = {
  ax_width: 16,
  ay_scan_in_width: 16,
  az_width: 1,
  bx_width: 16,
  by_width: 16,
  bz_width: 1,
  result_a_width: 64,
  result_b_width: 1,
  scan_out_width: 1,
} as const;
export type FixedWidth = keyof typeof FIXED_WIDTHS;

/** How many coefficients each multiplier stores. */
export const COEFFICIENT_SLOTS = 8;

export type Side = "a" | "b";
type CoefficientName = `coef_${Side}_${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}`;

/** Every parameter of `fourteennm_mac`, under the vendor's name. */
export type FixedConfig = Readonly<
  Record<FixedRegister, Selector> &
    Record<(typeof FIXED_SWITCHES)[number], boolean> &
    Record<FixedWidth | CoefficientName | "load_const_value", number> &
    Record<`operand_source_m${Side}x`, "input" | "coef"> &
    Record<`operand_source_m${Side}y`, "input" | "preadder"> & {
      operation_mode: FixedMode;
      clear_type: ClearType;
    }
>;

/** What a cell carries: the mode, and whichever other parameters were stated. */
export type FixedParameters = Partial<FixedConfig> & Pick<FixedConfig, "operation_mode">;

export function coefficientNames(side: Side): CoefficientName[] {
  return times(COEFFICIENT_SLOTS, (slot) => `coef_${side}_${slot}` as CoefficientName);
}

const COEFFICIENT_NAMES = { a: coefficientNames("a"), b: coefficientNames("b") };

export const FIXED_DEFAULTS = {
  operation_mode: "m18x18_full",
  clear_type: "none",
  operand_source_max: "input",
  operand_source_may: "input",
  operand_source_mbx: "input",
  operand_source_mby: "input",
  load_const_value: 0,
  ...FIXED_WIDTHS,
  ...Object.fromEntries(FIXED_SWITCHES.map((name) => [name, false])),
  ...Object.fromEntries(FIXED_REGISTERS.map((name) => [name, "none"])),
  ...Object.fromEntries([...COEFFICIENT_NAMES.a, ...COEFFICIENT_NAMES.b].map((name) => [name, 0])),
} as FixedConfig;

export function fixedConfig(parameters: Parameters): FixedConfig {
  return { ...FIXED_DEFAULTS, ...parameters };
}

export function coefficientsOf(config: FixedConfig, side: Side): number[] {
  return COEFFICIENT_NAMES[side].map((name) => config[name]);
}

/** The names that the vendor spells irregularly on the top (a) and bottom (b) multiplier. */
export const Y_NAMES = {
  a: { width: "ay_scan_in_width", clock: "ay_scan_in_clock" },
  b: { width: "by_width", clock: "by_clock" },
} as const;
