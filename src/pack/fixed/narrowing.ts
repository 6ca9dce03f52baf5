/** The search behind both kinds of advice on widths: `costly-width` and a filter's `wide-operand`. */
import { narrowestType, shiftedRange, type Range } from "../../netlist/range.js";

/** The widths of a product's two operands. */
export type Widths = readonly [number, number];

/** An operand with its low bits dropped, as rounding it to `bits` would. */
function narrowed(range: Range, bits: number): Range {
  return shiftedRange(range, Math.max(narrowestType(range).width - bits, 0));
}

/** The first of `candidates` at which the operands cost less than they do now, and by how much. */
export function cheaperWidths(
  candidates: readonly Widths[],
  now: number,
  cost: (a: (range: Range) => Range, b: (range: Range) => Range) => number,
): { widths: Widths; saved: number } | undefined {
  for (const widths of candidates.filter((pair) => pair.every((bits) => bits > 0))) {
    const then = cost(
      (range) => narrowed(range, widths[0]),
      (range) => narrowed(range, widths[1]),
    );
    if (then > 0 && then < now) return { widths, saved: now - then };
  }
  return undefined;
}
