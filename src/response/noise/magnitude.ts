/** A transfer function's magnitude as a curve, in steps that are fine where it changes fast. */
import type { Section, TransferFunction } from "../../netlist/transfer-function.js";
import { at } from "../../support/invariant.js";
import { sumOf, times } from "../../support/lists.js";
import { magnitudeAt, magnitudeGrid, outerPole } from "../frequency-response.js";
import { flat, through, type Curve } from "./curve.js";

const GRID = { perTap: 16, least: 512, most: 2 ** 17 };
/** Away from a pole, each step is longer than the last by this share. */
const GROWTH = 0.2;
/** A pole on the unit circle is taken to be this far inside it. */
const NEAREST = 1e-12;

/** A gain or a delay. */
function isFlat({ numerator, imaginary, denominator }: Section): boolean {
  const first = numerator.findIndex(Boolean);
  return !denominator && !imaginary && first === numerator.findLastIndex(Boolean);
}

/** Frequencies that crowd round a resonance and its mirror image, out to where the grid will do. */
function aroundPole(denominator: readonly number[]): number[] {
  const { radius, frequency } = outerPole(denominator);
  const width = Math.max(Math.abs(1 - radius), NEAREST) / (2 * Math.PI);
  const reach = Math.floor(Math.asinh(1 / (GRID.least * GROWTH * width)) / GROWTH);
  return times(2 * reach + 1, (k) => frequency + width * Math.sinh((k - reach) * GROWTH)).flatMap(
    (point) => [Math.abs(point), 1 - Math.abs(point)],
  );
}

const grid = (size: number): Float64Array => new Float64Array(size + 1).map((_, k) => k / size);

function draw(transfer: TransferFunction, like: TransferFunction): Curve {
  if (transfer.every(isFlat)) return flat(magnitudeAt(transfer, 0));
  const poles = like.flatMap(({ denominator }) => (denominator ? aroundPole(denominator) : []));
  if (poles.length > 0) {
    const frequencies = Float64Array.from(new Set([...grid(GRID.least), ...poles])).sort();
    return through(
      frequencies,
      frequencies.map((frequency) => magnitudeAt(transfer, frequency)),
    );
  }
  const taps = sumOf(transfer, ({ numerator }) => numerator.length);
  const wanted = Math.min(Math.max(GRID.perTap * taps, GRID.least), GRID.most);
  const size = 2 ** Math.ceil(Math.log2(wanted));
  const values = new Float64Array(size + 1);
  values.set(magnitudeGrid(transfer, size));
  values[size] = at(values, 0);
  return through(grid(size), values);
}

const drawn = new WeakMap<TransferFunction, Curve>();

/** With `like`, the steps follow that function's poles, so that the two curves can be compared. */
export function magnitudeCurve(transfer: TransferFunction, like?: TransferFunction): Curve {
  if (like) return draw(transfer, like);
  const curve = drawn.get(transfer) ?? draw(transfer, transfer);
  drawn.set(transfer, curve);
  return curve;
}
