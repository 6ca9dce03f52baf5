import type { Net } from "../../netlist/cells.js";
import { FLOAT32, storedValue } from "../../netlist/types.js";
import {
  floatConfig,
  type FloatInput,
  type FloatMode,
  type FloatOutput,
  type FloatParameters,
  type FloatRegister,
} from "../../stratix10/float/config.js";
import { latencyOf } from "../../stratix10/float/modes.js";
import { floatBlock, skewed, type Site } from "./site.js";

/** Two factors, which arrive together at time 0. */
export type FloatFactors = readonly [Net, Net];

/** A mode with its input and output registers on, and of the others those that are named. */
export function withRegisters(mode: FloatMode, ...others: FloatRegister[]): FloatParameters {
  const registers = ["ay_clock", ...others, "output_clock"];
  return { operation_mode: mode, ...Object.fromEntries(registers.map((name) => [name, "0"])) };
}

/** The clocks from `input` to the output that it reaches. */
export function clocksFrom(input: FloatInput, parameters: FloatParameters): number {
  return latencyOf(floatConfig(parameters), input);
}

/** The two blocks of the chained dot product that Intel's compiler generates for Stratix 10. */
export const CHAIN_HEAD = withRegisters(
  "sp_mult_add",
  "ax_clock",
  "az_clock",
  "mult_2nd_pipeline_clock",
  "adder_input_clock",
);
export const CHAIN_LINK: FloatParameters = {
  ...withRegisters(
    "sp_mult_add",
    "az_clock",
    "mult_pipeline_clock",
    "mult_2nd_pipeline_clock",
    "adder_input_clock",
  ),
  use_chainin: true,
};

/** The same block with both of the multiplier's pipeline registers on, as the rated speed needs. */
export function withFullPipeline(parameters: FloatParameters): FloatParameters {
  return { ...parameters, mult_pipeline_clock: "0", mult_2nd_pipeline_clock: "0" };
}

/** Every register is on, so that `accumulate` travels with its product. */
const ACCUMULATOR = withRegisters(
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

/** Adding it changes no value, not even the sign of a zero. */
export function negativeZero(site: Site): Net {
  return site.builder.constant(storedValue(-0, FLOAT32), FLOAT32);
}

export interface Multiplication {
  readonly name: string;
  readonly parameters: FloatParameters;
  readonly term: FloatFactors;
  /** When the block's result, or in vector two its product, is wanted. */
  readonly due: number;
  readonly ax?: Net | undefined;
  readonly chainin?: Net | undefined;
}

/** Places a block, and delays its factors so that it delivers on time. */
export function multiplyAt(
  site: Site,
  { name, parameters, term: [a, b], due, ax, chainin }: Multiplication,
): Readonly<Record<FloatOutput, Net>> {
  const skew = due - clocksFrom("ay", parameters);
  return floatBlock(site, name, parameters, {
    ay: skewed(site, a, skew),
    az: skewed(site, b, skew),
    ax,
    chainin,
  });
}

export const ACCUMULATOR_LATENCY = clocksFrom("ay", ACCUMULATOR);

/** A running sum of products, which starts again with each product that comes while `accumulate` is low. */
export function floatAccumulator(
  site: Site,
  name: string,
  [ay, az]: FloatFactors,
  accumulate: Net,
): Net {
  return floatBlock(site, name, ACCUMULATOR, { ay, az, accumulate }).resulta;
}

const HEAD_CLOCKS = clocksFrom("ay", CHAIN_HEAD);
export const PAIR_LATENCY = HEAD_CLOCKS + clocksFrom("chainin", CHAIN_LINK);

/** The first product plus or minus the second, in two chained blocks. */
export function floatPair(
  site: Site,
  name: string,
  [first, second]: readonly [FloatFactors, FloatFactors],
  subtract: boolean,
): Net {
  const head = { name: `${name}_head`, parameters: CHAIN_HEAD, term: second, due: HEAD_CLOCKS };
  const chainin = multiplyAt(site, { ...head, ax: negativeZero(site) }).chainout;
  const parameters = { ...CHAIN_LINK, adder_subtract: subtract };
  return multiplyAt(site, { name, parameters, term: first, due: PAIR_LATENCY, chainin }).resulta;
}
