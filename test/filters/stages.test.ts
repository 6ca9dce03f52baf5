import {
  biquads,
  butterworth,
  cic,
  circuit,
  complex,
  delay,
  design,
  direct,
  elaborate,
  estimate,
  fir,
  float32,
  gain,
  mixer,
  oscillator,
  parallel,
  requantize,
  sfix,
  simulate,
  sint,
  stage,
  systolic,
  transposed,
  uint,
} from "tapline";
import { describe, expect, it } from "vitest";
import { fullRange } from "../../src/netlist/range.js";
import { refusal } from "../support/diagnostics.js";
import { seeds } from "../support/environment.js";
import { Random } from "../support/random.js";
import { Bench, deinterleave, perChannel, upfirdn } from "../support/streams.js";

const words = (random: Random, type, count: number) =>
  Array.from({ length: count }, () => random.word(type));
const rates = (clocks: number, channels = 1) => ({
  channels,
  sampleRate: 1e6,
  clock: 1e6 * clocks * channels,
});

/** The same outputs at the full rate, and again with gaps and stalls after a reset in mid-stream. */
function expectOutputs(filter, random: Random, input: bigint[], expected: bigint[]) {
  const netlist = elaborate(filter);
  const bench = new Bench(netlist, random);
  expect(bench.run(input)).toEqual(expected);
  if (!netlist.stream.needsPadding)
    expect(bench.outputClocks[0] - bench.inputClocks[0]).toBe(netlist.stream.latency);
  bench.run(input, { drain: false });
  bench.reset();
  expect(bench.run(input, { idle: 0.6, stall: 0.7 })).toEqual(expected);
}

describe("cic", () => {
  it.each(seeds(5, 40))("equals upfirdn with moving sums, seed %i", (seed) => {
    const random = new Random(seed);
    const [stages, factor, lag] = [
      random.integer(1, 5),
      random.integer(1, 7),
      random.integer(1, 2),
    ];
    const [up, down] = random.chance() ? [factor, 1] : [1, factor];
    const [channels, type] = [
      random.pick([1, 1, 2, 9]),
      (random.chance() ? sint : uint)(random.integer(2, 30)),
    ];
    const target = {
      input: type,
      backpressure: random.chance(0.3),
      ...rates(up * random.integer(1, 2) + random.pick([0, 0.7, 1]), channels),
    };

    const boxcar = Array(factor * lag).fill(1n);
    const taps = seeds(stages).reduce(
      (all) => upfirdn(boxcar, [...all, ...boxcar.slice(1).fill(0n)]),
      [1n],
    );
    const held = (value) => Array((taps.length + factor) * channels).fill(value);
    const input = [
      ...words(random, type, 30 * channels),
      ...held(fullRange(type).min),
      ...held(fullRange(type).max),
    ];
    const expected = perChannel(input, channels, (list) => upfirdn(taps, list, up, down));
    const filter = cic({ stages, delay: lag, interpolate: up, decimate: down });
    expectOutputs(design("cic", target, filter), random, input, expected);
  });

  it("lets the filter after it share its multipliers", () => {
    const taps = seeds(64).map((k) => k + 1);
    const chain = cic({ stages: 2, decimate: 16 }).chain(fir(systolic, { coefficients: taps }));
    expect(estimate(elaborate(design("chain", { input: sint(8) }, chain))).dspBlocks.placed).toBe(
      2,
    );
  });

  it("refuses by name what it cannot do", () => {
    expect(refusal(() => cic({ stages: 2, decimate: 2, interpolate: 3 })).message).toBe(
      "cic cannot both interpolate and decimate.",
    );
    const fast = design(
      "fast",
      { input: sint(8), ...rates(1, 3) },
      cic({ stages: 2, interpolate: 2 }),
    );
    expect(refusal(() => elaborate(fast)).message).toBe(
      "cic cannot interpolate 3 channels that take turns to more than 1 sample a clock.",
    );
  });
});

describe("biquads", () => {
  /** Direct form I on stored integers, rounding half up and saturating at each section's output. */
  function reference(
    rows: number[][],
    input: bigint[],
    inputFraction: number,
    type,
    coefficientFraction: number,
  ) {
    const { min, max } = fullRange(type);
    const shift = BigInt(coefficientFraction);
    const start = input.map((x) => x << BigInt(type.fraction - inputFraction));
    return rows.reduce((x, row) => {
      const [b0, b1, b2, , a1, a2] = row.map((value) =>
        BigInt(Math.round(value * 2 ** coefficientFraction)),
      );
      const y: bigint[] = [];
      x.forEach((_, n) => {
        const past = (list, k) => list[n - k] ?? 0n;
        const sum =
          b0 * x[n] + b1 * past(x, 1) + b2 * past(x, 2) - a1 * past(y, 1) - a2 * past(y, 2);
        const rounded = (sum + (1n << (shift - 1n))) >> shift;
        y.push(rounded < min ? min : rounded > max ? max : rounded);
      });
      return y;
    }, start);
  }

  it.each(seeds(5, 30))("gives the same bits however far it shares, seed %i", (seed) => {
    const random = new Random(seed);
    const rows = seeds(random.integer(1, 4)).map(() => {
      const [radius, angle] = [0.95 * random.next(), Math.PI * random.next()];
      return [
        0.2 + random.next(),
        2 * random.next() - 1,
        random.next(),
        1,
        -2 * radius * Math.cos(angle),
        radius ** 2,
      ];
    });
    const [input, type, coefficientType] = [
      sfix(12, 11),
      sfix(random.pick([16, 27]), 13),
      sfix(18, 15),
    ];
    const channels = random.pick([1, 1, 2, 5]);
    const target = { input, ...rates(random.pick([1, 2, 3, 9, 10, 19, 50]), channels) };
    const samples = words(random, input, 40 * channels);
    const expected = perChannel(samples, channels, (list) => reference(rows, list, 11, type, 15));
    expectOutputs(
      design("iir", target, biquads({ sections: rows, type, coefficientType, round: "halfUp" })),
      random,
      samples,
      expected,
    );
  });

  it("is 3 dB down at a Butterworth's cutoff, on one block", () => {
    const filter = biquads({
      sections: butterworth({ type: "lowpass", order: 6, cutoff: 1000 }),
      type: sfix(27, 24),
    });
    const netlist = elaborate(
      design("iir", { input: sfix(16, 15), sampleRate: 16e3, clock: 16e3 * 32 }, filter),
    );
    const tail = simulate(
      netlist,
      seeds(800).map((n) => 0.5 * Math.sin((2 * Math.PI * n) / 16)),
    ).slice(-160);
    expect(Math.sqrt((2 * tail.reduce((sum, y) => sum + y * y, 0)) / tail.length)).toBeCloseTo(
      0.5 * Math.SQRT1_2,
      4,
    );
    expect(estimate(netlist).dspBlocks.placed).toBe(1);
  });

  it("refuses a section that only rounding makes unstable", () => {
    const build = (width) =>
      elaborate(
        design(
          "iir",
          { input: sint(8) },
          biquads({
            sections: [[1, 0, 0, 1, -1.9, 0.999]],
            type: sint(16),
            coefficientType: sfix(width, width - 2),
          }),
        ),
      );
    expect(refusal(() => build(8))).toMatchObject({
      code: "unstable-filter",
      hint: "Use a wider coefficientType.",
    });
    expect(build(18).name).toBe("iir");
  });

  it("and fir refuse each other's coefficients", () => {
    const sections = butterworth({ type: "lowpass", order: 2, cutoff: 0.1 });
    expect(
      refusal(() =>
        elaborate(design("d", { input: sint(8) }, fir(direct, { coefficients: sections }))),
      ).hint,
    ).toContain("biquads()");
    expect(
      refusal(() =>
        elaborate(design("d", { input: sint(8) }, biquads({ sections: [1, 2, 1], type: sint(8) }))),
      ).hint,
    ).toContain("fir()");
  });
});

describe("oscillator and mixer", () => {
  it.each([
    [0.1234, 1, 1],
    [-0.3, 3, 2],
    [0.41, 1, 1 / 3],
  ])("turn at %f cycles a sample, on %i channels", (frequency, channels, clocks) => {
    const netlist = elaborate(
      design("nco", { input: uint(1), ...rates(clocks, channels) }, oscillator({ frequency })),
    );
    const errors = simulate(netlist, Array(600 * channels).fill(0)).map(([re, im], index) => {
      const angle = 2 * Math.PI * frequency * Math.floor(index / channels);
      return Math.hypot(re - Math.cos(angle), im - Math.sin(angle));
    });
    // Half a step of the 12-bit table, and the rounding of its words.
    expect(Math.max(...errors)).toBeLessThan(Math.PI / 4096 + 2 ** -15);
  });

  it("multiply by exactly 1, -j, -1, j at a quarter of the rate", () => {
    const random = new Random(1);
    const input = words(random, sint(16), 80);
    const [re, im] = deinterleave(input, 2);
    const expected = re.flatMap((a, n) =>
      [
        [a, im[n]],
        [im[n], -a],
        [-a, -im[n]],
        [-im[n], a],
      ][n % 4].map((word) => word << 16n),
    );
    const filter = design(
      "mix",
      { input: complex(sint(16)), ...rates(1) },
      mixer({ frequency: -250e3 }),
    );
    expectOutputs(filter, random, input, expected);
    expect(estimate(elaborate(filter)).dspBlocks.placed).toBe(0);
  });

  it("take the frequency from a port", () => {
    const netlist = elaborate(design("mix", { input: sint(8) }, mixer({ phaseBits: 8 })));
    expect(simulate(netlist, [5, 5, 5], { controls: { phase_step: 64 } })).toEqual([
      [5, 0],
      [0, 5],
      [-5, 0],
    ]);
  });
});

describe("gain and delay", () => {
  it("scale exactly, and for nothing by a power of two", () => {
    const run = (factor) => elaborate(design("gain", { input: sint(16) }, gain(factor)));
    expect(simulate(run(-1237), [3, -32768])).toEqual([-3711, 40534016]);
    expect(simulate(run(2 ** -40), [3])).toEqual([3 * 2 ** -40]);
    expect(estimate(run(2 ** -40)).registers.used).toBe(0);
  });

  it.each([
    [0, 1, 1],
    [3, 2, 1],
    [100, 1, 2],
    [7, 1, 1 / 3],
    [9, 3, 1 / 2],
  ])("delay by %i samples of %i channels", (samples, channels, clocks) => {
    const random = new Random(samples);
    const input = words(random, sint(9), 150 * channels);
    const expected = [...Array(samples * channels).fill(0n), ...input].slice(0, input.length);
    expectOutputs(
      design("delay", { input: sint(9), ...rates(clocks, channels) }, delay(samples)),
      random,
      input,
      expected,
    );
  });
});

describe("parallel", () => {
  const [short, long] = [[3n, -5n], seeds(40).map((k) => BigInt(k * k - 200))];
  const filter = (architecture, taps, options = {}) =>
    fir(architecture, { coefficients: taps.map(Number), ...options });

  it.each([
    [1, 1, 1, 1],
    [5, 1, 1, 2],
    [1, 1, 3, 1],
    [7, 3, 2, 3],
    [1 / 2, 1, 1, 1],
  ])(
    "balances branches at %f clocks a sample, up %i, down %i",
    (clocks, interpolate, decimate, channels) => {
      const random = new Random(decimate);
      const input = words(random, sint(12), 90 * channels);
      const rate = { interpolate, decimate };
      const branches = parallel(
        [filter(systolic, long, rate), filter(transposed, short, rate).chain(gain(0.5))],
        (a, b) => a.sub(b),
      );
      const [a, b] = [long, short].map((taps) =>
        perChannel(input, channels, (list) => upfirdn(taps, list, interpolate, decimate)),
      );
      const expected = a.map((value, n) => 2n * value - b[n]);
      expectOutputs(
        design(
          "both",
          { input: sint(12), backpressure: true, ...rates(clocks, channels) },
          branches,
        ),
        random,
        input,
        expected,
      );
    },
  );

  it("refuses branches of different rates", () => {
    const uneven = design(
      "both",
      { input: sint(12) },
      parallel([gain(1), filter(direct, short, { decimate: 2 })]),
    );
    expect(refusal(() => elaborate(uneven)).message).toBe(
      "From 2 inputs, branch 0 gives 2 outputs but branch 1 gives 1.",
    );
  });
});

describe("a binary32 FIR", () => {
  const { fround } = Math;
  const random = new Random(4);
  const taps = seeds(31).map(() => fround(random.next() - 0.5));
  const input = seeds(90).map(() => fround(random.next() * 100 - 50));
  const run = (architecture, options, target = {}) => {
    const netlist = elaborate(
      design("float", { input: float32, ...target }, fir(architecture, options)),
    );
    return { netlist, blocks: estimate(netlist).dspBlocks.placed };
  };

  it("adds its products in tap order, on one block a tap", () => {
    const { netlist, blocks } = run(systolic, { coefficients: taps });
    expect(simulate(netlist, input)).toEqual(
      input.map((_, n) =>
        taps.reduce((sum, tap, k) => fround(sum + fround(tap * (input[n - k] ?? 0))), -0),
      ),
    );
    expect(blocks).toBe(31);
  });

  // Small whole numbers add up exactly in any order.
  it.each([
    [direct, 1, 1, 1, 1],
    [systolic, 40, 1, 1, 1],
    [systolic, 6, 2, 3, 2],
    [direct, 4, 1, 2, 1],
    [transposed, 1 / 2, 1, 1, 1],
  ])(
    "equals upfirdn as %o at %f clocks",
    (architecture, clocks, interpolate, decimate, channels) => {
      const [whole, samples] = [words(random, sint(6), 23), words(random, sint(8), 60 * channels)];
      const { netlist } = run(
        architecture,
        { taps: 23, interpolate, decimate },
        rates(clocks, channels),
      );
      const expected = perChannel(samples, channels, (list) =>
        upfirdn(whole, list, interpolate, decimate),
      );
      expect(
        simulate(netlist, samples.map(Number), { coefficients: whole.map(Number) }).map(BigInt),
      ).toEqual(expected);
    },
  );

  it("multiplies complex by complex", () => {
    const { netlist } = run(
      systolic,
      {
        coefficients: [
          { re: 1, im: 2 },
          { re: 0.5, im: -1 },
        ],
      },
      { input: complex(float32) },
    );
    expect(
      simulate(netlist, [
        [3, 4],
        [1, 0],
      ]),
    ).toEqual([
      [-5, 10],
      [6.5, 1],
    ]);
  });
});

describe("the user's own stages", () => {
  const rectifier = circuit("rectifier", (m) => {
    const [in_valid, in_data, offset] = [m.input(uint(1)), m.input(sint(10)), m.input(sint(4))];
    const out_data = m.mux(in_data.lt(0), in_data.neg(), in_data).reg().add(offset).reg();
    return {
      inputs: { in_valid, in_data, offset },
      outputs: { out_valid: in_valid.delay(2), out_data },
    };
  });

  it("can be circuits, whose latency is measured and whose other inputs become ports", () => {
    const netlist = elaborate(
      design("own", { input: sint(8) }, gain(2).chain(rectifier, requantize(sint(10)), rectifier)),
    );
    expect(netlist.stream.latency).toBe(6);
    expect(simulate(netlist, [-128, 5], { controls: { offset: 1, offset_2: -4 } })).toEqual([
      253, 7,
    ]);
  });

  it("must state a latency that cannot be measured", () => {
    const halver = (latency) =>
      stage(
        "halver",
        (m, { valid, data }) => ({
          valid: valid.and(m.state(uint(1), (odd) => odd.not(), { enable: valid }).not()),
          data,
          latency,
        }),
        { down: 2 },
      );
    expect(
      refusal(() => elaborate(design("own", { input: sint(8) }, halver(undefined)))).code,
    ).toBe("latency-unknown");
    expect(simulate(elaborate(design("own", { input: sint(8) }, halver(0))), [1, 2, 3])).toEqual([
      1, 3,
    ]);
  });

  it("start their ports with their names", () => {
    const loadable = fir(systolic, { taps: 2 });
    const { stream } = elaborate(
      design(
        "two",
        { input: sint(8) },
        loadable.chain(requantize(sint(8)), loadable.named("eq"), requantize(sint(8)), loadable),
      ),
    );
    expect(stream.reloads.map(({ data }) => data)).toEqual([
      "coef_data",
      "eq_coef_data",
      "coef_data_2",
    ]);
  });
});
