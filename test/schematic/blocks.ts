import { nativeFixedDsp } from "../../dsl/cores/native-fixed.js";
import { nativeFloatDsp } from "../../dsl/cores/native-float.js";

const on = (...names: string[]) => Object.fromEntries(names.map((name) => [`${name}_clock`, "0"]));
const signed = { signed_max: "true", signed_may: "true", signed_mbx: "true", signed_mby: "true" };
const widths = { ax_width: 18, ay_scan_in_width: 18, bx_width: 18, by_width: 18 };
const halves = { ...signed, ...widths, ...on("ax", "ay_scan_in", "bx", "by", "output") };
const fixed = (parameters: object) => () => nativeFixedDsp(parameters);
const float = (parameters: object) => () => nativeFloatDsp(parameters);

/** One native block in each mode, with most of what the mode offers. */
export const BLOCKS = {
  m18x18_full: fixed({
    operation_mode: "m18x18_full",
    ...halves,
    result_a_width: 36,
    result_b_width: 36,
  }),
  m18x18_sumof2: fixed({
    operation_mode: "m18x18_sumof2",
    ...halves,
    ...on("sub", "negate", "accumulate", "load_const", "second_pipeline"),
    ...on("accum_2nd_pipeline", "load_const_2nd_pipeline"),
    use_chainadder: "true",
    enable_double_accum: "true",
    load_const_value: 8,
  }),
  m18x18_plus36: fixed({ operation_mode: "m18x18_plus36", ...halves, signed_mby: "false" }),
  m18x18_systolic: fixed({
    operation_mode: "m18x18_systolic",
    ...halves,
    ...on("input_systolic"),
    use_chainadder: "true",
    ay_use_scan_in: "true",
    by_use_scan_in: "true",
    by_width: 0,
    delay_scan_out_ay: "true",
    delay_scan_out_by: "true",
    scan_out_width: 18,
    result_a_width: 44,
  }),
  m27x27: fixed({
    operation_mode: "m27x27",
    signed_max: "true",
    signed_may: "true",
    ay_scan_in_width: 26,
    az_width: 26,
    operand_source_max: "coef",
    operand_source_may: "preadder",
    preadder_subtract_a: "true",
    coef_a_0: 1000,
    coef_a_1: -77,
    ...on("ay_scan_in", "az", "coef_sel_a", "output"),
  }),
  sp_mult: float({ operation_mode: "sp_mult", ...on("ay", "az", "output") }),
  sp_add: float({ operation_mode: "sp_add", adder_subtract: "true", ...on("ax", "ay", "output") }),
  sp_mult_add: float({
    operation_mode: "sp_mult_add",
    ...on("ax", "ay", "az", "adder_input", "output"),
  }),
  sp_mult_acc: float({ operation_mode: "sp_mult_acc", ...on("ay", "az", "accumulate", "output") }),
  sp_vector1: float({
    operation_mode: "sp_vector1",
    use_chainin: "true",
    ...on("ax", "ay", "az", "output"),
  }),
  sp_vector2: float({
    operation_mode: "sp_vector2",
    use_chainin: "true",
    ...on("ax", "ay", "az", "output"),
  }),
};
