import { describe, expect, it } from "vitest";
import { isStimulus, openStimulus } from "../../src/files/samples/stimuli.js";
import { storedChunks } from "../../src/files/samples/stored.js";
import { fixedType, FLOAT32 } from "../../src/netlist/types.js";
import { flatten } from "./support.js";

const s8 = fixedType(true, 8);
const stored = (spec, options) => flatten(storedChunks(openStimulus(spec, options), options.type));

describe("stimuli", () => {
  it.each([
    ["impulse", { type: s8, count: 2, channels: 2 }, [1, 1, 0, 0]],
    ["impulse", { type: FLOAT32, count: 2 }, [0x3f800000, 0]],
    ["step", { type: fixedType(true, 8, 4), count: 2 }, [16, 16]],
    ["step", { type: fixedType(true, 8, 7), count: 2 }, [127, 127]],
    ["tone:0.25", { type: { kind: "complex", part: s8 }, count: 3 }, [127, 0, 0, 127, -127, 0]],
    ["tone:2kHz", { type: fixedType(false, 8), count: 3, sampleRate: 8000 }, [255, 128, 1]],
    ["worst", { type: fixedType(true, 64), impulseResponse: [-1] }, [-(2n ** 63n), 2n ** 63n - 1n]],
  ])("gives %s for %j", (spec, options, expected) => {
    expect(stored(spec, options)).toEqual(expected);
  });

  it("sweeps a chirp from zero to half the sample rate", () => {
    const values = stored("chirp", { type: fixedType(true, 24), count: 40_000 });
    const crossings = (from) =>
      values.slice(from, from + 2000).filter((value, i) => value < 0 !== values[from + i - 1] < 0)
        .length;
    for (const from of [1000, 19_000, 37_000])
      expect(crossings(from) / 2000).toBeCloseTo((from + 1000) / 40_000, 2);
  });

  it("gives noise that fills the range and repeats with its seed", () => {
    const noise = (seed) => stored(`noise:${seed}`, { type: s8, count: 20_000 });
    expect(new Set(noise(1)).size).toBe(256);
    expect(noise(1)).toEqual(noise(1));
    expect(noise(1)).not.toEqual(noise(2));
  });

  it.each([
    [s8, -128, 127],
    [fixedType(false, 4), 0, 15],
  ])("drives both extremes of the output of %j", (type, min, max) => {
    const taps = [3, -1, 0, -7, 2];
    const input = stored("worst", { type, impulseResponse: taps });
    const output = input.map((_, n) =>
      taps.reduce((sum, tap, k) => sum + tap * (input[n - k] ?? 0), 0),
    );
    expect([Math.min(...output), Math.max(...output)]).toEqual([
      5 * min - 8 * max,
      5 * max - 8 * min,
    ]);
  });

  it.each([
    ["impluse", /Did you mean "impulse"/],
    ["tone:0.7", /frequency/],
    ["tone:1kHz", /sample rate/],
    ["noise:x", /seed/],
    ["step:2", /no value/],
    ["worst", /impulse response/],
  ])("refuses %s", (spec, cause) => {
    expect(() => openStimulus(spec, { type: s8 })).toThrow(cause);
  });

  it("is told from a file's name", () => {
    expect(["noise", "tone:0.1", "noise.wav"].map(isStimulus)).toEqual([true, true, false]);
  });
});
