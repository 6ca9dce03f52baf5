import {
  design,
  direct,
  elaborate,
  estimate,
  fir,
  requantize,
  sfix,
  simulate,
  sint,
  systolic,
  transposed,
  ufix,
  uint,
} from "tapline";
import { afterAll, describe, expect, it } from "vitest";
import { flatten } from "../../src/netlist/hierarchy.js";
import { refusal } from "../support/diagnostics.js";
import { ALL } from "../support/environment.js";
import { hasSimulator, record, replayAll } from "../support/hdl.js";
import { upfirdn } from "../support/streams.js";

// Faults that users of other tools have met. Each numeric case runs in our simulator and as HDL.
const replays = [];

function run(input, stage, samples: number[], loaded: number[] = []) {
  const netlist = elaborate(design("case", { input }, stage));
  const loading = loaded.map((tap, address) => ({
    rst: 0n,
    coef_write: 1n,
    coef_address: BigInt(address),
    coef_data: BigInt(tap),
  }));
  const quiet = loaded.length > 0 ? { rst: 0n, coef_write: 0n } : { rst: 0n };
  const feeding = samples.map((sample) => ({ ...quiet, in_valid: 1n, in_data: BigInt(sample) }));
  const rows = [
    { rst: 1n },
    ...loading,
    ...feeding,
    ...Array(netlist.stream.drain + 1).fill({ in_valid: 0n }),
  ];
  const trace = record(
    netlist,
    rows.map((inputs) => ({ inputs })),
  );
  replays.push({ netlist, trace });
  const outputs = trace
    .filter(({ outputs }) => outputs.out_valid === 1n)
    .map(({ outputs }) => Number(outputs.out_data));
  expect(
    simulate(netlist, samples, { raw: true, ...(loaded.length > 0 && { coefficients: loaded }) }),
  ).toEqual(outputs);
  return outputs;
}

afterAll(async () => {
  for (const simulator of ["icarus", "ghdl"].filter(hasSimulator))
    await replayAll(replays, { simulator });
});

const built = (input, stage, target = {}) => elaborate(design("case", { input, ...target }, stage));
const total = (values: number[]) => values.reduce((a, b) => a + b);

describe.each([systolic, transposed, direct])(
  "signs and overflow in $architecture",
  (architecture) => {
    const filter = (coefficients, coefficientType = undefined, more = {}) =>
      fir(architecture, { coefficients, coefficientType, ...more });

    it("multiplies signed by unsigned, either way round", () => {
      expect(run(uint(12), filter([-20], sint(12)), [4095])).toEqual([-81900]);
      expect(run(sint(12), filter([4095], uint(12)), [-20])).toEqual([-81900]);
      expect(run(uint(27), filter([-1]), [2 ** 27 - 1])).toEqual([1 - 2 ** 27]);
    });

    it("keeps the sign of the narrowest constants", () => {
      expect(run(sint(8), filter([1, -1]), [5, 0])).toEqual([5, -5]);
      expect(run(uint(1), filter([1, 1]), [1, 1])).toEqual([1, 2]);
      expect(run(sint(1), filter([-1]), [-1])).toEqual([1]);
    });

    it("squares minus one, through the pre-adder too", () => {
      const square = filter([-1], sfix(16, 15));
      expect(run(sfix(16, 15), square, [-32768])).toEqual([2 ** 30]);
      expect(run(sfix(16, 15), square.chain(requantize(sfix(16, 15))), [-32768])).toEqual([32767]);
      expect(
        run(sfix(16, 15), square.chain(requantize(sfix(16, 15), { overflow: "wrap" })), [-32768]),
      ).toEqual([-32768]);
      expect(run(sint(16), filter([-32768, -32768]), [-32768, -32768])).toEqual([2 ** 30, 2 ** 31]);
      expect(built(sint(16), filter([-32768, -32768])).stream.output.type).toEqual(sint(33));
      expect(
        run(sint(18), filter(Array(4).fill(-(2 ** 17))), Array(4).fill(-(2 ** 17))).at(-1),
      ).toBe(2 ** 36);
    });

    it("keeps phase 0 when it decimates", () => {
      expect(run(sint(8), filter([1, 2, 3, 4], undefined, { decimate: 2 }), [1, 0, 0, 0])).toEqual([
        1, 3,
      ]);
    });

    it("sizes reloadable taps from their type, not their first values", () => {
      const reloadable = filter([1, 2, 2, 1], sint(8), { reloadable: true });
      const loaded = [127, -128, -128, 127];
      expect(run(sint(8), reloadable, [1, 0, 0, 0])).toEqual([1, 2, 2, 1]);
      expect(run(sint(8), reloadable, [1, 0, 0, 0], loaded)).toEqual(loaded);
      expect(run(sint(8), reloadable, [-128, 127, 127, -128], loaded)[3]).toBe(-65024);
    });

    it("registers every input of an odd number of multipliers", () => {
      const odd = filter([3, 5, 7], sint(16));
      expect(run(sint(16), odd, [1, 0, 0])).toEqual([3, 5, 7]);
      const blocks = flatten(built(sint(16), odd).top).cells.filter(
        ({ kind }) => kind === "primitive",
      );
      const registers = ["ay_scan_in_clock", "by_clock", "coef_sel_a_clock", "coef_sel_b_clock"];
      expect(
        blocks.map(({ parameters }) =>
          registers.filter((name) => (parameters[name] ?? "none") === "none"),
        ),
      ).toEqual([[], []]);
    });
  },
);

describe("taps that do not fit", () => {
  const found = (coefficients, coefficientType) =>
    refusal(() => built(sint(8), fir(systolic, { coefficients, coefficientType })));

  it("are refused with the range and the cure", () => {
    expect(found([8, 1], sint(4))).toMatchObject({
      message: "Tap 0 is 8, outside s4, which holds -8 to 7.",
      hint: "Use a coefficientType of s5.",
    });
    expect(found([0.5, 1], sfix(16, 15)).hint).toBe(
      "Use a coefficientType of s17.15, or s16.14 at the same width.",
    );
    expect(found([0.999999], sfix(16, 15)).code).toBe("coefficient-does-not-fit");
    expect(found([3, -1], ufix(4, 0)).message).toBe(
      "Tap 1 is -1, outside u4, which holds 0 to 15.",
    );
  });

  it("never round away in silence", () => {
    expect(found(Array(20).fill(0.05), sint(16)).message).toBe("Every tap rounds to zero in s16.");
    const coarse = built(
      sint(8),
      fir(systolic, { coefficients: [0.3, 0.9, 0.3], coefficientType: sint(16) }),
    );
    expect(coarse.diagnostics.map(({ code }) => code)).toContain("coefficient-rounded-away");
  });
});

describe("rounding and scaling", () => {
  const ramp = Array.from({ length: 16 }, (_, index) => index - 8);

  it("leaves an offset only where it is asked to", () => {
    const sumWith = (options) => total(run(sfix(4, 2), requantize(sint(4), options), ramp));
    expect(
      [{ round: "floor" }, { round: "halfUp" }, { round: "halfEven" }, {}].map(sumWith),
    ).toEqual([-8, 0, -2, -2]);
  });

  it("drops no bit between chained stages", () => {
    const quarter = fir(systolic, { coefficients: [0.25], coefficientType: sfix(4, 4) });
    expect(simulate(built(sint(4), quarter.chain(quarter)), ramp)).toEqual(ramp.map((x) => x / 16));
  });

  it("rounds negatives to even", () => {
    expect(run(sfix(6, 2), requantize(sint(4)), [-13, -14, -10, 10, 14])).toEqual([
      -3, -4, -2, 2, 4,
    ]);
  });

  it("keeps unity gain, and reports any other", () => {
    const smoother = (coefficients) => fir(systolic, { coefficients, coefficientType: sfix(8, 7) });
    expect(
      run(sint(8), smoother([0.25, 0.5, 0.25]).chain(requantize(sint(8))), [100, 100, 100]).at(-1),
    ).toBe(100);
    const scaled = fir(systolic, { coefficients: [63, 127, 63].map((tap) => tap / 256) });
    expect(estimate(built(sint(8), scaled)).stages[0].gain).toBeCloseTo(253 / 256, 12);
  });

  it("puts the binary point outside the word", () => {
    const tenth = fir(systolic, { coefficients: [0.1], coefficientType: sfix(8, 10) });
    expect(run(sint(4), tenth, [1])).toEqual([102]);
    expect(simulate(built(sint(4), tenth), [1])).toEqual([0.099609375]);
    expect(
      simulate(
        built(sfix(4, -3), fir(systolic, { coefficients: [100], coefficientType: sfix(4, -4) })),
        [16],
      ),
    ).toEqual([1536]);
  });
});

describe("fitting the device", () => {
  const unrelated = (count: number) => Array.from({ length: count }, (_, k) => 17 + 61 * k);

  it("cuts 101 wide taps into chains of at most 22", () => {
    const filter = fir(systolic, {
      coefficients: unrelated(101),
      coefficientType: sint(16),
      cascadeLimit: 22,
    });
    const { dspBlocks, cascades } = estimate(built(sint(24), filter));
    expect([dspBlocks.placed, cascades.length, cascades[0] <= 22]).toEqual([101, 5, true]);
    const input = Array.from({ length: 110 }, (_, n) => (n % 3 === 0 ? -(2 ** 23) : 2 ** 23 - n));
    expect(run(sint(24), filter, input)).toEqual(
      upfirdn(unrelated(101).map(BigInt), input.map(BigInt)).map(Number),
    );
  });

  it.runIf(ALL)("says what does not fit, by resource and amount", () => {
    const { fits, shortfalls, smallestDevice } = estimate(
      built(sint(24), fir(systolic, { taps: 701 }), { device: "GX 400" }),
    );
    expect({ fits, shortfalls, smallestDevice }).toEqual({
      fits: false,
      shortfalls: [{ resource: "dspBlocks", needed: 701, available: 648 }],
      smallestDevice: "GX 650",
    });
  });

  it("names the one bit that doubles the count", () => {
    const count = (width) =>
      estimate(
        built(
          sint(width),
          fir(systolic, { coefficients: unrelated(16), coefficientType: sint(18) }),
        ),
      );
    expect([19, 20].map((width) => count(width).dspBlocks.placed)).toEqual([8, 16]);
    expect(count(20).diagnostics[0].message).toContain("20-bit data");
  });
});
