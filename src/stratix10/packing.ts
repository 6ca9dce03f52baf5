import type { FloatConfig, FloatMode, FLOAT_REGISTERS } from "./float/config.js";

/** Quartus builds a multiplier in logic if neither operand is wider than this. */
export const SMALL_MULTIPLIER_BITS = 7;

/** The Native Fixed Point DSP IP refuses a narrower result. */
export const NARROWEST_RESULT = 2;

type FloatRegister = Extract<keyof FloatConfig, (typeof FLOAT_REGISTERS)[number]>;

/** The registers between a floating-point block's input registers and its output register. */
export interface FloatPipeline {
  /** On the way from `ay` and `az`, earliest first. */
  readonly main: readonly FloatRegister[];
  /** On the way from `ax`, or from `accumulate`. */
  readonly side: readonly FloatRegister[];
}

const M1 = "mult_pipeline_clock";
const M2 = "mult_2nd_pipeline_clock";
const AI = "adder_input_clock";
const C1 = "ax_chainin_pl_clock";
const A1 = "accum_pipeline_clock";
const AA = "accum_adder_clock";

/** The pipelines that compiled Stratix 10 designs are known to use, deepest first. */
export const FLOAT_PIPELINES = {
  sp_mult: [
    { main: [M1, M2], side: [] },
    { main: [M2], side: [] },
  ],
  sp_add: [{ main: [AI], side: [AI] }],
  sp_mult_add: [
    { main: [M1, M2, AI], side: [C1, "ax_chainin_2nd_pl_clock", AI] },
    { main: [M2, AI], side: [C1, AI] },
    { main: [M2, AI], side: [AI] },
    { main: [AI], side: [AI] },
  ],
  sp_mult_acc: [
    { main: [M1, M2, AI], side: [A1, "accum_2nd_pipeline_clock", AA] },
    { main: [M1, AI], side: [A1, AA] },
  ],
} as const satisfies Partial<Record<FloatMode, readonly FloatPipeline[]>>;
