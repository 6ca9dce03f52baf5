import { describe, expect, test } from "vitest";
import { highShelf, lowShelf, peaking } from "../../src/response/design/equalizer.js";
import { butterworth, chebyshev1, chebyshev2 } from "../../src/response/design/iir.js";
import {
  impulseResponse,
  magnitudeAt,
  poleRadius,
  toDecibels,
} from "../../src/response/frequency-response.js";
import { times } from "../../src/support/lists.js";
import { Random } from "../support/random.js";
import { hasScipy, scipy } from "./scipy.js";
import { asCascade, distance, randomEdges } from "./taps.js";

const random = new Random(8);
const cases = times(150, () => {
  const type = random.pick(["lowpass", "highpass", "bandpass", "bandstop"]);
  const cutoff = type.startsWith("band")
    ? randomEdges(random, 2, 0.005)
    : randomEdges(random, 1, 0.005)[0];
  const [name, design, extra] = random.pick([
    ["butter", butterworth, {}],
    ["cheby1", chebyshev1, { ripple: 0.05 + 2 * random.next() }],
    ["cheby2", chebyshev2, { attenuation: random.integer(20, 100) }],
  ]);
  const options = { type, cutoff, order: random.integer(1, 10), ...extra };
  return { name, options, sections: design(options).sections };
});

describe.runIf(hasScipy)("against SciPy", () => {
  test("magnitudes and impulse responses equal those of butter, cheby1 and cheby2", () => {
    const expected = scipy(
      `o = c["options"]
extra = [o[name] for name in ("ripple", "attenuation") if name in o]
sos = getattr(signal, c["name"])(o["order"], *extra, o["cutoff"], o["type"], fs=1, output="sos")
return [len(sos), abs(signal.sosfreqz(sos, 200)[1]), signal.sosfilt(sos, signal.unit_impulse(100))]`,
      cases,
    );
    cases.forEach(({ sections, options }, k) => {
      const [count, magnitudes, impulse] = expected[k];
      const cascade = asCascade(sections);
      const ours = times(200, (bin) => magnitudeAt(cascade, bin / 400));
      expect(sections).toHaveLength(count);
      expect(distance(ours, magnitudes), JSON.stringify(options)).toBeLessThan(1e-7);
      expect(distance(impulseResponse(cascade, 100).real, impulse)).toBeLessThan(1e-7);
    });
  });

  test("every partial cascade peaks at 1", () => {
    const peaks = scipy(
      `delay = np.exp(-1j * np.linspace(0, np.pi, 2 ** 15))
each = [abs(np.polyval(row[2::-1], delay) / np.polyval(row[:2:-1], delay)) for row in c["sections"]]
return np.cumprod(each, axis=0).max(axis=1)`,
      cases,
    );
    for (const peak of peaks.flat()) {
      expect(peak).toBeLessThan(1 + 1e-6);
      expect(peak).toBeGreaterThan(0.98);
    }
  });
});

test("sections are stable and monic, with the sharpest last", () => {
  for (const row of cases.flatMap(({ sections }) => sections)) {
    expect(row[3]).toBe(1);
    expect(poleRadius(row.slice(3))).toBeLessThan(1);
  }
  const { sections } = butterworth({ order: 8, cutoff: 0.01 });
  const radii = sections.map((row) => poleRadius(row.slice(3)));
  expect(radii).toEqual(radii.toSorted());
  // All the gain in one section would make its numerator 1e-12.
  for (const [b0] of sections) expect(b0).toBeGreaterThan(5e-4);
});

test("gain goes into the last section", () => {
  const [plain, louder] = [1, 4].map(
    (gain) => butterworth({ order: 4, cutoff: 0.1, gain }).sections,
  );
  expect(louder[0]).toEqual(plain[0]);
  expect(magnitudeAt(asCascade(louder), 0)).toBeCloseTo(4, 12);
});

test.each([
  [peaking, [0, 1, 0]],
  [lowShelf, [1, 0.5, 0]],
  [highShelf, [0, 0.5, 1]],
])("%o has its boost at 0, at its frequency and at half the rate", (design, shares) => {
  for (const decibels of [9, -15]) {
    const make = (decibels) =>
      asCascade(design({ frequency: 3000, decibels, q: 1.3, sampleRate: 48_000 }).sections);
    [0, 1 / 16, 0.5].forEach((frequency, k) => {
      expect(toDecibels(magnitudeAt(make(decibels), frequency))).toBeCloseTo(
        shares[k] * decibels,
        9,
      );
    });
    expect(magnitudeAt([...make(decibels), ...make(-decibels)], 0.04)).toBeCloseTo(1, 12);
  }
});

test("q sets a peak's width at half its boost, and a shelf's bump", () => {
  const [frequency, q] = [0.1, 2];
  const warped = Math.tan(Math.PI * frequency) * (Math.sqrt(1 + 1 / (4 * q * q)) + 1 / (2 * q));
  const peak = asCascade(peaking({ frequency, q, decibels: 12 }).sections);
  expect(toDecibels(magnitudeAt(peak, Math.atan(warped) / Math.PI))).toBeCloseTo(6, 9);
  const rises = (q?) => {
    const shelf = asCascade(lowShelf({ frequency, q, decibels: 12 }).sections);
    return times(
      99,
      (k) => magnitudeAt(shelf, (k + 1) / 200) > magnitudeAt(shelf, k / 200),
    ).includes(true);
  };
  expect([rises(), rises(0.75)]).toEqual([false, true]);
});
