import { DesignError, fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { maxOf, times } from "../../support/lists.js";
import {
  ACCEPTABLE,
  exchange,
  extrema,
  levelled,
  type Curve,
  type Reference,
  type Target,
} from "./exchange.js";
import { mirrored, snapped } from "./taps.js";

/** The exchange takes time in proportion to the square of the length. */
export const MOST_EQUIRIPPLE_TAPS = 8192;
/** Errors below this share of the response are the rounding of double precision. */
const NOISE = 1e-14;
const REFINEMENTS = 3;
/** Cycles per sample between bands that touch, so that no frequency lies in both. */
const PARTING = 1e-7;

/** One of the four kinds of linear phase: its amplitude is `factor` times a sum of cosines. */
interface Phase {
  readonly length: number;
  readonly antisymmetric: boolean;
  readonly terms: number;
  readonly factor: Curve;
  /** Where `factor` is 0. */
  readonly nulls: readonly number[];
}

function phaseOf(length: number, antisymmetric: boolean): Phase {
  const odd = length % 2 === 1;
  const shared = { length, antisymmetric, terms: Math.floor(length / 2) };
  if (antisymmetric) {
    const turn = odd ? 2 * Math.PI : Math.PI;
    return { ...shared, factor: (f) => Math.sin(turn * f), nulls: odd ? [0, 0.5] : [0] };
  }
  if (odd) return { ...shared, terms: shared.terms + 1, factor: () => 1, nulls: [] };
  return { ...shared, factor: (f) => Math.cos(Math.PI * f), nulls: [0.5] };
}

export function constantTarget(from: number, to: number, desired: number, weight: number): Target {
  return { from, to, desired: () => desired, weight: () => weight };
}

export function refuseNull(length: number, antisymmetric: boolean, frequency: number): never {
  const kind = antisymmetric ? "An antisymmetric" : "A symmetric";
  return fail("impossible-response", {
    message: `${kind} filter of ${length} taps has no gain at ${frequency === 0 ? "0" : "half the sample rate"}, where it is asked to pass.`,
    hint: frequency === 0 ? "Start the band above 0." : `Use ${length + 1} taps.`,
  });
}

/** The same problem for the sum of cosines alone, kept just clear of the nulls. */
function withoutFactor(targets: readonly Target[], phase: Phase): Target[] {
  const { length, antisymmetric, factor, nulls } = phase;
  const clearance = 0.01 / length;
  return targets.flatMap(({ from, to, desired, weight }) => {
    const forced = nulls.find((f) => from <= f && f <= to && desired(f) !== 0);
    if (forced !== undefined) refuseNull(length, antisymmetric, forced);
    const inner: Target = {
      from: from === 0 && nulls.includes(0) ? Math.min(clearance, to / 2) : from,
      to: to === 0.5 && nulls.includes(0.5) ? Math.max(0.5 - clearance, (from + to) / 2) : to,
      desired: (f) => desired(f) / factor(f),
      weight: (f) => weight(f) * factor(f),
    };
    return from === to && nulls.includes(from) ? [] : [inner];
  });
}

/** The taps whose amplitude is `factor * curve`, by an inverse Fourier transform. */
function tapsOf(curve: Curve, { length, antisymmetric, factor }: Phase): number[] {
  const wave = antisymmetric ? (angle: number) => -Math.sin(angle) : Math.cos;
  const table = Float64Array.from(times(2 * length, (k) => wave((Math.PI * k) / length)));
  const spectrum = times(Math.floor(length / 2) + 1, (k) => {
    const images = k === 0 || 2 * k === length ? 1 : 2;
    return (images * factor(k / length) * curve(k / length)) / length;
  });
  const tapAt = (offset: number): number =>
    spectrum.reduce(
      (sum, value, k) => sum + value * (table[(2 * offset * k) % table.length] ?? 0),
      0,
    );
  return mirrored(length, tapAt, antisymmetric);
}

/** The inverse of `tapsOf`. */
function curveOf(taps: readonly number[], { length, antisymmetric, factor }: Phase): Curve {
  const late = Float64Array.from(taps.slice(Math.floor(length / 2)));
  if (length % 2 === 1) late[0] = at(late, 0) / 2;
  return (frequency) => {
    const angle = 2 * Math.PI * frequency;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let re = 0;
    let im = 0;
    for (let k = late.length - 1; k >= 0; k--) {
      const turned = re * cos - im * sin;
      im = re * sin + im * cos;
      re = turned + (late[k] ?? 0);
    }
    const shift = length % 2 === 1 ? 0 : angle / 2;
    const half = antisymmetric
      ? -(re * Math.sin(shift) + im * Math.cos(shift))
      : re * Math.cos(shift) - im * Math.sin(shift);
    return (2 * half) / factor(frequency);
  };
}

/** Between bands the interpolant magnifies rounding, so what is left over is fitted again. */
function fit(reference: Reference, phase: Phase): { taps: number[]; level: number } {
  let taps = times(phase.length, () => 0);
  let level = 0;
  for (let pass = 0; pass < REFINEMENTS; pass++) {
    const sofar = curveOf(taps, phase);
    const rest = reference.map(({ target, frequency: f }) => target.desired(f) - sofar(f));
    const step = levelled(reference, rest);
    const correction = tapsOf(step.curve, phase);
    taps = taps.map((tap, k) => tap + at(correction, k));
    level = Math.abs(step.level);
  }
  const peak = maxOf(taps, Math.abs);
  return { taps: taps.map((tap) => snapped(tap, peak)), level };
}

/** Bands that mirror about a quarter of the rate make every other tap 0, but for rounding. */
function withExactZeros(taps: number[], targets: readonly Target[], phase: Phase): number[] {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.abs(a + b);
  const pairs = targets.flatMap((target, k) => {
    const twin = at(targets, -1 - k);
    return [0, 0.3, 1].map((share) => {
      const f = target.from + share * (target.to - target.from);
      const g = twin.to - share * (twin.to - twin.from);
      const mirrors = near(f + g, 0.5) && near(target.weight(f), twin.weight(g));
      return { mirrors, here: target.desired(f), there: twin.desired(g) };
    });
  });
  if (phase.length % 2 === 0 || !pairs.every(({ mirrors }) => mirrors)) return taps;
  const centre = (phase.length - 1) / 2;
  const cleared = (parity: number): number[] =>
    taps.map((tap, k) => (Math.abs(k - centre) % 2 === parity ? 0 : tap));
  if (pairs.every(({ here, there }) => near(here, there)))
    return cleared(phase.antisymmetric ? 0 : 1);
  const sum = at(pairs, 0).here + at(pairs, 0).there;
  const complementary = pairs.every(({ here, there }) => near(here + there, sum));
  return complementary && !phase.antisymmetric ? cleared(0).with(centre, sum / 2) : taps;
}

/** Where two bands share an edge, only the one in which an error counts more keeps it. */
function parted(targets: readonly Target[]): Target[] {
  return targets.flatMap((target, k) => {
    const [last, next, { from, to, weight }] = [targets[k - 1], targets[k + 1], target];
    const inner = {
      ...target,
      from: last?.to === from && last.weight(from) >= weight(from) ? from + PARTING : from,
      to: next?.from === to && next.weight(to) > weight(to) ? to - PARTING : to,
    };
    return inner.from <= inner.to ? [inner] : [];
  });
}

export interface Equiripple {
  readonly taps: number[];
  /** The peak weighted error, as a share of the highest weight times the highest gain. */
  readonly error: number;
}

/**
 * The linear-phase taps with the least peak weighted error (Parks and McClellan), or nothing if
 * double precision cannot find them. An antisymmetric filter's response is j times the amplitude.
 */
export function equiripple(
  length: number,
  targets: readonly Target[],
  antisymmetric = false,
): Equiripple | undefined {
  const phase = phaseOf(length, antisymmetric);
  const reduced = withoutFactor(parted(targets), phase);
  if (reduced.length === 0) return { taps: times(length, () => 0), error: 0 };
  const middle = ({ from, to }: Target): number => (from + to) / 2;
  const scale =
    maxOf(targets, (target) => target.weight(middle(target))) *
    maxOf(targets, (target) => Math.abs(target.desired(middle(target))));
  const floor = NOISE * scale;
  const reference = exchange(reduced, phase.terms, floor);
  const { taps, level } = fit(reference, phase);
  // No filter can beat the level, so taps that come close to it are proven near the best.
  const curve = curveOf(taps, phase);
  const peaks = reduced.flatMap((target) => extrema(target, reference, curve));
  const worst = maxOf(peaks, ({ size }) => size);
  const proven = worst <= level * (1 + ACCEPTABLE) + 10 * floor;
  if (!proven || !taps.every(Number.isFinite)) return undefined;
  return { taps: withExactZeros(taps, targets, phase), error: worst / scale };
}

export function notConverged(length: number): never {
  return fail("design-not-converged", {
    message: `No equiripple filter of ${length} taps was found: its ripple is too small, or its gain between the bands too large, for double precision.`,
    hint: "Use fewer taps, or narrow the widest gap between the bands.",
  });
}

/** The result of `work`, or nothing if a design in it does not converge. */
export function ifConverged<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const code = error instanceof DesignError && error.diagnostics[0]?.code;
    if (code === "design-not-converged") return undefined;
    throw error;
  }
}
