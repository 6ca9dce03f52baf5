/** The arrival times after a combinational cell, as synthesis would build it in the fabric. */
import {
  constantValue,
  type Memory,
  type Net,
  type Operation,
  type Register,
  type WordCell,
} from "../netlist/cells.js";
import { hull, lowZeroBits, narrowestType } from "../netlist/range.js";
import { LUT_INPUTS, type Delays } from "../stratix10/delays.js";
import { times } from "../support/lists.js";
import { distinct, Fabric, field, launched, widthOf, type Bit, type BitsOf } from "./arrival.js";

/** The two operands, in one width that holds both and has `more` bits to spare. */
function operands({ a, b }: Operation, bitsOf: BitsOf, more = 0): [Bit[], Bit[]] {
  const width = narrowestType(hull([a.range, b.range])).width + more;
  return [field(bitsOf, a, 0, width), field(bitsOf, b, 0, width)];
}

function bitwise(fabric: Fabric, { operator }: Operation, x: Bit, y: Bit): Bit {
  if (operator === "and" && (x === 0 || y === 0)) return 0;
  if (operator === "or" && (x === 1 || y === 1)) return 1;
  if (typeof x === "object" || typeof y === "object") return fabric.lut([x, y]);
  return operator === "xor" ? (x === y ? 0 : 1) : x;
}

/** A comparison with a power of two looks only at the bits from there up, and needs no carry. */
function lessThan(fabric: Fabric, cell: Operation, bitsOf: BitsOf): Bit {
  const [a, b] = operands(cell, bitsOf, 1);
  const [below, bound] = [constantValue(cell.a), constantValue(cell.b)];
  const threshold = bound ?? (below === undefined ? undefined : below + 1n);
  if (threshold !== undefined) {
    const low = threshold === 0n ? a.length - 1 : lowZeroBits(threshold);
    const bits = (bound === undefined ? b : a).slice(low);
    const isPower = [-1n, 0n, 1n].includes(threshold >> BigInt(low));
    if (isPower || distinct(bits).length <= LUT_INPUTS) return fabric.lut(bits);
  }
  return fabric.adder(a, b, true).at(-1) ?? 0;
}

/** A row for each bit of the narrower operand, or for each digit of a constant, and a tree of adders. */
function product(fabric: Fabric, { a, b, output }: Operation, bitsOf: BitsOf): Bit[] {
  const cost = (net: Net): number => (constantValue(net) === undefined ? widthOf(net) : 0);
  const [factor, word] = cost(a) < cost(b) ? [a, b] : [b, a];
  const width = widthOf(output);
  if (distinct([...bitsOf(a), ...bitsOf(b)]).length <= LUT_INPUTS)
    return times(width, () => fabric.lut([...bitsOf(a), ...bitsOf(b)]));
  let rows = bitsOf(factor).flatMap((digit, place) => {
    const row = digit === 0 ? undefined : field(bitsOf, word, -place, width);
    return row ? [row.map((bit) => (bit === 0 ? 0 : fabric.lut([bit, digit])))] : [];
  });
  while (rows.length > 1) {
    rows = rows.flatMap((row, index, all) => {
      const next = all[index + 1];
      return index % 2 === 1 ? [] : [next ? fabric.adder(row, next, false) : row];
    });
  }
  return rows[0] ?? [];
}

function operation(fabric: Fabric, cell: Operation, bitsOf: BitsOf): Bit[] {
  if (cell.operator === "mul") return product(fabric, cell, bitsOf);
  if (cell.operator === "lt") return [lessThan(fabric, cell, bitsOf)];
  if (cell.operator === "eq") {
    const [a, b] = operands(cell, bitsOf);
    return [fabric.lut(a.flatMap((x, place) => [x, b[place] ?? 0]))];
  }
  const word = (net: Net): Bit[] => field(bitsOf, net, 0, widthOf(cell.output));
  const [a, b] = [word(cell.a), word(cell.b)];
  if (cell.operator === "add" || cell.operator === "sub")
    return fabric.adder(a, b, cell.operator === "sub");
  return a.map((x, place) => bitwise(fabric, cell, x, b[place] ?? 0));
}

/**
 * The word of a memory whose first level is `depth` words deep: lookup tables, MLABs, or with a
 * depth of 1 flip-flops. A multiplexer picks among those. Every bit takes as long as any other.
 */
export function memoryRead(delays: Delays, cell: Memory, bitsOf: BitsOf, depth: number): Bit[] {
  const fabric = new Fabric(delays, cell.output);
  const address = bitsOf(cell.address);
  const low = address.slice(0, Math.log2(depth));
  const stored = (): Bit => ({ time: delays.launch, step: "register", net: cell.output });
  const rows = times(Math.ceil(cell.depth / depth), (): Bit => {
    const row = fabric.lut(cell.write ? [...low, stored()] : low);
    // An MLAB has no spare input through which it could take on the logic after it.
    return typeof row === "object" && (cell.write || cell.depth > depth)
      ? { ...row, inputs: undefined }
      : row;
  });
  const bit = fabric.choice(address.slice(low.length), rows);
  return times(widthOf(cell.output), () => (typeof bit === "object" ? { ...bit } : bit));
}

export function settle(delays: Delays, cell: Exclude<WordCell, Register>, bitsOf: BitsOf): Bit[] {
  const fabric = new Fabric(delays, cell.output);
  const width = widthOf(cell.output);
  switch (cell.kind) {
    case "constant":
      return launched(cell.output, 0);
    case "slice":
      return field(bitsOf, cell.input, cell.offset, width);
    case "concat": {
      const bits = cell.parts.flatMap((part) => field(bitsOf, part, 0, part.type.width));
      return times(width, (place) => bits[place] ?? 0);
    }
    case "mux": {
      const options = cell.options.map((option) => field(bitsOf, option, 0, width));
      return times(width, (place) =>
        fabric.choice(
          bitsOf(cell.select),
          options.map((option) => option[place] ?? 0),
        ),
      );
    }
    case "memory":
      return memoryRead(delays, cell, bitsOf, cell.write ? 1 : 2 ** LUT_INPUTS);
    case "operation":
      return operation(fabric, cell, bitsOf);
  }
}
