import { constantValue, type Cell, type Mux, type Net, type Operation } from "../netlist/cells.js";
import { zeroBits, type Span } from "../netlist/live-bits.js";
import { narrowestType } from "../netlist/range.js";

/** What the model knows of a cell's surroundings. */
export interface Surroundings {
  readonly live: (net: Net) => Span;
  readonly driver: (net: Net) => Cell | undefined;
  readonly readers: (net: Net) => readonly Cell[];
}

/** An ALM adds two bits, or holds two small functions or one of six inputs. */
const HALF = 0.5;
/** A one-bit gate mostly shares a lookup table with its neighbours. */
const GATE = 0.25;

export function bitCount({ low, high }: Span): number {
  return high - low;
}

function widthOf(net: Net): number {
  return narrowestType(net.range).width;
}

function isConstant(net: Net): boolean {
  return constantValue(net) !== undefined;
}

/** The non-zero digits of a constant in canonical signed-digit form. */
function signedDigits(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  return ((magnitude * 3n) ^ magnitude).toString(2).replaceAll("0", "").length;
}

function multiplierAlms({ a, b }: Operation, bits: number): number {
  const [factor, other] = isConstant(a) ? [a, b] : [b, a];
  const value = constantValue(factor);
  if (value !== undefined)
    return (signedDigits(value) - 1) * Math.min(bits, widthOf(other) + 1) * HALF;
  return Math.min(widthOf(a) * widthOf(b), (bits * (bits + 1)) / 2) * HALF;
}

/** A bitwise function of a constant is wiring, or an inverter that its reader absorbs. */
function operationAlms(cell: Operation, { live, driver }: Surroundings): number {
  const { a, b, operator, output } = cell;
  const withConstant = isConstant(a) || isConstant(b);
  const compared = Math.max(widthOf(a), widthOf(b));
  switch (operator) {
    case "add":
    case "sub":
      return (
        Math.max(0, live(output).high - Math.max(zeroBits(driver(a)), zeroBits(driver(b)))) * HALF
      );
    case "mul":
      return multiplierAlms(cell, live(output).high);
    case "eq":
    case "lt":
      return compared * (withConstant ? HALF / 4 : HALF / (operator === "eq" ? 2 : 1));
    case "and":
    case "or":
    case "xor":
      return withConstant ? 0 : bitCount(live(output)) * (output.type.width === 1 ? GATE : HALF);
    default:
      // Floating-point operators are packed into blocks.
      return 0;
  }
}

/** A choice with a constant is one more input to the table of the mux or adder that reads it. */
function muxAlms({ options, output }: Mux, { live, readers }: Surroundings): number {
  const variables = options.filter((option) => !isConstant(option)).length;
  const absorbed = readers(output).every(
    (reader) => reader.kind === "mux" || reader.kind === "operation",
  );
  if (options.length === 2 && (variables === 0 || (variables === 1 && absorbed))) return 0;
  const perBit =
    variables === 0 ? romAlmsPerBit(options.length) : Math.max(HALF, muxAlmsPerBit(variables));
  return bitCount(live(output)) * perBit;
}

/** An ALM chooses one of four inputs, or twice one of two. */
export function muxAlmsPerBit(inputs: number): number {
  return Math.ceil((inputs - 1) / 1.5) * HALF;
}

/** A lookup table holds 64 bits, or twice 32. */
export function romAlmsPerBit(depth: number): number {
  return depth <= 2 ? 0 : depth <= 32 ? HALF : Math.ceil(depth / 64) * (depth > 64 ? 4 / 3 : 1);
}

/** The ALMs that a cell's lookup tables and adders take, registers and memories apart. */
export function logicAlms(cell: Cell, surroundings: Surroundings): number {
  if (cell.kind === "operation") return operationAlms(cell, surroundings);
  return cell.kind === "mux" ? muxAlms(cell, surroundings) : 0;
}
