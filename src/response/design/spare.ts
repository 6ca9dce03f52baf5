/** Equiripple filters for problems whose true optimum is beyond double precision. */
import { maxOf, times } from "../../support/lists.js";
import { equiripple, notConverged, type Equiripple } from "./equiripple.js";
import type { Target } from "./exchange.js";

/** An error this small, as a share of the response, is more than any specification may ask. */
const NEGLIGIBLE = 1e-11;
/** An error this small is lost in the rounding of any but the widest coefficients. */
const SMALL = 1e-8;
/** Taps above this multiple of the response only serve a huge gain between the bands. */
const TAME = 4;
/** How much an error between the bands counts, beside the least that one in a band does. */
const GAP_WEIGHTS = [1e-8, 1e-6, 1e-4, 1e-2];

/** The best tame filter that is shorter than `length` by an even number of taps. */
function shorter(
  length: number,
  design: (taps: number) => Equiripple | undefined,
): Equiripple | undefined {
  let best: Equiripple | undefined;
  let [good, bad] = [length % 2, length];
  while (bad - good > 2 && !(best && best.error < NEGLIGIBLE)) {
    const taps = good + 2 * Math.min(1 + (good >> 1), (bad - good) >> 2);
    const filter = design(taps);
    if (filter) [best, good] = [filter, taps];
    else bad = taps;
  }
  return best;
}

/** The bands, and between them straight lines that count for little. */
function withGaps(targets: readonly Target[], share: number): Target[] {
  const lightest = 1 / maxOf(targets, ({ from, to, weight }) => 1 / weight((from + to) / 2));
  return [...targets, undefined].flatMap((next, k) => {
    const last = targets[k - 1];
    const [from, to] = [last?.to ?? 0, next?.from ?? 0.5];
    // The ends of the spectrum are held at 0, which every kind of symmetry allows.
    const [left, right] = [last?.desired(from) ?? 0, next?.desired(to) ?? 0];
    const gap: Target = {
      from,
      to,
      desired: (f) => (left * (to - f) + right * (f - from)) / (to - from),
      weight: () => share * lightest,
    };
    return [...(from < to ? [gap] : []), ...(next ? [next] : [])];
  });
}

/**
 * The equiripple taps, or else the nearest that can be computed. With taps to spare, that is a
 * shorter filter between zeros. If the gain between the bands is what runs away, it is held down.
 */
export function bestTaps(
  length: number,
  targets: readonly Target[],
  antisymmetric = false,
): number[] {
  const optimum = equiripple(length, targets, antisymmetric);
  if (optimum) return optimum.taps;
  const level = maxOf(targets, ({ desired, to }) => Math.abs(desired(to)));
  const tame = (taps: number, bands = targets): Equiripple | undefined => {
    const filter = equiripple(taps, bands, antisymmetric);
    return filter && maxOf(filter.taps, Math.abs) <= TAME * level ? filter : undefined;
  };
  let best = shorter(length, tame);
  for (const share of GAP_WEIGHTS) {
    if (best && best.error < Math.max(SMALL, share)) break;
    const bands = withGaps(targets, share);
    const held = tame(length, bands) ?? shorter(length, (taps) => tame(taps, bands));
    if (held && held.error < (best?.error ?? Infinity)) best = held;
  }
  const { taps } = best ?? notConverged(length);
  const zeros = times((length - taps.length) / 2, () => 0);
  return [...zeros, ...taps, ...zeros];
}
