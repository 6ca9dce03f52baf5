import FFT from "fft.js";
import type { Specification, TransferFunction } from "../netlist/transfer-function.js";
import { times } from "../support/lists.js";

export function toDecibels(ratio: number): number {
  return 20 * Math.log10(ratio);
}

export function fromDecibels(decibels: number): number {
  return 10 ** (decibels / 20);
}

/** The `d` for which the corridor from `1 - d` to `1 + d` is `ripple` decibels wide. */
function rippleDeviation(ripple: number): number {
  return Math.tanh((ripple * Math.LN10) / 40);
}

/** The inverse of `rippleDeviation`. No corridor is wide enough for a deviation of 1. */
export function deviationRipple(deviation: number): number {
  return (40 * Math.atanh(Math.min(deviation, 1))) / Math.LN10;
}

/** How far, as a share of its gain, the magnitude may stray in each kind of band. */
export function tolerances({ ripple, attenuation }: Specification): { pass: number; stop: number } {
  return { pass: rippleDeviation(ripple), stop: fromDecibels(-attenuation) };
}

const REAL: readonly number[] = [];

function polynomialMagnitude(
  real: readonly number[],
  imaginary: readonly number[],
  frequency: number,
): number {
  const cos = Math.cos(2 * Math.PI * frequency);
  const sin = -Math.sin(2 * Math.PI * frequency);
  let re = 0;
  let im = 0;
  for (let k = real.length - 1; k >= 0; k--) {
    const turned = re * cos - im * sin;
    im = re * sin + im * cos + (k < imaginary.length ? (imaginary[k] ?? 0) : 0);
    re = turned + (real[k] ?? 0);
  }
  return Math.sqrt(re * re + im * im);
}

/** The magnitude, as a ratio, at a frequency in cycles per sample. */
export function magnitudeAt(transfer: TransferFunction, frequency: number): number {
  let magnitude = 1;
  for (const { numerator, imaginary = REAL, denominator } of transfer) {
    magnitude *= polynomialMagnitude(numerator, imaginary, frequency);
    if (denominator) magnitude /= polynomialMagnitude(denominator, REAL, frequency);
  }
  return magnitude;
}

function polynomialGrid(fft: FFT, real: readonly number[], imaginary = REAL): Float64Array {
  const signal = new Float64Array(2 * fft.size);
  const spectrum = new Float64Array(2 * fft.size);
  // Wrapping a long polynomial round the buffer leaves its values on the grid as they are.
  real.forEach((value, k) => {
    const slot = 2 * (k % fft.size);
    signal[slot] = (signal[slot] ?? 0) + value;
    signal[slot + 1] = (signal[slot + 1] ?? 0) + (imaginary[k] ?? 0);
  });
  fft.transform(spectrum, signal);
  return new Float64Array(fft.size).map((_, k) =>
    Math.sqrt((spectrum[2 * k] ?? 0) ** 2 + (spectrum[2 * k + 1] ?? 0) ** 2),
  );
}

/**
 * The magnitudes at `k / size` cycles per sample, once round the circle, so that the second half
 * holds the negative frequencies. `size` is a power of two.
 */
export function magnitudeGrid(transfer: TransferFunction, size: number): Float64Array {
  const fft = new FFT(size);
  let last: { numerator: readonly number[]; grid: Float64Array } | undefined;
  // A CIC filter repeats one long section.
  const gridOf = (numerator: readonly number[]): Float64Array => {
    const known = last?.numerator;
    const same = known?.length === numerator.length && known.every((c, k) => c === numerator[k]);
    if (!last || !same) last = { numerator, grid: polynomialGrid(fft, numerator) };
    return last.grid;
  };
  return transfer.reduce((grid, { numerator, imaginary, denominator }) => {
    const above = imaginary ? polynomialGrid(fft, numerator, imaginary) : gridOf(numerator);
    const below = denominator && polynomialGrid(fft, denominator);
    return grid.map((value, k) => (value * (above[k] ?? 0)) / (below?.[k] ?? 1));
  }, new Float64Array(size).fill(1));
}

function convolve(signal: readonly number[], taps: readonly number[]): number[] {
  const output = signal.map(() => 0);
  signal.forEach((sample, n) => {
    if (sample === 0) return;
    const reach = Math.min(taps.length, signal.length - n);
    for (let k = 0; k < reach; k++) output[n + k] = (output[n + k] ?? 0) + sample * (taps[k] ?? 0);
  });
  return output;
}

function feedBack(signal: readonly number[], [lead = 1, ...rest]: readonly number[]): number[] {
  const output: number[] = [];
  signal.forEach((sample, n) => {
    output.push(rest.reduce((sum, a, k) => sum - a * (output[n - 1 - k] ?? 0), sample) / lead);
  });
  return output;
}

/** The first `length` samples of the response to a unit impulse. */
export function impulseResponse(
  transfer: TransferFunction,
  length: number,
): { real: number[]; imaginary: number[] } {
  let real: number[] = times(length, (n) => (n === 0 ? 1 : 0));
  let imaginary = times(length, () => 0);
  for (const { numerator, imaginary: quadrature = REAL, denominator = [1] } of transfer) {
    const lost = convolve(imaginary, quadrature);
    const gained = convolve(real, quadrature);
    real = convolve(real, numerator).map((value, n) => value - (lost[n] ?? 0));
    imaginary = convolve(imaginary, numerator).map((value, n) => value + (gained[n] ?? 0));
    real = feedBack(real, denominator);
    imaginary = feedBack(imaginary, denominator);
  }
  return { real, imaginary };
}

/** The outer pole of a denominator `[a0, a1, a2]`, with its angle in cycles per sample. */
export function outerPole([a0 = 1, a1 = 0, a2 = 0]: readonly number[]): {
  radius: number;
  frequency: number;
} {
  const centre = -a1 / (2 * a0);
  const discriminant = centre * centre - a2 / a0;
  if (discriminant >= 0) {
    return { radius: Math.abs(centre) + Math.sqrt(discriminant), frequency: centre < 0 ? 0.5 : 0 };
  }
  const angle = Math.atan2(Math.sqrt(-discriminant), centre);
  return { radius: Math.sqrt(a2 / a0), frequency: angle / (2 * Math.PI) };
}

/** A section of the first or second order is stable if this is below 1. */
export function poleRadius(denominator: readonly number[]): number {
  return outerPole(denominator).radius;
}
