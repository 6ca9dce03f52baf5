import type { Band } from "../../netlist/transfer-function.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { sumOf } from "../../support/lists.js";
import { checkChoice, checkFinite } from "../../support/options.js";
import { magnitudeAt } from "../frequency-response.js";
import { exclude, type Unchecked } from "./options.js";
import { mirrored, scaled, snapped } from "./taps.js";

const COSINE_TERMS = {
  rectangular: [1],
  hann: [0.5, 0.5],
  hamming: [0.54, 0.46],
  blackman: [0.42, 0.5, 0.08],
};
const NAMES = ["rectangular", "hann", "hamming", "blackman", "kaiser"] as const;
/** The Bessel function overflows soon after this. */
const MOST_BETA = 700;

export type WindowOptions =
  | { readonly window?: keyof typeof COSINE_TERMS; readonly beta?: never }
  | { readonly window: "kaiser"; readonly beta: number };

/** A weight for each position from 0, the centre, to 1, the last tap. */
export type Window = (position: number) => number;

/** The modified Bessel function of the first kind and order 0, by its power series. */
function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > sum * Number.EPSILON; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

export function kaiserWindow(beta: number): Window {
  const centre = besselI0(beta);
  return (position) => besselI0(beta * Math.sqrt(1 - position ** 2)) / centre;
}

export function readWindow(owner: string, given: Unchecked): Window {
  const name = checkChoice(`${owner}'s window`, given.window ?? "hamming", NAMES);
  if (name === "kaiser") {
    const beta = checkFinite(`${owner}'s beta`, given.beta);
    if (beta >= 0 && beta <= MOST_BETA) return kaiserWindow(beta);
    return fail("invalid-option", {
      message: `${owner}'s beta cannot be ${beta}.`,
      hint: `Give a number from 0 to ${MOST_BETA}; 8 gives about 80 dB.`,
    });
  }
  exclude(owner, given, `a ${name} window`, ["beta"]);
  const terms = COSINE_TERMS[name];
  return (position) => {
    const sum = terms.reduce(
      (total, term, k) => total + term * Math.cos(Math.PI * k * position),
      0,
    );
    return position === 0 ? 1 : snapped(sum, 1);
  };
}

/** The ideal response of `passbands`, cut to `length` taps by `window`. */
export function windowedSinc(length: number, passbands: readonly Band[], window: Window): number[] {
  return mirrored(length, (offset) => {
    if (offset === 0) return sumOf(passbands, ({ from, to }) => 2 * (to - from));
    const turn = 2 * Math.PI * offset;
    const sines = sumOf(passbands, ({ from, to }) => Math.sin(turn * to) - Math.sin(turn * from));
    const sinc = snapped(sines, turn * at(passbands, -1).to) / (Math.PI * offset);
    return sinc * window((2 * offset) / (length - 1));
  });
}

/** A windowed filter with exactly `gain` at the heart of its first passband. */
export function windowedFilter(
  length: number,
  passbands: readonly Band[],
  window: Window,
  gain: number,
): number[] {
  const taps = windowedSinc(length, passbands, window);
  const { from, to } = at(passbands, 0);
  const heart = from === 0 ? 0 : to === 0.5 ? 0.5 : (from + to) / 2;
  return withGain(taps, gain, heart);
}

/** `taps`, scaled to have `gain` at `frequency`. */
export function withGain(taps: readonly number[], gain: number, frequency: number): number[] {
  const magnitude = magnitudeAt([{ numerator: taps }], frequency);
  if (magnitude > 0) return scaled(taps, gain / magnitude);
  return fail("impossible-response", {
    message: `Nothing is left of the passband in ${taps.length} taps.`,
    hint: "Use more taps.",
  });
}

/** Kaiser's fit: attenuation = OFFSET + SLOPE * transition width * (taps - 1). */
const KAISER = { offset: 7.95, slope: 2.285 * 2 * Math.PI };

export function kaiserLength(attenuation: number, transition: number): number {
  return Math.max(1, Math.ceil((attenuation - KAISER.offset) / (KAISER.slope * transition) + 1));
}

/** The beta that spends all of `length` on attenuation, for a transition of that width. */
export function kaiserBeta(length: number, transition: number): number {
  const attenuation = KAISER.offset + KAISER.slope * transition * (length - 1);
  if (attenuation > 50) return Math.min(MOST_BETA, 0.1102 * (attenuation - 8.7));
  if (attenuation > 21) return 0.5842 * (attenuation - 21) ** 0.4 + 0.07886 * (attenuation - 21);
  return 0;
}
