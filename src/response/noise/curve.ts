/** Functions of frequency that are constant in steps, and what rate changes do to them. */
import { at } from "../../support/invariant.js";

/** Once round the circle, in cycles per sample. Step k reaches from `edges[k]` to `edges[k + 1]`. */
export interface Curve {
  readonly edges: Float64Array;
  readonly values: Float64Array;
}

/** What becomes of values that land on one frequency: noise powers average, and the strongest tone counts. */
export type Merge = "mean" | "peak";

/** These bound the work for each stage, whatever its length and its rate change. */
const STEPS = { least: 1024, most: 2 ** 18, folded: 2 ** 21 };

export function flat(value: number): Curve {
  return { edges: Float64Array.of(0, 1), values: Float64Array.of(value) };
}

/** Each value holds halfway to its neighbours. The frequencies rise from 0 to 1. */
export function through(frequencies: Float64Array, values: Float64Array): Curve {
  const edges = new Float64Array(frequencies.length + 1);
  for (let k = 1; k < edges.length; k++)
    edges[k] = ((frequencies[k - 1] ?? 0) + (frequencies[k] ?? 1)) / 2;
  return { edges, values };
}

export function mapped({ edges, values }: Curve, map: (value: number) => number): Curve {
  return { edges, values: values.map(map) };
}

/** The highest value from one frequency to another. */
export function peakOf({ edges, values }: Curve, from = 0, to = 1): number {
  let peak = 0;
  for (let k = 0; k < values.length; k++)
    if ((edges[k + 1] ?? 1) > from && (edges[k] ?? 0) <= to) peak = Math.max(peak, values[k] ?? 0);
  return peak;
}

export function meanOf({ edges, values }: Curve): number {
  return values.reduce((sum, value, k) => sum + value * ((edges[k + 1] ?? 1) - (edges[k] ?? 0)), 0);
}

/** Two curves, frequency by frequency. */
export function combined(a: Curve, b: Curve, combine: (a: number, b: number) => number): Curve {
  const values = new Float64Array(a.values.length + b.values.length);
  const edges = new Float64Array(values.length + 1);
  let count = 0;
  for (let i = 0, j = 0; i < a.values.length && j < b.values.length;) {
    const end = Math.min(a.edges[i + 1] ?? 1, b.edges[j + 1] ?? 1);
    values[count] = combine(a.values[i] ?? 0, b.values[j] ?? 0);
    edges[++count] = end;
    if (a.edges[i + 1] === end) i++;
    if (b.edges[j + 1] === end) j++;
  }
  return { edges: edges.subarray(0, count + 1), values: values.subarray(0, count) };
}

/** Moves each frequency f to `f * factor + shift` round the circle, on `steps` equal steps. */
function redrawn(curve: Curve, merge: Merge, steps: number, factor = 1, shift = 0): Curve {
  const values = new Float64Array(steps);
  const place = (k: number): number => (at(curve.edges, k) * factor + shift) * steps;
  curve.values.forEach((value, k) => {
    const [from, to] = [place(k), place(k + 1)];
    for (let step = Math.floor(from); step < to; step++) {
      const share = (Math.min(to, step + 1) - Math.max(from, step)) / factor;
      const sofar = values[step % steps] ?? 0;
      values[step % steps] = merge === "mean" ? sofar + value * share : Math.max(sofar, value);
    }
  });
  return { edges: new Float64Array(steps + 1).map((_, k) => k / steps), values };
}

/** After keeping one sample in `down`, every alias lies on top of the others. */
export function downsampled(curve: Curve, down: number, merge: Merge): Curve {
  const { length } = curve.values;
  if (length === 1 || (down === 1 && length <= STEPS.most)) return curve;
  const wanted = Math.max(STEPS.least, Math.min(length, STEPS.most / 2) / down);
  return redrawn(curve, merge, Math.ceil(Math.min(wanted, STEPS.folded / down)), down);
}

/** Putting `up - 1` zeros after each sample repeats the curve `up` times. */
export function upsampled(curve: Curve, up: number, merge: Merge): Curve {
  if (up === 1 || curve.values.length === 1) return curve;
  const most = Math.ceil(STEPS.most / up);
  const { edges, values } = curve.values.length > most ? redrawn(curve, merge, most) : curve;
  const { length } = values;
  return {
    edges: new Float64Array(length * up + 1).map(
      (_, k) => (Math.floor(k / length) + (edges[k % length] ?? 0)) / up,
    ),
    values: new Float64Array(length * up).map((_, k) => values[k % length] ?? 0),
  };
}

/** Moved up by `shift` cycles per sample. With no shift known, any frequency may be anywhere. */
export function shifted(curve: Curve, shift: number | undefined, merge: Merge): Curve {
  const { length } = curve.values;
  if (shift === undefined || length === 1)
    return flat(merge === "mean" ? meanOf(curve) : peakOf(curve));
  return redrawn(curve, merge, Math.max(STEPS.least, length), 1, shift - Math.floor(shift));
}
