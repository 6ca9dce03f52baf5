import { FLOAT_CASCADE_BLOCKS } from "../../../src/stratix10/float/modes.js";
import { LIMITS } from "../../../src/support/limits.js";
import { times } from "../../../src/support/lists.js";
import { checkChoice, checkInteger, checkOptions } from "../../../src/support/options.js";
import { floatBlock } from "../../blocks.js";
import { circuit } from "../../circuit.js";
import { counter } from "../../parts/counter.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { float32, uint } from "../../types.js";
import { directLatency, directSum } from "./direct-dot-product.js";
import {
  ACCUMULATOR,
  clocksFrom,
  negativeZero,
  skewed,
  type Float,
  type Term,
} from "./float-chain.js";
import type { Pipelined } from "./pipelined.js";
import { systolicLatency, systolicSkew, systolicSum } from "./systolic-dot-product.js";

const FORMS = ["direct", "systolic", "sequential"] as const;
type Form = (typeof FORMS)[number];

/** Skewing N terms takes about 2N² words of registers, which here is far beyond any device. */
const LONGEST_SYSTOLIC = 1024;

export interface DotProductOptions<F extends Form = Form> {
  readonly length: number;
  /** A tree, a chain, or one block that takes a term on each clock. */
  readonly form: F;
  /** The most blocks in one cascade. It never changes the order of summation. */
  readonly cascadeLimit?: number | undefined;
}

type ParallelDotProduct = Pipelined<Record<`${"a" | "b"}${number}`, Float>, { result: Float }>;
type SequentialDotProduct = Pipelined<
  { in_valid: Signal; a: Float; b: Float },
  { out_valid: Signal; result: Float }
>;

function skewedSystolicSum(m: Scope, terms: readonly Term[], cascadeLimit: number): Float {
  const late = terms.map(([a, b], index): Term => {
    const skew = systolicSkew(index, cascadeLimit);
    return [skewed(a, skew), skewed(b, skew)];
  });
  return systolicSum(m, late, cascadeLimit);
}

const PARALLEL_FORMS = {
  direct: { sum: directSum, latency: directLatency },
  systolic: { sum: skewedSystolicSum, latency: systolicLatency },
};

function parallel(
  form: keyof typeof PARALLEL_FORMS,
  length: number,
  cascadeLimit: number,
): ParallelDotProduct {
  const { sum, latency } = PARALLEL_FORMS[form];
  const product = circuit(
    `dot_product_${form}`,
    (m) => {
      const terms = times(length, (): Term => [m.input(float32), m.input(float32)]);
      const ports = terms.flatMap(([a, b], index) => [
        [`a${index}`, a] as const,
        [`b${index}`, b] as const,
      ]);
      return {
        inputs: Object.fromEntries(ports),
        outputs: { result: sum(m, terms, cascadeLimit) },
      };
    },
    { cascadeLimit },
  );
  return Object.assign(product, { latency: latency(length, cascadeLimit) });
}

function sequential(length: number): SequentialDotProduct {
  const latency = clocksFrom("ay", ACCUMULATOR);
  const product = circuit("dot_product_sequential", (m) => {
    const inputs = { in_valid: m.input(uint(1)), a: m.input(float32), b: m.input(float32) };
    const { in_valid, a, b } = inputs;
    const position = counter(m, length, in_valid);
    // An idle clock adds -0 times 0, which leaves every sum as it is.
    const { resulta } = floatBlock(m, "accumulator", ACCUMULATOR, {
      ay: m.mux(in_valid, a, negativeZero(m)),
      az: m.mux(in_valid, b, 0),
      accumulate: position.value.ne(0),
    });
    const out_valid = in_valid.and(position.last).delay(latency);
    return { inputs, outputs: { out_valid, result: resulta } };
  });
  return Object.assign(product, { latency });
}

/** The binary32 sum of `length` products. Every product and every partial sum is rounded. */
export function dotProduct(options: DotProductOptions<"direct" | "systolic">): ParallelDotProduct;
export function dotProduct(options: DotProductOptions<"sequential">): SequentialDotProduct;
export function dotProduct(options: DotProductOptions): ParallelDotProduct | SequentialDotProduct;
export function dotProduct(options: DotProductOptions): ParallelDotProduct | SequentialDotProduct {
  checkOptions("dotProduct", options, ["length", "form", "cascadeLimit"]);
  const form = checkChoice("form", options.form, FORMS);
  const longest = form === "systolic" ? LONGEST_SYSTOLIC : LIMITS.taps;
  const length = checkInteger("length", options.length, 1, longest);
  const limit = options.cascadeLimit ?? FLOAT_CASCADE_BLOCKS;
  checkInteger("cascadeLimit", limit, 1, LIMITS.taps);
  return form === "sequential" ? sequential(length) : parallel(form, length, limit);
}
