import {
  constantValue,
  inputsOf,
  type Cell,
  type Net,
  type Operation,
  type WordCell,
} from "../../netlist/cells.js";
import { portsOf, type FlatModule } from "../../netlist/netlist.js";
import { narrowestType } from "../../netlist/range.js";
import { ADDEND_HALF_BITS } from "../../stratix10/fixed/modes.js";
import { at } from "../../support/invariant.js";
import { maxOf, times } from "../../support/lists.js";
import { treeDepth } from "../adder-tree.js";
import { separateBlocks } from "../fixed/blocks.js";
import { productsOf } from "../fixed/products.js";
import { STAGES_AFTER_INPUT } from "../fixed/registers.js";
import { isAdder, isBlockMultiplier } from "../fixed/sums.js";
import { belongsInLogic, shiftFor } from "../prepare.js";
import { Wiring } from "../wiring.js";

/** The places for a register, in the order in which they get one. */
const SLOTS = ["block output", "block input", "last", "block pipeline", "fabric"] as const;
type Slot = (typeof SLOTS)[number];

/** How a cell uses the clocks of a full pipeline. */
export interface CellSlots {
  /** The slots just before it, and then those that belong after it. */
  readonly before: readonly Slot[];
  readonly after: readonly Slot[];
  /** The share of a clock that a cell with no slots takes. */
  readonly share?: number;
  /** Clocks by which an operand must be early, for the registers of a block that it enters late. */
  readonly early?: readonly [Net, number];
}

const WIRING: CellSlots = { before: [], after: [] };
const LIGHT: CellSlots = { before: [], after: [], share: 1 / 2 };
const CARRY_CHAIN: CellSlots = { before: [], after: ["fabric"] };
const ADDER_IN_BLOCK: CellSlots = { before: [], after: ["block output"] };
const PIPELINE = times(STAGES_AFTER_INPUT - 1, (): Slot => "block pipeline");

function isOneMultiplier(wiring: Wiring, cell: Operation): boolean {
  return (
    !belongsInLogic(cell) && cell.a !== cell.b && productsOf(wiring, cell, Infinity).length === 1
  );
}

function productBehind(wiring: Wiring, net: Net): Cell | undefined {
  const { driver, exclusive } = at(wiring.sources(net, Infinity), -1);
  if (!exclusive || !isBlockMultiplier(driver) || belongsInLogic(driver)) return undefined;
  const [product, second] = productsOf(wiring, driver, Infinity);
  return product?.size === 18 && !second ? driver : undefined;
}

/** The multipliers that can share a block with the adder `cell`. */
export function sharingWith(wiring: Wiring, cell: Cell): Cell[] {
  if (!isAdder(cell)) return [];
  const products = [cell.a, cell.b].flatMap((net) => productBehind(wiring, net) ?? []);
  const narrow = (net: Net): boolean => narrowestType(net.range).width <= 2 * ADDEND_HALF_BITS;
  const takesAddend = cell.operator === "add" && narrow(cell.a) && narrow(cell.b);
  return products.length === 2 || takesAddend ? products : [];
}

function floatSlots(wiring: Wiring, cell: Operation): CellSlots {
  const reader = wiring.soleReader(cell.output);
  const fused = reader?.kind === "operation" && reader.operator === "fadd";
  if (cell.operator === "fmul")
    return {
      before: ["block input"],
      after: [...PIPELINE, fused ? "block pipeline" : "block output"],
    };
  const product = [cell.a, cell.b].find((net) => {
    const driver = wiring.driver(net);
    return driver?.kind === "operation" && driver.operator === "fmul" && wiring.soleReader(net);
  });
  if (!product) return { before: ["block input"], after: ["block pipeline", "block output"] };
  return { ...ADDER_IN_BLOCK, early: [product === cell.a ? cell.b : cell.a, 2] };
}

export function slotsOf(wiring: Wiring, cell: WordCell, shared: ReadonlySet<Cell>): CellSlots {
  if (cell.kind === "mux") return LIGHT;
  if (cell.kind === "memory") return CARRY_CHAIN;
  if (cell.kind !== "operation") return WIRING;
  const { operator, a, b, output } = cell;
  if (operator === "fadd" || operator === "fmul") return floatSlots(wiring, cell);
  if (output.type.kind === "float32") return WIRING;
  if (operator === "add" || operator === "sub") {
    const reader = wiring.soleReader(output);
    const varies = [a, b].every((net) => constantValue(net) === undefined);
    // A pre-adder works between the block's input registers and its multiplier.
    if (varies && isBlockMultiplier(reader) && isOneMultiplier(wiring, reader)) return WIRING;
    return sharingWith(wiring, cell).length > 0 ? ADDER_IN_BLOCK : CARRY_CHAIN;
  }
  if (operator !== "mul") return operator === "lt" ? CARRY_CHAIN : LIGHT;
  if (belongsInLogic(cell)) {
    const shift = cell.style ? undefined : (shiftFor(a) ?? shiftFor(b));
    const rows = Math.min(a.type.width, b.type.width);
    const levels = shift ? Number(shift.negative) : Math.max(treeDepth(rows), 1);
    return { before: [], after: times(levels, () => "fabric") };
  }
  if (shared.has(cell)) return { before: ["block input"], after: PIPELINE };
  const blocks = separateBlocks(wiring, productsOf(wiring, cell, Infinity), false);
  const tree = times(
    treeDepth(blocks.flatMap((block) => block.results).length),
    (): Slot => "fabric",
  );
  return { before: ["block input"], after: [...PIPELINE, "block output", ...tree] };
}

/** `count` of `items`, evenly spaced, as cuts that divide a run which ends after the last. */
function evenly<T>(items: readonly T[], count: number): T[] {
  if (count >= items.length) return [...items];
  return times(count, (n) =>
    at(items, Math.ceil(((n + 1) * (items.length + 1)) / (count + 1)) - 1),
  );
}

export interface Schedule {
  readonly latency: number;
  /** How many registers lie between the inputs and each cell. */
  readonly stages: ReadonlyMap<Cell, number>;
}

/** Lays out a full pipeline for cells in order, and then keeps the `latency` best of its cuts. */
export function schedule(module: FlatModule, latency: number | "full"): Schedule {
  const wiring = new Wiring(module);
  const shared = new Set(module.cells.flatMap((cell) => sharingWith(wiring, cell)));
  const [ready, starts] = [new Map<Net, number>(), new Map<Cell, number>()];
  const ranks: number[] = [];
  const mark = (slot: Slot, index: number): void => {
    ranks[index] = Math.min(ranks[index] ?? Infinity, SLOTS.indexOf(slot));
  };
  for (const cell of module.cells) {
    const { before, after, share = 0, early } = slotsOf(wiring, cell, shared);
    const arrival = maxOf(
      inputsOf(cell),
      (net) => (ready.get(net) ?? 0) + (net === early?.[0] ? early[1] : 0),
    );
    const start = after.length > 0 ? Math.ceil(arrival) + before.length : arrival;
    [...before, ...after].forEach((slot, index) => {
      mark(slot, start - before.length + index);
    });
    starts.set(cell, Math.floor(start));
    ready.set(cell.output, start + after.length + share);
  }
  const full = Math.ceil(maxOf(portsOf(module, "output"), ({ net }) => ready.get(net) ?? 0));
  if (full > 0) mark("last", full - 1);

  const wanted = latency === "full" ? full : latency;
  const cuts = new Set<number>();
  SLOTS.forEach((_, rank) => {
    const slots = times(full, (n) => n).filter((n) => (ranks[n] ?? SLOTS.length - 1) === rank);
    for (const slot of evenly(slots, wanted - cuts.size)) cuts.add(slot);
  });
  const passed = [0];
  for (let slot = 0; slot < full; slot++) passed.push(at(passed, slot) + Number(cuts.has(slot)));
  const stages = new Map([...starts].map(([cell, start]) => [cell, at(passed, start)]));
  return { latency: wanted, stages };
}
