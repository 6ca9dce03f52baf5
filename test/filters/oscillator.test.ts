import FFT from "fft.js";
import {
  complex,
  design,
  elaborate,
  estimate,
  mixer,
  oscillator,
  sfix,
  simulate,
  sint,
  uint,
} from "tapline";
import { describe, expect, it } from "vitest";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { seeds, sized } from "../support/environment.js";
import { Random } from "../support/random.js";
import { Bench } from "../support/streams.js";
import { build, decibels, largest, Q15, rms, warningsOf, some } from "./stages-support.js";

const tone = (netlist, count: number, options = {}) =>
  simulate(netlist, Array(count).fill(0), options);
const errorsFrom = (samples, phaseOf: (n: number) => number) =>
  samples.map(([re, im], n) =>
    Math.hypot(re - Math.cos(2 * Math.PI * phaseOf(n)), im - Math.sin(2 * Math.PI * phaseOf(n))),
  );

/** Decibels from the carrier down to the highest line of what is left once it is taken out. */
function measuredRange(samples: number[][], cycles: number) {
  const size = samples.length;
  const turned = samples.map(([re, im], n) => {
    const [cos, sin] = [Math.cos(2 * Math.PI * cycles * n), Math.sin(2 * Math.PI * cycles * n)];
    return [re * cos + im * sin, im * cos - re * sin];
  });
  const hann = (n: number) => (1 - Math.cos((2 * Math.PI * n) / size)) / size;
  const carrier = [0, 1].map((part) => turned.reduce((sum, z, n) => sum + z[part] * hann(n), 0));
  const spectrum = new Float64Array(2 * size);
  new FFT(size).transform(
    spectrum,
    turned.flatMap((z, n) => z.map((value, part) => (value - carrier[part]) * hann(n))),
  );
  const spur = largest(times(size, (k) => Math.hypot(spectrum[2 * k], spectrum[2 * k + 1])));
  return decibels(Math.hypot(...carrier) / spur);
}

describe("sfdr", () => {
  it.each(
    sized(
      [
        [80, "dither"],
        [100, "correction"],
      ],
      [
        [40, "table"],
        [55, "table"],
        [74, "dither"],
        [80, "dither"],
        [92, "correction"],
        [100, "correction"],
        [106, "correction"],
        [120, "correction"],
        [150, "correction"],
      ],
    ),
  )("reaches %i dB by %s, at the worst frequencies too", (sfdr, method) => {
    const netlist = build(oscillator({ sfdr }), { input: uint(1) });
    const { summary } = estimate(netlist).stages[0];
    expect(summary).toMatch(new RegExp(`${method}$`));
    const random = new Random(sfdr);
    const entry = 2 ** (32 - Number(/(\d+)-bit/.exec(summary)[1]));
    const steps = seeds(1, 4).flatMap(() => [
      random.integer(1, 2 ** 31),
      ...[2, 4].map((part) => (random.integer(0, 2 ** 31 / entry - 1) + 1 / part) * entry),
      Math.round(2 ** 32 / random.integer(3, 24)),
    ]);
    for (const step of steps) {
      const samples = tone(netlist, 8192, { controls: { phase_step: step }, engine: "model" });
      expect(measuredRange(samples, step / 2 ** 32), `step ${step}`).toBeGreaterThan(sfdr);
    }
  });

  it("takes one M20K and one more block for 100 dB", () => {
    const cost = (options) =>
      estimate(build(mixer({ frequency: 0.12341, ...options }), { input: complex(Q15) }));
    const [plain, pure] = [cost({}), cost({ sfdr: 100 })];
    expect([pure.m20ks.used, pure.dspBlocks.placed]).toEqual([1, plain.dspBlocks.placed + 1]);
  });

  it("refuses options that contradict it, with a cure", () => {
    expect(refusal(() => mixer({ sfdr: 90, tableBits: 12 })).hint).toBe("Leave out tableBits.");
    const bits = Number(/\d+/.exec(refusal(() => mixer({ sfdr: 110, bits: 18 })).hint)[0]);
    expect(build(oscillator({ sfdr: 110, bits })).stream.output.type.part.width).toBe(bits);
    expect(refusal(() => mixer({ sfdr: 300 })).code).toBe("limit-exceeded");
  });
});

describe("a short period", () => {
  const memoriesOf = ({ top }) =>
    top.cells.flatMap((cell) =>
      cell.module ? memoriesOf({ top: cell.module }) : cell.kind === "memory" ? [cell.depth] : [],
    );

  it.each(
    some([
      [0, []],
      [0.25, []],
      [-0.5, []],
      [3 / 16, [16]],
      [5 / 256, [64]],
    ]),
  )("of %f gives the samples and the range of the full table", (frequency, depths) => {
    const random = new Random(1);
    const input = times(300, () => times(2, () => Number(random.word(sint(12)))));
    const [short, full] = [{ frequency }, {}].map((options) =>
      build(mixer(options), { input: complex(sint(12)) }),
    );
    const controls = { phase_step: frequency * 2 ** 32 };
    expect(simulate(short, input)).toEqual(simulate(full, input, { controls, engine: "model" }));
    expect(short.stream.output).toEqual(full.stream.output);
    expect(short.stream.latency).toBe(full.stream.latency);
    expect(memoriesOf(short)).toEqual(depths);
    expect(estimate(short).dspBlocks.placed).toBe(depths.length === 0 ? 0 : 2);
  });

  it("is exact with sfdr, though no binary step is", () => {
    const netlist = build(oscillator({ frequency: -0.3, sfdr: 100 }));
    expect(largest(errorsFrom(tone(netlist, 50), (n) => -0.3 * n))).toBeLessThan(2 ** -16);
    expect(memoriesOf(netlist)).toEqual([16]);
  });
});

describe("the frequency that is built", () => {
  const at48k = (options) =>
    elaborate(design("d", { input: uint(1), sampleRate: 48e3 }, oscillator(options)));

  it("is reported, and a miss is a warning whose cure works", () => {
    const coarse = at48k({ frequency: 17, phaseBits: 12 });
    expect(estimate(coarse).stages[0].summary).toContain("11.7188 Hz");
    const [{ code, message, hint }] = warningsOf(coarse);
    expect([code, message]).toEqual([
      "frequency-missed",
      "With 12 bits of phase, oscillator runs at 11.7188 Hz and not at 17 Hz.",
    ]);
    const cured = at48k({ frequency: 17, phaseBits: Number(/\d+/.exec(hint)[0]) });
    expect(warningsOf(cured)).toEqual([]);
    expect(largest(errorsFrom(tone(cured, 3000), (n) => (17 * n) / 48e3))).toBeLessThan(0.002);
  });

  it.each(some([14.44, -14.44]))("is doubted if %f looks like megahertz", (frequency) => {
    const doubts = (given) =>
      warningsOf(build(mixer({ frequency: given }), { clock: 69e6 })).filter(
        ({ code }) => code === "doubtful-unit",
      );
    const [{ message, hint }] = doubts(frequency);
    expect(message).toContain("hertz");
    expect(hint).toContain(`write ${frequency}e6`);
    expect(doubts(frequency * 1e6)).toEqual([]);
    expect(doubts(frequency / 69e6)).toEqual([]);
  });
});

describe("the ports", () => {
  it.each(some([1e6, 500e6]))(
    "turn each sample by the offset that came with it, at %i Hz",
    (clock) => {
      const netlist = build(oscillator({ frequency: 0.25, phaseInput: true, phaseBits: 8 }), {
        input: uint(1),
        clock,
      });
      const bench = new Bench(netlist, new Random(1));
      const onBeat = (beat: number) =>
        bench.simulator.set("phase_offset", beat % 2 === 0 ? 0 : -64);
      const one = 65536n;
      expect(bench.run([0n, 0n, 0n, 0n], { idle: 0.4, onBeat })).toEqual([
        one,
        0n,
        one,
        0n,
        -one,
        0n,
        -one,
        0n,
      ]);
    },
  );

  it.each(
    some([
      [3, 1],
      [4, 2],
      [2, 4],
      [3, 2],
    ]),
  )(
    "load a frequency for each of %i channels on %i lanes, which survives a reset",
    (channels, lanes) => {
      const frequency = times(channels, (channel) => 0.1 - 0.07 * channel);
      const netlist = build(oscillator({ frequency, reloadable: true }), {
        input: uint(1),
        channels,
        clocks: 1 / lanes,
        clock: 500e6,
      });
      const bench = new Bench(netlist, new Random(1));
      const expectTones = (cycles: number[]) => {
        const words = bench
          .run(Array(20 * channels).fill(0n), { idle: 0.3 })
          .map((word) => Number(word) / 65536);
        const samples = times(words.length / 2, (n) => words.slice(2 * n, 2 * n + 2));
        expect(
          largest(errorsFrom(samples, (n) => cycles[n % channels] * Math.floor(n / channels))),
        ).toBeLessThan(0.001);
      };
      expectTones(frequency);
      for (const channel of channels === 3 ? [1, 3] : [1]) {
        const ports = { step_write: 1, step_channel: channel, phase_step: channel * 2 ** 29 };
        for (const [port, value] of Object.entries(ports)) bench.simulator.set(port, value);
        bench.simulator.tick();
      }
      bench.simulator.set("step_write", 0);
      bench.run([]);
      bench.reset();
      expectTones(frequency.with(1, 0.125));
    },
  );
});

describe("a mixer", () => {
  it.each(
    some([
      [3, 1],
      [4, 2],
      [2, 6],
      [2, 3],
      [6, 4],
    ]),
  )("has a frequency for each of %i channels on %i lanes", (channels, lanes) => {
    const frequency = times(channels, (channel) => 0.21 - 0.13 * channel);
    const netlist = build(mixer({ frequency }), { input: sint(2), channels, clocks: 1 / lanes });
    const samples = simulate(netlist, Array(30 * channels).fill(1));
    expect(
      largest(errorsFrom(samples, (n) => frequency[n % channels] * Math.floor(n / channels))),
    ).toBeLessThan(Math.PI / 4096 + 2 ** -15);
  });

  it.each(
    some([{ frequency: 0.25 }, { frequency: 0.3, sfdr: 90 }, { frequency: 0.12341, sfdr: 74 }]),
  )("gives the same samples with three channels on two lanes: %o", (options) => {
    const input = times(90, (n) => (n % 7) - 3);
    const [one, two] = [1, 1 / 2].map((clocks) =>
      simulate(build(mixer(options), { input: sint(4), channels: 3, clocks }), input),
    );
    expect(two).toEqual(one);
  });

  it("refuses a list that is not one for each channel", () => {
    expect(refusal(() => build(mixer({ frequency: [0.1, 0.2] }), { channels: 3 })).message).toBe(
      "mixer has 2 frequencies, but its stream has 3 channels.",
    );
  });

  it.each(some([{}, { sfdr: 70 }, { sfdr: 100 }]))(
    "predicts its noise on a full-scale tone: %o",
    (options) => {
      const cycles = 530_000_001 / 2 ** 32;
      const netlist = build(mixer({ frequency: cycles, ...options }), { input: sfix(16, 15) });
      const input = times(4000, (n) => Math.round(32767 * Math.cos(n)) / 32768);
      const errors = simulate(netlist, input, { engine: "model" }).map(
        ([re], n) => re - input[n] * Math.cos(2 * Math.PI * cycles * n),
      );
      expect(Math.abs(decibels(rms(errors) / estimate(netlist).signal.noise))).toBeLessThan(3);
    },
  );
});
