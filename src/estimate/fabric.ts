import type { Cell, Memory, Net } from "../netlist/cells.js";
import { driversOf, readersOf } from "../netlist/graph.js";
import { liveBits } from "../netlist/live-bits.js";
import type { Module } from "../netlist/netlist.js";
import { FABRIC } from "../stratix10/devices.js";
import { sumOf } from "../support/lists.js";
import { bitCount, logicAlms, romAlmsPerBit, type Surroundings } from "./logic.js";

/** An estimate of what a module takes outside the DSP blocks. `alms` includes the MLABs'. */
export interface FabricUse {
  /** Adaptive logic modules. */
  readonly alms: number;
  /** Flip-flops outside the DSP blocks and memories. */
  readonly registers: number;
  /** Memory logic array blocks. */
  readonly mlabs: number;
  /** M20K block memories. */
  readonly m20ks: number;
}

/** A registered memory deeper than two MLABs is worth an M20K. */
const DEEPEST_MLAB_MEMORY = 2 * FABRIC.mlab.depth;
const DEEPEST_LOGIC_ROM = 128;

/** Not every half of an ALM finds a partner. Fitted to the Quartus results in docs/estimates.md. */
const PACKING_LOSS = 1.15;

/** The cell behind a net, looking through mere wiring. */
function sourceOf(net: Net, { driver }: Surroundings): Cell | undefined {
  let cell = driver(net);
  while (cell?.kind === "slice") cell = driver(cell.input);
  return cell;
}

function isBlockRam({ depth, write, output }: Memory, { readers }: Surroundings): boolean {
  const registered = (net: Net): boolean =>
    readers(net).every(
      (cell) => cell.kind === "register" || (cell.kind === "slice" && registered(cell.output)),
    );
  return depth > (write ? DEEPEST_MLAB_MEMORY : DEEPEST_LOGIC_ROM) && registered(output);
}

function memoryUse(memory: Memory, surroundings: Surroundings): Partial<FabricUse> {
  const { depth, write, output } = memory;
  const width = bitCount(surroundings.live(output));
  const tiles = (shape: { depth: number; width: number }): number =>
    Math.ceil(depth / shape.depth) * Math.ceil(width / shape.width);
  if (isBlockRam(memory, surroundings)) return { m20ks: Math.min(...FABRIC.m20kShapes.map(tiles)) };
  if (!write) return { alms: width * romAlmsPerBit(depth) };
  const mlabs = tiles(FABRIC.mlab);
  const readMux = (width * (Math.ceil(depth / FABRIC.mlab.depth) - 1)) / 2;
  return { mlabs, alms: mlabs * FABRIC.mlab.alms + readMux };
}

function cellUse(cell: Cell, surroundings: Surroundings): Partial<FabricUse> {
  if (cell.kind === "memory") return memoryUse(cell, surroundings);
  if (cell.kind !== "register") return { alms: PACKING_LOSS * logicAlms(cell, surroundings) };
  const source = sourceOf(cell.input, surroundings);
  const registers = bitCount(surroundings.live(cell.output));
  if (source?.kind === "memory") {
    // A memory's own read register has no clear, so the HDL masks the word after it.
    const alms = cell.clear ? (PACKING_LOSS * registers) / 2 : 0;
    return isBlockRam(source, surroundings) ? { alms } : { alms, registers };
  }
  // A register behind logic sits in that logic's ALM. Any other takes a share of one.
  const rides = source?.kind === "operation" || source?.kind === "mux";
  return { registers, alms: rides ? 0 : (PACKING_LOSS * registers) / FABRIC.registersPerAlm };
}

/** Counts a module's own cells, not those of its instances. docs/estimates.md gives the model. */
export function fabricUse(module: Module): FabricUse {
  const drivers = driversOf(module.cells);
  const readers = readersOf(module.cells);
  const surroundings: Surroundings = {
    live: liveBits(module),
    driver: (net) => drivers.get(net),
    readers: (net) => readers.get(net) ?? [],
  };
  const uses = module.cells.map((cell) => cellUse(cell, surroundings));
  const total = (resource: keyof FabricUse): number =>
    Math.ceil(sumOf(uses, (use) => use[resource] ?? 0));
  return {
    alms: total("alms"),
    registers: total("registers"),
    mlabs: total("mlabs"),
    m20ks: total("m20ks"),
  };
}
