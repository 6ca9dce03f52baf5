import { describe, expect, it } from "vitest";
import { times } from "../../src/support/lists.js";
import { bench, clocked, FULL, PLUS36, SUM, SYSTOLIC, WIDE } from "./bench.js";

describe("UG-S10-DSP, Table 8", () => {
  const [PRODUCT, PREVIOUS, PRELOAD, CHAIN] = [-21n, 500n, 1n << 40n, 9000n];
  const ROWS = [
    ["zeroing", 0, 0, 0, PRODUCT],
    ["preload", 0, 1, 0, PRELOAD + PRODUCT],
    ["accumulation", 0, 0, 1, PREVIOUS + PRODUCT],
    ["accumulation, loadconst ignored", 0, 1, 1, PREVIOUS + PRODUCT],
    ["decimation and accumulation", 1, 0, 1, PREVIOUS - PRODUCT],
    ["decimation and accumulation, loadconst ignored", 1, 1, 1, PREVIOUS - PRODUCT],
    ["decimation and chainout adder", 1, 0, 0, -PRODUCT],
  ] as const;

  describe.each([SUM, PLUS36, WIDE])("in $operation_mode", (mode) => {
    it.each(ROWS)("%s", (_, negate, loadconst, accumulate, expected) => {
      const { step } = bench({ ...mode, load_const_value: 40, use_chainadder: true });
      for (const chainin of [0n, CHAIN]) {
        const idle = { negate: 0, loadconst: 0, accumulate: 0, chainin: 0 };
        expect(step({ ...idle, ax: 20, ay: 25 })).toBe(PREVIOUS);
        const controls = { negate, loadconst, accumulate, chainin };
        expect(step({ ...controls, ax: -3, ay: 7 })).toBe(expected + chainin);
      }
    });
  });
});

it("adds the 12-bit operand of UG-S10-DSP, section 6.3.1", () => {
  const { step } = bench({ ...PLUS36, signed_mbx: "signed", signed_mby: "unsigned" });
  const addend = { bx: 0b111111111111111111, by: 0b111111101010101010 };
  expect(step({ ax: 100, ay: 30, ...addend })).toBe(3000n + BigInt.asIntN(12, 0b101010101010n));
});

it("multiplies the extremes of both halves independently", () => {
  const { step, simulator } = bench({ ...FULL, ay_scan_in_width: 19, signed_mbx: false });
  expect(step({ ax: -(2 ** 17), ay: -(2 ** 18), bx: 2 ** 18 - 1, by: -2 })).toBe(1n << 35n);
  expect(simulator.get("resultb")).toBe(2n - (1n << 19n));
});

it("subtracts the top product from the bottom one", () => {
  expect(bench(SUM).step({ ax: 2, ay: 3, bx: 10, by: 10, sub: 1 })).toBe(94n);
});

it("multiplies y - z by the selected coefficient", () => {
  const coefficients = times(8, (slot) => 1000 * slot - 3409);
  const { step } = bench({
    ...WIDE,
    ...Object.fromEntries(coefficients.map((value, slot) => [`coef_a_${slot}`, value])),
    operand_source_max: "coef",
    operand_source_may: "preadder",
    preadder_subtract_a: true,
    ay_scan_in_width: 26,
  });
  const [ay, az] = [-(2 ** 25), 2 ** 25 - 1];
  expect(times(8, (coefsela) => step({ ay, az, coefsela }))).toEqual(
    coefficients.map((value) => BigInt(value * (ay - az))),
  );
});

it("keeps two interleaved sums with the double accumulator", () => {
  const { step } = bench({ ...WIDE, enable_double_accum: true });
  const sums = [1, 100, 2, 200, 3, 300].map((ax, n) => step({ ax, ay: 1, accumulate: +(n > 1) }));
  expect(sums).toEqual([1n, 100n, 3n, 300n, 6n, 600n]);
});

it("is a FIR in systolic mode, with both scan delays", () => {
  const { step, simulator } = bench({
    ...SYSTOLIC,
    by_use_scan_in: true,
    delay_scan_out_ay: true,
    delay_scan_out_by: true,
    clear_type: "aclr",
  });
  step({ clr: 3 });
  const response = times(6, (n) => [
    step({ clr: 0, ax: 5, bx: 7, ay: +(n === 0) }),
    simulator.get("scanout"),
  ]);
  expect(response.map(([result]) => result)).toEqual([0n, 0n, 5n, 7n, 0n, 0n]);
  expect(response.map(([, passed]) => passed)).toEqual([0n, 0n, 0n, 1n, 0n, 0n]);
});

describe("registers", () => {
  const registered = { ...WIDE, ...clocked("ax ay_scan_in"), output_clock: "1" };

  it("power up unknown", () => {
    const { step } = bench(registered);
    expect([step({ ax: 2, ay: 3 }), step()]).toEqual([undefined, 6n]);
  });

  it("clear synchronously only while enabled", () => {
    const { step } = bench({ ...registered, clear_type: "sclr" });
    step({ ax: 2, ay: 3 });
    expect([step(), step({ clr: 2, ena: 1 }), step({ ena: 2 })]).toEqual([6n, 6n, 0n]);
  });

  it("clear asynchronously at once, the inputs by clr[0] and the rest by clr[1]", () => {
    const { step, set, simulator } = bench({ ...registered, clear_type: "aclr" });
    times(2, () => step({ ax: 2, ay: 3 }));
    set({ ena: 0, clr: 1 });
    expect(simulator.get("resulta")).toBe(6n);
    expect([step({ ena: 7, clr: 0 }), step()]).toEqual([0n, 6n]);
    set({ ena: 0, clr: 2 });
    expect(simulator.get("resulta")).toBe(0n);
  });
});
