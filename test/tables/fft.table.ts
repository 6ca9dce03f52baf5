import { channelizer, estimate, fft, lowpass, simulate } from "tapline";
import { expect } from "vitest";
import { build, decibels, noise, spectra, warningsOf } from "../fft/reference.js";
import { ALL } from "../support/environment.js";
import { Random } from "../support/random.js";

/** The options, the samples a clock, and the most blocks and fewest decibels that are promised. */
const TRANSFORMS = [
  [{ size: 1024 }, 1, 11, 95],
  [{ size: 4096 }, 1, 15, 95],
  [{ size: 1024, width: 19 }, 1, 8, 74],
  [{ size: 1024, width: 19 }, 4, 24, 74],
] as const;

function costOf(netlist, mostBlocks: number) {
  const { dspBlocks, m20ks, stages, timing } = estimate(netlist);
  expect(dspBlocks.placed).toBeLessThanOrEqual(mostBlocks);
  expect(timing.met).toBe(true);
  expect(warningsOf(netlist)).toEqual([]);
  const [{ output, signalToNoise }] = stages;
  return [`\`${output}\``, dspBlocks.placed, m20ks.used, `${signalToNoise.toFixed(1)} dB`];
}

function transformRow([options, rate, mostBlocks, least]) {
  const netlist = build(fft(options), { rate });
  const samples = noise(new Random(5), 4 * options.size);
  const bins = simulate(netlist, samples);
  const measured = decibels(bins, spectra(samples, options));
  expect(measured).toBeGreaterThan(least);
  expect(Math.abs(measured - estimate(netlist).stages[0].signalToNoise)).toBeLessThan(0.5);
  expect(simulate(netlist, samples, { engine: "model" })).toEqual(bins);
  const name = `${options.size.toLocaleString("en")} points, ${options.width ? `\`width: ${options.width}\`` : "full growth"}`;
  return [name, rate, ...costOf(netlist, mostBlocks), `${measured.toFixed(1)} dB`];
}

export const transforms = {
  page: "docs/fft.md",
  available: ALL,
  rows: () => {
    const coefficients = lowpass({ taps: 8192, cutoff: 0.5 / 1024 });
    const bank = build(channelizer({ channels: 1024, coefficients, width: 19 }));
    return [
      ["Transform", "Samples a clock", "Output", "DSP blocks", "M20Ks", "Predicted", "Measured"],
      ...TRANSFORMS.map(transformRow),
      ["1,024 channels of 8 taps, `width: 19`", 1, ...costOf(bank, 16), ""],
    ];
  },
};
