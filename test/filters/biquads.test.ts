import { spawnSync } from "node:child_process";
import {
  biquads,
  butterworth,
  DesignError,
  estimate,
  peaking,
  sfix,
  simulate,
  uint,
} from "tapline";
import { describe, expect, it } from "vitest";
import { magnitudeAt } from "../../src/response/frequency-response.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { scipyPython, sized } from "../support/environment.js";
import { Random } from "../support/random.js";
import { build, decibels, largest, Q15, rms, typesIn, warningsOf, some } from "./stages-support.js";

const STEP = 2 ** -15;
const run = (netlist, samples) => simulate(netlist, samples, { engine: "model" });
const settled = (netlist, level = 0.25) => run(netlist, Array(12_000).fill(level)).at(-1);
const responseOf = (netlist) => netlist.stream.graph.stages[0].response;

/** Direct form I in double precision. */
function filtered(sections, samples: number[]) {
  return sections.reduce((x, { numerator: [b0, b1, b2], denominator: [, a1, a2] }) => {
    const y = new Float64Array(x.length);
    for (let n = 0; n < x.length; n++) {
      y[n] = b0 * x[n];
      if (n > 0) y[n] += b1 * x[n - 1] - a1 * y[n - 1];
      if (n > 1) y[n] += b2 * x[n - 2] - a2 * y[n - 2];
    }
    return y;
  }, samples);
}

const errorsOf = (netlist, samples) => {
  const exact = filtered(responseOf(netlist).quantized, samples);
  return run(netlist, samples).map((y, n) => y - exact[n]);
};

const RUMBLE = butterworth({ type: "highpass", order: 2, cutoff: 30 / 48e3 });
/** SciPy's butter(6, 2400, fs=48000, output="sos"), which has all its gain in the first row. */
const FRONT_LOADED = [
  [8.57655707e-6, 1.71531141e-5, 8.57655707e-6, 1, -1.46486819, 0.54025357],
  [1, 2, 1, 1, -1.56101808, 0.64135154],
  [1, 2, 1, 1, -1.76124923, 0.85188703],
];

describe("biquads with no type", () => {
  it("takes a constant out with a 30 Hz high-pass, on one block", () => {
    const netlist = build(biquads({ sections: RUMBLE }), { clocks: 16 });
    expect(Math.abs(settled(netlist))).toBeLessThanOrEqual(STEP);
    expect(warningsOf(netlist)).toEqual([]);
    expect(estimate(netlist).dspBlocks.placed).toBe(1);
  });

  it("spreads the gain of SciPy's sections", () => {
    const netlist = build(biquads({ sections: FRONT_LOADED }));
    expect(Math.abs(settled(netlist) - 0.25)).toBeLessThanOrEqual(STEP);
    expect(warningsOf(netlist)).toEqual([]);
  });

  it.each(some([1e-4, 1, -3000]))("keeps a gain of %f, from any input type", (gain) => {
    const sections = [[0, 0.1 * gain, 0, 1, -0.9, 0]];
    const netlist = build(biquads({ sections }), { input: uint(3) });
    expect(run(netlist, Array(200).fill(7)).at(-1) / gain).toBeCloseTo(7, 1);
  });

  it("pairs zeros with their poles again", () => {
    const [low, high] = [0.001, 0.2].map(
      (frequency) => peaking({ frequency, q: 4, decibels: 6 }).resolve({}).sections[0],
    );
    const crossed = [
      [...low.slice(0, 3), ...high.slice(3)],
      [...high.slice(0, 3), ...low.slice(3)],
    ];
    const outputType = (sections) => build(biquads({ sections })).stream.output.type;
    expect(outputType(crossed)).toEqual(outputType([low, high]));
  });

  it("refuses what it cannot honour", () => {
    expect(refusal(() => biquads({ sections: RUMBLE, round: "floor" })).code).toBe(
      "unsupported-combination",
    );
    expect(refusal(() => build(biquads({ sections: [[1, 0, 0, 1, -1, 0]] }))).code).toBe(
      "unstable-filter",
    );
    expect(refusal(() => build(biquads({ sections: [[0, 0, 0, 1, 0, 0]] }))).code).toBe(
      "coefficients-vanish",
    );
    const many = times(65, () => [1, 0, 0, 1, -0.5, 0]);
    expect(refusal(() => build(biquads({ sections: many }))).code).toBe("limit-exceeded");
  });

  it("warns of a coefficientType that moves the response", () => {
    const narrow = (width) =>
      build(biquads({ sections: FRONT_LOADED, coefficientType: sfix(width, width - 2) }));
    expect(refusal(() => narrow(7)).code).toBe("coefficients-vanish");
    const [warning] = warningsOf(narrow(9));
    expect(warning).toMatchObject({
      code: "coefficient-rounded-away",
      hint: "Leave out coefficientType.",
    });
  });
});

describe("biquads with a type", () => {
  /** The hint's two types clear every warning, and give the right answer. */
  function expectCure(sections, hint: string, level: number, wanted: number) {
    const [type, coefficientType] = typesIn(hint);
    const cured = build(biquads({ sections, type, coefficientType }));
    expect(warningsOf(cured)).toEqual([]);
    expect(Math.abs(settled(cured, level) - wanted)).toBeLessThan(0.003);
  }

  it.each(
    some([
      [Q15, -1],
      [sfix(18, 16), -0.74],
    ]),
  )("keeps its bits, and says how wrong a 30 Hz high-pass is: %o", (type, released) => {
    const netlist = build(biquads({ sections: RUMBLE, type }));
    expect(settled(netlist)).toBeCloseTo(released, 2);
    const { message, hint } = warningsOf(netlist).find(({ code }) => code === "dead-band");
    expect(Number(/output ([\d.]+) from/.exec(message)[1])).toBeGreaterThanOrEqual(0.25);
    expectCure(RUMBLE, hint, 0.25, 0);
  });

  it("gives a cure that works for SciPy's sections", () => {
    const netlist = build(biquads({ sections: FRONT_LOADED, type: sfix(18, 16) }));
    const hints = new Set(warningsOf(netlist).map(({ hint }) => hint));
    expect(hints.size).toBe(1);
    expectCure(FRONT_LOADED, [...hints][0], 0.25, 0.25);
  });

  it("gives one for taps that vanish, and for taps that do not fit", () => {
    const refused = (sections, coefficientType) =>
      refusal(() => build(biquads({ sections, type: sfix(27, 24), coefficientType })));
    expectCure(FRONT_LOADED, refused(FRONT_LOADED, sfix(14, 11)).hint, 0.25, 0.25);
    const growing = [
      [1.5, 0, 0, 1, 0, 0],
      [0.25, 0, 0, 1, 0, 0],
      [5, 0, 0, 1, 0, 0],
    ];
    const [, ...fitting] = typesIn(`s1 ${refused(growing, Q15).hint}`);
    for (const coefficientType of fitting)
      expect(
        settled(build(biquads({ sections: growing, type: sfix(27, 24), coefficientType }))),
      ).toBe(0.46875);
    expect(fitting).toHaveLength(2);
  });

  it("warns of a section that overflows, though the output would fit", () => {
    const sections = [
      [1, 0, 0, 1, -0.875, 0],
      [0.125, 0, 0, 1, 0, 0],
    ];
    const [warning] = warningsOf(build(biquads({ sections, type: sfix(18, 16) })));
    expect(warning.code).toBe("section-overflow");
    expect(warning.message).toContain("section 0 to 8,");
    expectCure(sections, warning.hint, -1, -1);
  });

  it.each(
    some([
      [0.1, Q15, "halfEven"],
      [0.02, sfix(18, 16), "floor"],
      [0.003, sfix(27, 24), "halfUp"],
    ]),
  )("passes a sound low-pass at %f, and predicts its noise", (cutoff, type, round) => {
    const netlist = build(biquads({ sections: butterworth({ order: 2, cutoff }), type, round }));
    const random = new Random(1);
    const errors = errorsOf(
      netlist,
      times(20_000, () => random.integer(-9000, 9000) * STEP),
    );
    expect(Math.abs(decibels(rms(errors) / estimate(netlist).signal.noise))).toBeLessThan(3);
    if (round !== "floor") expect(warningsOf(netlist)).toEqual([]);
  });
});

const python = scipyPython();

const DESIGNS = `
import json, sys, numpy as np
from scipy import signal
random = np.random.default_rng(13)
cases = []
for n in range(int(sys.argv[1])):
    kind = ["butter", "cheby1", "cheby2", "ellip"][n % 4]
    band = ["lowpass", "highpass", "lowpass", "highpass", "bandpass", "bandstop"][n // 4 % 6]
    corners = np.sort(np.exp(random.uniform(np.log(0.0004), np.log(0.45), 2)))
    corners[0] = min(corners[0], corners[1] / 1.2)  # A narrower band takes too long to settle.
    order = int(random.integers(2, 11))
    if n < 8: corners, order = [[0.0004], [0.45]][n % 3 // 2], 10
    single = band in ("lowpass", "highpass")
    sos = signal.iirfilter(order if single else (order + 1) // 2, random.choice(corners) if single else corners,
        rp=random.uniform(0.1, 2), rs=random.uniform(40, 90), btype=band, ftype=kind, output="sos", fs=1)
    f = np.concatenate([np.geomspace(1e-5, 0.5, 3000), np.linspace(0, 0.5, 500)])
    h = np.abs(signal.sosfreqz(sos, f, fs=1)[1])
    cases.append([f"{kind} {band} {order}", sos.tolist(), [[a, b] for a, b in zip(f, h) if b > 0.7]])
print(json.dumps(cases))
`;

describe.runIf(python)("SciPy's designs, with no type", () => {
  const count = Number(process.env.TAPLINE_IIR_CASES ?? sized(0, 32));
  const cases = python
    ? JSON.parse(spawnSync(python, ["-c", DESIGNS, String(count)], { maxBuffer: 2 ** 28 }).stdout)
    : [];

  it.each(cases)("%s", (_, sections, passband) => {
    const netlist = build(biquads({ sections }), { clocks: 64 });
    const { quantized } = responseOf(netlist);
    const { noise, deadBand } = estimate(netlist).signal;
    expect(warningsOf(netlist)).toEqual([]);
    expect(
      largest(passband.map(([f, gain]) => decibels(magnitudeAt(quantized, f) / gain))),
    ).toBeLessThan(0.1);

    const random = new Random(sections.length);
    // The noise of a pole near the unit circle changes slowly, so its power needs a long run.
    const hiss = times(300_000, () => random.integer(-32768, 32767) * STEP);
    const measured = rms(errorsOf(netlist, hiss).slice(30_000));
    expect(measured).toBeLessThan(STEP / Math.sqrt(12));
    expect(Math.abs(decibels(measured / noise))).toBeLessThan(3);

    // Tones at the passband's ends, a square wave, and silence: no sample strays from the exact one.
    const edges = [
      passband[0][0],
      passband.findLast(([f], k) => k === 0 || f > passband[k - 1][0])[0],
      random.pick(passband)[0],
    ];
    const waves = edges.flatMap((f) =>
      times(8000, (n) => Math.round(32767 * Math.cos(2 * Math.PI * f * n)) * STEP),
    );
    const loud = [
      ...waves,
      ...waves.slice(-8000).map((x) => (x < 0 ? -1 : 1 - STEP)),
      ...Array(20_000).fill(0),
    ];
    expect(largest(errorsOf(netlist, loud))).toBeLessThanOrEqual(deadBand * 1.001);
    expect(deadBand).toBeLessThanOrEqual(STEP);
  });

  it.each(cases)("%s in s18.16 is sound, or has a cure that works", (_, sections) => {
    const complaints = (type, coefficientType) => {
      try {
        return warningsOf(build(biquads({ sections, type, coefficientType }), { clocks: 64 }));
      } catch (error) {
        if (error instanceof DesignError) return error.diagnostics;
        throw error;
      }
    };
    let found = complaints(sfix(18, 16), undefined);
    for (let width = 24; found[0]?.hint === "Use a wider coefficientType."; width += 6)
      found = complaints(sfix(18, 16), sfix(width, width - 5));
    expect(found.length === 0 ? [] : complaints(...typesIn(found[0].hint))).toEqual([]);
  });
});
