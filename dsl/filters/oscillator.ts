import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { at } from "../../src/support/invariant.js";
import { times } from "../../src/support/lists.js";
import { checkFinite, checkInteger, checkOptions } from "../../src/support/options.js";
import type { Signals } from "../instance.js";
import { counter } from "../parts/counter.js";
import { clocksBetween, registered, UNRESET } from "../parts/pipeline.js";
import { refuseLanes } from "../parts/refusals.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { mapWords, type Stream, type ValidBeat } from "../stream.js";
import { stage } from "../streams/define.js";
import type { Stage } from "../streams/stage.js";
import { sfix, sint, uint } from "../types.js";
import { COEFFICIENT_BITS } from "./coefficient-type.js";

/** The options of `oscillator` and `mixer`. */
export interface OscillatorOptions {
  /**
   * In cycles per sample up to 0.5, and above that in hertz. A negative one turns clockwise.
   * Without it the port `phase_step` gives the frequency, in 2^-phaseBits cycles per sample.
   */
  readonly frequency?: number;
  /** The width of the phase accumulator: 32 unless given. */
  readonly phaseBits?: number;
  /** How many bits of the phase the table resolves: 12 unless given. Each is worth 6 dB. */
  readonly tableBits?: number;
  /** The width of the cosine and the sine, in which 1.0 is exact: 18 unless given. */
  readonly bits?: number;
}

type Settings = Required<Omit<OscillatorOptions, "frequency">> & {
  readonly frequency: number | undefined;
};

const TO_COMPLEX = { fixed: "complex", complex: "complex" } as const;

function settingsOf(owner: string, options: OscillatorOptions): Settings {
  checkOptions(owner, options, ["frequency", "phaseBits", "tableBits", "bits"]);
  const phaseBits = checkInteger("phaseBits", options.phaseBits ?? 32, 3, 52);
  return {
    frequency:
      options.frequency === undefined ? undefined : checkFinite("frequency", options.frequency),
    phaseBits,
    tableBits: checkInteger(
      "tableBits",
      options.tableBits ?? Math.min(12, phaseBits),
      3,
      Math.min(phaseBits, 20),
    ),
    bits: checkInteger("bits", options.bits ?? COEFFICIENT_BITS, 3, 48),
  };
}

function cyclesPerSample(frequency: number, sampleRate: number | undefined): number {
  if (Math.abs(frequency) <= 0.5) return frequency;
  if (sampleRate !== undefined) return frequency / sampleRate;
  return fail("invalid-option", {
    message: `A frequency of ${frequency} must be in hertz, but the stream has no sample rate.`,
    hint: "Give the design a sampleRate, or the frequency in cycles per sample.",
  });
}

/** The cosine and sine of each lane's phase, from a table of one quadrant. */
function sinusoids(
  m: Scope,
  phases: ValidBeat,
  { phaseBits, tableBits, bits }: Settings,
): ValidBeat {
  const type = sfix(bits, bits - 2);
  const table = (wave: (angle: number) => number, top: Signal): Signal => {
    const contents = times(2 ** (tableBits - 2), (index) =>
      wave((2 * Math.PI * index) / 2 ** tableBits),
    );
    return m.memory(type, { contents }).read(top.bits(tableBits - 3, 0));
  };
  const tops = registered(phases, (phase) => phase.bits(phaseBits - 1, phaseBits - tableBits));
  const read = registered({
    ...tops,
    data: tops.data
      .flat()
      .map((top) => [
        table(Math.cos, top),
        table(Math.sin, top),
        top.bits(tableBits - 1, tableBits - 2),
      ]),
  });
  const turned = read.data.map((words) => {
    const [cos, sin, quadrant] = [at(words, 0), at(words, 1), at(words, 2).named("quadrant")];
    const [odd, lower] = [quadrant.bit(0), quadrant.bit(1)];
    const signed = (magnitude: Signal, negative: Signal): Signal =>
      m.mux(negative, magnitude.neg(), magnitude);
    return [signed(m.mux(odd, sin, cos), odd.xor(lower)), signed(m.mux(odd, cos, sin), lower)];
  });
  const { valid, data } = registered({ ...read, data: turned });
  return {
    valid,
    data: mapWords(data, (word, _, part) => word.named(part === 0 ? "cosine" : "sine")),
  };
}

/** exp(j 2 pi f n) for each lane, where n counts the samples of one channel from the reset. */
function phasors(
  m: Scope,
  { valid, format }: Stream,
  settings: Settings,
): ValidBeat & { controls: Signals; summary: string } {
  const { frequency, phaseBits, tableBits } = settings;
  const { lanes, channels, sampleRate } = format;
  if (channels > 1) refuseLanes("An oscillator for several channels", lanes);
  const type = uint(phaseBits);
  const cycles = frequency === undefined ? undefined : cyclesPerSample(frequency, sampleRate);
  const step =
    cycles === undefined
      ? m.input(sint(phaseBits))
      : m.constant(Math.round((cycles % 1) * 2 ** phaseBits));
  const advanced = (from: Signal, samples: number): Signal =>
    from.add(step.mul(samples, { style: "logic" })).wrap(type);
  // Starting half a table entry ahead makes dropping the low bits round to the nearest entry.
  const phase = m.state(type, (now) => advanced(now, lanes), {
    enable: valid.and(counter(m, channels, valid).last),
    resetValue: Math.floor(2 ** (phaseBits - tableBits - 1)),
  });
  return {
    ...sinusoids(
      m,
      { valid, data: times(lanes, (lane) => [advanced(phase.named("phase"), lane)]) },
      settings,
    ),
    controls: cycles === undefined ? { phase_step: step } : {},
    summary:
      cycles === undefined ? "tunable" : `${Number(cycles.toPrecision(6))} cycles per sample`,
  };
}

/** A complex sinusoid of amplitude 1: one sample for each input sample, whose value it ignores. */
export function oscillator(options: OscillatorOptions = {}): Stage<typeof TO_COMPLEX> {
  const settings = settingsOf("oscillator", options);
  return stage("oscillator", (m, input) => phasors(m, input, settings), { flow: TO_COMPLEX });
}

/** Multiplies the stream by an oscillator, which moves its spectrum up by `frequency`. */
export function mixer(options: OscillatorOptions = {}): Stage<typeof TO_COMPLEX> {
  const settings = settingsOf("mixer", options);
  return stage(
    "mixer",
    (m, input) => {
      const oscillation = phasors(m, input, settings);
      // A DSP block absorbs the registers before and after its multipliers.
      const turns = registered(oscillation);
      const wait = clocksBetween(input.valid, turns.valid);
      const data = input.data.map((sample, lane) => {
        const [x, turn] = [sample.map((word) => word.delay(wait, UNRESET)), at(turns.data, lane)];
        const [re, im, cos, sin] = [at(x, 0), x[1] ?? m.constant(0), at(turn, 0), at(turn, 1)];
        return [re.mul(cos).sub(im.mul(sin)), re.mul(sin).add(im.mul(cos))];
      });
      return { ...oscillation, ...registered({ ...turns, data }), packing: { merge: true } };
    },
    { flow: TO_COMPLEX },
  );
}
