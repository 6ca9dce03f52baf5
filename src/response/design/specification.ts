import type { Band, Specification } from "../../netlist/transfer-function.js";
import { at, invariant } from "../../support/invariant.js";
import { LIMITS } from "../../support/limits.js";
import { toDecibels, tolerances } from "../frequency-response.js";
import { peakGain } from "../measure.js";
import { FirDesign, type FirContext, type ResolvedFir } from "./design.js";
import {
  constantTarget,
  equiripple,
  ifConverged,
  MOST_EQUIRIPPLE_TAPS,
  notConverged,
  refuseNull,
} from "./equiripple.js";
import type { Target } from "./exchange.js";
import {
  family,
  firstLength,
  longEnough,
  survivingRounding,
  tooLong,
  type Family,
} from "./length.js";
import { remembered } from "./remembered.js";
import { bestTaps } from "./spare.js";
import { kaiserBeta, kaiserLength, kaiserWindow, windowedFilter } from "./window.js";

export const MOST_TAPS = { equiripple: MOST_EQUIRIPPLE_TAPS, kaiser: LIMITS.taps };
/** The ways to design a FIR to a specification. */
export type DesignMethod = keyof typeof MOST_TAPS;

export interface Approach {
  /** Without it, the least that meets the specification. */
  readonly taps?: number | undefined;
  readonly method?: DesignMethod | undefined;
}

/** The filters of one specification, and the length to take or to start from. */
interface Plan {
  readonly members: Family;
  readonly length: number;
}

/** Kaiser's fit for equiripple filters: decibels = OFFSET + SLOPE * transition * (taps - 1). */
export const EQUIRIPPLE_FIT = { offset: 13, slope: 14.6 };
/** The gain between bands may rise this far (1 dB) over the top of the passband's corridor. */
const OVERSHOOT = 1.122;
/** Ever lower ceilings for wide gaps, as shares of the gain. 0 stands for the stopbands' own. */
const FENCES = [0.3, 0.03, 0];

function sortedBands({ passbands, stopbands }: Specification): (Band & { passes: boolean })[] {
  return [
    ...passbands.map((band) => ({ ...band, passes: true })),
    ...stopbands.map((band) => ({ ...band, passes: false })),
  ].sort((a, b) => a.from - b.from);
}

/** The gaps that lie between a passband and a stopband. */
function transitions(specification: Specification): Band[] {
  return sortedBands(specification).flatMap((band, k, bands) => {
    const next = bands[k + 1];
    return next && next.passes !== band.passes ? [{ from: band.to, to: next.from }] : [];
  });
}

function narrowestTransition(specification: Specification): number {
  return transitions(specification).reduce(
    (least, { from, to }) => Math.min(least, to - from),
    0.5,
  );
}

const passesTop = ({ passbands }: Specification): boolean => passbands.some(({ to }) => to === 0.5);

/** About how many taps an equiripple filter takes, by Kaiser's formula. It designs nothing. */
export function estimateLength(specification: Specification): number {
  const { pass, stop } = tolerances(specification);
  const decibels = -toDecibels(Math.sqrt(pass * stop)) - EQUIRIPPLE_FIT.offset;
  const perTap = EQUIRIPPLE_FIT.slope * narrowestTransition(specification);
  return Math.max(1, Math.ceil(decibels / perTap) + 1);
}

/** What the gaps hold besides a narrowest transition next to each passband. */
function wideGaps(specification: Specification): Band[] {
  const transition = narrowestTransition(specification);
  const bands = sortedBands(specification);
  const margin = ({ passes }: { passes: boolean }): number => transition * (passes ? 1 : 1 / 16);
  const starts = [0, ...bands.map((band) => band.to + margin(band))];
  const ends = [...bands.map((band) => band.from - margin(band)), 0.5];
  return starts.map((from, k) => ({ from, to: at(ends, k) })).filter(({ from, to }) => from < to);
}

function targetsOf(specification: Specification, fence: number | undefined): Target[] {
  const { gain, passbands, stopbands } = specification;
  const { pass, stop } = tolerances(specification);
  const level = (bands: readonly Band[], desired: number, tolerance: number): Target[] =>
    bands.map(({ from, to }) => constantTarget(from, to, desired, 1 / tolerance));
  return [
    ...level(passbands, gain, pass),
    ...level(stopbands, 0, stop),
    ...(fence === undefined ? [] : level(wideGaps(specification), 0, Math.max(fence, stop))),
  ].sort((a, b) => a.from - b.from);
}

/** Two more taps never hurt, but one more may: so odd and even lengths are searched apart. */
function shortest(specification: Specification, members: Family): number {
  const most = MOST_EQUIRIPPLE_TAPS;
  const meets = (length: number): boolean => longEnough(members, length);
  const estimate = estimateLength(specification);
  if (estimate > most) tooLong(most);
  const trial = estimate | 1;
  const perTap = EQUIRIPPLE_FIT.slope * narrowestTransition(specification);
  const guess = trial + toDecibels(ifConverged(() => members(trial).excess) ?? 1) / perTap;
  const odd = firstLength({ least: 1, step: 2, most }, guess, meets);
  if (odd === 1 || passesTop(specification) || !meets(odd - 1)) return odd;
  const even = firstLength({ least: 2, step: 2, most: odd - 1 }, odd - 3, meets);
  return ifConverged(() => members(even)) ? even : odd;
}

function fencedPlan(specification: Specification, taps?: number, fence?: number): Plan {
  const targets = targetsOf(specification, fence);
  const members = family(specification, (n) => equiripple(n, targets)?.taps ?? notConverged(n));
  return { members, length: taps ?? shortest(specification, members) };
}

/**
 * Left free, the best filter can have an enormous gain in a gap that is wider than the others, which
 * costs bits in every tap and sum. Such gaps are held down, as gently as will do.
 */
function equiripplePlan(specification: Specification, taps: number | undefined): Plan {
  const { pass } = tolerances(specification);
  const ceiling = (excess: number): number =>
    specification.gain * (1 + pass * Math.max(1, excess)) * OVERSHOOT;
  const fences = [undefined, ...(wideGaps(specification).length > 0 ? FENCES : [])];
  for (const fence of fences) {
    const plan = ifConverged(() => fencedPlan(specification, taps, fence));
    const filter = plan && ifConverged(() => plan.members(plan.length));
    if (!filter) continue;
    const peak = peakGain([{ numerator: filter.taps }]).value;
    if (peak <= ceiling(filter.excess) || fence === fences.at(-1)) return plan;
  }
  const targets = targetsOf(specification, fences.at(-1));
  const members = family(specification, (n) => bestTaps(n, targets));
  return { members, length: taps ?? shortest(specification, members) };
}

function kaiserPlan(specification: Specification, taps: number | undefined): Plan {
  const cutoffs = transitions(specification).map(({ from, to }) => (from + to) / 2);
  const edges = [0, ...cutoffs, 0.5];
  const parity = at(sortedBands(specification), 0).passes ? 0 : 1;
  const passbands = edges
    .slice(1)
    .map((to, k) => ({ from: at(edges, k), to }))
    .filter((_, k) => k % 2 === parity);
  const transition = narrowestTransition(specification);
  const members = family(specification, (n) =>
    windowedFilter(n, passbands, kaiserWindow(kaiserBeta(n, transition)), specification.gain),
  );
  if (taps !== undefined) return { members, length: taps };
  const { pass, stop } = tolerances(specification);
  const estimate = kaiserLength(-toDecibels(Math.min(pass, stop)), transition);
  if (estimate > MOST_TAPS.kaiser) tooLong(MOST_TAPS.kaiser);
  const step = passesTop(specification) ? 2 : 1;
  const least = step === 2 ? estimate | 1 : estimate;
  const lengths = { least, step, most: MOST_TAPS.kaiser };
  return { members, length: firstLength(lengths, least, (n) => members(n).met) };
}

const planFor = remembered((specification: Specification, method: DesignMethod, taps?: number) =>
  (method === "kaiser" ? kaiserPlan : equiripplePlan)(specification, taps),
);

export function meetSpecification(
  specification: Specification,
  { taps, method = "equiripple" }: Approach,
  context: FirContext,
): ResolvedFir {
  const step = passesTop(specification) ? 2 : 1;
  if (taps !== undefined && taps % 2 === 0 && step === 2) refuseNull(taps, false, 0.5);
  const { members, length } = planFor(specification, method, taps);
  if (taps !== undefined) return { values: members(length).taps, specification };
  const lengths = { least: length, step, most: MOST_TAPS[method] };
  return { values: survivingRounding(members, lengths, specification, context), specification };
}

/** A filter for any passbands and stopbands. Its response between them is free, but not large. */
export function fromSpecification(
  specification: Specification,
  approach: Approach = {},
): FirDesign {
  const apart = sortedBands(specification).every(
    ({ from, to }, k, bands) => from <= to && to <= 0.5 && from > (bands[k - 1]?.to ?? -1),
  );
  invariant(
    apart && specification.passbands.length > 0,
    "there is a passband, and bands lie apart",
  );
  return new FirDesign((context) => meetSpecification(specification, approach, context));
}
