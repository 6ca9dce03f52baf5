import { describe, expect, test } from "vitest";
import { remez } from "../../src/response/design/remez.js";
import { magnitudeAt } from "../../src/response/frequency-response.js";
import { times } from "../../src/support/lists.js";
import { ALL, sized } from "../support/environment.js";
import { Random } from "../support/random.js";
import { hasScipy, scipy } from "./scipy.js";
import { distance, expectMirrored } from "./taps.js";

function randomProblem(random: Random) {
  const taps = random.integer(8, 120);
  const gap = Math.min(0.08, (1.5 + 2 * random.next()) / taps);
  const [a, b] = [0.08 + 0.08 * random.next(), 0.28 + 0.08 * random.next()];
  const weight = () => 10 ** (random.next() * 1.5);
  const end = taps % 2 === 0 ? 0.5 : 0.5 - gap / 2;
  return {
    taps,
    ...random.pick([
      { bands: [0, a, a + gap, 0.5], desired: [1, 0], weights: times(2, weight) },
      { bands: [0, a, a + gap, b, b + gap, 0.5], desired: [0, 2, 0], weights: times(3, weight) },
      { bands: [0, a, a + gap, b, b + gap, 0.5], desired: [1, 0.3, 0], weights: times(3, weight) },
      { bands: [gap / 2, end], desired: [1], type: "hilbert" },
      { bands: [0, b, b + gap, 0.5], desired: [2, 0], type: "differentiator" },
    ]),
  };
}

describe.runIf(hasScipy)("against SciPy", () => {
  test("all four kinds of linear phase equal signal.remez", () => {
    const random = new Random(3);
    const cases = times(100, () => randomProblem(random));
    const expected = scipy(
      `return signal.remez(c["taps"], c["bands"], c["desired"], weight=c.get("weights"),
    type=c.get("type", "bandpass"), fs=1, grid_density=256, maxiter=100)`,
      cases,
    );
    cases.forEach((options, k) => {
      const { values } = remez(options);
      expect(distance(values, expected[k]), JSON.stringify(options)).toBeLessThan(5e-5);
      expectMirrored(values, options.type ? -1 : 1);
    });
  });

  // By the alternation theorem, this many equal peaks prove that no filter is better.
  test.runIf(ALL).each([
    { taps: 2001, bands: [0, 0.2, 0.203, 0.5] },
    { taps: 2400, bands: [0, 0.004, 0.006, 0.5] },
    { taps: 201, bands: [0, 0.1, 0.16, 0.5] },
  ])("$taps taps have enough equal and alternating errors", ({ taps, bands }) => {
    const { values } = remez({ taps, bands, desired: [1, 0] });
    const [alternations] = scipy(
      `h, (_, p, s, _) = np.array(c["values"]), c["bands"]
n = np.arange(len(h)) - (len(h) - 1) / 2
f = np.fft.rfftfreq(2 ** 21)
a = (np.fft.rfft(h, 2 ** 21) * np.exp(-2j * np.pi * f * n[0])).real
at = lambda edge: h @ np.cos(2 * np.pi * edge * n)
error = np.concatenate([a[f < p] - 1, [at(p) - 1, at(s)], a[f > s]])
signs = np.sign(error[abs(error) > 0.998 * abs(error).max()])
return 1 + np.count_nonzero(np.diff(signs))`,
      [{ values, bands }],
    );
    expect(alternations).toBeGreaterThanOrEqual(Math.ceil(taps / 2) + 1);
  });
});

test("bands that mirror about a quarter of the rate give exact zeros", () => {
  const pattern = (options) =>
    remez(options)
      .values.map((tap) => (tap === 0 ? "." : "x"))
      .join("");
  const half = { taps: 11, bands: [0, 0.2, 0.3, 0.5], desired: [1, 0] };
  expect(pattern(half)).toBe("x.x.xxx.x.x");
  expect(remez(half).values[5]).toBe(0.5);
  expect(pattern({ ...half, weights: [1, 2] })).toBe("xxxxxxxxxxx");
  expect(pattern({ taps: 7, bands: [0.1, 0.4], desired: [1], type: "hilbert" })).toBe("x.x.x.x");
  const middle = { taps: 9, bands: [0, 0.1, 0.2, 0.3, 0.4, 0.5], desired: [0, 1, 0] };
  expect(pattern(middle)).toBe("x.x.x.x.x");
});

test("a response that can be met exactly is", () => {
  expect(remez({ taps: 5, bands: [0, 0.5], desired: [1], gain: 2 }).values).toEqual([
    0, 0, 2, 0, 0,
  ]);
});

const errorsOf = ({ bands, desired }, taps: readonly number[]) =>
  desired.map((level: number, k: number) =>
    Math.max(
      ...times(301, (n) => bands[2 * k] + ((bands[2 * k + 1] - bands[2 * k]) * n) / 300).map((f) =>
        Math.abs(magnitudeAt([{ numerator: taps }], f) - level),
      ),
    ),
  );

describe("bands that touch", () => {
  const touching = { taps: 61, bands: [0, 0.05, 0.05, 0.1, 0.15, 0.5], desired: [1, 1, 0] };

  test("have the errors that SciPy finds", () => {
    const errors = errorsOf(touching, remez({ ...touching, weights: [2, 1, 1] }).values);
    [0.00078, 0.00157, 0.00157].forEach((error, k) => expect(errors[k] / error).toBeCloseTo(1, 1));
  });

  test.each([
    [
      [0, 0.05, 0.05, 0.1, 0.15, 0.5],
      [1, 1, 0],
    ],
    [
      [0, 0, 0, 0.1, 0.15, 0.3, 0.3, 0.3, 0.3, 0.5],
      [1, 1, 0, 0, 0],
    ],
  ])("are one band if their weights are equal: %j", (bands, desired) => {
    const whole = remez({ taps: 30, bands: [0, 0.1, 0.15, 0.5], desired: [1, 0] });
    expect(distance(remez({ taps: 30, bands, desired }).values, whole.values)).toBeLessThan(1e-7);
  });
});

test.each([
  [1e-9, { taps: 101, bands: [0, 0.01, 0.49, 0.5], desired: [1, 0] }],
  [1e-9, { taps: 101, bands: [0.2, 0.21], desired: [1], type: "hilbert" }],
  ...sized(
    [],
    [
      [1e-9, { taps: 501, bands: [0, 0.1, 0.2, 0.5], desired: [1, 0] }],
      [3e-4, { taps: 201, bands: [0, 0.1, 0.12, 0.2, 0.4, 0.5], desired: [0, 1, 0] }],
      [3e-4, { taps: 200, bands: [0.1, 0.2, 0.22, 0.3], desired: [1, 0] }],
    ],
  ),
])("an optimum beyond double precision gives a filter within %f: %j", (error, options) => {
  const { values } = remez(options);
  expect(values).toHaveLength(options.taps);
  expectMirrored(values, options.type ? -1 : 1);
  expect(Math.max(...errorsOf(options, values))).toBeLessThan(error);
  expect(Math.max(...values.map(Math.abs))).toBeLessThan(1);
});
