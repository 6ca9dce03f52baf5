import type { Point } from "../drawing/marks.js";
import { times } from "../support/lists.js";
import type { Axis } from "./plot.js";

/** About a plot's width in pixels. */
const COLUMNS = 500;

export function sampled(
  at: (x: number) => number,
  [from, to]: readonly [number, number],
  count: number,
): Point[] {
  return times(count + 1, (n) => {
    const x = from + ((to - from) * n) / count;
    return { x, y: at(x) };
  });
}

export function highest(points: readonly Point[]): Point {
  return points.reduce((best, point) => (point.y > best.y ? point : best));
}

export function lowest(points: readonly Point[]): Point {
  return points.reduce((best, point) => (point.y < best.y ? point : best));
}

/** The lowest and the highest point of each column of a plot, so that no peak is lost. */
export function thinned(points: readonly Point[]): Point[] {
  const step = Math.ceil(points.length / COLUMNS);
  return times(Math.ceil(points.length / step), (n) => {
    const column = points.slice(n * step, (n + 1) * step);
    return [...new Set([lowest(column), highest(column)])].sort((a, b) => a.x - b.x);
  }).flat();
}

const UNITS = [
  [1e9, "GHz"],
  [1e6, "MHz"],
  [1e3, "kHz"],
] as const;

/** A frequency axis, and what to multiply cycles per sample by to lie on it. */
export function frequencyAxis(
  [from, to]: readonly [number, number],
  sampleRate: number | undefined,
  sample = "sample",
): Axis & { readonly scale: number } {
  const top = Math.max(Math.abs(from), Math.abs(to)) * (sampleRate ?? 0);
  const [size, unit] = UNITS.find(([least]) => top >= least) ?? [1, "Hz"];
  const scale = sampleRate === undefined ? 1 : sampleRate / size;
  const label = `Frequency (${sampleRate === undefined ? `cycles per ${sample}` : unit})`;
  return { label, range: [from * scale, to * scale], scale };
}
