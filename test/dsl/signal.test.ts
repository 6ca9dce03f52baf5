import fc from "fast-check";
import { circuit, elaborate, float32, sfix, Simulator, sint, ufix, uint } from "tapline";
import { describe, expect, it } from "vitest";
import { fullRange } from "../../src/netlist/range.js";
import { realValue, storedValue } from "../../src/netlist/types.js";
import { refusal } from "../support/diagnostics.js";
import { sized } from "../support/environment.js";
import { Random } from "../support/random.js";

const fixed = (maxWidth: number) =>
  fc
    .tuple(fc.boolean(), fc.integer({ min: 1, max: maxWidth }), fc.integer({ min: -6, max: 14 }))
    .map(([signed, width, fraction]) => (signed ? sfix : ufix)(width, fraction));

/** A function of real values, from a combinational circuit. */
function compiled(types, body) {
  let output;
  const netlist = elaborate(
    circuit("function", (m) => {
      const inputs = types.map((type) => m.input(type));
      output = body(...inputs, m);
      return { inputs: { ...inputs }, outputs: { y: output } };
    }),
  );
  const simulator = new Simulator(netlist);
  return (...values: number[]) => {
    values.forEach((value, index) =>
      simulator.set(String(index), storedValue(value, types[index])),
    );
    return realValue(simulator.get("y"), output.type);
  };
}

describe("fixed-point arithmetic", () => {
  const operations = {
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b + 0,
    eq: (a, b) => Number(a === b),
    ne: (a, b) => Number(a !== b),
    lt: (a, b) => Number(a < b),
    le: (a, b) => Number(a <= b),
    gt: (a, b) => Number(a > b),
    ge: (a, b) => Number(a >= b),
  };

  it.each(Object.entries(operations))("%s is exact for any two types", (name, exact) => {
    const property = fc.property(fixed(22), fixed(22), fc.nat(), (left, right, seed) => {
      const hardware = compiled([left, right], (a, b) => a[name](b));
      const random = new Random(seed);
      for (let trial = 0; trial < 12; trial++) {
        const [a, b] = [left, right].map((type) => realValue(random.word(type), type));
        expect(hardware(a, b)).toBe(exact(a, b));
      }
    });
    fc.assert(property, { seed: 2, numRuns: sized(8, 40) });
  });

  it("takes binary fractions as they are, and refuses decimal ones", () => {
    expect(compiled([sint(8)], (x) => x.mul(0.375).neg().scale(2))(5)).toBe(-7.5);
    expect(refusal(() => compiled([sint(8)], (x) => x.mul(0.1))).hint).toContain(
      "m.constant(0.1, sfix(18, 17))",
    );
  });

  it("refuses a signal of another circuit", () => {
    let stray;
    compiled([sint(8)], (x) => (stray = x));
    expect(refusal(() => compiled([sint(8)], (x) => x.add(stray))).code).toBe("foreign-signal");
  });
});

describe("requantize", () => {
  const isEven = (value) => value % 2 === 0;
  const tie = (choose) => (x) =>
    x - Math.floor(x) === 0.5 ? choose(Math.floor(x), Math.ceil(x)) : Math.round(x);
  const roundings = {
    floor: Math.floor,
    ceiling: Math.ceil,
    towardZero: Math.trunc,
    halfUp: tie((_, up) => up),
    halfAwayFromZero: tie((down, up) => (up > 0 ? up : down)),
    halfEven: tie((down, up) => (isEven(down) ? down : up)),
    halfOdd: tie((down, up) => (isEven(down) ? up : down)),
  };
  const overflows = {
    wrap: (x, min, max) =>
      min + ((((x - min) % (max - min + 1)) + (max - min + 1)) % (max - min + 1)),
    saturate: (x, min, max) => Math.min(Math.max(x, min), max),
    symmetricSaturate: (x, min, max) => Math.min(Math.max(x, min, -max), max),
  };
  const modes = Object.keys(roundings).flatMap((round) =>
    Object.keys(overflows).map((overflow) => [round, overflow]),
  );

  it.each(modes)("%s with %s is right for every input", (round, overflow) => {
    const property = fc.property(fixed(7), fixed(7), (from, to) => {
      const hardware = compiled([from], (x) => x.requantize(to, { round, overflow }));
      const [min, max] = Object.values(fullRange(to)).map(Number);
      for (let stored = fullRange(from).min; stored <= fullRange(from).max; stored++) {
        const x = realValue(stored, from);
        const exact = overflows[overflow](roundings[round](x * 2 ** to.fraction), min, max);
        expect(hardware(x)).toBe(exact * 2 ** -to.fraction + 0);
      }
    });
    fc.assert(property, { seed: 3, numRuns: sized(8, 40) });
  });
});

describe("binary32 arithmetic", () => {
  it("rounds each operation once", () => {
    const hardware = compiled([float32, float32], (a, b) => a.mul(b).sub(a).add(0.1).neg());
    const { fround } = Math;
    const [a, b] = [fround(1.1), fround(-3.3)];
    expect(hardware(a, b)).toBe(-fround(fround(fround(a * b) - a) + fround(0.1)));
  });
});

describe("instances", () => {
  const doubler = circuit("doubler", (m) => {
    const x = m.input(sint(8));
    return { inputs: { x }, outputs: { y: x.add(x) } };
  });

  it("convert what fits, and refuse what does not", () => {
    expect(compiled([uint(7)], (x, m) => m.instance(doubler, { x }).y)(127)).toBe(254);
    expect(refusal(() => compiled([uint(8)], (x, m) => m.instance(doubler, { x }).y)).code).toBe(
      "value-does-not-fit",
    );
  });

  it("refuse a misspelt or missing port", () => {
    expect(
      refusal(() => compiled([uint(7)], (x, m) => m.instance(doubler, { xx: x }).y)).hint,
    ).toBe('Did you mean "x"?');
    expect(refusal(() => compiled([uint(7)], (_, m) => m.instance(doubler, {}).y)).code).toBe(
      "undriven-net",
    );
  });

  it("stop a circuit that contains itself", () => {
    const endless = circuit("endless", (m) => ({ inputs: {}, outputs: m.instance(endless, {}) }));
    expect(refusal(() => elaborate(endless)).message).toContain("above the limit of 64");
  });
});
