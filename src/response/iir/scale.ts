/** Spreads a cascade's gain over its sections, and rounds their coefficients. */
import type { FixedType } from "../../netlist/types.js";
import { at, present } from "../../support/invariant.js";
import { bestOf, maxOf } from "../../support/lists.js";
import { scaled } from "../design/taps.js";
import { magnitudeAt } from "../frequency-response.js";
import { nearest } from "../quantize.js";
import { probeFrequencies, type Biquad } from "./biquad.js";
import { signalNorms } from "./norms.js";

/** Room for rounding errors, and for what rounding the coefficients does to the gains. */
const MARGIN = 1.05;
/** Words may have this many integer bits more than the input, which keeps an ordinary gain in them. */
const HEADROOM_BITS = 2;

const amplified = (section: Biquad, gain: number): Biquad => ({
  ...section,
  numerator: scaled(section.numerator, gain),
});

export interface ScaledCascade {
  /** Their product is the transfer function over 2^`exponent`. */
  readonly sections: readonly Biquad[];
  readonly exponent: number;
  /** No input takes the output of any section beyond 2^`integerBits`. */
  readonly integerBits: number;
}

/**
 * Scales each section so that the worst input just fits the words after it. Every numerator but the
 * last starts with a power of two, so that its outer taps are mostly exact and need no multiplier.
 */
export function spreadGain(given: readonly Biquad[], amplitude: number): ScaledCascade {
  const leads = given.map(({ numerator }) => present(numerator.find((b) => b !== 0)));
  const monic = given.map((section, k) => amplified(section, 1 / at(leads, k)));
  const gain = leads.reduce((a, b) => a * b);
  const sections = monic.with(-1, amplified(at(monic, -1), gain));
  const needed = signalNorms(sections).map(({ worstGain }) =>
    Math.ceil(Math.log2(MARGIN * worstGain * amplitude)),
  );
  const inputBits = Math.ceil(Math.log2(amplitude));
  const integerBits = Math.min(Math.max(at(needed, -1), inputBits), inputBits + HEADROOM_BITS);
  return {
    sections: sections.map((section, k) =>
      amplified(section, 2 ** ((needed[k - 1] ?? integerBits) - at(needed, k))),
    ),
    exponent: at(needed, -1) - integerBits,
    integerBits,
  };
}

/**
 * Roots near z = 1 or -1 depend on the polynomial's value there far more than on any one
 * coefficient, so the middle one makes up for the errors of the others. A zero there stays exact.
 */
function roundPolynomial([p0 = 0, p1 = 0, p2 = 0]: readonly number[], type: FixedType): number[] {
  const z = p1 * (p0 + p2) > 0 ? -1 : 1;
  const [first, last] = [nearest(p0, type), nearest(p2, type)];
  const middle = p1 === 0 ? 0 : z * (nearest(p0 + z * p1 + p2, type) - first - last);
  return [first, middle, last];
}

function roundSection({ numerator, denominator }: Biquad, type: FixedType): Biquad {
  return {
    numerator: roundPolynomial(numerator, type),
    denominator: roundPolynomial(denominator, type),
  };
}

/** Zero or half the sample rate, if the filter passes it, and otherwise where it passes most. */
function passbandFrequency(sections: readonly Biquad[]): number {
  const gainAt = (frequency: number): number => magnitudeAt(sections, frequency);
  const frequencies = probeFrequencies(sections);
  const peak = maxOf(frequencies, gainAt);
  return (
    [0, 0.5].find((end) => gainAt(end) >= peak / 2) ??
    present(bestOf(frequencies, (frequency) => [gainAt(frequency) / peak]))
  );
}

/** The sections at the binary point of `type`. The last restores the passband gain that the rounding changed. */
export function roundSections(sections: readonly Biquad[], type: FixedType): Biquad[] {
  const rounded = sections.map((section) => roundSection(section, type));
  const last = { ...at(rounded, -1), numerator: at(sections, -1).numerator };
  const frequency = passbandFrequency(sections);
  const trim = magnitudeAt(sections, frequency) / magnitudeAt(rounded.with(-1, last), frequency);
  return rounded.with(-1, roundSection(amplified(last, Number.isFinite(trim) ? trim : 1), type));
}
