import { describe, expect, it } from "vitest";
import {
  complexMultiply18x19,
  complexMultiplyFloat,
} from "../../dsl/cores/composites/complex-multiply.js";
import { dotProduct } from "../../dsl/cores/composites/dot-product.js";
import { elaborate } from "../../src/elaborate.js";
import { flatten } from "../../src/netlist/hierarchy.js";
import type { Elaboratable } from "../../src/netlist/netlist.js";
import { FLOAT32, realValue } from "../../src/netlist/types.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { present } from "../../src/support/invariant.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { Random } from "../support/random.js";

const { fround } = Math;
const random = new Random(3);
const operand = () => fround((random.next() - 0.5) * 2 ** random.integer(-6, 6));
const bitsOf = (value: number) => new Uint32Array(Float32Array.of(value).buffer)[0];

/** A simulator for a circuit that must earn no warning, and the modes of its blocks. */
function built(circuit: Elaboratable) {
  const netlist = elaborate(circuit);
  expect(netlist.diagnostics).toEqual([]);
  const modes = flatten(netlist.top).cells.flatMap((cell) =>
    cell.kind === "primitive" ? [cell.parameters.operation_mode] : [],
  );
  const simulator = new Simulator(netlist);
  const real = (port: string) => realValue(present(simulator.get(port)), FLOAT32);
  return { simulator, modes, real };
}

/** Feeds a vector on every clock, and checks each result exactly `latency` clocks later. */
function streams<V>(simulator: Simulator, latency: number, vectors: V[], steps: Steps<V>) {
  for (let cycle = 0; cycle < vectors.length + latency; cycle++) {
    if (cycle < vectors.length) steps.feed(vectors[cycle]);
    if (cycle >= latency) steps.check(vectors[cycle - latency]);
    simulator.tick();
  }
}
interface Steps<V> {
  feed: (vector: V) => void;
  check: (vector: V) => void;
}

describe("complex multipliers", () => {
  const PORTS = ["a_real", "a_imag", "b_real", "b_imag"];

  it("give the exact 18 x 19 product in 2 blocks", () => {
    const multiplier = complexMultiply18x19();
    const { simulator, modes } = built(multiplier);
    expect(modes).toEqual(["m18x18_sumof2", "m18x18_sumof2"]);
    const widths = [18, 18, 19, 19];
    const vectors = [
      widths.map((width) => -(1n << BigInt(width - 1))),
      ...times(200, () => widths.map((width) => random.word({ signed: true, width }))),
    ];
    streams(simulator, multiplier.latency, vectors, {
      feed: (vector) => PORTS.forEach((port, index) => simulator.set(port, vector[index])),
      check: ([a, b, c, d]) => {
        expect(simulator.get("result_real")).toBe(a * c - b * d);
        expect(simulator.get("result_imag")).toBe(a * d + b * c);
      },
    });
  });

  it("round each binary32 product and sum, in 4 blocks", () => {
    const multiplier = complexMultiplyFloat();
    const { simulator, modes, real } = built(multiplier);
    expect([modes.length, multiplier.latency]).toEqual([4, 6]);
    const vectors = [[-0, 0, 1, 1], [-0, -0, 1, 1], ...times(200, () => times(4, operand))];
    streams(simulator, multiplier.latency, vectors, {
      feed: (vector) => PORTS.forEach((port, index) => simulator.set(port, bitsOf(vector[index]))),
      check: ([a, b, c, d]) => {
        expect(real("result_real")).toBe(fround(fround(a * c) - fround(b * d)));
        expect(real("result_imag")).toBe(fround(fround(a * d) + fround(b * c)));
      },
    });
  });
});

const inOrder = (products: number[]) => products.reduce((sum, product) => fround(sum + product));

/** Adds neighbours, level by level. One that is left over waits for the next level. */
function pairwise(values: number[]): number {
  if (values.length === 1) return values[0];
  const pairs = times(Math.ceil(values.length / 2), (index) =>
    inOrder(values.slice(2 * index, 2 * index + 2)),
  );
  return pairwise(pairs);
}

type Terms = [number, number][];
const productsOf = (terms: Terms) => terms.map(([a, b]) => fround(a * b));
const vectorsOf = (length: number): Terms[] => [
  times(length, () => [-0, 1]),
  ...times(12, (): Terms => times(length, () => [operand(), operand()])),
];

function checkParallel(form: "direct" | "systolic", length: number, cascadeLimit?: number) {
  const product = dotProduct({ length, form, cascadeLimit });
  const { simulator, modes, real } = built(product);
  const sum = form === "direct" ? pairwise : inOrder;
  streams(simulator, product.latency, vectorsOf(length), {
    feed: (terms) =>
      terms.forEach(([a, b], index) => {
        simulator.set(`a${index}`, bitsOf(a));
        simulator.set(`b${index}`, bitsOf(b));
      }),
    check: (terms) => expect(real("result")).toBe(sum(productsOf(terms))),
  });
  return { modes, latency: product.latency };
}

describe("dotProduct", () => {
  it.each(times(27, (index) => index + 1))("sums %i terms pairwise in as many blocks", (length) => {
    const { modes, latency } = checkParallel("direct", length);
    expect(modes).toHaveLength(length);
    expect(latency).toBe([4, 6][length - 1] ?? 2 + 3 * Math.ceil(Math.log2(length)));
  });

  it("uses the guide's three modes in the tree", () => {
    expect(new Set(checkParallel("direct", 8).modes)).toEqual(
      new Set(["sp_mult_add", "sp_vector1", "sp_vector2"]),
    );
  });

  it.each([
    [28, undefined, 1],
    [70, undefined, 4],
    [70, 70, 0],
    [7, 1, 6],
    [7, 2, 3],
    [7, 3, 2],
    [15, 7, 2],
  ])("keeps the order of %i terms with a cascade limit of %s", (length, limit, adders) => {
    expect(checkParallel("direct", length, limit).modes).toHaveLength(length + adders);
  });

  it.each([
    [1, undefined, 4],
    [2, undefined, 6],
    [9, undefined, 20],
    [30, undefined, 63],
    [7, 3, 18],
    [3, 1, 10],
  ])("sums %i terms in order along a chain with a limit of %s", (length, limit, latency) => {
    const systolic = checkParallel("systolic", length, limit);
    expect([systolic.modes.length, systolic.latency]).toEqual([length, latency]);
  });

  it.each([1, 2, 5, 16])("sums %i terms in one block, whatever the idle clocks hold", (length) => {
    const product = dotProduct({ length, form: "sequential" });
    const { simulator, modes, real } = built(product);
    expect(modes).toEqual(["sp_mult_acc"]);
    simulator.set("rst", 1);
    simulator.tick();
    simulator.set("rst", 0);

    let cycle = 0;
    const results: number[][] = [];
    const step = (valid: number, a: number, b: number) => {
      simulator.set("in_valid", valid);
      simulator.set("a", bitsOf(a));
      simulator.set("b", bitsOf(b));
      if (simulator.get("out_valid") !== 0n) results.push([cycle, real("result")]);
      simulator.tick();
      return cycle++;
    };
    const expected = vectorsOf(length).map((terms) => {
      const cycles = terms.map(([a, b]) => {
        while (random.chance(0.3)) step(0, NaN, Infinity);
        return step(1, a, b);
      });
      return [cycles[length - 1] + product.latency, inOrder(productsOf(terms))];
    });
    times(product.latency + 2, () => step(0, 0, 0));
    expect(results).toEqual(expected);
  });

  it.each([
    [{ length: 0, form: "direct" }, /length cannot be 0/],
    [{ length: 1025, form: "systolic" }, /limit of 1024/],
    [{ length: 4, form: "tree" }, /form cannot be "tree"/],
    [{ length: 4, form: "direct", cascadeLimit: 0 }, /cascadeLimit cannot be 0/],
    [{ lenght: 4, form: "direct" }, /no option "lenght"/],
  ])("refuses %j", (options, message) => {
    expect(refusal(() => dotProduct(options as never)).message).toMatch(message);
  });
});
