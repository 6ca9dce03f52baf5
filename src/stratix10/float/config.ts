import { FLAG_BITS } from "../../netlist/binary32.js";
import type { Parameters } from "../../netlist/cells.js";
import { BIT, FLOAT32 } from "../../netlist/types.js";
import type { ClearType, Selector } from "../registers.js";

export const FLOAT_PRIMITIVE = "fourteennm_fp_mac";

export const FLOAT_MODES = [
  "sp_mult",
  "sp_add",
  "sp_mult_add",
  "sp_mult_acc",
  "sp_vector1",
  "sp_vector2",
] as const;
export type FloatMode = (typeof FLOAT_MODES)[number];

export const FLOAT_REGISTERS = [
  "ax_clock",
  "ay_clock",
  "az_clock",
  "accumulate_clock",
  "mult_pipeline_clock",
  "ax_chainin_pl_clock",
  "accum_pipeline_clock",
  "mult_2nd_pipeline_clock",
  "ax_chainin_2nd_pl_clock",
  "accum_2nd_pipeline_clock",
  "adder_input_clock",
  "accum_adder_clock",
  "output_clock",
] as const;
export type FloatRegister = (typeof FLOAT_REGISTERS)[number];

/** Every parameter of `fourteennm_fp_mac`, under the vendor's name. */
export type FloatConfig = Readonly<
  Record<FloatRegister, Selector> & {
    operation_mode: FloatMode;
    clear_type: ClearType;
    use_chainin: boolean;
    adder_subtract: boolean;
  }
>;

/** What a cell carries: the mode, and whichever other parameters were stated. */
export type FloatParameters = Partial<FloatConfig> & Pick<FloatConfig, "operation_mode">;

const FLOAT_DEFAULTS = {
  operation_mode: "sp_mult_add",
  clear_type: "none",
  use_chainin: false,
  adder_subtract: false,
  ...Object.fromEntries(FLOAT_REGISTERS.map((name) => [name, "none"])),
} as FloatConfig;

export function floatConfig(parameters: Parameters): FloatConfig {
  return { ...FLOAT_DEFAULTS, ...parameters };
}

export const FLOAT_INPUT_TYPES = {
  ax: FLOAT32,
  ay: FLOAT32,
  az: FLOAT32,
  chainin: FLOAT32,
  accumulate: BIT,
} as const;
export type FloatInput = keyof typeof FLOAT_INPUT_TYPES;

export type FloatOutput = "resulta" | "chainout" | `${"mult" | "adder"}_${keyof typeof FLAG_BITS}`;
