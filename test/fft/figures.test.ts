import { channelizer, estimate, fft, lowpass, simulate, verify } from "tapline";
import { describe, expect, it } from "vitest";
import { instancesOf } from "../../src/netlist/hierarchy.js";
import { sumOf } from "../../src/support/lists.js";
import { hasScipy, scipy } from "../response/scipy.js";
import { ALL, hasTool, seeds } from "../support/environment.js";
import { Random } from "../support/random.js";
import { randomChannelizer, randomFft } from "./cases.js";
import { bitReversed, build, decibels, noise, spectra, warningsOf } from "./reference.js";

/** The complex words in a design's RAMs. */
function wordsInMemory({ top }) {
  const cells = instancesOf(top).flatMap(({ module }) => module.cells);
  return sumOf(cells, (cell) => (cell.kind === "memory" && cell.write ? cell.depth / 2 : 0));
}

describe.runIf(ALL)("the published figures", () => {
  it.each([
    [{ size: 1024 }, 1, 11, 95],
    [{ size: 4096 }, 1, 15, 95],
    [{ size: 1024, width: 19 }, 1, 8, 74],
    [{ size: 1024, width: 19 }, 4, 24, 74],
  ])("%o at %i samples a clock takes %i blocks for %i dB", (options, rate, blocks, least) => {
    const netlist = build(fft(options), { rate });
    const { dspBlocks, stages, timing } = estimate(netlist);
    const samples = noise(new Random(5), 3 * options.size);
    const bins = simulate(netlist, samples);
    const measured = decibels(bins, spectra(samples, options));
    expect(dspBlocks.placed).toBe(blocks);
    expect(measured).toBeGreaterThan(least);
    expect(Math.abs(measured - stages[0].signalToNoise)).toBeLessThan(0.5);
    expect(simulate(netlist, samples, { engine: "model" })).toEqual(bins);
    expect(timing.met).toBe(true);
    expect(warningsOf(netlist)).toEqual([]);
  });

  it("1,024 channels of 8 taps take 16 blocks", () => {
    const coefficients = lowpass({ taps: 8192, cutoff: 0.5 / 1024 });
    const netlist = build(channelizer({ channels: 1024, coefficients, width: 19 }));
    expect(estimate(netlist).dspBlocks.placed).toBe(16);
    expect(warningsOf(netlist)).toEqual([]);
  });

  it.each([
    [1, 1],
    [4, 1.25],
  ])(
    "at %i samples a clock the delays hold %d frames, and natural order one more",
    (rate, frames) => {
      const [reversed, natural] = ["bit-reversed", "natural"].map((order) =>
        wordsInMemory(build(fft({ size: 256, order }), { rate })),
      );
      expect(reversed).toBeLessThanOrEqual(256 * frames);
      expect(natural - reversed).toBe(256);
    },
  );

  it("65,536 points meet the clock, with the predicted noise", () => {
    const netlist = build(fft({ size: 65_536 }));
    const samples = noise(new Random(6), 65_536);
    const measured = decibels(simulate(netlist, samples), spectra(samples, { size: 65_536 }));
    expect(Math.abs(measured - estimate(netlist).stages[0].signalToNoise)).toBeLessThan(0.5);
    expect(warningsOf(netlist)).toEqual([]);
  });
});

it.runIf(hasScipy)("the reference transform is NumPy's", () => {
  const samples = noise(new Random(7), 512);
  const [[forward, inverse]] = scipy(
    "x = np.array(c) @ [1, 1j]\nreturn [np.c_[y.real, y.imag] for y in (np.fft.fft(x), len(x) * np.fft.ifft(x))]",
    [samples],
  );
  expect(decibels(spectra(samples, { size: 512 }), forward)).toBeGreaterThan(280);
  expect(decibels(spectra(samples, { size: 512, inverse: true }), inverse)).toBeGreaterThan(280);
  expect(bitReversed([0, 1, 2, 3, 4, 5, 6, 7])).toEqual([0, 4, 2, 6, 1, 5, 3, 7]);
});

describe.each([
  ["icarus", "iverilog"],
  ["ghdl", "ghdl"],
] as const)("in %s", (simulator, tool) => {
  const run = it.runIf(ALL && hasTool(tool));
  run.each([0, 1, 5])("an FFT passes verify, seed %i", async (seed) => {
    const { netlist } = randomFft(seed, seed === 0 ? 8 : 5);
    await expect(verify(netlist, { simulator, cycles: 800 })).resolves.toBeDefined();
  });
  run.each(seeds(1))("a channelizer passes verify, seed %i", async (seed) => {
    const { netlist } = randomChannelizer(seed, 3);
    await expect(verify(netlist, { simulator, cycles: 500 })).resolves.toBeDefined();
  });
});
