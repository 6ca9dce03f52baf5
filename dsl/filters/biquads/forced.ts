/** A cascade in the types that the user gave: built as it is, with a warning where that is unsound. */
import { fixedType, typeName, type FixedType } from "../../../src/netlist/types.js";
import { magnitudeAt } from "../../../src/response/frequency-response.js";
import {
  factorsOf,
  isFaithful,
  probeFrequencies,
  vanishes,
  worstDeviation,
  type Biquad,
} from "../../../src/response/iir/biquad.js";
import { deadBandGains, weighted } from "../../../src/response/iir/errors.js";
import { roundingNorms } from "../../../src/response/iir/norms.js";
import { MOST_SECTIONS } from "../../../src/response/noise/follow.js";
import { checkRounding, finestType, nearest } from "../../../src/response/quantize.js";
import { holds, MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import type { DiagnosticCode } from "../../../src/support/diagnostics/catalogue/index.js";
import { problem, type Diagnostic } from "../../../src/support/diagnostics/diagnostic.js";
import { at, present } from "../../../src/support/invariant.js";
import { LIMITS } from "../../../src/support/limits.js";
import { bestOf, maxOf, times } from "../../../src/support/lists.js";
import { figure } from "../../../src/support/text.js";
import type { Level } from "../level.js";
import { roundings, type Cascade } from "./cascade.js";
import { checkFit, checkStable, checkVanishing } from "./sections.js";

/** Half a decibel, down to 12 dB below the peak. */
const RESPONSE = { error: 0.06, floor: 0.25 };
/** An error is trouble once it is above this share of full scale, and this many steps of the input. */
const TROUBLE = { share: 1e-3, steps: 4 };
/** Noise peaks at about this many times its RMS. */
const CREST = 3;
/** Half a decibel, so that a gain of 1 fits the input's own type. */
const OVERLOAD = 1.06;
const WIDEST_COEFFICIENT = 256;

/** The options of `biquads` that fix its arithmetic. */
type Forced = Pick<Cascade, "type" | "round" | "overflow"> & {
  readonly coefficientType: FixedType | undefined;
};

function roundedTo(ideal: readonly Biquad[], type: FixedType): Biquad[] {
  const round = (row: readonly number[]): number[] => row.map((value) => nearest(value, type));
  return ideal.map(({ numerator, denominator }) => ({
    numerator: round(numerator),
    denominator: [1, ...round(denominator.slice(1))],
  }));
}

/** What to say if rounding the coefficients has changed the passband. */
export function responseWarning(
  ideal: readonly Biquad[],
  rounded: readonly Biquad[],
  type: FixedType,
): string[] {
  const worst = worstDeviation(ideal, rounded, RESPONSE.floor);
  if (!(worst.error > RESPONSE.error)) return [];
  return [
    `Rounding the coefficients to ${typeName(type)} changes the gain at ${figure(worst.frequency, 3)} cycles per sample from ${figure(worst.ideal, 3)} to ${figure(worst.rounded, 3)}.`,
  ];
}

function lostTaps(ideal: readonly Biquad[], type: FixedType): string[] {
  return ideal
    .flatMap(({ numerator }, k) => checkRounding(numerator, type, `tap of section ${k}`))
    .map(({ message }) => message);
}

/** What a cascade's words do to full-scale input, in real values. */
interface Errors {
  readonly deadBand: number;
  /** The RMS. */
  readonly noise: number;
  /** The largest error that is no trouble. */
  readonly allowed: number;
  /** The first section whose output is the largest, and how large a tone or a constant makes it. */
  readonly loudest: { readonly section: number; readonly peak: number };
}

function errorsOf(cascade: Cascade, level: Level): Errors {
  const { sections, type, round } = cascade;
  const frequencies = probeFrequencies(sections);
  let gains = frequencies.map(() => 1);
  const peaks = sections.map((biquad, section) => {
    gains = gains.map((gain, k) => gain * magnitudeAt([biquad], at(frequencies, k)));
    const tone = (maxOf(gains, (gain) => gain) * (level.max - level.min)) / 2;
    return { section, peak: tone + (at(gains, 0) * Math.abs(level.max + level.min)) / 2 };
  });
  const gain = maxOf(gains, (value) => value);
  const variances = roundings(cascade, level.fraction).map(({ variance }) => variance);
  const worst = 2 ** -type.fraction * (round.startsWith("half") ? 0.5 : 1);
  const noiseGains = roundingNorms(sections).map(({ noiseGain }) => noiseGain);
  return {
    deadBand: weighted(
      deadBandGains(sections),
      variances.map((variance) => (variance > 0 ? worst : 0)),
    ),
    noise: Math.sqrt(weighted(noiseGains, variances)),
    allowed: gain * Math.max(TROUBLE.share * level.amplitude, TROUBLE.steps * level.step),
    loudest: present(bestOf(peaks, ({ peak }) => [Math.log(peak)])),
  };
}

const overloads = (peak: number, type: FixedType): boolean =>
  peak > OVERLOAD * 2 ** (type.width - type.fraction - Number(type.signed));

/** Types in which the same sections, in the same order, raise none of the warnings. */
function cureFor(ideal: readonly Biquad[], cascade: Cascade, level: Level): string {
  const automatic = "Give biquads() only its sections, and it chooses the scaling and the widths";
  const factors = ideal.flatMap(factorsOf);
  const { width } = cascade.coefficientType;
  const coefficientType = times(Math.max(WIDEST_COEFFICIENT - width, 0), (more) =>
    finestType(factors, width + more),
  ).find((type) => {
    const rounded = roundedTo(ideal, type);
    return (
      !rounded.some(vanishes) && isFaithful(ideal, rounded) && lostTaps(ideal, type).length === 0
    );
  });
  if (!coefficientType) return `${automatic}.`;
  const sections = roundedTo(ideal, coefficientType);
  const { deadBand, noise, allowed, loudest } = errorsOf(
    { ...cascade, sections, coefficientType },
    level,
  );
  const excess = (TROUBLE.steps * Math.max(deadBand, CREST * noise)) / allowed;
  const given = cascade.type;
  const fraction = given.fraction + Math.max(Math.ceil(Math.log2(excess)), 0);
  const integerBits = Math.max(
    given.width - given.fraction,
    Math.ceil(Math.log2(loudest.peak)) + 2,
  );
  if (!(fraction <= LIMITS.fraction)) return `${automatic}.`;
  const type = fixedType(true, integerBits + fraction, fraction);
  return `${automatic}. Or use a type of ${typeName(type)} and a coefficientType of ${typeName(coefficientType)}.`;
}

export function forceCascade(
  ideal: readonly Biquad[],
  level: Level,
  forced: Forced,
): { cascade: Cascade; deadBand: number | undefined; notes: readonly Diagnostic[] } {
  const { type } = forced;
  const bits = MULTIPLIERS[holds(MULTIPLIERS[18].y, type) ? 18 : 27].x.signed;
  const coefficientType = forced.coefficientType ?? finestType(ideal.flatMap(factorsOf), bits);
  const sections = roundedTo(ideal, coefficientType);
  checkFit(ideal, coefficientType);
  checkStable(ideal, sections, coefficientType);
  const cascade = { ...forced, sections, coefficientType, errorBits: 0, exponent: 0 };
  const checked = ideal.length <= MOST_SECTIONS;
  const cure = (): string =>
    checked ? cureFor(ideal, cascade, level) : "Use a wider coefficientType.";
  checkVanishing(sections, coefficientType, cure);

  const changes = [
    ...(checked ? responseWarning(ideal, sections, coefficientType) : []),
    ...lostTaps(ideal, coefficientType),
  ];
  const faults: [DiagnosticCode, string][] = changes.map((text) => [
    "coefficient-rounded-away",
    text,
  ]);
  const errors = checked ? errorsOf(cascade, level) : undefined;
  if (errors && Math.max(errors.deadBand, CREST * errors.noise) > errors.allowed) {
    faults.push([
      "dead-band",
      `Rounding each section to ${typeName(type)} can hold the output ${figure(errors.deadBand, 2)} from its true value, and adds noise of ${figure(errors.noise, 2)} RMS. The input reaches ${figure(level.amplitude, 3)}.`,
    ]);
  }
  if (errors && overloads(errors.loudest.peak, type)) {
    faults.push([
      "section-overflow",
      `A full-scale tone takes the output of section ${errors.loudest.section} to ${figure(errors.loudest.peak, 3)}, which ${typeName(type)} cannot hold.`,
    ]);
  }
  const hint = faults.length > 0 ? cure() : "";
  return {
    cascade,
    deadBand: errors?.deadBand,
    notes: faults.map(([code, message]) => problem(code, { message, hint })),
  };
}
