import { fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { LIMITS } from "../../support/limits.js";
import {
  checkFinite,
  checkInteger,
  checkOptions,
  checkPositive,
  show,
} from "../../support/options.js";
import type { IirContext } from "./design.js";
import { checkUnit } from "./units.js";

/** What every function that designs coefficients takes. */
export interface ResponseOptions {
  /** The nominal passband gain, as a ratio. The default is 1. */
  readonly gain?: number;
  /** In hertz. Without it, frequencies above 0.5 are measured against the stream's rate. */
  readonly sampleRate?: number;
}

/** Two frequencies, the lower first. */
export type BandEdges = readonly [low: number, high: number];

/** Options as a caller without types may pass them. */
export type Unchecked = Readonly<Record<string, unknown>>;

/** Checks the names of the options, and those that every design function shares. */
export function readOptions(
  owner: string,
  options: ResponseOptions,
  known: readonly string[],
): { given: Unchecked; gain: number } {
  checkOptions(owner, options, [...known, "gain", "sampleRate"]);
  const { gain = 1, sampleRate } = options;
  if (sampleRate !== undefined) checkPositive(`${owner}'s sampleRate`, sampleRate);
  return { given: { ...options }, gain: checkPositive(`${owner}'s gain`, gain) };
}

/** Refuses the `others`, which mean nothing beside the option `chosen`. */
export function exclude(
  owner: string,
  given: Unchecked,
  chosen: string,
  others: readonly string[],
): void {
  const other = others.find((name) => given[name] !== undefined);
  if (other === undefined) return;
  fail("invalid-option", {
    message: `${owner} cannot take ${other} together with ${chosen}.`,
    hint: "Leave one of them out.",
  });
}

export function checkTaps(owner: string, taps: unknown, most: number = LIMITS.taps): number {
  return checkInteger(`${owner}'s taps`, taps, 1, most);
}

/** Beyond this many decibels, the rounding of double precision would show in a design. */
const MOST_DECIBELS = 200;

export function checkDecibels(what: string, value: unknown, check = checkPositive): number {
  const decibels = check(what, value);
  if (Math.abs(decibels) <= MOST_DECIBELS) return decibels;
  return fail("limit-exceeded", {
    message: `${what} is ${decibels} dB, beyond the limit of ${MOST_DECIBELS} dB.`,
    hint: "Ask for less.",
  });
}

export function checkNumbers(what: string, value: unknown, count?: number): number[] {
  if (!Array.isArray(value) || value.length !== (count ?? value.length)) {
    fail("invalid-option", {
      message: `${what} cannot be ${show(value)}.`,
      hint: `Give a list of ${count === undefined ? "numbers" : `length ${count}`}.`,
    });
  }
  return Array.from(value, (item, k) => checkFinite(`${what}[${k}]`, item));
}

/** One frequency, or a pair of them. */
export function checkEdges(what: string, value: unknown, paired: boolean): number[] {
  return paired ? checkNumbers(what, value, 2) : [checkFinite(what, value)];
}

/** Frequencies in cycles per sample, once the stream is known. */
export type Frequencies = (context: IirContext) => number[];

interface FrequencyRules {
  /** What must rise, such as "passband < stopband". */
  readonly order?: string;
  /** Whether 0 and half the sample rate are allowed. */
  readonly closed?: boolean;
  /** Whether the frequency at an index may equal the one before it. */
  readonly mayRepeat?: (index: number) => boolean;
}

/** Checks rising frequencies as far as is possible now, and settles their unit. */
export function readFrequencies(
  owner: string,
  { sampleRate, taps }: Unchecked,
  values: readonly number[],
  { order = "low < high", closed = false, mayRepeat }: FrequencyRules = {},
): Frequencies {
  values.forEach((value, k) => {
    const previous = values[k - 1] ?? -Infinity;
    if (value < 0 || (value === 0 && !closed)) {
      fail("invalid-frequency", {
        message: `${owner} cannot take a frequency of ${value}.`,
        hint: `Give a frequency ${closed ? "of 0 or more" : "above 0"}.`,
      });
    }
    if (value > previous || (value === previous && mayRepeat?.(k))) return;
    fail("invalid-frequency", {
      message: `${owner}'s frequencies are out of order: ${value} is not above ${previous}.`,
      hint: `Keep ${order}.`,
    });
  });
  const highest = at(values, -1);
  const against = (rate: number, unit: string): number[] => {
    if (highest < rate / 2 || (closed && highest === rate / 2)) return values.map((f) => f / rate);
    return fail("invalid-frequency", {
      message: `${owner}'s frequency of ${highest} ${unit} is too high: half the sample rate is ${rate / 2} ${unit}.`,
      hint: `Keep frequencies ${closed ? "at or below" : "below"} half the rate that the filter runs at.`,
    });
  };
  if (typeof sampleRate !== "number" && highest <= 0.5) {
    const known = against(1, "cycles per sample");
    return () => known;
  }
  if (typeof sampleRate === "number") against(sampleRate, "Hz");
  return (context) => {
    const rate =
      (typeof sampleRate === "number" ? sampleRate : context.sampleRate) ??
      fail("sample-rate-unknown", {
        message: `${owner}'s frequency of ${highest} is above 0.5, so it is in hertz, but no sample rate is known.`,
        hint: `Give sampleRate to ${owner} or to the design, or use cycles per sample, from 0 to 0.5.${highest < 1 ? ` MATLAB's ${highest} is ${highest / 2} here.` : ""}`,
      });
    checkUnit(owner, highest, rate, taps);
    return against(rate, "Hz");
  };
}
