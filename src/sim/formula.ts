/**
 * Word cells on plain numbers. A double holds every integer below 2^53. NaN stands for a value that
 * is not known, so most unknowns spread by themselves, and `WIDE` for one that only a bigint holds.
 */
import { floatAdd, floatMultiply } from "../netlist/binary32.js";
import { combinationalInputs, type Operator } from "../netlist/cells.js";
import { sumOf } from "../support/lists.js";
import { DOUBLE_BITS, wraps, type Logic } from "./numeric.js";

export const WIDE = Infinity;
export const EXACT_BELOW = 2 ** DOUBLE_BITS;
const WORD = 2 ** 32;

const enum Code {
  Add,
  Subtract,
  Multiply,
  Equal,
  Less,
  And,
  Or,
  Xor,
  Float,
  Slice,
  Mux,
  Concat,
  Wide,
}

const CODES: Partial<Record<Operator, Code>> = {
  add: Code.Add,
  sub: Code.Subtract,
  mul: Code.Multiply,
  eq: Code.Equal,
  lt: Code.Less,
  and: Code.And,
  or: Code.Or,
  xor: Code.Xor,
};

function codeOf(cell: Logic): Code {
  switch (cell.kind) {
    case "operation":
      return CODES[cell.operator] ?? Code.Float;
    case "slice":
      return Math.abs(cell.offset) <= 2 * DOUBLE_BITS ? Code.Slice : Code.Wide;
    case "concat":
      return sumOf(cell.parts, ({ type }) => type.width) <= DOUBLE_BITS ? Code.Concat : Code.Wide;
    case "mux":
      return Code.Mux;
  }
}

function bitwise(code: Code, x: number, y: number): number {
  if (code === Code.And) return x & y;
  return code === Code.Or ? x | y : x ^ y;
}

function float(cell: Logic, x: number, y: number): number {
  const operator = cell.kind === "operation" ? cell.operator : "";
  const result = operator.startsWith("fadd") ? floatAdd(x, y) : floatMultiply(x, y);
  return operator.endsWith("Flags") ? result.flags : result.bits;
}

function lowBits(value: number, span: number): number {
  return value - span * Math.floor(value / span);
}

/** One class serves every cell, so that V8 sees one shape where the simulators call it. */
export class Formula {
  private readonly code: Code;
  private readonly inputs: readonly number[];
  private readonly first: number;
  private readonly second: number;
  private readonly scale: number;
  /** 2^width, or 0 if no answer wraps. A type wider than a double counts as one bit wider. */
  private readonly span: number;
  private readonly signed: boolean;
  /** The operand of a one-bit AND or OR that fixes the result, whatever the other. */
  private readonly dominant: number;

  /** `values` is indexed by net. */
  constructor(
    private readonly cell: Logic,
    private readonly values: Float64Array,
  ) {
    const { signed, width } = cell.output.type;
    this.code = codeOf(cell);
    this.inputs = combinationalInputs(cell).map(({ id }) => id);
    [this.first = 0, this.second = 0] = this.inputs;
    this.scale = cell.kind === "slice" ? 2 ** -cell.offset : 1;
    this.span =
      wraps(cell) && !(signed && width > DOUBLE_BITS) ? 2 ** Math.min(width, DOUBLE_BITS + 1) : 0;
    this.signed = signed;
    this.dominant = this.code === Code.And ? 0 : this.code === Code.Or && width === 1 ? 1 : NaN;
  }

  /** The cell's output, NaN if that is unknown, or `WIDE` if it takes bigints to tell. */
  evaluate(): number {
    const { span } = this;
    const exact = this.exact();
    if (Math.abs(exact) >= EXACT_BELOW) return WIDE;
    if (span === 0) return exact;
    const low = lowBits(exact, span);
    if (low >= EXACT_BELOW) return WIDE;
    return this.signed && low + low >= span ? low - span : low;
  }

  private exact(): number {
    const { code, inputs, values } = this;
    const x = values[this.first] ?? NaN;
    if (x === WIDE || code === Code.Wide) return WIDE;
    if (code === Code.Slice) return Math.floor(x * this.scale);
    if (code === Code.Mux) {
      return x >= 0 ? (values[inputs[Math.min(x + 1, inputs.length - 1) | 0] ?? 0] ?? NaN) : NaN;
    }
    if (code === Code.Concat) return this.concatenated();
    const y = values[this.second] ?? NaN;
    if (y === WIDE) return WIDE;
    if (Number.isNaN(x + y)) return this.halfKnown(Number.isNaN(x) ? y : x);
    switch (code) {
      case Code.Add:
        return x + y;
      case Code.Subtract:
        return x - y;
      case Code.Multiply:
        return x * y;
      case Code.Equal:
        return x === y ? 1 : 0;
      case Code.Less:
        return x < y ? 1 : 0;
      case Code.Float:
        return float(this.cell, x, y);
      default: {
        const high = bitwise(code, Math.floor(x / WORD), Math.floor(y / WORD));
        return high * WORD + (bitwise(code, x, y) >>> 0);
      }
    }
  }

  private halfKnown(known: number): number {
    if (known === this.dominant) return known;
    const logical = this.code === Code.And || this.code === Code.Or;
    return logical && !Number.isNaN(known) ? WIDE : NaN;
  }

  private concatenated(): number {
    const { cell, values } = this;
    let whole = 0;
    let weight = 1;
    for (const { id, type } of cell.kind === "concat" ? cell.parts : []) {
      const [part, span] = [values[id] ?? NaN, 2 ** type.width];
      whole += weight * lowBits(part, span);
      weight *= span;
    }
    return whole;
  }
}
