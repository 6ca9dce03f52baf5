import { expect } from "vitest";
import { maxOf, times } from "../../src/support/lists.js";
import type { Random } from "../support/random.js";

export function distance(ours: readonly number[], theirs: readonly number[]) {
  expect(ours).toHaveLength(theirs.length);
  return maxOf(
    ours.map((value, k) => value - theirs[k]),
    Math.abs,
  );
}

export function expectMirrored(taps: readonly number[], sign = 1) {
  expect(taps).toEqual(taps.toReversed().map((tap) => sign * tap + 0));
}

/** Rising frequencies that keep `gap` from each other, from 0 and from 0.5. */
export function randomEdges(random: Random, count: number, gap: number) {
  const slack = 0.5 - (count + 1) * gap;
  const shares = times(count, () => random.next() * slack).sort((a, b) => a - b);
  return shares.map((share, k) => share + (k + 1) * gap);
}

export const roundTo = (fraction: number) => (values: readonly number[]) =>
  values.map((value) => Math.round(value * 2 ** fraction) / 2 ** fraction);

export const asFir = (numerator: readonly number[]) => [{ numerator }];

export const asCascade = (rows: readonly (readonly number[])[]) =>
  rows.map((row) => ({ numerator: row.slice(0, 3), denominator: row.slice(3) }));
