import { readFileSync } from "node:fs";
import { join } from "node:path";
import { circuit, type Circuit } from "../../dsl/circuit.js";
import type { Scope } from "../../dsl/scope.js";
import type { Signal } from "../../dsl/signal.js";
import { float32, sfix, sint, uint } from "../../dsl/types.js";
import { chunks, times } from "../../src/support/lists.js";

export interface QuartusEntry {
  design: { kind: string } & Record<string, never>;
  family: string;
  /** The "needed" figure. */
  dsp_blocks: number;
  dsp_blocks_placed?: number;
  alms?: number;
  registers?: number;
  m20k?: number;
}

export function quartusEntries(conformance: string): QuartusEntry[] {
  return JSON.parse(readFileSync(join(conformance, "quartus-counts.json"), "utf8"));
}

type Complex = [Signal, Signal];
type Input = (type: Parameters<Scope["input"]>[0]) => Signal;

const Q15 = sfix(16, 15);
export const late = (signal: Signal, clocks = 1) => signal.delay(clocks, { reset: false });
const both = ([re, im]: Complex, map: (part: Signal) => Signal): Complex => [map(re), map(im)];
const plus = (p: Complex, q: Complex): Complex => [p[0].add(q[0]), p[1].add(q[1])];
const rounded = (part: Signal) => part.requantize(Q15, { round: "halfUp" });

/** A circuit whose body makes its inputs as it goes, and returns its outputs. */
export function rebuilt(body: (input: Input, m: Scope) => Signal[]) {
  return circuit("rebuilt", (m) => {
    const inputs: Signal[] = [];
    const outputs = body((type) => inputs[inputs.push(m.input(type) as Signal) - 1], m);
    const named = (stem: string, all: Signal[]) =>
      Object.fromEntries(all.map((signal, n) => [`${stem}${n}`, signal]));
    return { inputs: named("x", inputs), outputs: named("y", outputs) };
  });
}

/** A balanced tree, with a register after every `period` levels. */
function tree(terms: Signal[], period = 1, level = 1): Signal {
  if (terms.length === 1) return terms[0];
  const sums = chunks(terms, 2).map((pair) => pair.reduce((a, b) => a.add(b)));
  return tree(
    sums.map((sum) => late(sum, Number(level % period === 0))),
    period,
    level + 1,
  );
}

const complexTree = (terms: Complex[], period = 1) =>
  [0, 1].map((part) =>
    tree(
      terms.map((term) => term[part]),
      period,
    ),
  ) as Complex;

/** The stages are added in the order: operands, products, sums, outputs, pre-adds. */
export function complexProduct(
  x: Complex,
  y: Complex,
  stages: number,
  multipliers = 4,
  finish = (part: Signal) => part,
  hasOutputStage = true,
) {
  const stage = (rank: number) => (signal: Signal) => late(signal, Number(stages >= rank));
  const [operands, products, sums, outputs, preAdds] = [1, 2, 3, 4, 5].map(stage);
  const [a, b, c, d] = [...x, ...y].map(operands);
  const product = (p: Signal, q: Signal) => products(preAdds(p).mul(preAdds(q)));
  const shared = () => product(c, a.add(b));
  const parts: Complex =
    multipliers === 4
      ? [product(a, c).sub(product(b, d)), product(a, d).add(product(b, c))]
      : [shared().sub(product(b, c.add(d))), shared().add(product(a, d.sub(c)))];
  const finished = both(parts, (part) => finish(sums(part)));
  return hasOutputStage ? both(finished, outputs) : finished;
}

/** An 8 x 8 product in logic, in three stages: four partial products, two, and one. */
function productInLogic(a: Signal, b: Signal) {
  const digits = times(4, (n) => b.bits(2 * n + 1, 2 * n).reinterpret((n === 3 ? sint : uint)(2)));
  const [p0, p1, p2, p3] = digits.map((digit) => late(a.mul(digit, { style: "logic" })));
  return late(
    late(p0.add(p1.scale(2)))
      .add(late(p2.add(p3.scale(2))).scale(4))
      .wrap(sint(16)),
  );
}

export const complexInput = (input: Input, type = Q15): Complex => [input(type), input(type)];

/** The coefficients are ports: the reports count about as many registers outside the filter as its two banks hold. */
function complexFir(input: Input, design, coefficients: Complex[]) {
  const sample = complexInput(input);
  const systolic = design.structure === "systolic";
  const products = coefficients.map((coefficient, tap) => {
    const delayed = both(sample, (part) => late(part, systolic ? 2 * tap : tap));
    return complexProduct(delayed, coefficient, design.multiplier_pipeline_stages ?? 4);
  });
  const total = systolic
    ? products.reduce((sum, product) => both(plus(sum, product), late))
    : complexTree(products);
  return both(total, (part) => late(rounded(part)));
}

const BODIES: Record<string, (design, input: Input, m: Scope) => Signal[]> = {
  multiplier: ({ width_a, width_b, signed = true, registers, result }, input) => {
    const clocks = registers ? 1 : 0;
    const [a, b] = [width_a, width_b].map((bits) =>
      late(input((signed ? sint : uint)(bits)), clocks),
    );
    return [late(result ? a.mul(b).wrap(sint(64)) : a.mul(b), clocks)];
  },
  "float multiply-add": (_, input) => [
    late(input(float32).mul(input(float32)).add(input(float32))),
  ],
  "float complex multiplier": (_, input) => {
    const [a, b, c, d] = times(4, () => late(input(float32)));
    return [late(a.mul(c)).sub(late(b.mul(d))), late(a.mul(d)).add(late(b.mul(c)))].map((part) =>
      late(part),
    );
  },
  "complex multiplier": (design, input) => {
    const [x, y] = [design.width_a, design.width_b].map((bits) =>
      complexInput(input, sfix(bits, bits - 1)),
    );
    const finish = design.result?.startsWith("rounded") ? rounded : undefined;
    return complexProduct(x, y, design.pipeline_stages ?? 0, design.real_multipliers, finish);
  },
  "dot product": ({ elements }, input) => [
    tree(times(elements, () => productInLogic(late(input(sint(8))), late(input(sint(8)))))),
  ],
  "complex FIR": (design, input) => {
    const coefficients = times(design.taps, () => complexInput(input));
    return times(design.lanes, () => complexFir(input, design, coefficients)).flat();
  },
  "complex dot product": ({ copies, elements, adder_tree_registers }, input) =>
    times(copies, () =>
      complexTree(
        times(elements, () => complexProduct(complexInput(input), complexInput(input), 4)),
        adder_tree_registers.includes("second") ? 2 : 1,
      ),
    ).flat(),
  FFT: ({ complex_multipliers }, input) =>
    times(complex_multipliers, () =>
      complexProduct(complexInput(input), complexInput(input), 4, 4, rounded),
    ).flat(),
  "serial dot product": (_, input, m) => {
    const product = input(uint(16)).mul(input(uint(16)));
    return [m.state(uint(16), (total) => total.add(product).wrap(uint(16)))];
  },
  "matrix product": ({ multipliers }, input) => [
    tree(times(multipliers, () => late(input(uint(16)).mul(input(uint(16)))))),
  ],
};

/**
 * The design of an entry of quartus-counts.json, as far as its description goes. Of the FFT, the
 * serial dot product and the matrix product, only the arithmetic is here: their ALMs mean nothing.
 */
export function quartusDesign({ design }: QuartusEntry): Circuit {
  return rebuilt((input, m) => BODIES[design.kind](design, input, m));
}

export function describeDesign(design) {
  const widths = design.width_a && `${design.width_a} x ${design.width_b}`;
  const details = [
    widths && (design.signed === false ? `unsigned ${widths}` : widths),
    design.result?.startsWith("low") && design.result,
    design.real_multipliers && `${design.real_multipliers} multipliers`,
    design.taps && `${design.taps} taps, ${design.structure}`,
    design.elements && `${design.elements} elements`,
    design.lanes > 1 && `${design.lanes} lanes`,
    design.copies > 1 && `${design.copies} copies`,
    design.points && `${design.complex_multipliers} complex multipliers`,
    design.size && `${design.multipliers} multipliers`,
    design.forced_into_logic && "in logic",
  ];
  return [design.kind, ...details.filter(Boolean)].join(", ");
}
