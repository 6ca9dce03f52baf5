import type { FloatType } from "../../../src/netlist/types.js";
import {
  floatConfig,
  type FloatInput,
  type FloatMode,
  type FloatParameters,
  type FloatRegister,
} from "../../../src/stratix10/float/config.js";
import { latencyOf } from "../../../src/stratix10/float/modes.js";
import { floatBlock, type FloatBlockOutputs } from "../../blocks.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { float32 } from "../../types.js";

export type Float = Signal<FloatType>;

/** Two factors, which arrive together at time 0. */
export type Term = readonly [Float, Float];

/** A mode with its input and output registers on, and of the others those that are named. */
export function registered(mode: FloatMode, ...others: FloatRegister[]): FloatParameters {
  const registers = ["ay_clock", ...others, "output_clock"];
  return { operation_mode: mode, ...Object.fromEntries(registers.map((name) => [name, "0"])) };
}

/** The clocks from `input` to the output that it reaches. */
export function clocksFrom(input: FloatInput, parameters: FloatParameters): number {
  return latencyOf(floatConfig(parameters), input);
}

/** The two blocks of the chained dot product that Intel's compiler generates for Stratix 10. */
export const CHAIN_HEAD = registered(
  "sp_mult_add",
  "ax_clock",
  "az_clock",
  "mult_2nd_pipeline_clock",
  "adder_input_clock",
);
export const CHAIN_LINK: FloatParameters = {
  ...registered(
    "sp_mult_add",
    "az_clock",
    "mult_pipeline_clock",
    "mult_2nd_pipeline_clock",
    "adder_input_clock",
  ),
  use_chainin: true,
};

/** Every register is on, so that `accumulate` travels with its product. */
export const ACCUMULATOR = registered(
  "sp_mult_acc",
  "az_clock",
  "mult_pipeline_clock",
  "mult_2nd_pipeline_clock",
  "adder_input_clock",
  "accumulate_clock",
  "accum_pipeline_clock",
  "accum_2nd_pipeline_clock",
  "accum_adder_clock",
);

/** Registers in the fabric that skew a value. Like the blocks' own, they have no reset. */
export function skewed(value: Float, clocks: number): Float {
  return value.delay(clocks, { reset: false });
}

/** Adding it changes no value, not even the sign of a zero. */
export function negativeZero(m: Scope): Float {
  return m.constant(-0, float32);
}

export interface Multiplication {
  readonly name: string;
  readonly parameters: FloatParameters;
  readonly term: Term;
  /** When the block's result, or in vector two its product, is wanted. */
  readonly due: number;
  readonly ax?: Float | undefined;
  readonly chainin?: Float | undefined;
}

/** Places a block, and delays its factors so that it delivers on time. */
export function multiplyAt(
  m: Scope,
  { name, parameters, term: [a, b], due, ax, chainin }: Multiplication,
): FloatBlockOutputs {
  const skew = due - clocksFrom("ay", parameters);
  return floatBlock(m, name, parameters, { ay: skewed(a, skew), az: skewed(b, skew), ax, chainin });
}
