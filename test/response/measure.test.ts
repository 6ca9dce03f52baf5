import { describe, expect, test } from "vitest";
import { lowpass } from "../../src/response/design/bands.js";
import {
  impulseResponse,
  magnitudeAt,
  magnitudeGrid,
  poleRadius,
} from "../../src/response/frequency-response.js";
import { measure, peakGain } from "../../src/response/measure.js";
import { times } from "../../src/support/lists.js";
import { Random } from "../support/random.js";
import { hasScipy, scipy } from "./scipy.js";
import { asFir, distance, randomEdges, roundTo } from "./taps.js";

describe.runIf(hasScipy)("against SciPy", () => {
  test("real, complex and recursive cascades equal freqz and lfilter", () => {
    const random = new Random(9);
    const noise = (length: number) => times(length, () => random.next() - 0.5);
    const cases = times(30, () =>
      times(random.integer(1, 3), () => {
        const length = random.integer(1, 100);
        const imaginary = random.chance() ? noise(length) : undefined;
        const denominator = random.chance() ? [2, ...noise(2)] : undefined;
        return { numerator: noise(length), imaginary, denominator };
      }),
    );
    const expected = scipy(
      `response, x = 1, signal.unit_impulse(50)
for s in c:
    b, a = np.array(s["numerator"]) + 1j * np.array(s.get("imaginary", 0)), s.get("denominator", [1])
    response = response * signal.freqz(b, a, np.arange(64) / 64, fs=1)[1]
    x = signal.lfilter(b, a, x)
return [abs(response), x.real, x.imag]`,
      cases,
    );
    cases.forEach((transfer, k) => {
      const [magnitudes, real, imaginary] = expected[k];
      const impulse = impulseResponse(transfer, 50);
      expect(distance([...magnitudeGrid(transfer, 64)], magnitudes)).toBeLessThan(1e-10);
      expect(
        distance(
          times(64, (bin) => magnitudeAt(transfer, bin / 64)),
          magnitudes,
        ),
      ).toBeLessThan(1e-10);
      expect(
        distance([...impulse.real, ...impulse.imaginary], [...real, ...imaginary]),
      ).toBeLessThan(1e-12);
    });
  });

  test("ripple and attenuation are those on a very fine grid", () => {
    const random = new Random(10);
    const cases = times(24, () => {
      const [passband, stopband] = randomEdges(random, 2, 0.02);
      const [attenuation, method] = [
        random.integer(40, 120),
        random.pick(["kaiser", "equiripple"]),
      ];
      const { values, specification } = lowpass({
        passband,
        stopband,
        attenuation,
        method,
      }).resolve();
      return { passband, stopband, specification, values: roundTo(random.integer(10, 30))(values) };
    });
    const expected = scipy(
      `size = lambda a, b: abs(signal.freqz(c["values"], worN=np.linspace(a, b, 100_000), fs=1)[1])
d = abs(size(0, c["passband"]) - 1).max()
return 20 * np.log10([(1 + d) / (1 - d), 1 / size(c["stopband"], 0.5).max()])`,
      cases,
    );
    cases.forEach(({ values, specification }, k) => {
      const { ripple, attenuation, miss } = measure(asFir(values), specification);
      expect(ripple.decibels).toBeCloseTo(expected[k][0], 6);
      expect(attenuation.decibels).toBeCloseTo(expected[k][1], 3);
      expect(miss).toBeCloseTo(
        Math.max(expected[k][0] - 0.1, specification.attenuation - expected[k][1]),
        3,
      );
    });
  });
});

test("a resonance far narrower than the grid is found", () => {
  const [radius, angle] = [0.999999, 0.7654321];
  const denominator = [1, -2 * radius * Math.cos(angle), radius ** 2];
  const { value, frequency } = peakGain([{ numerator: [1], denominator }]);
  expect(value * (1 - radius ** 2) * Math.sin(angle)).toBeCloseTo(1, 7);
  expect(2 * Math.PI * frequency).toBeCloseTo(angle, 8);
});

test("a band of one frequency is measured", () => {
  expect(peakGain(asFir([1, 1]), [{ from: 1 / 3, to: 1 / 3 }]).value).toBeCloseTo(1, 14);
});

test.each([
  [[1], 0],
  [[1, -0.5], 0.5],
  [[2, 0, 0.5], 0.5],
  [[1, 1.75, 0.625], 1.25],
  [[1, -1.75, 0.75], 1],
  [[1, 0.3, 1], 1],
])("the poles of %j reach %f", (denominator, radius) => {
  expect(poleRadius(denominator)).toBe(radius);
});
