import type { FloatType, WordType } from "../../../src/netlist/types.js";
import { BLOCK_LATENCY, productPair } from "../../../src/pack/generated/fixed-chain.js";
import { floatPair, PAIR_LATENCY } from "../../../src/pack/generated/float-blocks.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { at } from "../../../src/support/invariant.js";
import { circuit } from "../../circuit.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { float32, sint } from "../../types.js";
import type { PipelinedCore } from "./pipelined.js";

type Factors<T extends WordType> = Record<`${"a" | "b"}_${"real" | "imag"}`, Signal<T>>;
/** A complex multiplier whose ports have words of type `T`. */
export type ComplexMultiply<T extends WordType> = PipelinedCore<
  Factors<T>,
  Record<`result_${"real" | "imag"}`, Signal<T>>
>;

function factors<T extends WordType>(m: Scope, a: T, b: T): Factors<T> {
  return { a_real: m.input(a), a_imag: m.input(a), b_real: m.input(b), b_imag: m.input(b) };
}

const X = sint(MULTIPLIERS[18].x.signed);
const Y = sint(MULTIPLIERS[18].y.signed);

/** The exact product of an 18-bit `a` and a 19-bit `b`, in 2 blocks (UG-S10-DSP, section 3.1.3). */
export function complexMultiply18x19(): ComplexMultiply<typeof X> {
  const multiplier = circuit("complex_multiply_18x19", (m) => {
    const inputs = factors(m, X, Y);
    const { a_real, a_imag, b_real, b_imag } = inputs;
    const part = (name: string, top: Signal, bottom: Signal, join: "add" | "subtract"): Signal => {
      const products = [
        { x: a_imag.net, y: top.net },
        { x: a_real.net, y: bottom.net },
      ] as const;
      return m.signal(at(productPair(m.site, name, products, join), 0));
    };
    const outputs = {
      result_real: part("real", b_imag, b_real, "subtract"),
      result_imag: part("imag", b_real, b_imag, "add"),
    };
    return { inputs, outputs };
  });
  return Object.assign(multiplier, { latency: BLOCK_LATENCY });
}

/** A binary32 complex product in 4 blocks. Each of the four products and two sums is rounded. */
export function complexMultiplyFloat(): ComplexMultiply<FloatType> {
  const multiplier = circuit("complex_multiply_float", (m) => {
    const inputs = factors(m, float32, float32);
    const {
      a_real: { net: a },
      a_imag: { net: b },
      b_real: { net: c },
      b_imag: { net: d },
    } = inputs;
    const outputs = {
      result_real: m.signal<FloatType>(
        floatPair(
          m.site,
          "real",
          [
            [a, c],
            [b, d],
          ],
          true,
        ),
      ),
      result_imag: m.signal<FloatType>(
        floatPair(
          m.site,
          "imag",
          [
            [b, c],
            [a, d],
          ],
          false,
        ),
      ),
    };
    return { inputs, outputs };
  });
  return Object.assign(multiplier, { latency: PAIR_LATENCY });
}
