/**
 * How fast a Stratix 10 is. The timing estimate and the pipelining both read this table, and
 * docs/timing.md gives the source of each figure.
 */
import { PICOSECONDS, type SpeedGrade } from "../netlist/netlist.js";
import { mapValues, maxOf, sumOf } from "../support/lists.js";
import { FABRIC } from "./devices.js";

/** The clock and the device that hardware is built for. */
export interface Target {
  /** The clock period in picoseconds, if the design states a clock. */
  readonly period: number | undefined;
  /** The design's own, or else its device's. */
  readonly speedGrade: SpeedGrade;
}

export const NO_CLOCK: Target = { period: undefined, speedGrade: 2 };

export function targetFor(clock: number | undefined, speedGrade: SpeedGrade): Target {
  return { period: clock && PICOSECONDS / clock, speedGrade };
}

/** In picoseconds, on grade 1. */
const FABRIC_DELAYS = {
  /** From the clock to the output of a flip-flop, or of a DSP block's register. */
  launch: 283,
  m20kRegistered: 366,
  m20kUnregistered: 1175,
  /** Out of a LAB, along one wire and into another. Logic reaches its own register without one. */
  connection: 334,
  lut: 198,
  operandToSum: 122,
  operandToCarry: 205,
  carryToSum: 67,
  carryBit: 11,
  setup: 89,
};

export type Delays = Readonly<typeof FABRIC_DELAYS>;

/** The ratios of the DSP block's ratings, which are assumed to hold for the fabric. */
const SLOWDOWN = { 1: 1, 2: 1.3, 3: 1.5 } as const;

export function delaysOf(grade: SpeedGrade): Delays {
  return mapValues(FABRIC_DELAYS, (delay) => delay * SLOWDOWN[grade]) as Delays;
}

export const LUT_INPUTS = 6;

/** A deeper memory has a multiplexer after its M20Ks, where their output registers would be. */
export const DEEPEST_M20K = maxOf(FABRIC.m20kShapes, ({ depth }) => depth);

/** The top rate of the clock network and of the memory blocks, in hertz. */
export const FASTEST_CLOCK = 1e9;

/** The most that one bit should drive at a fast clock. No published figure exists: it is our rule. */
export const MOST_LOADS = { bits: 256, blocks: 16 } as const;

/** A block is `chained` if it uses `chainin` or `chainout` in any mode but the systolic one. */
export type BlockKind = "plain" | "chained" | "float";

/** The datasheet's ratings in megahertz, with every register on. */
const BLOCK_RATINGS = {
  plain: { 1: 1000, 2: 771, 3: 667 },
  chained: { 1: 750, 2: 578, 3: 507 },
  float: { 1: 750, 2: 579, 3: 500 },
} as const;

/** The rated period. The logic between two neighbouring registers of a block fits in it. */
export function blockPeriod(kind: BlockKind, grade: SpeedGrade): number {
  return PICOSECONDS / (BLOCK_RATINGS[kind][grade] * 1e6);
}

/** The intervals between a multiplier's input, two pipeline and output registers. */
export const BLOCK_INTERVALS = 3;

/** Whether `delay` fits in the period. A clock of exactly a block's rating must not lose to rounding. */
export function meets({ period = Infinity }: Target, delay: number): boolean {
  return delay <= period * (1 + 1e-9);
}

/** Whether such a block, with every register on, is rated for the clock. */
export function blockMeets(target: Target, kind: BlockKind): boolean {
  return meets(target, blockPeriod(kind, target.speedGrade));
}

/** How many registers a multiplier needs: those at its input and output, and up to two between. */
export function blockRegisters(target: Target, kind: BlockKind): 2 | 3 | 4 {
  const interval = blockPeriod(kind, target.speedGrade);
  if (meets(target, BLOCK_INTERVALS * interval)) return 2;
  return meets(target, (BLOCK_INTERVALS - 1) * interval) ? 3 : 4;
}

/** A path from one register to the next. */
export interface PathShape {
  /** Levels of lookup tables. */
  readonly luts?: number;
  /** The width of an adder's result. */
  readonly adder?: number;
  /** It ends at an enable, a clear, a block or a memory, and not at the logic's own register. */
  readonly toPin?: boolean;
  /** It starts at an M20K that has no output register. */
  readonly fromM20k?: boolean;
}

export function pathDelay(grade: SpeedGrade, shape: PathShape): number {
  const { luts = 0, adder = 0, toPin = false, fromM20k = false } = shape;
  const d = delaysOf(grade);
  const chain = d.operandToCarry + Math.max(adder - 2, 0) * d.carryBit + d.carryToSum;
  const terms = [
    fromM20k ? d.m20kUnregistered : d.launch,
    luts * (d.connection + d.lut),
    adder > 0 ? d.connection + chain : 0,
    toPin || luts + adder === 0 ? d.connection : 0,
    d.setup,
  ];
  return sumOf(terms, (term) => term);
}

/** Whether a path of this shape meets the clock. With no clock, any does. */
export function affords(target: Target, shape: PathShape): boolean {
  return meets(target, pathDelay(target.speedGrade, shape));
}

/** Narrower pieces gain almost nothing, since entering a carry chain costs more than its bits. */
const NARROWEST_PIECE = 8;

/** The widest result that one adder can give between two registers. */
export function widestAdder({ period = Infinity, speedGrade }: Target): number {
  const spare = period - pathDelay(speedGrade, { adder: NARROWEST_PIECE });
  return NARROWEST_PIECE + Math.max(0, Math.floor(spare / delaysOf(speedGrade).carryBit));
}

/** The depth of plainly written control logic, such as a counter that is decoded into an enable. */
const PLAIN_CONTROL: PathShape = { luts: 5 };

/** Whether the clock calls for registered flags, registered memory outputs and limits on fan-out. */
export function isFast(target: Target): boolean {
  return !affords(target, PLAIN_CONTROL);
}
