/** Predicts a transform's own noise from its plan. */
import { roundingNoise, type StageNoise } from "../../../src/netlist/noise.js";
import type { Range } from "../../../src/netlist/range.js";
import type { FixedType } from "../../../src/netlist/types.js";
import { twiddleOf, type Plan, type Rotation } from "./plan.js";

function rounding(from: number, to: FixedType): number {
  return roundingNoise(from, to.fraction, "halfEven").variance;
}

/** Over a frame: the mean square error of the twiddle factors, and the share of them that are powers of j. */
function twiddleErrors(rotation: Rotation): { error: number; exact: number } {
  const { roots, twiddle } = rotation;
  const step = 2 ** -twiddle.fraction;
  let [error, exact] = [0, 0];
  for (let place = 0; place < roots; place++) {
    const exponent = (place % 4) * Math.floor(place / 4);
    const [cos, sin] = twiddleOf(rotation, exponent);
    const angle = (2 * Math.PI * exponent) / roots;
    error += (cos * step - Math.cos(angle)) ** 2 + (sin * step - Math.sin(angle)) ** 2;
    exact += Number(exponent % (roots / 4) === 0);
  }
  return { error: error / roots, exact: exact / roots };
}

/**
 * The variance of the error in each part of a bin, for white input with `fraction` fraction bits
 * and a variance of `power` in each part. Each layer of butterflies doubles the noise before it.
 */
function errorVariance(plan: Plan, fraction: number, power: number): number {
  let [noise, signal, point] = [rounding(fraction, plan.input), power, plan.input.fraction];
  for (const { high, low, rotation, type } of plan.passes) {
    if (rotation) {
      const { error, exact } = twiddleErrors(rotation);
      noise +=
        signal * error +
        exact * rounding(point, rotation.type) +
        (1 - exact) * rounding(point + rotation.twiddle.fraction, rotation.type);
      point = rotation.type.fraction;
    }
    const gain = 2 ** (high - low + 1);
    [noise, signal, point] = [gain * noise + rounding(point, type), gain * signal, type.fraction];
  }
  return noise;
}

/** The variance, averaged over a complex sample's two parts, of uniform noise that fills the input's range. */
export function fullScalePower({ min, max }: Range, fraction: number, parts: number): number {
  return ((Number(max - min + 1n) * 2 ** -fraction) ** 2 / 12) * (parts / 2);
}

/** The noise of a transform whose input is white, with that power. */
export function noiseOf(plan: Plan, fraction: number, power: number): StageNoise {
  const variance = errorVariance(plan, fraction, power);
  return {
    sources: [{ variance }],
    passage: { toneGain: plan.size, noiseGain: plan.size },
    signalToNoise: variance > 0 ? 10 * Math.log10((plan.size * power) / variance) : undefined,
  };
}

/** The prediction, for a stage's summary. */
export function noiseDetails({ signalToNoise }: StageNoise): string[] {
  return signalToNoise === undefined ? [] : [`SNR ${signalToNoise.toFixed(1)} dB predicted`];
}
