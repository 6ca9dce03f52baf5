import type { Cell, Memory, Register } from "../netlist/cells.js";
import { driversOf, readersOf } from "../netlist/graph.js";
import { liveBits } from "../netlist/live-bits.js";
import { portsOf, type Module } from "../netlist/netlist.js";
import { FABRIC } from "../stratix10/devices.js";
import {
  needsMask,
  planMemories,
  type MemoryKind,
  type MemoryPlan,
} from "../stratix10/memories.js";
import { present } from "../support/invariant.js";
import { sumOf } from "../support/lists.js";
import {
  bitCount,
  logicAlms,
  muxAlmsPerBit,
  romAlmsPerBit,
  sourceOf,
  type Surroundings,
} from "./logic.js";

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

function memoryUse({ depth, write }: Memory, plan: MemoryPlan): Partial<FabricUse> {
  const { kind, width, rows, blocks } = plan;
  const readMux = width * muxAlmsPerBit(kind === "logic" ? depth : rows);
  if (kind === "M20K") return { m20ks: blocks, alms: readMux };
  if (kind === "MLAB") return { mlabs: blocks, alms: blocks * FABRIC.mlab.alms + readMux };
  if (!write) return { alms: width * romAlmsPerBit(depth) };
  const registers = depth * width;
  return { registers, alms: readMux + registers / FABRIC.registersPerAlm };
}

/** Each half of an ALM has two flip-flops, so logic brings room for two registers in a row. */
function sitsWithLogic(cell: Register, surroundings: Surroundings): boolean {
  const isLogic = (source: Cell | undefined): boolean =>
    source?.kind === "operation" || source?.kind === "mux" || source?.kind === "memory";
  const source = sourceOf(cell.input, surroundings);
  if (source?.kind !== "register") return isLogic(source);
  const inStep = source.clock === cell.clock && source.enable === cell.enable;
  const first = sourceOf(source.input, surroundings);
  return inStep && first?.kind !== "memory" && isLogic(first);
}

function registerUse(
  cell: Register,
  holder: MemoryKind | undefined,
  surroundings: Surroundings,
): Partial<FabricUse> {
  const registers = bitCount(surroundings.live(cell.output));
  if (holder === "M20K" || holder === "MLAB") {
    const alms = needsMask(cell) ? registers / 2 : 0;
    return holder === "M20K" ? { alms } : { alms, registers };
  }
  return {
    registers,
    alms: sitsWithLogic(cell, surroundings) ? 0 : registers / FABRIC.registersPerAlm,
  };
}

/** Counts a module's own cells, not those of its instances. docs/estimates.md gives the model. */
export function fabricUse(module: Module): FabricUse {
  const drivers = driversOf(module.cells);
  const readers = readersOf(module.cells);
  const outputs = new Set(portsOf(module, "output").map(({ net }) => net));
  const surroundings: Surroundings = {
    live: liveBits(module),
    driver: (net) => drivers.get(net),
    soleReader: (net) => {
      const [first, ...others] = readers.get(net) ?? [];
      return outputs.has(net) || others.some((cell) => cell !== first) ? undefined : first;
    },
  };
  const plans = planMemories(module);
  const holders = new Map(
    [...plans.values()].flatMap(({ kind, readRegisters, outputRegisters }) =>
      [...readRegisters, ...outputRegisters].map((cell) => [cell, kind] as const),
    ),
  );
  const uses = module.cells.map((cell): Partial<FabricUse> => {
    if (cell.kind === "memory") return memoryUse(cell, present(plans.get(cell)));
    return cell.kind === "register" ? registerUse(cell, holders.get(cell), surroundings) : {};
  });
  uses.push({ alms: logicAlms(module.cells, surroundings) });
  const total = (resource: keyof FabricUse): number =>
    Math.ceil(sumOf(uses, (use) => use[resource] ?? 0));
  return {
    alms: total("alms"),
    registers: total("registers"),
    mlabs: total("mlabs"),
    m20ks: total("m20ks"),
  };
}
