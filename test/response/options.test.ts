import { describe, expect, test } from "vitest";
import { bandpass, bandstop, highpass, lowpass } from "../../src/response/design/bands.js";
import { cicCompensator } from "../../src/response/design/compensator.js";
import { peaking } from "../../src/response/design/equalizer.js";
import { halfband, hilbert } from "../../src/response/design/halfband.js";
import { butterworth, chebyshev1, chebyshev2 } from "../../src/response/design/iir.js";
import { rootRaisedCosine } from "../../src/response/design/pulse.js";
import { remez } from "../../src/response/design/remez.js";
import { callSite } from "../../src/support/location.js";
import { refusal } from "../support/diagnostics.js";

describe.each([
  ["lowpass", (u, more) => lowpass({ taps: 21, cutoff: u / 8, ...more })],
  [
    "highpass",
    (u, more) => highpass({ stopband: u / 8, passband: u / 4, attenuation: 50, ...more }),
  ],
  [
    "remez",
    (u, more) => remez({ taps: 21, bands: [0, u / 8, u / 4, u / 2], desired: [1, 0], ...more }),
  ],
  ["halfband", (u, more) => halfband({ passband: u / 8, attenuation: 50, ...more })],
  ["hilbert", (u, more) => hilbert({ passband: u / 8, taps: 11, ...more })],
  [
    "rootRaisedCosine",
    (u, more) => rootRaisedCosine({ symbolRate: u / 4, span: 4, rolloff: 0.3, ...more }),
  ],
  [
    "cicCompensator",
    (u, more) =>
      cicCompensator({ taps: 15, stages: 3, factor: 8, passband: u / 8, stopband: u / 4, ...more }),
  ],
  ["butterworth", (u, more) => butterworth({ order: 3, cutoff: u / 8, ...more })],
  ["peaking", (u, more) => peaking({ frequency: u / 8, decibels: 3, ...more })],
])("the units of %s", (_, make) => {
  const expected = make(1, {}).resolve();

  test("its own rate comes first, then cycles per sample, then the stream's rate", () => {
    expect(make(48_000, { sampleRate: 48_000 }).resolve({ sampleRate: 1e6 })).toEqual(expected);
    expect(make(0.5, { sampleRate: 0.5 }).resolve()).toEqual(expected);
    expect(make(1, {}).resolve({ sampleRate: 48_000 })).toEqual(expected);
    expect(make(48_000, {}).resolve({ sampleRate: 48_000 })).toEqual(expected);
  });

  test("hertz need a rate that is high enough", () => {
    expect(refusal(() => make(48_000, {}).resolve()).code).toBe("sample-rate-unknown");
    expect(refusal(() => make(48_000, {}).resolve({ sampleRate: 8000 })).code).toBe(
      "invalid-frequency",
    );
  });
});

test("a fault found later points at the line that asked for the design", () => {
  const [design, here] = [lowpass({ taps: 9, cutoff: 1000 }), callSite()];
  expect(refusal(() => design.values).location).toMatchObject({ file: here.file, line: here.line });
});

test("a design does not change with its options, and cannot be changed", () => {
  const options = { taps: 9, cutoff: [1000, 2000] };
  const design = bandpass(options);
  const { values } = design.resolve({ sampleRate: 8000 });
  options.cutoff[0] = 500;
  expect(design.resolve({ sampleRate: 8000 }).values).toEqual(values);
  expect(Object.isFrozen(values)).toBe(true);
});

const windowed = { taps: 11, cutoff: 0.2 };
const specified = { passband: 0.1, stopband: 0.2, attenuation: 60 };
const bands = { taps: 21, bands: [0, 0.1, 0.2, 0.5], desired: [1, 0] };
const pulse = { rolloff: 0.3, samplesPerSymbol: 4, span: 8 };
const cic = { taps: 21, stages: 4, factor: 8, passband: 0.2, stopband: 0.4 };

const REFUSALS = {
  "unknown-option": [
    [lowpass, { taps: 11, cutof: 0.2 }, 'Did you mean "cutoff"'],
    [hilbert, { passband: 0.1, attenuation: 60 }, 'no option "attenuation"'],
    [butterworth, { order: 2, cutoff: 0.1, ripple: 1 }, 'no option "ripple"'],
  ],
  "invalid-option": [
    [lowpass, undefined, "takes an object"],
    [lowpass, { cutoff: 0.2 }, "taps cannot be undefined"],
    [lowpass, { ...windowed, taps: 2.5 }, "taps cannot be 2.5"],
    [lowpass, { ...windowed, cutoff: NaN }, "cutoff cannot be NaN"],
    [lowpass, { ...windowed, gain: 0 }, "gain cannot be 0"],
    [lowpass, { ...windowed, sampleRate: -1 }, "sampleRate cannot be -1"],
    [lowpass, { ...windowed, window: "hanning" }, 'window cannot be "hanning"'],
    [lowpass, { ...windowed, window: "kaiser" }, "beta cannot be undefined"],
    [lowpass, { ...windowed, window: "kaiser", beta: -1 }, "beta cannot be -1"],
    [lowpass, { ...windowed, beta: 5 }, "beta together with a hamming window"],
    [lowpass, { ...specified, cutoff: 0.2 }, "cutoff together with passband"],
    [lowpass, { ...specified, attenuation: -60 }, "attenuation cannot be -60"],
    [lowpass, { ...specified, ripple: 0 }, "ripple cannot be 0"],
    [lowpass, { ...specified, method: "remez" }, "equiripple, kaiser"],
    [bandpass, windowed, "list of length 2"],
    [remez, { ...bands, bands: [0, 0.1, 0.2] }, "do not pair up"],
    [remez, { ...bands, bands: [] }, "do not pair up"],
    [remez, { ...bands, desired: [1, 1, 0, 0] }, "list of length 2"],
    [remez, { ...bands, weights: [1, 0] }, "weights[1] cannot be 0"],
    [halfband, { passband: 0.2 }, "taps cannot be undefined"],
    [halfband, { taps: 11, passband: 0.2, window: "hann" }, "window together with passband"],
    [rootRaisedCosine, { ...pulse, rolloff: 35 }, "from 0 to 1"],
    [rootRaisedCosine, { ...pulse, samplesPerSymbol: 1 }, "2 or more"],
    [rootRaisedCosine, { ...pulse, taps: 9 }, "taps together with span"],
    [rootRaisedCosine, { ...pulse, symbolRate: 0.1 }, "together with symbolRate"],
    [cicCompensator, { ...cic, stages: 0 }, "stages cannot be 0"],
    [butterworth, { order: 2, cutoff: [0.1, 0.2] }, "butterworth lowpass cannot be"],
    [chebyshev1, { order: 2, cutoff: 0.1 }, "ripple cannot be undefined"],
    [chebyshev2, { order: 2, cutoff: 0.1 }, "attenuation cannot be undefined"],
    [peaking, { frequency: 0.1, gain: 6 }, "decibels cannot be undefined"],
    [peaking, { frequency: 0.1, decibels: 6, q: 0 }, "q cannot be 0"],
  ],
  "invalid-frequency": [
    [lowpass, { ...windowed, cutoff: 0 }, "above 0"],
    [lowpass, { ...windowed, cutoff: 0.5 }, "half the sample rate is 0.5"],
    [lowpass, { ...windowed, cutoff: 30e3, sampleRate: 48e3 }, "24000 Hz"],
    [highpass, specified, "stopband < passband"],
    [bandstop, { ...specified, passband: [0.2, 0.3], stopband: [0.1, 0.4] }, "out of order"],
    [remez, { ...bands, bands: [0, 0.2, 0.2, 0.5] }, "a gap between bands"],
    [halfband, { taps: 11, passband: 0.25 }, "below a quarter"],
  ],
  "impossible-response": [
    [highpass, { ...windowed, taps: 10 }, "Use 11 taps"],
    [highpass, { passband: 0.2, stopband: 0.1, attenuation: 60, taps: 10 }, "Use 11 taps"],
    [lowpass, { ...windowed, taps: 2, window: "hann" }, "Nothing is left"],
    [remez, { ...bands, taps: 20, desired: [0, 1] }, "no gain at half the sample rate"],
    [remez, { ...bands, type: "hilbert" }, "no gain at 0"],
    [halfband, { taps: 48 }, "Use 51 taps"],
    [cicCompensator, { ...cic, delay: 5 }, "first null"],
    [butterworth, { order: 4, cutoff: 1e-18 }, "too near the unit circle"],
  ],
  "limit-exceeded": [
    [lowpass, { ...windowed, taps: 1e9 }, "65536"],
    [lowpass, { ...specified, attenuation: 400 }, "200 dB"],
    [lowpass, { ...specified, stopband: 0.100001 }, "more than 8192 taps"],
    [lowpass, { ...specified, stopband: 0.100001, method: "kaiser" }, "more than 65536 taps"],
    [halfband, { passband: 0.249999, attenuation: 60 }, "more than 8192 taps"],
    [butterworth, { order: 99, cutoff: 0.1 }, "32"],
  ],
};

describe.each(Object.entries(REFUSALS))("%s", (code, cases) => {
  test.each(cases)("%o of %j", (design, options, words) => {
    const diagnostic = refusal(() => design(options).resolve());
    expect(`${diagnostic.message} ${diagnostic.hint}`).toContain(words);
    expect(diagnostic.code).toBe(code);
    expect(diagnostic.location.file).toMatch(/options\.test\.ts$/);
  });
});
