import { times } from "../../support/lists.js";

/**
 * Linear-phase taps from their value at each distance past the centre. Each is computed once and
 * mirrored, so the symmetry is exact.
 */
export function mirrored(
  length: number,
  tapAt: (offset: number) => number,
  antisymmetric = false,
): number[] {
  const first = length % 2 === 0 ? 0.5 : 0;
  const late = times(Math.ceil(length / 2), (k) => tapAt(first + k));
  const early = late.slice(length % 2).reverse();
  return scaled([...scaled(early, antisymmetric ? -1 : 1), ...late], 1);
}

/** Adding 0 turns -0 into 0. */
export function scaled(taps: readonly number[], factor: number): number[] {
  return taps.map((tap) => tap * factor + 0);
}

/** 0 for a sum that only rounding keeps from it. `scale` is the size of its terms or their angles. */
export function snapped(sum: number, scale: number): number {
  return Math.abs(sum) <= 4 * Number.EPSILON * scale ? 0 : sum;
}
