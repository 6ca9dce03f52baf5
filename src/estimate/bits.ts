import { inputsOf, isBox, type Cell, type Net } from "../netlist/cells.js";
import { driversOf } from "../netlist/graph.js";
import { portsOf, type Module } from "../netlist/netlist.js";
import { narrowestType } from "../netlist/range.js";

/** Bits `low` up to but not including `high`. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

const NONE: Span = { low: Infinity, high: 0 };

function whole(net: Net): Span {
  return { low: 0, high: net.type.width };
}

/** The bits of each input that `cell` needs, to give the bits `wanted` of its output. */
function needs(cell: Cell, wanted: Span): [Net, Span][] {
  const all = (): [Net, Span][] => inputsOf(cell).map((net) => [net, whole(net)]);
  const only = (data: readonly Net[], span: Span): [Net, Span][] =>
    all().map(([net, full]) => [net, data.includes(net) ? span : full]);
  switch (cell.kind) {
    case "slice":
      return [[cell.input, { low: wanted.low + cell.offset, high: wanted.high + cell.offset }]];
    case "register":
      return only([cell.input], wanted);
    case "mux":
      return only(cell.options, wanted);
    case "operation":
      if (["and", "or", "xor"].includes(cell.operator)) return only([cell.a, cell.b], wanted);
      return ["add", "sub", "mul"].includes(cell.operator)
        ? only([cell.a, cell.b], { ...wanted, low: 0 })
        : all();
    default:
      return all();
  }
}

/** How many low bits of a net are zero because it is a left shift. */
export function zeroBits(driver: Cell | undefined): number {
  return driver?.kind === "slice" ? Math.max(0, -driver.offset) : 0;
}

/** The bits of each net that synthesis must keep: read by something, and not a copy of the sign. */
export function liveBits(module: Module): (net: Net) => Span {
  const drivers = driversOf(module.cells);
  const spans = new Map<Net, Span>();
  const pending: Net[] = [];
  const want = (net: Net, { low, high }: Span): void => {
    const top = narrowestType(net.range).width;
    const known = spans.get(net) ?? NONE;
    const span = {
      low: Math.min(known.low, Math.max(0, Math.min(low, top - 1))),
      high: Math.max(known.high, Math.min(high, top)),
    };
    if (span.low === known.low && span.high === known.high) return;
    spans.set(net, span);
    pending.push(net);
  };
  for (const { net } of portsOf(module, "output")) want(net, whole(net));
  const visitedBoxes = new Set<Cell>();
  for (let net = pending.pop(); net; net = pending.pop()) {
    const cell = drivers.get(net);
    if (!cell || visitedBoxes.has(cell)) continue;
    if (isBox(cell)) visitedBoxes.add(cell);
    for (const [input, span] of needs(cell, spans.get(net) ?? NONE)) want(input, span);
  }
  return (net) => {
    const { low, high } = spans.get(net) ?? NONE;
    return { low: Math.min(high, Math.max(low, zeroBits(drivers.get(net)))), high };
  };
}
