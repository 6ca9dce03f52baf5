import { expect, test } from "vitest";
import { cicCompensator } from "../../src/response/design/compensator.js";
import { halfband, hilbert } from "../../src/response/design/halfband.js";
import { rootRaisedCosine } from "../../src/response/design/pulse.js";
import { remez } from "../../src/response/design/remez.js";
import { magnitudeAt } from "../../src/response/frequency-response.js";
import { measure, peakGain } from "../../src/response/measure.js";
import { times } from "../../src/support/lists.js";
import { Random } from "../support/random.js";
import { asFir, distance, expectMirrored } from "./taps.js";

const evenOffsets = (taps: readonly number[]) =>
  taps.filter((_, k) => (k - (taps.length - 1) / 2) % 2 === 0);

test("half-band filters have exact zeros and an exact centre", () => {
  for (const taps of [3, 5, 11, 13, 47, 399]) {
    for (const options of [{}, { window: "blackman" }, { passband: 0.24 }]) {
      const { values } = halfband({ taps, ...options });
      const even = evenOffsets(values);
      expect(values).toHaveLength(taps);
      expect(even).toEqual(even.map((_, k) => (2 * k + 1 === even.length ? 0.5 : 0)));
      expectMirrored(values);
    }
  }
  expect(halfband({ taps: 11, gain: 2 }).values[5]).toBe(1);
});

test("an equiripple half-band filter is the best two-band filter", () => {
  const general = remez({ taps: 47, bands: [0, 0.2, 0.3, 0.5], desired: [1, 0] });
  expect(distance(halfband({ taps: 47, passband: 0.2 }).values, general.values)).toBeLessThan(1e-9);
});

test("half-band and Hilbert filters from a specification are as short as can be", () => {
  const random = new Random(7);
  times(30, (k) => {
    const passband = 0.02 + 0.21 * random.next();
    const [design, options] =
      k % 2 === 0
        ? [halfband, { passband, attenuation: random.integer(30, 130) }]
        : [hilbert, { passband, ripple: 10 ** (-3 * random.next()) }];
    const { values, specification } = design(options).resolve();
    expect(values.length % 4).toBe(3);
    expect(measure(asFir(values), specification).met).toBe(true);
    if (values.length === 3) return;
    const shorter = design({ ...options, taps: values.length - 2 }).values;
    expect(measure(asFir(shorter), specification).met).toBe(false);
  });
});

test("a Hilbert transformer turns a cosine into a sine", () => {
  for (const { values } of [hilbert({ taps: 63 }), hilbert({ taps: 63, passband: 0.05 })]) {
    expectMirrored(values, -1);
    expect(evenOffsets(values)).toEqual(times(31, () => 0));
    for (const angle of [0.5, 1.3, 2.6]) {
      const output = values.reduce((sum, tap, k) => sum + tap * Math.cos(angle * (100 - k)), 0);
      expect(output).toBeCloseTo(Math.sin(angle * (100 - 31)), 2);
    }
  }
  const plain = hilbert({ taps: 7, window: "rectangular", gain: Math.PI / 2 }).values;
  expect(distance(plain, [-1 / 3, 0, -1, 0, 1, 0, 1 / 3])).toBeLessThan(1e-15);
});

// Rolloffs of 0.25, 0.5 and 1 put a tap where the formula is 0 / 0.
test.each([0.22, 0.25, 0.35, 0.5, 1])(
  "a matched pair at rolloff %f has no interference",
  (rolloff) => {
    for (const length of [{ span: 64 }, { taps: 256 }]) {
      const { values } = rootRaisedCosine({ rolloff, samplesPerSymbol: 4, ...length });
      const overlap = (lag: number) =>
        values.reduce((sum, tap, k) => sum + tap * (values[k + lag] ?? 0), 0);
      for (let symbol = 1; symbol < 20; symbol++) {
        expect(Math.abs(overlap(4 * symbol) / overlap(0))).toBeLessThan(1e-4);
      }
      const inSlope = (1 + rolloff / 2) / 8;
      expect(magnitudeAt(asFir(values), 0)).toBeCloseTo(1, 13);
      expect(magnitudeAt(asFir(values), inSlope)).toBeCloseTo(Math.cos((3 * Math.PI) / 8), 2);
      expectMirrored(values);
    }
  },
);

test("a pulse takes its symbol rate in hertz, and keeps its zeros exact", () => {
  const inHertz = rootRaisedCosine({ rolloff: 0, symbolRate: 1e6, span: 4 });
  const { values } = inHertz.resolve({ sampleRate: 3e6 });
  expect(values).toEqual(rootRaisedCosine({ rolloff: 0, samplesPerSymbol: 3, taps: 13 }).values);
  expect([0, 3, 9, 12].map((k) => values[k])).toEqual([0, 0, 0, 0]);
});

test.each([
  { stages: 4, factor: 16, delay: 1 },
  { stages: 5, factor: 3, delay: 1 },
  { stages: 3, factor: 8, delay: 2 },
])("a compensator flattens a CIC filter of $stages stages by $factor", (cic) => {
  const { values } = cicCompensator({ ...cic, taps: 51, passband: 0.2, stopband: 0.3, gain: 2 });
  const span = cic.factor * cic.delay;
  const boxcars = times(cic.stages, () => ({ numerator: times(span, () => 1 / span) }));
  const spread = values.flatMap((tap) => [tap, ...times(cic.factor - 1, () => 0)]);
  const passbands = [{ from: 0, to: 0.2 / cic.factor }];
  const flat = { gain: 2, passbands, stopbands: [], ripple: 0.01, attenuation: 0 };
  expect(measure(boxcars, { ...flat, gain: 1 }).ripple.decibels).toBeGreaterThan(2);
  expect(measure([...boxcars, ...asFir(spread)], flat).ripple.decibels).toBeLessThan(0.01);
  expect(peakGain(asFir(values), [{ from: 0.3, to: 0.5 }]).value).toBeLessThan(1e-3);
  expectMirrored(values);
});
