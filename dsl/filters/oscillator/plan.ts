/** What an oscillator is built as, once its stream's sample rate and channels are known. */
import { lowZeroBits } from "../../../src/netlist/range.js";
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { checkUnit } from "../../../src/response/design/units.js";
import { fail, problem, type Diagnostic } from "../../../src/support/diagnostics/diagnostic.js";
import { at, present } from "../../../src/support/invariant.js";
import { bestOf, maxOf, times } from "../../../src/support/lists.js";
import { counted, withUnit } from "../../../src/support/text.js";
import { cheapestMethod, FEWEST_TABLE_BITS, type Method } from "./method.js";
import type { OscillatorSettings } from "./options.js";

/** The samples of a short period, with nothing but a counter to address them. */
export interface Periodic {
  readonly kind: "periodic";
  /** The phase of each sample, in cycles from 0 to 1. */
  readonly phases: readonly number[];
}

/** A phase accumulator, and a way from its phase to the cosine and sine. */
export interface Accumulated {
  readonly kind: "accumulated";
  readonly phaseBits: number;
  readonly method: Method;
  /** One for all channels, or one for each. Without them the port gives the step. */
  readonly steps: readonly bigint[] | undefined;
}

export type Plan = (Periodic | Accumulated) & {
  /** The frequencies that are built, in cycles per sample, if they are fixed. */
  readonly built: readonly number[] | undefined;
  readonly notes: readonly Diagnostic[];
};

/** A period up to `logic` is a lookup table for each bit, and one up to `block` is one M20K. */
const LONGEST_PERIOD = { logic: 64, block: 512 };
/** As close as an ordinary crystal. */
const TOLERANCE = 1e-4;
const MOST_PHASE_BITS = 52;

/** The same frequency from -0.5 to 0.5 cycles per sample. */
const aliased = (cycles: number): number =>
  Math.abs(cycles) <= 0.5 ? cycles : cycles - Math.round(cycles);

function cyclesPerSample(frequency: number, sampleRate: number | undefined): number {
  if (Math.abs(frequency) <= 0.5) return frequency;
  if (sampleRate !== undefined) return frequency / sampleRate;
  return fail("invalid-option", {
    message: `A frequency of ${frequency} must be in hertz, but the stream has no sample rate.`,
    hint: "Give the design a sampleRate, or the frequency in cycles per sample.",
  });
}

export function frequencyText(cycles: number, sampleRate: number | undefined): string {
  const text = `${Number(cycles.toPrecision(6))} cycles per sample`;
  return sampleRate === undefined ? text : `${withUnit(cycles * sampleRate, "Hz")}, ${text}`;
}

const stepFor = (cycles: number, phaseBits: number): number =>
  Math.round((cycles % 1) * 2 ** phaseBits);

function isNear(cycles: number, phaseBits: number): boolean {
  return (
    Math.abs(stepFor(cycles, phaseBits) / 2 ** phaseBits - (cycles % 1)) <=
    TOLERANCE * Math.abs(cycles)
  );
}

/** Warns of the first frequency that the accumulator cannot come near. */
function checkResolution(
  { owner, phaseBits }: OscillatorSettings,
  asked: readonly number[],
  sampleRate: number | undefined,
): Diagnostic[] {
  const missed = asked.find((cycles) => !isNear(cycles, phaseBits));
  if (missed === undefined) return [];
  const text = (cycles: number): string => at(frequencyText(cycles, sampleRate).split(", "), 0);
  const widths = times(MOST_PHASE_BITS - phaseBits, (more) => phaseBits + 1 + more);
  const enough = widths.find((bits) => asked.every((cycles) => isNear(cycles, bits)));
  return [
    problem("frequency-missed", {
      message: `With ${phaseBits} bits of phase, ${owner} runs at ${text(stepFor(missed, phaseBits) / 2 ** phaseBits)} and not at ${text(missed % 1)}.`,
      hint: enough
        ? `Give phaseBits: ${enough}, or more.`
        : "Decimate first, so that the frequency is a larger share of the sample rate.",
    }),
  ];
}

function frequenciesOf(
  { owner, frequency, reloadable }: OscillatorSettings,
  channels: number,
): readonly number[] | undefined {
  if (typeof frequency !== "object") {
    if (reloadable) return times(channels, () => frequency ?? 0);
    return frequency === undefined ? undefined : [frequency];
  }
  if (frequency.length !== channels) {
    fail("invalid-option", {
      message: `${owner} has ${counted(frequency.length, "frequency", "frequencies")}, but its stream has ${counted(channels, "channel")}.`,
      hint: "Give one frequency for each channel, or a single number for them all.",
    });
  }
  return reloadable || new Set(frequency).size > 1 ? frequency : frequency.slice(0, 1);
}

/** A frequency that is a ratio of small whole numbers, which no binary accumulator need hold. */
function exactPeriod(cycles: number): Periodic | undefined {
  const isWhole = (value: number): boolean =>
    Math.abs(value - Math.round(value)) <= 8 * Number.EPSILON * Math.abs(value);
  const period = times(LONGEST_PERIOD.block, (k) => k + 1).find((length) =>
    isWhole(cycles * length),
  );
  if (period === undefined) return undefined;
  const step = (Math.round(cycles * period) % period) + period;
  return { kind: "periodic", phases: times(period, (n) => ((n * step) % period) / period) };
}

/** The same samples on less hardware: the low bits of the phase that no step reaches are left out. */
function shortened(
  { sfdr, phaseBits: given, method, bits }: OscillatorSettings,
  steps: readonly bigint[],
): Periodic | Accumulated {
  const moving = maxOf(steps, (step) => (step === 0n ? 0 : given - lowZeroBits(step)));
  const [step = 0n] = steps;
  if (steps.length === 1 && 2 ** moving <= LONGEST_PERIOD.logic) {
    const entries = 2 ** method.tableBits;
    const phases = times(
      2 ** moving,
      (n) => Number(BigInt.asUintN(given, BigInt(n) * step)) / 2 ** given,
    );
    return {
      kind: "periodic",
      phases: phases.map((phase) => (Math.round(phase * entries) % entries) / entries),
    };
  }
  const phaseBits = Math.max(moving, FEWEST_TABLE_BITS);
  return {
    kind: "accumulated",
    phaseBits,
    method:
      sfdr === undefined
        ? { ...method, tableBits: Math.min(method.tableBits, phaseBits) }
        : cheapestMethod(sfdr, phaseBits, bits),
    steps: steps.map((one) => one >> BigInt(given - phaseBits)),
  };
}

export function planOscillator(
  settings: OscillatorSettings,
  { channels, sampleRate }: StreamFormat,
): Plan {
  const { owner, sfdr, phaseBits, method, reloadable, phaseInput } = settings;
  const frequencies = frequenciesOf(settings, channels);
  const whole = { kind: "accumulated", phaseBits, method } as const;
  if (!frequencies) return { ...whole, steps: undefined, built: undefined, notes: [] };
  const asked = frequencies.map((frequency) => cyclesPerSample(frequency, sampleRate));
  const highest = present(bestOf(frequencies, (frequency) => [Math.abs(frequency)]));
  if (sampleRate !== undefined && Math.abs(highest) > 0.5)
    checkUnit(owner, highest, sampleRate, undefined);

  const isFixed = !reloadable && !phaseInput;
  // Without `sfdr` the samples are those of the accumulator, whose step is rounded.
  const exact = isFixed && sfdr !== undefined && asked.length === 1 && exactPeriod(at(asked, 0));
  if (exact) return { ...exact, built: asked.map(aliased), notes: [] };
  const rounded = asked.map((cycles) => stepFor(cycles, phaseBits));
  const steps = rounded.map((step) => BigInt.asUintN(phaseBits, BigInt(step)));
  return {
    ...(isFixed ? shortened(settings, steps) : { ...whole, steps }),
    built: rounded.map((step) => aliased(step / 2 ** phaseBits)),
    notes: checkResolution(settings, asked, sampleRate),
  };
}
