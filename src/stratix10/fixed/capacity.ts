import type { WordType } from "../../netlist/types.js";

/** The 18 x 19 multipliers, two to a block, or the one 27 x 27 multiplier. */
export type MultiplierSize = 18 | 27;

/** The most bits that an operand may have. */
export interface Capacity {
  readonly signed: number;
  readonly unsigned: number;
}

interface MultiplierFacts {
  readonly perBlock: number;
  /** The x operand, from its port or from the internal coefficients. */
  readonly x: Capacity;
  /** The x operand of a block that uses `negate`. */
  readonly negatedX: Capacity;
  readonly y: Capacity;
  /** Each of y and z when the pre-adder joins them. */
  readonly preAdded: Capacity;
  /** The guide's cascade length. It is about headroom: the placement limit is not known. */
  readonly cascadeBlocks: number;
}

/** UG-S10-DSP, Table 21 and sections 3.1.5.2 and 3.1.5.3. */
export const MULTIPLIERS: Readonly<Record<MultiplierSize, MultiplierFacts>> = {
  18: {
    perBlock: 2,
    x: { signed: 18, unsigned: 18 },
    negatedX: { signed: 18, unsigned: 17 },
    y: { signed: 19, unsigned: 18 },
    preAdded: { signed: 18, unsigned: 17 },
    cascadeBlocks: 8,
  },
  27: {
    perBlock: 1,
    x: { signed: 27, unsigned: 27 },
    negatedX: { signed: 27, unsigned: 26 },
    y: { signed: 27, unsigned: 27 },
    preAdded: { signed: 26, unsigned: 26 },
    cascadeBlocks: 11,
  },
};

/** The accumulator, the output register and the chain. */
export const SUM_BITS = 64;
/** The chain in `m18x18_systolic` mode. */
export const SYSTOLIC_CHAIN_BITS = 44;

export function bitsFor(capacity: Capacity, signed: boolean): number {
  return signed ? capacity.signed : capacity.unsigned;
}

export function holds(capacity: Capacity, type: Pick<WordType, "signed" | "width">): boolean {
  return type.width <= bitsFor(capacity, type.signed);
}
