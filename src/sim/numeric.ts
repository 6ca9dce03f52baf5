/**
 * Word cells on plain numbers. A double holds every integer up to 2^53, and NaN stands for a value
 * that is not known, so most unknowns spread by themselves.
 */
import { floatAdd, floatMultiply } from "../netlist/binary32.js";
import {
  combinationalInputs,
  type Concat,
  type Mux,
  type Net,
  type Operation,
  type Slice,
} from "../netlist/cells.js";
import { sumOf } from "../netlist/lists.js";
import { OPERATORS } from "../netlist/operators.js";
import { fits, fullRange, hull, shiftedRange, type Range } from "../netlist/range.js";
import { wrap, type WordType } from "../netlist/types.js";

export type Logic = Operation | Slice | Concat | Mux;
export type Formula = () => number;

export const DOUBLE_BITS = 53;
const LARGEST = 1n << BigInt(DOUBLE_BITS);
const INT32 = { signed: true, width: 32 };
const WORD = 2 ** 32;

export function fitsDouble({ min, max }: Range): boolean {
  return min >= -LARGEST && max <= LARGEST;
}

export function isNarrow(net: Net): boolean {
  return fitsDouble(net.range);
}

/** Holds the cell's answer before that is wrapped to the output's type. */
export function exactRange(cell: Logic): Range {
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

/** Whether this operand of an AND or an OR fixes every bit of the result, whatever the other. */
export function decides({ operator, output }: Operation, operand: bigint): boolean {
  const dominant = operator === "and" ? 0n : -1n;
  const logical = operator === "and" || operator === "or";
  return logical && wrap(operand, output.type) === wrap(dominant, output.type);
}

export function wrapNumber(value: number, span: number, signed: boolean): number {
  const low = value - span * Math.floor(value / span);
  return signed && low >= span / 2 ? low - span : low;
}

const BITWISE = {
  and: (x: number, y: number): number => x & y,
  or: (x: number, y: number): number => x | y,
  xor: (x: number, y: number): number => x ^ y,
};

function bitwise(cell: Operation, operator: keyof typeof BITWISE, values: Float64Array): Formula {
  const [a, b] = [cell.a.id, cell.b.id];
  const apply = BITWISE[operator];
  const small = fits(cell.a.range, INT32) && fits(cell.b.range, INT32);
  const span = 2 ** cell.output.type.width;
  const dominant = operator === "and" ? 0 : Number(wrap(-1n, cell.output.type));
  return () => {
    const x = values[a] ?? NaN;
    const y = values[b] ?? NaN;
    if (Number.isNaN(x + y)) {
      const known = Number.isNaN(x) ? y : x;
      return operator !== "xor" && (known - dominant) % span === 0 ? dominant : NaN;
    }
    if (small) return apply(x, y);
    return apply(Math.floor(x / WORD), Math.floor(y / WORD)) * WORD + (apply(x, y) >>> 0);
  };
}

function operation(cell: Operation, values: Float64Array): Formula {
  const [a, b] = [cell.a.id, cell.b.id];
  const strict = (apply: (x: number, y: number) => number): Formula => {
    return () => {
      const x = values[a] ?? NaN;
      const y = values[b] ?? NaN;
      return Number.isNaN(x + y) ? NaN : apply(x, y);
    };
  };
  switch (cell.operator) {
    case "add":
      return () => (values[a] ?? NaN) + (values[b] ?? NaN);
    case "sub":
      return () => (values[a] ?? NaN) - (values[b] ?? NaN);
    case "mul":
      return () => (values[a] ?? NaN) * (values[b] ?? NaN);
    case "and":
    case "or":
    case "xor":
      return bitwise(cell, cell.operator, values);
    case "eq":
      return strict((x, y) => Number(x === y));
    case "lt":
      return strict((x, y) => Number(x < y));
    case "fadd":
      return strict((x, y) => floatAdd(x, y).bits);
    case "fmul":
      return strict((x, y) => floatMultiply(x, y).bits);
    case "faddFlags":
      return strict((x, y) => floatAdd(x, y).flags);
    case "fmulFlags":
      return strict((x, y) => floatMultiply(x, y).flags);
  }
}

function exactFormula(cell: Logic, values: Float64Array): Formula {
  switch (cell.kind) {
    case "operation":
      return operation(cell, values);
    case "slice": {
      const [input, scale] = [cell.input.id, 2 ** -cell.offset];
      return () => Math.floor((values[input] ?? NaN) * scale);
    }
    case "concat": {
      const parts = cell.parts.map(({ id, type }) => ({ id, span: 2 ** type.width }));
      return () =>
        parts.reduceRight(
          (high, { id, span }) => high * span + wrapNumber(values[id] ?? NaN, span, false),
          0,
        );
    }
    case "mux": {
      const select = cell.select.id;
      const options = Int32Array.from(cell.options, (option) => option.id);
      return () => {
        const index = values[select] ?? NaN;
        if (Number.isNaN(index)) return NaN;
        return values[options[Math.min(index, options.length - 1)] ?? 0] ?? NaN;
      };
    }
  }
}

function wrapping(exact: Formula, { width, signed }: WordType): Formula {
  const span = 2 ** width;
  return () => wrapNumber(exact(), span, signed);
}

/** The output of a cell that `isNumeric`, from `values`, which is indexed by net. */
export function numericFormula(cell: Logic, values: Float64Array): Formula {
  const exact = exactFormula(cell, values);
  return wraps(cell) ? wrapping(exact, cell.output.type) : exact;
}
