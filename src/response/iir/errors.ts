/** What rounding each section's sum does to the output of a cascade in direct form I. */
import { at } from "../../support/invariant.js";
import { sumOf } from "../../support/lists.js";
import { magnitudeAt, outerPole } from "../frequency-response.js";
import type { Biquad } from "./biquad.js";

/**
 * Error feedback adds a section's last two rounding errors to its sum. With these whole multiples
 * of them, the errors pass zeros that nearly cancel the poles, and no multiplier is needed.
 */
export function errorShaping({ denominator }: Biquad): number[] {
  return denominator.map((a) => Math.round(a));
}

/**
 * How far from its true value each section can hold the output, for a rounding error of 1. A
 * constant error rests at 0 or at half the sample rate, and a pair of complex poles keeps up a
 * limit cycle as large as the one at which rounding cancels their damping (Jackson's estimate).
 */
export function deadBandGains(sections: readonly Biquad[]): number[] {
  return sections.map(({ denominator }, k) => {
    const later = sections.slice(k + 1);
    const resting = [0, 0.5].map((end) =>
      magnitudeAt([{ numerator: [1], denominator }, ...later], end),
    );
    const { frequency } = outerPole(denominator);
    const rings = frequency > 0 && frequency < 0.5;
    const cycling = rings ? magnitudeAt(later, frequency) / (1 - at(denominator, 2)) : 0;
    return Math.max(...resting, cycling);
  });
}

/** The sum over the sections of a gain times what enters there. */
export function weighted(gains: readonly number[], sizes: readonly number[]): number {
  return sumOf([...gains.entries()], ([k, gain]) => gain * at(sizes, k));
}
