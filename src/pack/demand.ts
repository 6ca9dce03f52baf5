import { inputsOf, type Cell, type Net, type WordCell } from "../netlist/cells.js";
import { driversOf } from "../netlist/graph.js";
import { portsOf, type Module } from "../netlist/netlist.js";
import { OPERATORS } from "../netlist/operators.js";
import { fits, shiftedRange } from "../netlist/range.js";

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

/** The inputs whose high bits cannot reach the low bits of the output. */
function carryingInputs(cell: Cell): readonly Net[] {
  if (cell.kind === "slice" || cell.kind === "register") return [cell.input];
  if (cell.kind === "mux") return cell.options;
  const carries = cell.kind === "operation" && ["add", "sub", "mul"].includes(cell.operator);
  return carries ? [cell.a, cell.b] : [];
}

/** For each net, how many of its low bits can reach an output. `Infinity` means its whole value. */
export function demandsOf(module: Module): Map<Net, number> {
  const drivers = driversOf(module.cells);
  const demands = new Map<Net, number>();
  const raised = new Set<Net>();
  const raise = (net: Net, bits: number): void => {
    if (bits <= (demands.get(net) ?? 0)) return;
    demands.set(net, bits);
    raised.add(net);
  };
  for (const { net } of portsOf(module, "output")) raise(net, Infinity);
  for (const cell of module.cells) {
    const others = [...inputsOf(cell)];
    for (const net of carryingInputs(cell)) others.splice(others.indexOf(net), 1);
    for (const net of others) raise(net, Infinity);
  }
  // A set visits what is added during iteration, which makes it a work list.
  for (const net of raised) {
    raised.delete(net);
    const cell = drivers.get(net);
    if (!cell || !("output" in cell)) continue;
    const bits = bitsThatMatter(cell, demands.get(net) ?? 0);
    const offset = cell.kind === "slice" ? cell.offset : 0;
    for (const input of carryingInputs(cell)) raise(input, bits + offset);
  }
  return demands;
}
