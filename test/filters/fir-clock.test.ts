import {
  complex,
  design,
  direct,
  elaborate,
  estimate,
  fir,
  float32,
  lowpass,
  requantize,
  sfix,
  simulate,
  sint,
  systolic,
  transposed,
} from "tapline";
import { describe, expect, it } from "vitest";
import { flatten } from "../../src/netlist/hierarchy.js";
import { ALL } from "../support/environment.js";
import { Random } from "../support/random.js";
import { Bench, upfirdn } from "../support/streams.js";

const random = new Random(12);
const words = (count: number, width = 16) =>
  Array.from({ length: count }, () => random.word(sint(width)));
const built = (stage, target) => elaborate(design("d", { input: sint(16), ...target }, stage));
const blocksOf = (netlist) =>
  flatten(netlist.top).cells.flatMap(({ kind, parameters }) =>
    kind === "primitive" ? parameters : [],
  );
const warningsOf = (netlist) =>
  netlist.diagnostics.filter(({ severity }) => severity === "warning");
const half = words(7).map((tap) => tap | 3n);
const symmetric = [...half, ...half.toReversed()];

function expectExact(netlist, taps: bigint[], width = 16) {
  const [bench, input] = [new Bench(netlist, random), words(2 * taps.length + 8, width)];
  for (const idle of [0, 0.5]) {
    expect(bench.run(input, { idle })).toEqual(upfirdn(taps, input));
    bench.reset();
  }
}

describe("a folded systolic filter", () => {
  const filter = fir(systolic, { coefficients: symmetric });

  it("gets both pipeline registers only from a clock that needs them", () => {
    const [none, slow, fast] = [undefined, 100e6, 500e6].map((clock) => built(filter, { clock }));
    expect([none, slow].map(({ stream }) => stream.latency)).toEqual([2, 2]);
    const registers = ["input_pipeline_clock", "second_pipeline_clock"];
    const settings = blocksOf(fast).flatMap((block) => registers.map((name) => block[name]));
    expect(settings).toEqual(Array(8).fill(expect.stringMatching(/^[012]$/)));
    expectExact(fast, symmetric);
  });

  it.runIf(ALL)("reaches 750 MHz on grade 1 with 127 taps and rounding", () => {
    const long = fir(systolic, { coefficients: lowpass({ taps: 127, cutoff: 0.21 }) });
    const target = { input: sfix(16, 15), clock: 750e6, speedGrade: 1 };
    const netlist = built(long.chain(requantize(sfix(16, 15))), target);
    const { timing, dspBlocks } = estimate(netlist);
    expect([timing.met, dspBlocks.placed, warningsOf(netlist)]).toEqual([true, 32, []]);
  });
});

describe("above the rating of a cascade", () => {
  const target = { clock: 600e6, speedGrade: 2 };

  it("sums of two give way to the systolic mode", () => {
    const netlist = built(fir(transposed, { coefficients: symmetric }), target);
    const modes = blocksOf(netlist).map((block) => block.operation_mode);
    expect([modes, warningsOf(netlist)]).toEqual([Array(4).fill("m18x18_systolic"), []]);
    expectExact(netlist, symmetric);
  });

  it("27 x 27 blocks stand alone", () => {
    const netlist = built(fir(systolic, { coefficients: half }), { ...target, input: sint(24) });
    const { cascades, dspBlocks } = estimate(netlist);
    expect([cascades, dspBlocks.placed, warningsOf(netlist)]).toEqual([[], 7, []]);
    expectExact(netlist, half, 24);
  });
});

describe.each([
  [systolic, 1, 3],
  [direct, 1, 5],
  [transposed, 3, 2],
])(
  "the controls of %o at 500 MHz, with %i clocks a sample and %i banks",
  (architecture, each, count) => {
    it("act on the very next sample", () => {
      const filter = fir(architecture, { taps: 6, banks: count, coefficientType: sint(16) });
      const bench = new Bench(built(filter, { clock: 500e6, sampleRate: 500e6 / each }), random);
      const banks = Array.from({ length: count }, () => words(6));
      const taps = banks.flat().map((tap) => [tap]);
      // The last write is to the first tap that the first sample meets.
      bench.load(taps.with(0, [0n]));
      bench.load(taps.slice(0, 1));
      const input = words(30);
      const choices = input.map((_, n) => (n === 0 ? 0 : random.integer(0, count - 1)));
      const output = bench.run(input, {
        onBeat: (beat) => bench.simulator.set("bank", choices[beat] ?? 0),
      });
      expect(output).toEqual(choices.map((bank, n) => upfirdn(banks[bank], input)[n]));
    });
  },
);

describe.runIf(ALL)("at 500 MHz on grade 2", () => {
  const clock = 500e6;

  it("512 complex taps overload no net", () => {
    const type = complex(sint(16));
    const netlist = built(fir(systolic, { taps: 512, coefficientType: type }), {
      input: type,
      clock,
    });
    expect([estimate(netlist).timing.met, warningsOf(netlist)]).toEqual([true, []]);
  });

  it("memories deeper than an M20K meet the clock", () => {
    const taps = words(4300);
    const filter = fir(systolic, { taps: taps.length, decimate: 2200, coefficientType: sint(16) });
    const netlist = built(filter, { clock });
    expect(warningsOf(netlist)).toEqual([]);
    const input = words(6700);
    const output = simulate(netlist, input, {
      raw: true,
      coefficients: taps.map(Number),
      engine: "compiled",
    });
    expect(output).toEqual(upfirdn(taps, input, 1, 2200));
  });

  it.each([
    [systolic, 1],
    [direct, 1],
    [direct, 4],
  ])(
    "float32 in %o, at %i clocks a sample, gives the bits of a slow clock",
    (architecture, each) => {
      const coefficients = Array.from({ length: 11 }, () => random.next() - 0.5);
      const input = Array.from({ length: 40 }, () => random.next() - 0.5);
      const [slow, fast] = [1e6, clock].map((rate) =>
        built(fir(architecture, { coefficients, cascadeLimit: 7 }), {
          input: float32,
          clock: rate,
          sampleRate: rate / each,
        }),
      );
      expect(warningsOf(fast)).toEqual([]);
      expect(simulate(fast, input)).toEqual(simulate(slow, input));
    },
  );
});
