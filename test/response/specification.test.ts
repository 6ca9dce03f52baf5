import { describe, expect, test } from "vitest";
import { bandpass, bandstop, highpass, lowpass } from "../../src/response/design/bands.js";
import { checkSpecification } from "../../src/response/design/check.js";
import { halfband, hilbert } from "../../src/response/design/halfband.js";
import { estimateLength, fromSpecification } from "../../src/response/design/specification.js";
import { measure, peakGain } from "../../src/response/measure.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { ALL, seeds } from "../support/environment.js";
import { Random } from "../support/random.js";
import { hasScipy, scipy } from "./scipy.js";
import { asFir, distance, expectMirrored, randomEdges, roundTo } from "./taps.js";

const randomFigures = (random: Random) => ({
  attenuation: random.integer(30, 100),
  ripple: random.pick([0.01, 0.1, 1]),
  gain: random.pick([1, 0.5, 8]),
});

describe.runIf(hasScipy)("against SciPy", () => {
  test("the length meets the specification, and SciPy's shorter filters do not", () => {
    const random = new Random(4);
    const cases = times(40, (k) => {
      const [a, b] = randomEdges(random, 2, 0.1);
      const [figures, gap] = [randomFigures(random), 0.03 + 0.04 * random.next()];
      const [inner, outer] = [
        [a, b],
        [a - gap, b + gap],
      ];
      return [
        lowpass({ ...figures, passband: a, stopband: a + gap }),
        highpass({ ...figures, passband: b, stopband: b - gap }),
        bandpass({ ...figures, passband: inner, stopband: outer }),
        bandstop({ ...figures, passband: outer, stopband: inner }),
      ][k % 4].resolve();
    });
    const excesses = scipy(
      `s = c["specification"]
r = 10 ** (s["ripple"] / 20)
bands = sorted([(b["from"], b["to"], s["gain"], (r - 1) / (r + 1)) for b in s["passbands"]] +
    [(b["from"], b["to"], 0, 10 ** (-s["attenuation"] / 20)) for b in s["stopbands"]])
def excess(h):
    size = lambda a, b: abs(signal.freqz(h, worN=np.linspace(a, b, 4000), fs=1)[1])
    return max(abs(size(a, b) - d).max() / (t * s["gain"]) for a, b, d, t in bands)
def theirs(n):
    return signal.remez(n, [f for b in bands for f in b[:2]], [b[2] for b in bands],
        weight=[1 / b[3] for b in bands], fs=1, grid_density=64, maxiter=100)
n = len(c["values"])
shorter = [n - 2] if bands[-1][2] else [n - 1, n - 2]
return [excess(c["values"]), min(excess(theirs(m)) for m in shorter)]`,
      cases,
    );
    cases.forEach(({ values, specification }, k) => {
      expect(excesses[k][0], JSON.stringify(specification)).toBeLessThanOrEqual(1);
      expect(excesses[k][1], JSON.stringify(specification)).toBeGreaterThan(1);
      expectMirrored(values);
    });
  });
});

test.runIf(ALL)("no shorter length at all meets a specification", () => {
  const random = new Random(5);
  times(15, () => {
    const [passband, stopband] = randomEdges(random, 2, 0.06);
    const options = { ...randomFigures(random), passband, stopband };
    const { values, specification } = lowpass(options).resolve();
    const met = times(values.length, (k) => lowpass({ ...options, taps: k + 1 }).values).map(
      (taps) => measure(asFir(taps), specification).met,
    );
    expect(met.indexOf(true)).toBe(values.length - 1);
  });
});

test.runIf(ALL)("unequal transitions do not raise a peak between the bands", () => {
  const random = new Random(6);
  times(16, (k) => {
    const [a, b, c, d] = randomEdges(random, 4, 0.025);
    const figures = { ...randomFigures(random), gain: 1 };
    const design =
      k % 2 === 0
        ? bandpass({ ...figures, passband: [b, c], stopband: [a, d] })
        : bandstop({ ...figures, passband: [a, d], stopband: [b, c] });
    const { values, specification } = design.resolve();
    expect(measure(asFir(values), specification).met).toBe(true);
    expect(peakGain(asFir(values)).value).toBeLessThan(1.2);
  });
});

test("free gaps between stopbands shorten a first stage of decimation", () => {
  const shared = { gain: 1, ripple: 0.05, attenuation: 80, passbands: [{ from: 0, to: 0.02 }] };
  const images = times(4, (k) => ({
    from: (k + 1) / 8 - 0.02,
    to: Math.min(0.5, (k + 1) / 8 + 0.02),
  }));
  const gapped = { ...shared, stopbands: images };
  const solid = { ...shared, stopbands: [{ from: 0.105, to: 0.5 }] };
  const { values } = fromSpecification(gapped).resolve();
  expect(measure(asFir(values), gapped).met).toBe(true);
  expect(values.length).toBeLessThan(fromSpecification(solid).values.length);
  expect(fromSpecification(gapped, { taps: 50 }).values).toHaveLength(50);
});

test("very narrow bands take the few taps that they need, whatever the estimate", () => {
  const { values } = lowpass({ passband: 0.001, stopband: 0.499, attenuation: 100 });
  expect(distance(values, [0.25, 0.5, 0.25])).toBeLessThan(0.01);
});

describe("taps to spare", () => {
  const expectMet = (design, taps: number) => {
    const { values, specification } = design.resolve();
    expect(values).toHaveLength(taps);
    expect(measure(asFir(values), specification).met).toBe(true);
    expect(peakGain(asFir(values)).value).toBeLessThan(1.2 * specification.gain);
  };

  test.each([63, 64])("still give a filter of %i", (taps) => {
    expectMet(lowpass({ taps, passband: 0.05, stopband: 0.45, attenuation: 80 }), taps);
  });

  test.runIf(ALL).each(seeds(24))("never spoil a specification that fewer meet: %i", (seed) => {
    const random = new Random(seed + 100);
    const [[a, b, c, d], figures] = [randomEdges(random, 4, 0.04), randomFigures(random)];
    const make = [
      (taps) => lowpass({ ...figures, taps, passband: a, stopband: d }),
      (taps) => highpass({ ...figures, taps, stopband: a, passband: c }),
      (taps) => bandpass({ ...figures, taps, passband: [b, c], stopband: [a, d] }),
      (taps) => bandstop({ ...figures, taps, stopband: [b, c], passband: [a, d] }),
      (taps) => halfband({ ...figures, taps, passband: a / 2 }),
      (taps) => hilbert({ taps, passband: d / 2, ripple: 0.01 }),
    ][seed % 6];
    const taps = make(undefined).values.length + 2 * random.integer(10, 60);
    expectMet(make(taps), taps);
  });
});

test("the estimate is near the true length", () => {
  for (const attenuation of [40, 70, 100]) {
    const { values, specification } = lowpass({
      passband: 0.2,
      stopband: 0.23,
      attenuation,
    }).resolve();
    expect(Math.abs(estimateLength(specification) / values.length - 1)).toBeLessThan(0.1);
  }
});

describe("rounding", () => {
  const options = { passband: 0.1, stopband: 0.15, attenuation: 80 };
  const { values: ideal, specification } = lowpass(options).resolve();

  test("a free length grows until the rounded taps meet the specification", () => {
    const quantize = roundTo(17);
    expect(measure(asFir(quantize(ideal)), specification).met).toBe(false);
    const { values } = lowpass(options).resolve({ quantize });
    expect(measure(asFir(quantize(values)), specification).met).toBe(true);
    expect(values.length).toBeLessThanOrEqual(ideal.length + 12);
  });

  test("it does not grow if it is fixed, has no need to, or cannot gain by it", () => {
    const fixed = lowpass({ ...options, taps: ideal.length });
    expect(fixed.resolve({ quantize: roundTo(17) }).values).toEqual(ideal);
    expect(lowpass(options).resolve({ quantize: roundTo(30) }).values).toEqual(ideal);
    expect(lowpass(options).resolve({ quantize: roundTo(8) }).values).toEqual(ideal);
  });

  test("lengths too good to design do not stop the search", () => {
    const steep = { passband: 0.002, attenuation: 150 };
    for (const design of [halfband(steep), lowpass({ ...steep, stopband: 0.498, ripple: 1e-6 })]) {
      const quantize = (values) => values.map((value) => value * (1 + 1e-7));
      expect(design.resolve({ quantize }).values).toEqual(design.values);
    }
  });

  test("a miss says by how much, where, and that wider coefficients cure it", () => {
    const rounded = asFir(roundTo(12)(ideal));
    const { miss, frequency } = measure(rounded, specification).attenuation;
    const { code, message, hint } = refusal(() =>
      checkSpecification(rounded, specification, asFir(ideal)),
    );
    expect(code).toBe("specification-missed");
    expect(message).toContain(`attenuation misses its 80 dB by ${Number(miss.toPrecision(3))} dB`);
    expect(message).toContain(`at ${Number(frequency.toPrecision(4))} cycles per sample`);
    expect(hint).toContain("use wider coefficients");
    expect(() => checkSpecification(asFir(ideal), specification)).not.toThrow();
  });

  test("a miss before rounding asks for more taps", () => {
    const short = lowpass({ ...options, taps: 40 }).values;
    const check = (ideal?) => refusal(() => checkSpecification(asFir(short), specification, ideal));
    expect(check(asFir(short)).message).toMatch(/attenuation misses.*ripple misses its 0.1 dB by/);
    expect(check(asFir(short)).hint).toContain("use more taps");
    expect(check().hint).toContain("more taps or wider coefficients");
  });

  test("a passband that is lost altogether is put in words", () => {
    expect(refusal(() => checkSpecification(asFir([0]), specification)).message).toMatch(
      /^The gain at 0 cycles per sample is off by all/,
    );
  });
});
