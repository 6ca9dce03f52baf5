import type { Band } from "../../netlist/transfer-function.js";
import { at } from "../../support/invariant.js";
import { maxOf, sumOf, times } from "../../support/lists.js";
import { brackets, narrowed, vertex, type Sample } from "../measure.js";
import { barycentricWeights, interpolant, lejaPoints } from "./barycentric.js";

export type Curve = (frequency: number) => number;

/** A band, the amplitude wanted in it, and how much an error there counts. */
export interface Target extends Band {
  readonly desired: Curve;
  readonly weight: Curve;
}

/** A frequency at which the weighted error peaks. */
interface Extremum {
  readonly target: Target;
  readonly frequency: number;
  readonly sign: number;
  readonly size: number;
}

export type Reference = readonly Pick<Extremum, "target" | "frequency">[];

const MOST_ITERATIONS = 100;
const CANDIDATES_PER_TERM = 8;
/** Samples between one extremum and the next, among which the new ones are sought. */
const SUBDIVISIONS = 5;
const PARABOLIC_STEPS = 3;
/** The peaks are equal once they differ by this share. */
const CONVERGED = 1e-7;
/** The share by which they may still differ when rounding stops all progress. */
export const ACCEPTABLE = 1e-2;

const abscissa = (frequency: number): number => Math.cos(2 * Math.PI * frequency);
const alternate = (k: number): number => (k % 2 === 0 ? 1 : -1);

/** The polynomial whose weighted error from `wanted` is `+level, -level, ...` on `reference`. */
export function levelled(
  reference: Reference,
  wanted: readonly number[],
): { curve: Curve; level: number } {
  const nodes = Float64Array.from(reference, ({ frequency }) => abscissa(frequency));
  const weights = barycentricWeights(nodes);
  const swings = reference.map(
    ({ target, frequency }, k) => alternate(k) / target.weight(frequency),
  );
  const dot = (values: readonly number[]): number =>
    values.reduce((sum, value, k) => sum + value * at(weights, k), 0);
  const level = dot(wanted) / dot(swings);
  const values = Float64Array.from(wanted, (value, k) => value - level * at(swings, k));
  const polynomial = interpolant(nodes, weights, values);
  return { curve: (frequency) => polynomial(abscissa(frequency)), level };
}

/** Evenly spread points start long filters so badly that rounding swamps the first level. */
function firstReference(targets: readonly Target[], count: number): Reference {
  const total = sumOf(targets, ({ from, to }) => to - from);
  const candidates = targets.flatMap((target) => {
    const width = target.to - target.from;
    if (width === 0) return [{ target, frequency: target.from }];
    const steps = CANDIDATES_PER_TERM * (2 + Math.ceil((count * width) / total));
    return times(steps + 1, (k) => ({
      target,
      frequency: target.from + width * Math.sin((Math.PI * k) / (2 * steps)) ** 2,
    }));
  });
  const nodes = Float64Array.from(candidates, ({ frequency }) => abscissa(frequency));
  const weights = Float64Array.from(candidates, ({ target, frequency }) =>
    target.weight(frequency),
  );
  return lejaPoints(nodes, weights, count).map((index) => at(candidates, index));
}

/** Frequencies that follow the reference, and so are as dense as the ripples are. */
function searchPoints(target: Target, reference: Reference): number[] {
  const { from, to } = target;
  if (from === to) return [from];
  const inner = reference
    .filter((point) => point.target === target)
    .map(({ frequency }) => frequency)
    .filter((frequency) => frequency > from + 1e-12 && frequency < to - 1e-12);
  const knots = [from, ...inner, to];
  const points = knots.slice(1).flatMap((end, k) => {
    const start = at(knots, k);
    return times(SUBDIVISIONS, (step) => start + ((end - start) * step) / SUBDIVISIONS);
  });
  // A sample just inside each edge tells a peak on the edge from one beside it.
  const afterFrom = from + (at(points, 1) - from) / 64;
  const beforeTo = to - (to - at(points, -1)) / 64;
  return [from, afterFrom, ...points.slice(1), beforeTo, to];
}

/** Every peak of the weighted error of `curve` in one band. */
export function extrema(target: Target, reference: Reference, curve: Curve): Extremum[] {
  const error: Curve = (f) => target.weight(f) * (target.desired(f) - curve(f));
  const errors = searchPoints(target, reference).map((f) => ({ frequency: f, value: error(f) }));
  return [1, -1].flatMap((sign) => {
    const signed = errors.map(({ frequency, value }): Sample => ({
      frequency,
      value: sign * value,
    }));
    return brackets(signed)
      .filter(([, middle]) => middle.value > 0)
      .map((bracket) => {
        for (let step = 0; step < PARABOLIC_STEPS; step++) {
          const { frequency } = vertex(...bracket);
          if (frequency === bracket[1].frequency) break;
          bracket = narrowed(bracket, { frequency, value: sign * error(frequency) });
        }
        return { target, frequency: bracket[1].frequency, sign, size: bracket[1].value };
      });
  });
}

/** The `count` largest of `peaks` that alternate in sign. */
function alternating(peaks: readonly Extremum[], count: number): Extremum[] {
  const kept: Extremum[] = [];
  for (const peak of peaks.toSorted((a, b) => a.frequency - b.frequency)) {
    const last = kept.at(-1);
    if (last?.sign !== peak.sign) kept.push(peak);
    else if (peak.size > last.size) kept[kept.length - 1] = peak;
  }
  const size = (k: number): number => at(kept, k).size;
  while (kept.length > count) {
    const end = kept.length - 1;
    const least = kept.reduce((best, peak, k) => (peak.size < size(best) ? k : best), 0);
    // Inner peaks go in pairs, to keep the alternation.
    if (kept.length === count + 1) kept.splice(size(0) < size(end) ? 0 : end, 1);
    else if (least === 0 || least === end) kept.splice(least, 1);
    else kept.splice(size(least - 1) < size(least + 1) ? least - 1 : least, 2);
  }
  return kept;
}

/**
 * Remez's exchange: the frequencies at which the best sum of `terms` cosines has its equal and
 * alternating errors, or the nearest to them that rounding allows. Errors below `floor` are noise.
 */
export function exchange(targets: readonly Target[], terms: number, floor: number): Reference {
  let reference = firstReference(targets, terms + 1);
  let best = { reference, worst: Infinity };
  let previous = 0;
  for (let iteration = 0, stalls = 0; iteration < MOST_ITERATIONS && stalls < 4; iteration++) {
    const current = reference;
    const wanted = current.map(({ target, frequency }) => target.desired(frequency));
    const { curve, level } = levelled(current, wanted);
    const size = Math.abs(level);
    if (!Number.isFinite(size)) break;
    const peaks = targets.flatMap((target) => extrema(target, current, curve));
    const worst = maxOf(peaks, (peak) => peak.size);
    if (worst < best.worst) best = { reference, worst };
    if (worst <= size * (1 + CONVERGED) + floor) break;
    // Without rounding, the level would rise at every step.
    if (size <= previous) stalls++;
    previous = Math.max(previous, size);
    // The old points stay in the running, so that there are always enough that alternate.
    const first = level < 0 ? -1 : 1;
    const old = current.map((point, k) => ({ ...point, sign: first * alternate(k), size }));
    reference = alternating([...old, ...peaks.filter((peak) => peak.size > size)], terms + 1);
  }
  return best.reference;
}
