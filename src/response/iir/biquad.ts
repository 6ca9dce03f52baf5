/** Second-order sections as plain numbers, and the frequencies at which to compare them. */
import type { Section } from "../../netlist/transfer-function.js";
import { at } from "../../support/invariant.js";
import { maxOf, times } from "../../support/lists.js";
import { magnitudeAt, outerPole } from "../frequency-response.js";

/** Three coefficients above the line and three below it, of which the first is 1. */
export type Biquad = Required<Pick<Section, "numerator" | "denominator">>;

/** The stability triangle is exact for rounded coefficients, where a computed radius is not. */
export function isStable({ denominator: [, a1 = 0, a2 = 0] }: Biquad): boolean {
  return Math.abs(a2) < 1 && Math.abs(a1) < 1 + a2;
}

export function vanishes({ numerator }: Biquad): boolean {
  return numerator.every((b) => b === 0);
}

/** The factors of x[n], x[n-1], x[n-2], y[n-1] and y[n-2] in y[n]. */
export function factorsOf({ numerator, denominator }: Biquad): number[] {
  return [...numerator, ...denominator.slice(1).map((a) => -a)];
}

const EVEN_POINTS = 128;
/** Corners crowd towards both ends of the band, so those get points half an octave apart. */
const HALF_OCTAVES = 40;
/** Where a resonance is sampled, in multiples of its pole's distance from the unit circle. */
const AROUND_POLE = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5, 8].flatMap((offset) => [-offset, offset]);

/** Frequencies from 0 to 0.5 cycles per sample, in order, that resolve every resonance. */
export function probeFrequencies(sections: readonly Biquad[]): number[] {
  const even = times(EVEN_POINTS + 1, (k) => k / (2 * EVEN_POINTS));
  const ends = times(HALF_OCTAVES, (k) => 2 ** (-4 - k / 2)).flatMap((f) => [f, 0.5 - f]);
  const resonances = sections.flatMap(({ denominator }) => {
    const { radius, frequency } = outerPole(denominator);
    return [0, ...AROUND_POLE].map((offset) => frequency + (offset * (1 - radius)) / (2 * Math.PI));
  });
  return [...even, ...ends, ...resonances].filter((f) => f >= 0 && f <= 0.5).sort((a, b) => a - b);
}

/** Where rounded coefficients change the magnitude most. */
export interface Deviation {
  /** In cycles per sample. */
  readonly frequency: number;
  readonly ideal: number;
  readonly rounded: number;
  /** The difference as a share of `ideal`, or of the floor if that is higher. */
  readonly error: number;
}

/** Beside a null any change is many decibels, so a gain below `floor` times the peak counts as that. */
export function worstDeviation(
  ideal: readonly Biquad[],
  rounded: readonly Biquad[],
  floor: number,
): Deviation {
  const points = probeFrequencies(ideal).map((frequency) => ({
    frequency,
    ideal: magnitudeAt(ideal, frequency),
    rounded: magnitudeAt(rounded, frequency),
  }));
  const least = floor * maxOf(points, (point) => point.ideal);
  const deviations = points.map((point) => ({
    ...point,
    error: Math.abs(point.rounded - point.ideal) / Math.max(point.ideal, least),
  }));
  return at(
    deviations.sort((a, b) => b.error - a.error),
    0,
  );
}

/** Within 0.05 dB, down to 40 dB below the peak. */
const FAITHFUL = { error: 0.006, floor: 0.01 };

/** Whether rounded sections are stable, and have the ideal response for every practical purpose. */
export function isFaithful(ideal: readonly Biquad[], rounded: readonly Biquad[]): boolean {
  return (
    rounded.every(isStable) &&
    worstDeviation(ideal, rounded, FAITHFUL.floor).error <= FAITHFUL.error
  );
}
