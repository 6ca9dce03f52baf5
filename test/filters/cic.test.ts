import { cic, estimate, parallel, sfix, simulate, sint, uint } from "tapline";
import { describe, expect, it } from "vitest";
import { prune } from "../../src/response/iir/hogenauer.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { seeds } from "../support/environment.js";
import { Random } from "../support/random.js";
import { Bench, perChannel, upfirdn } from "../support/streams.js";
import { build, decibels, largest, rms, typesIn, warningsOf, some } from "./stages-support.js";

/** The exact output, by moving sums. */
function exact(input: readonly bigint[], stages: number, length: number, up: number, down: number) {
  const boxcar = Array(length).fill(1n);
  const taps = seeds(stages).reduce(
    (all) => upfirdn(boxcar, [...all, ...Array(length - 1).fill(0n)]),
    [1n],
  );
  return upfirdn(taps, input, up, down);
}

describe("a pruned CIC", () => {
  it("drops the bits of Hogenauer's own example, but for the first section's one", () => {
    expect(prune(4, 25, 19).dropped).toEqual([0, 6, 9, 13, 14, 15, 16, 17]);
  });

  it.each(seeds(1, 20))("stays within his bound, on fewer registers: seed %i", (seed) => {
    const random = new Random(seed);
    const [stages, decimate, delay] = [
      random.integer(3, 6),
      random.integer(8, 25),
      random.integer(1, 2),
    ];
    const growth = Math.ceil(stages * Math.log2(decimate * delay));
    const width = random.integer(10, 18);
    const outputType = sfix(width, width - 16 - growth);
    const [full, pruned] = [{}, { outputType }].map((more) =>
      build(cic({ stages, decimate, delay, ...more }), { input: sint(16) }),
    );
    const input = times(600 * decimate, () => random.integer(-32768, 32767));
    const wanted = simulate(full, input, { engine: "model" });
    const errors = simulate(pruned, input).map((y, n) => y - wanted[n]);
    // The sections together may add the variance that rounding the output does.
    expect(rms(errors)).toBeLessThan(1.1 * Math.sqrt(2 / 12) * 2 ** -outputType.fraction);
    expect(Math.abs(decibels(rms(errors) / estimate(pruned).signal.noise))).toBeLessThan(1);
    expect(estimate(pruned).registers.used).toBeLessThan(estimate(full).registers.used);
    expect(warningsOf(pruned)).toEqual([]);
  });

  it("does not wrap at full scale", () => {
    const netlist = build(cic({ stages: 4, decimate: 16, outputType: sfix(12, -5) }));
    const input = [-1, 1 - 2 ** -15].flatMap((level) =>
      times(320, (n) => (n === 3 ? 0.123 - (0.123 % 2 ** -15) : level)),
    );
    const output = simulate(netlist, input).map((y) => y / 2 ** 16);
    expect(
      largest([...output.slice(6, 20).map((y) => y + 1), ...output.slice(26).map((y) => y - 1)]),
    ).toBeLessThan(2 ** -9);
  });

  it("warns of an outputType that leaves out the gain, and names one that works", () => {
    const options = { stages: 5, decimate: 20 };
    const { message, hint } = warningsOf(build(cic({ ...options, outputType: sfix(16, 15) })))[0];
    expect(message).toContain("a gain of 3200000");
    const cured = build(cic({ ...options, outputType: typesIn(hint)[0] }));
    expect(warningsOf(cured)).toEqual([]);
    expect(simulate(cured, Array(200).fill(-1)).at(-1) / 20 ** 5).toBeCloseTo(-1, 3);
  });
});

describe("a CIC with a rate set at run time", () => {
  const options = { stages: 4, decimate: { min: 3, max: 50 }, outputType: sfix(18, 2) };

  it.each(some([1, 3]))("has a gain of 1 at each rate, on %i channels", (channels) => {
    const netlist = build(cic(options), { input: sint(16), channels });
    const random = new Random(channels);
    const bench = new Bench(netlist, random);
    for (const [given, rate] of [
      [0, 3],
      [4, 4],
      [17, 17],
      [63, 50],
    ].slice(channels - 1)) {
      const input = times(8 * rate * channels, (n) =>
        n < 3 * rate * channels ? random.word(sint(16)) : -32768n,
      );
      const wanted = perChannel(input, channels, (list) => exact(list, 4, rate, 1, rate));
      bench.simulator.set("rate", given);
      bench.reset();
      const output = bench.run(input, { idle: 0.2 });
      expect(output).toHaveLength(wanted.length);
      expect(
        largest(output.map((y, n) => Number(y) - (4 * Number(wanted[n])) / rate ** 4)),
      ).toBeLessThan(1.5);
    }
  });

  it("follows a change with no reset", () => {
    const bench = new Bench(build(cic(options), { input: sint(16) }), new Random(1));
    for (const rate of [20, 5]) {
      bench.simulator.set("rate", rate);
      const output = bench.run(Array(12 * rate).fill(1000n));
      expect(bench.outputClocks.at(-1) - bench.outputClocks.at(-2)).toBe(rate);
      expect(largest(output.slice(6).map((y) => Number(y) - 4000))).toBeLessThanOrEqual(1);
    }
  });

  it("is refused in a branch of parallel, which would pair the wrong samples", () => {
    const branches = parallel([cic(options), cic({ ...options, decimate: 3 })]);
    expect(refusal(() => build(branches)).message).toMatch(/set at run time/);
  });

  it("refuses a range that is none", () => {
    expect(refusal(() => cic({ stages: 2, decimate: { min: 8, max: 8 } })).code).toBe(
      "invalid-option",
    );
    expect(refusal(() => cic({ stages: 2, decimate: { min: 2, most: 8 } })).code).toBe(
      "unknown-option",
    );
  });
});

describe("a CIC at several samples a clock", () => {
  it.each(seeds(2, 40))("equals upfirdn, seed %i", (seed) => {
    const random = new Random(seed);
    const [lanes, channels] = random.pick([
      [2, 1],
      [3, 1],
      [4, 1],
      [4, 2],
      [2, 2],
      [2, 6],
      [6, 2],
      [2, 3],
      [3, 2],
      [4, 6],
      [3, 7],
    ]);

    const [stages, delay] = [random.integer(1, 4), random.integer(1, 2)];
    const [up, down] =
      lanes % channels === 0 && random.chance(0.3)
        ? [random.integer(2, 3), 1]
        : [1, random.pick([1, 2, 3, 4, 5, 6, 11])];
    const type = (random.chance() ? sint : uint)(random.integer(4, 30));
    const netlist = build(cic({ stages, delay, interpolate: up, decimate: down }), {
      input: type,
      channels,
      clocks: 1 / lanes,
      clock: random.pick([1e6, 500e6, 700e6]),
    });
    const input = times(72 * channels, () => random.word(type));
    const wanted = perChannel(input, channels, (list) =>
      exact(list, stages, up * down * delay, up, down),
    );
    const bench = new Bench(netlist, random);
    expect(bench.run(input)).toEqual(wanted);
    bench.reset();
    expect(bench.run(input, { idle: 0.5 })).toEqual(wanted);
  });
});
