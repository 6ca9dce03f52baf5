import type { Specification } from "../../netlist/transfer-function.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { measure } from "../measure.js";
import type { FirContext } from "./design.js";
import { ifConverged } from "./equiripple.js";

/** The lengths `least`, `least + step`, ... up to `most`. */
export interface Lengths {
  readonly least: number;
  readonly step: number;
  readonly most: number;
}

/** Taps of any length for one specification, with how far they are from it. */
export type Family = (length: number) => { taps: number[]; excess: number; met: boolean };

/** Rounding is made up for with at most this many taps or this share more, in so many tries. */
const LENGTHENING = { taps: 12, share: 0.12, tries: 12 };
/** At this multiple of the tolerance, rounding alone breaks it whatever the length. */
const HOPELESS = 3;

/** Designs and measures each length once. */
export function family(specification: Specification, design: (length: number) => number[]): Family {
  const known = new Map<number, ReturnType<Family>>();
  return (length) => {
    let member = known.get(length);
    if (!member) {
      const taps = design(length);
      const { excess, met } = measure([{ numerator: taps }], specification);
      known.set(length, (member = { taps, excess, met }));
    }
    return member;
  };
}

/** A length that does not converge has less ripple than double precision holds: look below it. */
export function longEnough(members: Family, length: number): boolean {
  return ifConverged(() => members(length).met) ?? true;
}

export function tooLong(most: number): never {
  return fail("limit-exceeded", {
    message: `The specification takes more than ${most} taps, the limit for its method.`,
    hint: "Widen the transition, relax the ripple or the attenuation, or filter in several stages.",
  });
}

/** The first length that `meets`, given that all after it do: strides out from `guess`, then halves. */
export function firstLength(
  { least, step, most }: Lengths,
  guess: number,
  meets: (length: number) => boolean,
): number {
  const last = Math.floor((most - least) / step);
  let failing = -1;
  let meeting = last + 1;
  let probe = Math.round((guess - least) / step);
  for (let stride = 1; meeting - failing > 1; stride *= 2) {
    probe = Math.min(meeting - 1, Math.max(failing + 1, probe));
    if (meets(least + step * probe)) meeting = probe;
    else failing = probe;
    if (meeting > last) probe = failing + stride;
    else if (failing < 0) probe = meeting - stride;
    else probe = Math.floor((failing + meeting) / 2);
  }
  return meeting > last ? tooLong(most) : least + step * meeting;
}

/**
 * The first taps from `lengths.least` on that still meet the specification once rounded. If a few
 * more do not help, the shortest, for the caller to report.
 */
export function survivingRounding(
  members: Family,
  { least, step, most }: Lengths,
  specification: Specification,
  { quantize }: FirContext,
): number[] {
  if (!quantize) return members(least).taps;
  const spare = Math.max(LENGTHENING.taps, LENGTHENING.share * least);
  const stride = step * Math.ceil(spare / LENGTHENING.tries / step);
  const rounded = (length: number): ReturnType<typeof measure> =>
    measure([{ numerator: quantize(members(length).taps) }], specification);
  for (let length = least; length <= Math.min(most, least + spare); length += stride) {
    const measured = ifConverged(() => rounded(length));
    if (!measured || (length === least && measured.excess > HOPELESS)) break;
    if (!measured.met) continue;
    const skipped = { least: Math.max(least, length - stride + step), step, most: length };
    return members(firstLength(skipped, length - stride / 2, (n) => rounded(n).met)).taps;
  }
  return members(least).taps;
}
