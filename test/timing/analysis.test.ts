import { describe, expect, it } from "vitest";
import { timingText, unmetTiming } from "../../cli/timing.js";
import { design, elaborate, estimate, float32, gain, sint, stage, uint } from "../../dsl/index.js";
import { drawSchematic } from "../../src/schematic/schematic.js";
import { times } from "../../src/support/lists.js";
import { built, MHZ, timed, timingWarnings } from "./support.js";

const UNRESET = { reset: false } as const;
const late = (signal, clocks = 1) => signal.delay(clocks, UNRESET);
const picoseconds = (body, speedGrade = 1) => Math.round(1e12 / timed(body, { speedGrade }).fmax);
const megahertz = (body, speedGrade = 1) => Math.round(timed(body, { speedGrade }).fmax / MHZ);
const sum = (count: number, bits: number) => (input) =>
  late(times(count, () => input(sint(bits))).reduce((a, b) => a.add(b).wrap(sint(bits))));
const product =
  (before: number, after: number, type = sint(18)) =>
  (input) =>
    late(late(input(type), before).mul(late(input(type), before)), after);

describe("the fabric", () => {
  it("takes 956 + 11w ps for an adder of w bits, and longer on a slower grade", () => {
    expect([20, 64].map((bits) => picoseconds(sum(2, bits)))).toEqual([1176, 1660]);
    expect([2, 3].map((grade) => picoseconds(sum(2, 20), grade))).toEqual([1529, 1764]);
  });

  it("lets the carry chains of adders in a row overlap", () => {
    expect(picoseconds(sum(3, 37))).toBe(1958);
    expect(picoseconds(sum(9, 37))).toBeLessThan(4.2 * 1363);
  });

  it("takes 372 + 532n ps for n levels of lookup tables", () => {
    const equal = (bits: number) => (input) => late(input(uint(bits)).eq(input(uint(bits))));
    expect([18, 19, 108, 109].map((bits) => picoseconds(equal(bits)))).toEqual([
      1436, 1968, 1968, 2500,
    ]);
  });

  it("charges a connection more for an enable, which a synchronous reset must raise too", () => {
    const enabled = (options) => (input) =>
      input(sint(8)).reg({ ...options, enable: input(uint(6)).eq(9) });
    expect([UNRESET, {}].map((options) => picoseconds(enabled(options)))).toEqual([1238, 1770]);
  });

  it("finds an M20K slow without its output register", () => {
    const read = (registers: number) => (input, m) => {
      const write = { address: input(uint(9)), data: input(sint(19)) };
      const word = m.memory(sint(19), { write }).read(input(uint(9)));
      return late(late(word, registers).add(input(sint(19))));
    };
    expect([1, 2].map((registers) => picoseconds(read(registers)))).toEqual([2068, 1259]);
    expect(timed(read(1)).paths[0].cause).toContain("M20K without its output register");
  });
});

describe("a DSP block", () => {
  it("reaches its rating only with all four registers, and else gives a floor", () => {
    expect([1, 2, 3].map((grade) => megahertz(product(1, 3), grade))).toEqual([1000, 771, 667]);
    expect([1, 2].map((after) => megahertz(product(1, after)))).toEqual([333, 500]);
    expect([1, 3].map((after) => timed(product(1, after)).paths[0].floor)).toEqual([true, false]);
  });

  it("is slower in floating point, and in a cascade of 27 x 27", () => {
    expect(megahertz(product(1, 3, float32), 2)).toBe(579);
    const cascade = (input) => {
      const [first, second] = [1, 2].map((before) => product(before, 2, sint(27))(input));
      return late(late(first).add(second));
    };
    expect(megahertz(cascade, 2)).toBe(578);
  });
});

describe("a missed clock", () => {
  const clock = 500 * MHZ;

  it.each([
    ["an unregistered wide product", product(0, 1, sint(40)), clock, "bypassed registers"],
    ["a long chain of adders", sum(8, 24), clock, "7 carry chains of up to 25 bits"],
    ["a clock above a block's rating", product(1, 3), 800 * MHZ, "the rating of a DSP block"],
    ["a clock above the device's", (input) => late(input(sint(4))), 2000 * MHZ, "clock network"],
  ])("is a warning at the user's line for %s", (_, body, rate, cause) => {
    const netlist = built(body, { clock: rate });
    const { timing } = estimate(netlist);
    expect(timing).toMatchObject({ clock: rate, met: false, speedGrade: 2 });
    expect(timing.paths[0].fmax).toBe(timing.fmax);
    const [warning] = netlist.diagnostics.filter(({ code }) => code === "clock-missed");
    expect(warning.message).toContain(cause);
    expect(warning.location.file).toMatch(/timing.(analysis\.test|support)\.ts$/);
    expect(timingText(timing)).toContain(timing.paths[0].cure);
    expect(unmetTiming(netlist, timing, { requireTiming: true })).toMatchObject([
      { severity: "error" },
    ]);
    expect(unmetTiming(netlist, timing, {})).toEqual([]);
  });

  it("is neither met nor missed by a design with none", () => {
    const netlist = built(sum(8, 24));
    const { timing } = estimate(netlist);
    expect(timing).toMatchObject({ clock: null, met: null });
    expect(timingWarnings(netlist)).toEqual([]);
    expect(unmetTiming(netlist, timing, { requireTiming: true })[0].message).toContain(
      "states none",
    );
  });

  it("names a loop as the limit, with the sample rate that it allows", () => {
    const integrator = stage("integrator", (m, { valid, data: [[x]] }) => ({
      valid: valid.reg(),
      data: [[m.state(sint(100), (total) => total.add(x).wrap(sint(100)), { enable: valid })]],
    }));
    const options = { input: sint(16), clock, sampleRate: clock };
    const [message] = timingWarnings(elaborate(design("d", options, integrator)));
    expect(message).toContain("a feedback loop through 1 carry chain");
    expect(message).toContain("374 MS/s");
  });

  it("is outlined in the schematic on request", async () => {
    const netlist = built((input) => [sum(4, 24)(input), sum(2, 8)(input)], { clock });
    const [plain, marked] = await Promise.all(
      [false, true].map((timing) => drawSchematic(netlist, { timing })),
    );
    expect(plain).not.toContain("highlight");
    // Three adders and their register, but not the short sum beside them.
    expect(/class="highlight">(.*?)<\/g>/s.exec(marked)[1].match(/<path/g)).toHaveLength(4);
  });
});

it("times each clock by itself, and no path between two", () => {
  const { paths } = timed((input) => {
    const other = input(uint(1), "clock");
    const crossed = sum(
      2,
      8,
    )(input)
      .mul(12345, { style: "logic" })
      .reg({ ...UNRESET, clock: other, crossing: true });
    return crossed.add(77).reg({ ...UNRESET, clock: other });
  });
  expect(new Set(paths.map(({ clockName }) => clockName))).toEqual(new Set(["clk", "x0", null]));
  expect(paths[0].cause).toMatch(/^1 carry chain/);
});

it("takes the grade from the design, else from its ordering code", () => {
  const gradeOf = (options) =>
    estimate(elaborate(design("d", { input: sint(8), ...options }, gain(2)))).timing.speedGrade;
  const device = "1SG280LU3F50I3XG";
  expect([{}, { device }, { device, speedGrade: 1 }].map(gradeOf)).toEqual([2, 3, 1]);
});

it("warns of an enable with very many loads at a fast clock", () => {
  const bank = (words: number) => (input) => {
    const enable = input(uint(1));
    return times(words, () => input(sint(32)).reg({ ...UNRESET, enable }));
  };
  const warnings = (words: number) => timingWarnings(built(bank(words), { clock: 500 * MHZ }));
  expect(warnings(8)).toEqual([]);
  expect(warnings(9)).toEqual([expect.stringContaining("x0 drives 288 register bits")]);
});
