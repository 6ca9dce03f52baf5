import FFT from "fft.js";
import type { Point } from "../drawing/marks.js";
import { at } from "../support/invariant.js";
import { sumOf, times } from "../support/lists.js";
import { highest } from "./curves.js";

export type Sample = readonly [re: number, im: number];

/** The window sin^12 leaks less than -200 dB beyond this many bins, which a 32-bit output needs. */
const WINDOW = { power: 12, skirt: 16 };

/** A second tone with this share of the first one's power was passed, not left over. */
const TWIN = 0.25;

export interface Spectrum {
  /** The two halves of a real tone are both there, and both count as the signal. */
  readonly paired: boolean;
  /** Decibels from a tone of amplitude 1, against cycles per sample. */
  readonly points: readonly Point[];
  readonly tone: Point;
  /** The tone's power over that of all else, spurs and any offset included, in decibels. */
  readonly signalToNoise: number;
  /** The tone over the highest other peak, in decibels. */
  readonly spuriousFree: number;
}

/**
 * The spectrum of samples that hold one tone. Their number is a power of two. A real signal's is
 * one-sided. With `offset`, the steady part is meant, and counts as neither tone nor noise. With
 * `fromReal`, a complex signal was made from a real tone, and may hold both halves of it.
 */
export function analyse(
  samples: readonly Sample[],
  complex: boolean,
  offset: boolean,
  fromReal = false,
): Spectrum {
  const size = samples.length;
  const window = times(size, (n) => Math.sin((Math.PI * n) / size) ** WINDOW.power);
  const weighted = samples.flatMap((sample, n) => sample.map((part) => part * at(window, n)));
  const bins = new Float64Array(2 * size);
  new FFT(size).transform(bins, weighted);

  const scale = (complex ? 1 : 2) / sumOf(window, (weight) => weight);
  const powers = times(complex ? size : size / 2, (n) => {
    const x = complex ? n - size / 2 : n;
    const bin = 2 * ((x + size) % size);
    return { x, y: (at(bins, bin) ** 2 + at(bins, bin + 1) ** 2) * scale ** 2 };
  });
  const wanted = powers.filter(({ x }) => !offset || Math.abs(x) > WINDOW.skirt);
  const peak = highest(wanted);
  const beside = (a: Point, b: Point): boolean =>
    Math.min(Math.abs(a.x - b.x), size - Math.abs(a.x - b.x)) <= WINDOW.skirt;
  const second = highest(wanted.filter((point) => !beside(point, peak)));
  const paired = fromReal && second.y > TWIN * peak.y;
  const near = (point: Point): boolean => beside(point, peak) || (paired && beside(point, second));
  const rest = wanted.filter((point) => !near(point));
  const signal = sumOf(wanted.filter(near), ({ y }) => y);
  // The noise under the tone is taken to be like the rest.
  const noise = (sumOf(rest, ({ y }) => y) * powers.length) / rest.length;
  const decibels = (power: number): number => 10 * Math.log10(power);
  const plotted = ({ x, y }: Point): Point => ({ x: x / size, y: decibels(y) });
  return {
    paired,
    points: powers.map(plotted),
    tone: plotted(peak),
    signalToNoise: decibels(signal / noise),
    spuriousFree: decibels(peak.y / highest(rest).y),
  };
}
