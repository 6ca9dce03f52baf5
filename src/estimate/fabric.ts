import type { Cell, Memory, Net, Register } from "../netlist/cells.js";
import { driversOf, readersOf } from "../netlist/graph.js";
import { liveBits } from "../netlist/live-bits.js";
import type { Module } from "../netlist/netlist.js";
import { FABRIC } from "../stratix10/devices.js";
import {
  needsMask,
  planMemories,
  type MemoryKind,
  type MemoryPlan,
} from "../stratix10/memories.js";
import { present } from "../support/invariant.js";
import { sumOf } from "../support/lists.js";
import { bitCount, logicAlms, muxAlmsPerBit, romAlmsPerBit, type Surroundings } from "./logic.js";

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

/** Not every half of an ALM finds a partner. Fitted to the Quartus results in docs/estimates.md. */
const PACKING_LOSS = 1.15;

/** The cell behind a net, looking through mere wiring. */
function sourceOf(net: Net, { driver }: Surroundings): Cell | undefined {
  let cell = driver(net);
  while (cell?.kind === "slice") cell = driver(cell.input);
  return cell;
}

function memoryUse({ depth, write }: Memory, plan: MemoryPlan): Partial<FabricUse> {
  const { kind, width, rows, blocks } = plan;
  const readMux = PACKING_LOSS * width * muxAlmsPerBit(kind === "logic" ? depth : rows);
  if (kind === "M20K") return { m20ks: blocks, alms: readMux };
  if (kind === "MLAB") return { mlabs: blocks, alms: blocks * FABRIC.mlab.alms + readMux };
  if (!write) return { alms: width * romAlmsPerBit(depth) };
  const registers = depth * width;
  return { registers, alms: readMux + (PACKING_LOSS * registers) / FABRIC.registersPerAlm };
}

function registerUse(
  cell: Register,
  holder: MemoryKind | undefined,
  surroundings: Surroundings,
): Partial<FabricUse> {
  const registers = bitCount(surroundings.live(cell.output));
  if (holder === "M20K" || holder === "MLAB") {
    const alms = needsMask(cell) ? (PACKING_LOSS * registers) / 2 : 0;
    return holder === "M20K" ? { alms } : { alms, registers };
  }
  // A register behind logic sits in that logic's ALM. Any other takes a share of one.
  const source = sourceOf(cell.input, surroundings)?.kind;
  const rides = source === "operation" || source === "mux" || source === "memory";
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
  const plans = planMemories(module);
  const holders = new Map(
    [...plans.values()].flatMap(({ kind, readRegisters, outputRegisters }) =>
      [...readRegisters, ...outputRegisters].map((cell) => [cell, kind] as const),
    ),
  );
  const uses = module.cells.map((cell): Partial<FabricUse> => {
    if (cell.kind === "memory") return memoryUse(cell, present(plans.get(cell)));
    if (cell.kind === "register") return registerUse(cell, holders.get(cell), surroundings);
    return { alms: PACKING_LOSS * logicAlms(cell, surroundings) };
  });
  const total = (resource: keyof FabricUse): number =>
    Math.ceil(sumOf(uses, (use) => use[resource] ?? 0));
  return {
    alms: total("alms"),
    registers: total("registers"),
    mlabs: total("mlabs"),
    m20ks: total("m20ks"),
  };
}
