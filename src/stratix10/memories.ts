import type { Cell, Memory, Net, Register } from "../netlist/cells.js";
import { readersOf } from "../netlist/graph.js";
import { liveBits } from "../netlist/live-bits.js";
import { portsOf, type Module } from "../netlist/netlist.js";
import { problem, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import { present } from "../support/invariant.js";
import { bestOf } from "../support/lists.js";
import { grouped } from "../support/text.js";
import { FABRIC } from "./devices.js";

/*
 * How each memory is built. The estimate, the timing, the packer and the HDL all read this.
 *
 *   address ─ words ─ read register ─ output register
 *
 * The netlist reads without a clock and registers the word. An M20K registers the address instead,
 * which gives the same word on the same clock. Its output register is optional. An MLAB's read
 * register is the flip-flops of its own ALMs.
 */

/** `logic` is flip-flops and a multiplexer for a RAM, and lookup tables for a ROM. */
export type MemoryKind = "logic" | "MLAB" | "M20K";

interface Shape {
  readonly depth: number;
  readonly width: number;
}

export interface MemoryPlan {
  readonly kind: MemoryKind;
  /** The bits of each word that synthesis must keep. */
  readonly width: number;
  /** Of one block. For `logic`, of the whole memory. */
  readonly shape: Shape;
  /** Blocks stacked for depth. Several need a multiplexer after them. */
  readonly rows: number;
  /** How many MLABs or M20Ks. */
  readonly blocks: number;
  /**
   * The registers that make the read synchronous: one, or one for each field of the word, all with
   * the same clock and enable. There are none if anything else reads the word.
   */
  readonly readRegisters: readonly Register[];
  /** The registers after those that an M20K holds too. */
  readonly outputRegisters: readonly Register[];
  /** What a read gives on the edge that writes its address. Between two clocks it is unknown. */
  readonly collision: "none" | "old data" | "unknown";
}

/** A RAM of up to this many bits takes fewer ALMs as flip-flops than the ten of an MLAB. */
const LARGEST_REGISTER_RAM = 32;
/** A RAM deeper than two MLABs is worth an M20K, and so is a ROM deeper than two lookup tables. */
export const DEEPEST_MLAB_RAM = 2 * FABRIC.mlab.depth;
const DEEPEST_LOGIC_ROM = 128;
/** A ROM of up to this many bits takes so few lookup tables that it is worth no warning. */
const LARGEST_CHEAP_ROM = 1024;

/** What suits a memory of this size, if it is read through a register. */
export function kindForSize({ depth, write }: Memory, width: number): MemoryKind {
  if (!write) return depth > DEEPEST_LOGIC_ROM ? "M20K" : "logic";
  if (depth > DEEPEST_MLAB_RAM) return "M20K";
  return depth * width > LARGEST_REGISTER_RAM ? "MLAB" : "logic";
}

/** Whether `register` takes a value that is not its input's, which costs a mask after a block. */
export function needsMask({ clear, initial }: Register): boolean {
  return clear !== undefined || initial !== undefined;
}

/** The registers that read `nets` through bit selections alone, if nothing else reads them. */
type RegistersAfter = (nets: readonly Net[]) => Register[];

function registerFinder(module: Module): RegistersAfter {
  const readers = readersOf<Cell>(module.cells);
  const outputs = new Set(portsOf(module, "output").map(({ net }) => net));
  return (nets) => {
    const found: Register[] = [];
    const reached = new Set(nets);
    for (const net of reached) {
      if (outputs.has(net)) return [];
      for (const cell of readers.get(net) ?? []) {
        if (cell.kind === "slice") reached.add(cell.output);
        else if (cell.kind === "register" && isDataOnly(cell, net)) found.push(cell);
        else return [];
      }
    }
    return found.every((cell) => loadsWith(cell, found[0])) ? found : [];
  };
}

function isDataOnly({ clock, enable, clear }: Register, net: Net): boolean {
  return ![clock, enable, clear?.net].includes(net);
}

function loadsWith(a: Register, b: Register | undefined): boolean {
  return a.clock === b?.clock && a.enable === b.enable;
}

/** The fewest blocks, and among equals the smallest multiplexer. */
function tiling(kind: MemoryKind, whole: Shape): Pick<MemoryPlan, "shape" | "rows" | "blocks"> {
  if (kind === "logic") return { shape: whole, rows: 1, blocks: 0 };
  const tilings = (kind === "MLAB" ? [FABRIC.mlab] : FABRIC.m20kShapes).map(({ depth, width }) => {
    const rows = Math.ceil(whole.depth / depth);
    return { shape: { depth, width }, rows, blocks: rows * Math.ceil(whole.width / width) };
  });
  return present(bestOf(tilings, ({ rows, blocks }) => [-blocks, -rows]));
}

/** A mask or a multiplexer after the block would come before these registers. */
function outputRegistersOf(read: readonly Register[], after: RegistersAfter): Register[] {
  if (read.some(needsMask)) return [];
  const next = after(read.map(({ output }) => output));
  return next.every((cell) => loadsWith(cell, read[0]) && !needsMask(cell)) ? next : [];
}

function plan(memory: Memory, width: number, after: RegistersAfter): MemoryPlan {
  const { depth, write, output } = memory;
  const readRegisters = after([output]);
  const [first] = readRegisters;
  // Quartus infers no block for a read without a register: its message 276007.
  const kind = first ? kindForSize(memory, output.type.width) : "logic";
  const tiles = tiling(kind, { depth, width });
  const isWhole = kind === "M20K" && tiles.rows === 1;
  const oneClock = !first || first.clock === write?.clock;
  return {
    kind,
    width,
    ...tiles,
    readRegisters,
    outputRegisters: isWhole ? outputRegistersOf(readRegisters, after) : [],
    collision: !write ? "none" : oneClock ? "old data" : "unknown",
  };
}

/** A warning for each of a module's large memories that no block can hold. */
export function checkMemories(module: Module): Diagnostic[] {
  return [...planMemories(module)].flatMap(([memory, { kind, width }]) => {
    if (kind !== "logic" || kindForSize(memory, width) !== "M20K") return [];
    if (!memory.write && memory.depth * width <= LARGEST_CHEAP_ROM) return [];
    const builtFrom = memory.write ? "flip-flops" : "lookup tables";
    return problem("memory-in-logic", {
      message: `This memory of ${grouped(memory.depth)} x ${width} bits is counted as ${builtFrom}, because its word is read without a register.`,
      hint: "For M20Ks, put reg() straight after read(), in the same circuit, and let nothing else read the word.",
      location: memory.location,
    });
  });
}

const PLANS = new WeakMap<Module, ReadonlyMap<Memory, MemoryPlan>>();

function planAll(module: Module): Map<Memory, MemoryPlan> {
  const memories = module.cells.filter((cell) => cell.kind === "memory");
  if (memories.length === 0) return new Map();
  const [live, after] = [liveBits(module), registerFinder(module)];
  return new Map(
    memories.map((memory) => {
      const { low, high } = live(memory.output);
      return [memory, plan(memory, high - low, after)];
    }),
  );
}

/** The plan of each of a module's own memories. */
export function planMemories(module: Module): ReadonlyMap<Memory, MemoryPlan> {
  const plans = PLANS.get(module) ?? planAll(module);
  PLANS.set(module, plans);
  return plans;
}
