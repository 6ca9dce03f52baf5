import { inputsOf, isBox, type Cell, type Net, type WordCell } from "./cells.js";
import { driversOf } from "./graph.js";
import { observedNets, type Module } from "./netlist.js";
import { OPERATORS } from "./operators.js";
import { fits, narrowestType, shiftedRange } from "./range.js";

/** Whether `cell` can be proven never to wrap. */
function isExact(cell: WordCell): boolean {
  const { type } = cell.output;
  switch (cell.kind) {
    case "operation":
      return fits(OPERATORS[cell.operator].range(cell.a.range, cell.b.range), type);
    case "slice":
      return fits(shiftedRange(cell.input.range, cell.offset), type);
    case "mux":
      return cell.options.every((option) => fits(option.range, type));
    default:
      return cell.kind === "register";
  }
}

/** Whether the low `bits` of what `cell` gives are those of its exact answer. */
export function keepsLowBits(cell: WordCell, bits: number): boolean {
  return cell.output.type.width >= bits || isExact(cell);
}

/** How many low bits of `cell`'s exact answer matter, if `read` bits of its output do. */
export function bitsThatMatter(cell: WordCell, read: number): number {
  const { width } = cell.output.type;
  if (read < width) return read;
  return isExact(cell) ? Infinity : width;
}

/** Bits `low` up to but not including `high`. A `high` of `Infinity` means the whole value. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

const NONE: Span = { low: Infinity, high: 0 };
const ALL: Span = { low: 0, high: Infinity };

/** A cell's data inputs, and the bits of them that it needs to give the bits `wanted`. Its other inputs are needed whole. */
function dataNeeds(cell: Cell, wanted: Span): [inputs: readonly Net[], Span] {
  if (isBox(cell)) return [[], ALL];
  const span = { low: wanted.low, high: bitsThatMatter(cell, wanted.high) };
  switch (cell.kind) {
    case "slice":
      return [[cell.input], { low: span.low + cell.offset, high: span.high + cell.offset }];
    case "register":
      return [[cell.input], span];
    case "mux":
      return [cell.options, span];
    case "operation":
      if (["and", "or", "xor"].includes(cell.operator)) return [[cell.a, cell.b], span];
      // A carry brings lower bits into play, but never higher ones.
      return [
        ["add", "sub", "mul"].includes(cell.operator) ? [cell.a, cell.b] : [],
        { ...span, low: 0 },
      ];
    default:
      return [[], ALL];
  }
}

/** For each net, the bits that can reach an output. */
export function neededBits(module: Module): (net: Net) => Span {
  const drivers = driversOf(module.cells);
  const spans = new Map<Net, Span>();
  const grown = new Set<Net>();
  const want = (net: Net, { low, high }: Span): void => {
    const known = spans.get(net) ?? NONE;
    const signBit = narrowestType(net.range).width - 1;
    const span = {
      low: Math.min(known.low, Math.max(0, Math.min(low, signBit))),
      high: Math.max(known.high, high),
    };
    if (span.low === known.low && span.high === known.high) return;
    spans.set(net, span);
    grown.add(net);
  };
  for (const net of observedNets(module)) want(net, ALL);
  const visitedBoxes = new Set<Cell>();
  // A set visits what is added during iteration, which makes it a work list.
  for (const net of grown) {
    grown.delete(net);
    const cell = drivers.get(net);
    if (!cell || visitedBoxes.has(cell)) continue;
    if (isBox(cell)) visitedBoxes.add(cell);
    const [data, span] = dataNeeds(cell, spans.get(net) ?? NONE);
    const others = [...inputsOf(cell)];
    for (const input of data) {
      others.splice(others.indexOf(input), 1);
      want(input, span);
    }
    for (const input of others) want(input, ALL);
  }
  return (net) => spans.get(net) ?? NONE;
}

/** How many low bits of a net are zero because it is a left shift. */
export function zeroBits(driver: Cell | undefined): number {
  return driver?.kind === "slice" ? Math.max(0, -driver.offset) : 0;
}

/** The bits of each net that synthesis must keep: needed, not zero, and not a copy of the sign. */
export function liveBits(module: Module): (net: Net) => Span {
  const [needed, drivers] = [neededBits(module), driversOf(module.cells)];
  return (net) => {
    const span = needed(net);
    const high = Math.min(span.high, narrowestType(net.range).width);
    return { low: Math.min(high, Math.max(span.low, zeroBits(drivers.get(net)))), high };
  };
}
