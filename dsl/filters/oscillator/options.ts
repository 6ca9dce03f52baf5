import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../../src/support/limits.js";
import {
  checkFinite,
  checkFlags,
  checkInteger,
  checkOptions,
  checkPositive,
} from "../../../src/support/options.js";
import { COEFFICIENT_BITS } from "../coefficient-type.js";
import {
  bitsForRange,
  cheapestMethod,
  FEWEST_TABLE_BITS,
  MOST_TABLE_BITS,
  type Method,
} from "./method.js";

/** The options of `oscillator` and `mixer`. */
export interface OscillatorOptions {
  /**
   * In cycles per sample up to 0.5, and above that in hertz. A negative one turns clockwise. A list
   * has one for each channel. Without it the port `phase_step` gives the frequency, in
   * 2^-phaseBits cycles per sample.
   */
  readonly frequency?: number | readonly number[];
  /** Keeps each channel's frequency in a memory, which `step_write` and `step_channel` load from `phase_step`. */
  readonly reloadable?: boolean;
  /** Adds the port `phase_offset`, which turns each sample by so many 2^-phaseBits of a cycle. */
  readonly phaseInput?: boolean;
  /** The spur-free dynamic range to reach, in decibels, by the cheapest method. */
  readonly sfdr?: number;
  /** The width of the phase accumulator: 32 unless given. */
  readonly phaseBits?: number;
  /** Without `sfdr`, how many bits of the phase the table resolves: 12 unless given. Each is worth 6 dB. */
  readonly tableBits?: number;
  /** The width of the cosine and the sine, in which 1.0 is exact: 18 unless given, or `sfdr` needs more. */
  readonly bits?: number;
}

export interface OscillatorSettings {
  readonly owner: string;
  readonly frequency: number | readonly number[] | undefined;
  readonly reloadable: boolean;
  readonly phaseInput: boolean;
  readonly sfdr: number | undefined;
  readonly phaseBits: number;
  readonly method: Method;
  readonly bits: number;
}

const MOST_SFDR = 180;

function checkFrequency(frequency: unknown): number | number[] {
  if (!Array.isArray(frequency)) return checkFinite("frequency", frequency);
  checkInteger("The number of frequencies", frequency.length, 1, LIMITS.channels);
  return Array.from(frequency, (one, channel) =>
    checkFinite(`The frequency of channel ${channel}`, one),
  );
}

function checkRange({ sfdr: given, tableBits, bits }: OscillatorOptions): number | undefined {
  if (given === undefined) return undefined;
  const sfdr = checkPositive("sfdr", given);
  checkInteger("sfdr", Math.ceil(sfdr), 1, MOST_SFDR);
  if (tableBits !== undefined) {
    fail("unsupported-combination", {
      message: "sfdr chooses the table, so it cannot be given with tableBits.",
      hint: "Leave out tableBits.",
    });
  }
  if (bits !== undefined && bits < bitsForRange(sfdr)) {
    fail("unsupported-combination", {
      message: `A cosine and sine of ${bits} bits cannot be sure of an sfdr of ${sfdr} dB.`,
      hint: `Leave out bits, or give at least ${bitsForRange(sfdr)}.`,
    });
  }
  return sfdr;
}

export function oscillatorSettings(owner: string, options: OscillatorOptions): OscillatorSettings {
  checkOptions(owner, options, [
    "frequency",
    "reloadable",
    "phaseInput",
    "sfdr",
    "phaseBits",
    "tableBits",
    "bits",
  ]);
  checkFlags(options, ["reloadable", "phaseInput"]);
  const { reloadable = false, phaseInput = false } = options;
  const phaseBits = checkInteger("phaseBits", options.phaseBits ?? 32, FEWEST_TABLE_BITS, 52);
  const frequency = options.frequency === undefined ? undefined : checkFrequency(options.frequency);
  const sfdr = checkRange(options);
  const most = Math.min(phaseBits, MOST_TABLE_BITS);
  const tableBits = checkInteger(
    "tableBits",
    options.tableBits ?? Math.min(12, most),
    FEWEST_TABLE_BITS,
    most,
  );
  const bits = checkInteger(
    "bits",
    options.bits ?? Math.max(COEFFICIENT_BITS, bitsForRange(sfdr ?? 0)),
    3,
    48,
  );
  const method =
    sfdr === undefined
      ? { kind: "table" as const, tableBits }
      : cheapestMethod(sfdr, phaseBits, bits);
  return { owner, frequency, reloadable, phaseInput, sfdr, phaseBits, method, bits };
}
