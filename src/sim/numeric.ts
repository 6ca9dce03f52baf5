/** What the proven ranges say about which cells doubles can compute. */
import {
  combinationalInputs,
  type Concat,
  type Mux,
  type Net,
  type Operation,
  type Slice,
} from "../netlist/cells.js";
import { OPERATORS } from "../netlist/operators.js";
import { fits, fullRange, hull, shiftedRange, type Range } from "../netlist/range.js";
import { sumOf } from "../support/lists.js";

export type Logic = Operation | Slice | Concat | Mux;

export const DOUBLE_BITS = 53;
const LARGEST = 1n << BigInt(DOUBLE_BITS);

export function fitsDouble({ min, max }: Range): boolean {
  return min >= -LARGEST && max <= LARGEST;
}

export function isNarrow(net: Net): boolean {
  return fitsDouble(net.range);
}

/** Holds the cell's answer before that is wrapped to the output's type. */
function exactRange(cell: Logic): Range {
  switch (cell.kind) {
    case "operation":
      return OPERATORS[cell.operator].range(cell.a.range, cell.b.range);
    case "slice":
      return shiftedRange(cell.input.range, cell.offset);
    case "concat":
      return fullRange({ signed: false, width: sumOf(cell.parts, (part) => part.type.width) });
    case "mux":
      return hull(cell.options.map((option) => option.range));
  }
}

export function wraps(cell: Logic): boolean {
  return !fits(exactRange(cell), cell.output.type);
}

/** Whether doubles compute the cell without ever rounding. */
export function isNumeric(cell: Logic): boolean {
  const exact = exactRange(cell);
  const { type } = cell.output;
  return (
    fitsDouble(exact) &&
    isNarrow(cell.output) &&
    combinationalInputs(cell).every(isNarrow) &&
    (type.width <= DOUBLE_BITS || fits(exact, type)) &&
    (cell.kind !== "slice" || Math.abs(cell.offset) <= 2 * DOUBLE_BITS)
  );
}
