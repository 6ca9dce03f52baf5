import { Complex } from "complex.js";
import type { Section } from "../../netlist/transfer-function.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { magnitudeAt, poleRadius } from "../frequency-response.js";
import { peakGain } from "../measure.js";
import type { Prototype, Resonance } from "./prototypes.js";
import { scaled } from "./taps.js";

export const IIR_TYPES = ["lowpass", "highpass", "bandpass", "bandstop"] as const;
type IirType = (typeof IIR_TYPES)[number];
type Biquad = Required<Pick<Section, "numerator" | "denominator">>;

/** The analogue frequency that the bilinear transform takes to `frequency`. */
export const prewarped = (frequency: number): number => Math.tan(Math.PI * frequency);

/** The bilinear transform of `s2 * s^2 + s1 * s + s0`, times `(1 + 1/z)^2`. */
export function bilinear(s2: number, s1: number, s0: number): number[] {
  return [s2 + s1 + s0, 2 * (s0 - s2), s2 - s1 + s0];
}

/** A row of `[b0, b1, b2, 1, a1, a2]`. */
export function sectionRow({ numerator, denominator }: Biquad, gain: number): number[] {
  const lead = at(denominator, 0);
  const row = [...scaled(numerator, gain), ...denominator].map((value) => value / lead);
  if (row.every(Number.isFinite) && poleRadius(row.slice(3)) < 1) return row;
  return fail("impossible-response", {
    message: "A pole lies too near the unit circle for double precision to keep it inside.",
    hint: "Widen the band, or move it away from 0 and from half the sample rate.",
  });
}

const polePair = ({ re, im }: Complex): number[] => bilinear(1, -2 * re, re * re + im * im);
const zeroPair = (zero: number): number[] =>
  zero === Infinity ? bilinear(0, 0, 1) : bilinear(1, 0, zero * zero);

/** The prototype's highpass twin: s becomes 1/s. */
const inverted = ({ pole, zero }: Resonance): Resonance => ({
  pole: pole.inverse(),
  zero: 1 / zero,
});

function edgeSection({ pole, zero }: Resonance, cutoff: number): Biquad {
  const moved = pole.mul(cutoff);
  if (pole.im !== 0) return { numerator: zeroPair(zero * cutoff), denominator: polePair(moved) };
  return { numerator: [1, zero === 0 ? -1 : 1, 0], denominator: [1 - moved.re, -1 - moved.re, 0] };
}

/** s becomes (s^2 + centre^2) / (width * s), which splits each root into a high and a low one. */
function bandSections({ pole, zero }: Resonance, low: number, high: number): Biquad[] {
  const [width, square] = [high - low, low * high];
  if (pole.im === 0) {
    const numerator = zero === 0 ? bilinear(1, 0, square) : bilinear(0, 1, 0);
    return [{ numerator, denominator: bilinear(1, -pole.re * width, square) }];
  }
  const half = pole.mul(width / 2);
  const root = half.mul(half).sub(square).sqrt();
  const [plus, minus] = [half.add(root), half.sub(root)];
  const upperPole = plus.abs() > minus.abs() ? plus : minus;
  const upperZero = (zero * width) / 2 + Math.sqrt(((zero * width) / 2) ** 2 + square);
  return [
    { numerator: zeroPair(upperZero), denominator: polePair(upperPole) },
    {
      numerator: zeroPair(square / upperZero),
      denominator: polePair(new Complex(square, 0).div(upperPole)),
    },
  ];
}

/** Scales each section so that the cascade up to it peaks at 1, and the last to give `gain`. */
function distributeGain(biquads: readonly Biquad[], gain: number, frequency: number): number[][] {
  const cascade: Biquad[] = [];
  return biquads.map((biquad, k) => {
    const sofar = [...cascade, biquad];
    const last = k === biquads.length - 1;
    const factor = last ? gain / magnitudeAt(sofar, frequency) : 1 / peakGain(sofar).value;
    cascade.push({ ...biquad, numerator: scaled(biquad.numerator, factor) });
    return sectionRow(biquad, factor);
  });
}

/** The prototype as second-order sections, with the sharpest resonances last. */
export function digitalSections(
  { resonances, gainAtZero }: Prototype,
  type: IirType,
  cutoffs: readonly number[],
  gain: number,
): number[][] {
  const [low, high] = [prewarped(at(cutoffs, 0)), prewarped(at(cutoffs, -1))];
  const oriented =
    type === "highpass" || type === "bandstop" ? resonances.map(inverted) : resonances;
  const biquads = oriented.flatMap((resonance) =>
    cutoffs.length === 1 ? [edgeSection(resonance, low)] : bandSections(resonance, low, high),
  );
  const centre = Math.atan(Math.sqrt(low * high)) / Math.PI;
  const imageOfZero = { lowpass: 0, highpass: 0.5, bandpass: centre, bandstop: 0 }[type];
  return distributeGain(biquads, gain * gainAtZero, imageOfZero);
}
