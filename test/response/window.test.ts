import { describe, expect, test } from "vitest";
import { bandpass, bandstop, highpass, lowpass } from "../../src/response/design/bands.js";
import { halfband } from "../../src/response/design/halfband.js";
import { measure } from "../../src/response/measure.js";
import { times } from "../../src/support/lists.js";
import { Random } from "../support/random.js";
import { hasScipy, scipy } from "./scipy.js";
import { asFir, distance, expectMirrored, randomEdges } from "./taps.js";

const SHAPES = { lowpass, highpass, bandpass, bandstop };

describe.runIf(hasScipy)("against SciPy", () => {
  test("windowed filters equal firwin", () => {
    const random = new Random(1);
    const cases = times(300, () => {
      const shape = random.pick(Object.keys(SHAPES));
      const odd = shape === "highpass" || shape === "bandstop";
      const window = random.pick([
        undefined,
        "rectangular",
        "hann",
        "hamming",
        "blackman",
        "kaiser",
      ]);
      const options = {
        taps: random.integer(3, 200) | (odd ? 1 : 0),
        cutoff: shape.startsWith("band")
          ? randomEdges(random, 2, 0.01)
          : randomEdges(random, 1, 0.01)[0],
        window,
        beta: window === "kaiser" ? random.next() * 14 : undefined,
      };
      return { shape, options };
    });
    const expected = scipy(
      `o = c["options"]
window = ("kaiser", o["beta"]) if "beta" in o else o.get("window", "hamming")
return signal.firwin(o["taps"], o["cutoff"], window=window, pass_zero=c["shape"], fs=1)`,
      cases,
    );
    cases.forEach(({ shape, options }, k) => {
      const { values } = SHAPES[shape](options);
      expect(distance(values, expected[k]), JSON.stringify(cases[k])).toBeLessThan(1e-13);
      expectMirrored(values);
    });
  });

  test("the Kaiser method starts from kaiserord and lengthens until it meets", () => {
    const random = new Random(2);
    const cases = times(30, () => {
      const [passband, stopband] = randomEdges(random, 2, 0.03);
      const options = { passband, stopband, attenuation: random.integer(46, 110) };
      return { ...options, ...lowpass({ ...options, method: "kaiser" }).resolve() };
    });
    const expected = scipy(
      `p, s = c["passband"], c["stopband"]
taps = signal.firwin(len(c["values"]), (p + s) / 2, width=s - p, fs=1)
return [signal.kaiserord(c["attenuation"], 2 * (s - p))[0], taps]`,
      cases,
    );
    cases.forEach(({ values, specification }, k) => {
      const [estimate, taps] = expected[k];
      expect(values.length).toBeGreaterThanOrEqual(estimate);
      expect(values.length).toBeLessThanOrEqual(1.1 * estimate + 3);
      expect(distance(values, taps)).toBeLessThan(1e-13);
      expect(measure(asFir(values), specification).met).toBe(true);
    });
  });

  test("a windowed half-band filter is firwin without its scaling", () => {
    const lengths = [3, 9, 47];
    const expected = scipy("return signal.firwin(c, 0.25, scale=False, fs=1)", lengths);
    lengths.forEach((taps, k) => {
      expect(distance(halfband({ taps }).values, expected[k])).toBeLessThan(1e-15);
    });
  });
});

test("the Kaiser method meets specifications of every shape", () => {
  const shared = { attenuation: 70, method: "kaiser", gain: 3 } as const;
  for (const design of [
    highpass({ ...shared, stopband: 0.1, passband: 0.15 }),
    bandpass({ ...shared, stopband: [0.1, 0.4], passband: [0.15, 0.2] }),
    bandstop({ ...shared, passband: [0.1, 0.4], stopband: [0.15, 0.2] }),
  ]) {
    const { values, specification } = design.resolve();
    expect(measure(asFir(values), specification).met).toBe(true);
  }
});

test("taps that are mathematically zero are exactly 0", () => {
  const zeros = ({ values }) => values.flatMap((tap, k) => (Object.is(tap, 0) ? [k] : []));
  expect(zeros(lowpass({ taps: 31, cutoff: 0.2 }))).toEqual([0, 5, 10, 20, 25, 30]);
  expect(zeros(lowpass({ taps: 6001, cutoff: 1 / 6 }))).toHaveLength(2000);
  expect(zeros(highpass({ taps: 7, cutoff: 0.25 }))).toEqual([1, 5]);
  expect(zeros(bandpass({ taps: 7, cutoff: [0.13, 0.37] }))).toEqual([0, 2, 4, 6]);
  expect(zeros(lowpass({ taps: 8, cutoff: 0.11, window: "blackman" }))).toEqual([0, 7]);
  expect(zeros(lowpass({ taps: 8, cutoff: 0.11, window: "hann" }))).toEqual([0, 7]);
});

test("gain scales the taps, down to a single one", () => {
  expect(lowpass({ taps: 1, cutoff: 0.1, gain: 4 }).values).toEqual([4]);
  const sum = [...lowpass({ taps: 20, cutoff: 0.1, gain: 4 })].reduce((a, b) => a + b);
  expect(sum).toBeCloseTo(4, 13);
});
