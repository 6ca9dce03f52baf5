/** How much each net drives. */
import {
  inputsOf,
  type Cell,
  type Concat,
  type Net,
  type Operation,
  type Slice,
  type WordCell,
} from "../netlist/cells.js";
import { components, readersOf } from "../netlist/graph.js";
import { liveBits } from "../netlist/live-bits.js";
import { portsOf, type Module } from "../netlist/netlist.js";
import { MOST_LOADS } from "../stratix10/delays.js";
import { planMemories } from "../stratix10/memories.js";

export interface Load {
  /** Register bits and lookup tables. */
  readonly bits: number;
  /** DSP blocks. */
  readonly blocks: number;
}

export const NO_LOAD: Load = { bits: 0, blocks: 0 };

export function bothLoads(a: Load, b: Load): Load {
  return { bits: a.bits + b.bits, blocks: a.blocks + b.blocks };
}

export function isOverloaded({ bits, blocks }: Load): boolean {
  return bits > MOST_LOADS.bits || blocks > MOST_LOADS.blocks;
}

type Gate = Operation & { readonly operator: "and" | "or" | "xor" };

/** Wiring and one-bit gates do not relieve their inputs: all that they drive waits on those too. */
export function passesLoad(cell: Cell): cell is Slice | Concat | Gate {
  if (cell.kind === "slice" || cell.kind === "concat") return true;
  const isGate = cell.kind === "operation" && ["and", "or", "xor"].includes(cell.operator);
  return isGate && cell.output.type.width === 1;
}

export interface Loads {
  /** The load on the busiest bit of a net. */
  readonly on: (net: Net) => Load;
  /** What one cell, which does not pass load on, adds to each bit of a net that it reads. */
  readonly from: (cell: Cell, net: Net) => Load;
  readonly readers: (net: Net) => ReadonlySet<Cell>;
}

function heaviest(bits: readonly Load[]): Load {
  return bits.reduce(
    (a, b) => ({ bits: Math.max(a.bits, b.bits), blocks: Math.max(a.blocks, b.blocks) }),
    NO_LOAD,
  );
}

/** The place in `net` of each output bit of `cell` that comes from it. */
function placesIn(cell: WordCell, net: Net): (bit: number) => number[] {
  const top = net.type.width - 1;
  if (cell.kind === "slice")
    return (bit) =>
      bit + cell.offset > top && !net.type.signed ? [] : [Math.min(bit + cell.offset, top)];
  if (cell.kind !== "concat") return () => [0];
  let start = 0;
  const starts = cell.parts.flatMap((part) => {
    start += part.type.width;
    return part === net ? [start - part.type.width] : [];
  });
  return (bit) => starts.map((first) => bit - first);
}

const LOADS = new WeakMap<Module, Loads>();

/** The loads in a module, with those inside its instances. Clocks have a network of their own. */
export function loadsOf(module: Module): Loads {
  const known = LOADS.get(module);
  if (known) return known;
  const [live, memories, pins] = [liveBits(module), planMemories(module), readersOf(module.cells)];
  const width = (net: Net): number => live(net).high - live(net).low;
  const readers = (net: Net): Set<Cell> => new Set(pins.get(net));
  const from = (cell: Cell, net: Net): Load => {
    const bits = (count: number): Load => ({ bits: count, blocks: 0 });
    switch (cell.kind) {
      case "primitive":
        return { bits: 0, blocks: 1 };
      case "instance":
        return portsOf(cell.module, "input")
          .filter(({ name }) => cell.inputs[name] === net)
          .map((port) => loadsOf(cell.module).on(port.net))
          .reduce(bothLoads, NO_LOAD);
      case "register":
        return bits([cell.enable, cell.clear?.net].includes(net) ? width(cell.output) : 1);
      case "mux":
        return bits(net === cell.select ? width(cell.output) : 1);
      case "memory":
        return bits(
          net === cell.write?.data ? 1 : memories.get(cell)?.blocks || width(cell.output),
        );
      default:
        return bits(1);
    }
  };

  /** Where wiring spreads a word out, each bit has a load of its own. */
  const spread = new Map<Net, Load[]>();
  const direct = (net: Net): Load =>
    [...readers(net)].reduce(
      (total, cell) => (passesLoad(cell) ? total : bothLoads(total, from(cell, net))),
      NO_LOAD,
    );
  const passers = components(module.cells.filter(passesLoad), inputsOf).flatMap(
    ({ cells }) => cells,
  );
  for (const cell of passers.reverse()) {
    const [whole, each] = [direct(cell.output), spread.get(cell.output)];
    for (const net of new Set(inputsOf(cell))) {
      const loads = spread.get(net) ?? new Array<Load>(net.type.width).fill(NO_LOAD);
      const places = placesIn(cell, net);
      // Copies of a sign are one pin, and not a load each.
      const count = cell.kind === "slice" ? net.type.width - cell.offset : Infinity;
      for (let bit = 0; bit < Math.min(cell.output.type.width, Math.max(count, 1)); bit++) {
        const load = bothLoads(whole, each?.[bit] ?? NO_LOAD);
        for (const place of places(bit))
          if (loads[place]) loads[place] = bothLoads(loads[place], load);
      }
      spread.set(net, loads);
    }
  }
  const on = (net: Net): Load => bothLoads(direct(net), heaviest(spread.get(net) ?? []));
  const loads = { on, from, readers };
  LOADS.set(module, loads);
  return loads;
}

/** The cells that `net` drives through wiring and gates, each with its load. */
export function sinksOf(loads: Loads, net: Net): Map<Cell, Load> {
  const sinks = new Map<Cell, Load>();
  // A set visits what is added during iteration, which makes it a work list.
  const reached = new Set([net]);
  for (const next of reached) {
    for (const cell of loads.readers(next)) {
      if (passesLoad(cell)) reached.add(cell.output);
      else if (cell.kind !== "primitive" || !sinks.has(cell))
        sinks.set(cell, bothLoads(sinks.get(cell) ?? NO_LOAD, loads.from(cell, next)));
    }
  }
  return sinks;
}
