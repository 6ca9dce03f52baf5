import { describe, expect, test } from "vitest";
import { remez } from "../../src/response/design/remez.js";
import { times } from "../../src/support/lists.js";
import { ALL } from "../support/environment.js";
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
