import { fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { chunks, times } from "../../support/lists.js";
import { checkChoice, checkInteger, checkPositive } from "../../support/options.js";
import { FirDesign } from "./design.js";
import { constantTarget, MOST_EQUIRIPPLE_TAPS } from "./equiripple.js";
import type { Target } from "./exchange.js";
import { checkNumbers, readFrequencies, readOptions, type ResponseOptions } from "./options.js";
import { remembered } from "./remembered.js";
import { bestTaps } from "./spare.js";
import { scaled } from "./taps.js";

const TYPES = ["bandpass", "hilbert", "differentiator"] as const;
/** The kinds of filter that `remez` designs. */
export type RemezType = (typeof TYPES)[number];

/** The options of `remez`. */
export interface RemezOptions extends ResponseOptions {
  /** The length of the filter. */
  readonly taps: number;
  /** Rising band edges, two for each band. */
  readonly bands: readonly number[];
  /** Each band's gain; for a differentiator, its gain divided by the cycles per sample. */
  readonly desired: readonly number[];
  /** How much an error counts in each band. The default is 1. */
  readonly weights?: readonly number[];
  /** "bandpass", the default, gives symmetric taps, and the others antisymmetric ones. */
  readonly type?: RemezType;
}

const solve = remembered(
  (taps: number, type: RemezType, edges: number[], desired: number[], weights: number[]) => {
    const targets = chunks(edges, 2).map((pair, k): Target => {
      const [from, to, level, weight] = [at(pair, 0), at(pair, 1), at(desired, k), at(weights, k)];
      if (type !== "differentiator" || level === 0) return constantTarget(from, to, level, weight);
      // A differentiator's error counts in proportion to its response.
      return { from, to, desired: (f) => level * f, weight: (f) => weight / (f || 1) };
    });
    return bestTaps(taps, targets, type !== "bandpass");
  },
);

/** The taps with the least peak weighted error over any bands, by the Parks-McClellan method. */
export function remez(options: RemezOptions): FirDesign {
  const known = ["taps", "bands", "desired", "weights", "type"];
  const { given, gain } = readOptions("remez", options, known);
  const taps = checkInteger("remez's taps", given.taps, 2, MOST_EQUIRIPPLE_TAPS);
  const type = checkChoice("remez's type", given.type ?? "bandpass", TYPES);
  const bands = checkNumbers("remez's bands", given.bands);
  const count = bands.length / 2;
  if (!Number.isInteger(count) || chunks(bands, 2).every(([from, to]) => from === to)) {
    fail("invalid-option", {
      message: `remez's ${bands.length} band edges do not pair up into bands with a width.`,
      hint: "Give two edges for each band, as in [0, 0.2, 0.3, 0.5].",
    });
  }
  const desired = checkNumbers("remez's desired", given.desired, count);
  const edges = readFrequencies("remez", given, bands, {
    order: "the edges rising, with a gap between bands whose gains differ",
    closed: true,
    mayRepeat: (index) => index % 2 === 1 || desired[index / 2] === desired[index / 2 - 1],
  });
  const weights = checkNumbers("remez's weights", given.weights ?? times(count, () => 1), count);
  weights.forEach((weight, k) => checkPositive(`remez's weights[${k}]`, weight));
  return new FirDesign((context) => ({
    values: scaled(solve(taps, type, edges(context), desired, weights), gain),
  }));
}
