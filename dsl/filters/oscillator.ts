import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { at } from "../../src/support/invariant.js";
import { times } from "../../src/support/lists.js";
import { checkFinite, checkInteger, checkOptions } from "../../src/support/options.js";
import type { Signals } from "../instance.js";
import { counter } from "../parts/counter.js";
import { UNRESET } from "../parts/sum.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { stage } from "../streams/define.js";
import type { Stage } from "../streams/stage.js";
import type { Sample, Stream } from "../streams/stream.js";
import { sfix, sint, uint } from "../types.js";
import { COEFFICIENT_BITS } from "./coefficient-type.js";
import { refuseLanes } from "./refusals.js";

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

/** Registers for the phase, the table and the quadrant's signs. */
const PHASOR_LATENCY = 3;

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

/** The cosine and sine of `phase`, from a table of one quadrant. */
function phasor(m: Scope, phase: Signal, { phaseBits, tableBits, bits }: Settings): Sample {
  const top = phase.bits(phaseBits - 1, phaseBits - tableBits).reg(UNRESET);
  const quadrant = top
    .bits(tableBits - 1, tableBits - 2)
    .reg(UNRESET)
    .named("quadrant");
  const type = sfix(bits, bits - 2);
  const table = (wave: (angle: number) => number): Signal => {
    const contents = times(2 ** (tableBits - 2), (index) =>
      wave((2 * Math.PI * index) / 2 ** tableBits),
    );
    return m
      .memory(type, { contents })
      .read(top.bits(tableBits - 3, 0))
      .reg(UNRESET);
  };
  const [cos, sin] = [table(Math.cos), table(Math.sin)];
  const turned = (magnitude: Signal, negative: Signal): Signal =>
    m.mux(negative, magnitude.neg(), magnitude).reg(UNRESET);
  const [odd, lower] = [quadrant.bit(0), quadrant.bit(1)];
  return [
    turned(m.mux(odd, sin, cos), odd.xor(lower)).named("cosine"),
    turned(m.mux(odd, cos, sin), lower).named("sine"),
  ];
}

/** exp(j 2 pi f n) for each lane, where n counts frames from the reset. */
function phasors(
  m: Scope,
  { valid, format }: Stream,
  settings: Settings,
): { lanes: Sample[]; controls: Signals; summary: string } {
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
    lanes: times(lanes, (lane) => phasor(m, advanced(phase.named("phase"), lane), settings)),
    controls: cycles === undefined ? { phase_step: step } : {},
    summary:
      cycles === undefined ? "tunable" : `${Number(cycles.toPrecision(6))} cycles per sample`,
  };
}

/** A complex sinusoid of amplitude 1: one sample for each input sample, whose value it ignores. */
export function oscillator(options: OscillatorOptions = {}): Stage<typeof TO_COMPLEX> {
  const settings = settingsOf("oscillator", options);
  return stage(
    "oscillator",
    (m, input) => {
      const { lanes, ...rest } = phasors(m, input, settings);
      return {
        ...rest,
        valid: input.valid.delay(PHASOR_LATENCY),
        data: lanes,
        latency: PHASOR_LATENCY,
      };
    },
    { flow: TO_COMPLEX },
  );
}

/** Registers for the operands and the result, which the DSP blocks absorb. */
const PRODUCT_LATENCY = 2;

/** Multiplies the stream by an oscillator, which moves its spectrum up by `frequency`. */
export function mixer(options: OscillatorOptions = {}): Stage<typeof TO_COMPLEX> {
  const settings = settingsOf("mixer", options);
  const latency = PHASOR_LATENCY + PRODUCT_LATENCY;
  return stage(
    "mixer",
    (m, input) => {
      const { lanes, ...rest } = phasors(m, input, settings);
      const data = input.data.map((sample, lane) => {
        const x = sample.map((word) => word.delay(PHASOR_LATENCY + 1, UNRESET));
        const turn = at(lanes, lane).map((word) => word.reg(UNRESET));
        const [re, im, cos, sin] = [at(x, 0), x[1] ?? m.constant(0), at(turn, 0), at(turn, 1)];
        return [re.mul(cos).sub(im.mul(sin)), re.mul(sin).add(im.mul(cos))].map((word) =>
          word.reg(UNRESET),
        );
      });
      return {
        ...rest,
        valid: input.valid.delay(latency),
        data,
        latency,
        packing: { merge: true },
      };
    },
    { flow: TO_COMPLEX },
  );
}
