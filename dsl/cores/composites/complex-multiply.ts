import type { FloatType, WordType } from "../../../src/netlist/types.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import type { FixedParameters } from "../../../src/stratix10/fixed/config.js";
import { fixedBlock } from "../../blocks.js";
import { circuit } from "../../circuit.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { float32, sint } from "../../types.js";
import {
  CHAIN_HEAD,
  CHAIN_LINK,
  clocksFrom,
  multiplyAt,
  negativeZero,
  type Float,
  type Term,
} from "./float-chain.js";
import type { Pipelined } from "./pipelined.js";

type Factors<T extends WordType> = Record<`${"a" | "b"}_${"real" | "imag"}`, Signal<T>>;
type ComplexMultiply<T extends WordType> = Pipelined<
  Factors<T>,
  Record<`result_${"real" | "imag"}`, Signal<T>>
>;

function factors<T extends WordType>(m: Scope, a: T, b: T): Factors<T> {
  return { a_real: m.input(a), a_imag: m.input(a), b_real: m.input(b), b_imag: m.input(b) };
}

const X = sint(MULTIPLIERS[18].x.signed);
const Y = sint(MULTIPLIERS[18].y.signed);

const SUM_OF_TWO: FixedParameters = {
  operation_mode: "m18x18_sumof2",
  ax_width: X.width,
  bx_width: X.width,
  ay_scan_in_width: Y.width,
  by_width: Y.width,
  result_a_width: X.width + Y.width + 1,
  signed_max: true,
  signed_may: true,
  signed_mbx: true,
  signed_mby: true,
  ax_clock: "0",
  ay_scan_in_clock: "0",
  bx_clock: "0",
  by_clock: "0",
  input_pipeline_clock: "0",
  second_pipeline_clock: "0",
  output_clock: "0",
};

/** The exact product of an 18-bit `a` and a 19-bit `b`, in 2 blocks (UG-S10-DSP, section 3.1.3). */
export function complexMultiply18x19(): ComplexMultiply<typeof X> {
  const multiplier = circuit("complex_multiply_18x19", (m) => {
    const inputs = factors(m, X, Y);
    const { a_real, a_imag, b_real, b_imag } = inputs;
    // `sub` takes the top product from the bottom one.
    const sub = m.constant(1);
    const shared = { ax: a_imag, bx: a_real };
    const real = fixedBlock(m, "real", SUM_OF_TWO, { ...shared, ay: b_imag, by: b_real, sub });
    const imag = fixedBlock(m, "imag", SUM_OF_TWO, { ...shared, ay: b_real, by: b_imag });
    return { inputs, outputs: { result_real: real.resulta, result_imag: imag.resulta } };
  });
  return Object.assign(multiplier, { latency: 4 });
}

/** A binary32 complex product in 4 blocks. Each of the four products and two sums is rounded. */
export function complexMultiplyFloat(): ComplexMultiply<FloatType> {
  const chained = clocksFrom("ay", CHAIN_HEAD);
  const latency = chained + clocksFrom("chainin", CHAIN_LINK);
  const multiplier = circuit("complex_multiply_float", (m) => {
    const part = (name: string, first: Term, adder_subtract: boolean, second: Term): Float => {
      const { chainout } = multiplyAt(m, {
        name: `${name}_head`,
        parameters: CHAIN_HEAD,
        term: second,
        due: chained,
        ax: negativeZero(m),
      });
      const parameters = { ...CHAIN_LINK, adder_subtract };
      return multiplyAt(m, { name, parameters, term: first, due: latency, chainin: chainout })
        .resulta;
    };
    const inputs = factors(m, float32, float32);
    const { a_real, a_imag, b_real, b_imag } = inputs;
    const outputs = {
      result_real: part("real", [a_real, b_real], true, [a_imag, b_imag]),
      result_imag: part("imag", [a_imag, b_real], false, [a_real, b_imag]),
    };
    return { inputs, outputs };
  });
  return Object.assign(multiplier, { latency });
}
