/** Chooses the multipliers for sums of samples times taps: their sizes, the tiles, and the folding. */
import { ModuleBuilder } from "../../netlist/builder.js";
import type { Net } from "../../netlist/cells.js";
import {
  fullRange,
  hull,
  lowZeroBits,
  narrowestType,
  shiftedRange,
  type Range,
} from "../../netlist/range.js";
import { fixedType, type FixedType } from "../../netlist/types.js";
import {
  holds,
  MULTIPLIERS,
  SUM_BITS,
  type Capacity,
  type MultiplierSize,
} from "../../stratix10/fixed/capacity.js";
import { at, present } from "../../support/invariant.js";
import { bestOf, groupBy, maxOf, sumOf } from "../../support/lists.js";
import { PLAIN_USES, tiling, type BitField, type MultiplierUse } from "../fixed/tiling.js";

export const SYMMETRIES = ["none", "symmetric", "antisymmetric"] as const;

/** Whether mirrored taps are equal, opposite or unrelated. */
export type Symmetry = (typeof SYMMETRIES)[number];

/** Some bits of an operand that is too wide for one multiplier, or all of one that is not. */
export interface OperandPart {
  readonly offset: number;
  readonly type: FixedType;
  readonly range: Range;
  /** How many bits it takes. The top part takes all that are left, with the sign. */
  readonly bits: number | undefined;
}

/** One part of the samples against one part of the taps. Its products can share cascades. */
export interface PartialSum {
  readonly size: MultiplierSize;
  /** Samples go to x and taps to the wider y. Folding then needs an adder in the fabric. */
  readonly swapped: boolean;
  readonly samplePart: OperandPart;
  readonly tapPart: OperandPart;
  /** Which of the sum's products it has, if not all. */
  readonly products?: readonly number[];
}

export interface Layout {
  /** Which way mirrored samples are joined before they are multiplied. */
  readonly fold: Symmetry;
  /** For each sum of the workload. */
  readonly sums: readonly (readonly PartialSum[])[];
  readonly blocks: number;
}

export interface Workload {
  readonly samples: Range;
  readonly taps: Range;
  readonly symmetry: Symmetry;
  /** How many clocks each sum may take. */
  readonly clocks: number;
  /** How many copies of it there are: two for complex samples. */
  readonly copies: number;
  /** How many products each sum has, folded or not. */
  readonly lengths: (fold: boolean) => readonly number[];
  /** The range of each product's own tap, if a multiplier could keep to one product. */
  readonly ownTaps?: ((fold: boolean) => readonly (readonly Range[])[]) | undefined;
}

export function blocksFor(products: number, clocks: number, perBlock: number): number {
  return Math.ceil(products / (clocks * perBlock));
}

/** A folded sample must leave room for its mirror: in the pre-adder, or in an adder before x. */
function sampleCapacity({ size, swapped, a }: MultiplierUse, fold: Symmetry): Capacity {
  if (fold === "none") return a;
  const { signed, unsigned } = swapped
    ? { signed: a.signed - 1, unsigned: a.unsigned - 1 }
    : MULTIPLIERS[size].preAdded;
  // Only signed operands can be subtracted.
  return { signed, unsigned: fold === "antisymmetric" ? signed - 1 : unsigned };
}

/** Each use of a multiplier, at what it costs to do one tile of every product that way. */
function usesFor(
  { clocks }: Workload,
  fold: Symmetry,
  lengths: readonly number[],
): MultiplierUse[] {
  const longest = maxOf(lengths, (length) => length);
  // Multipliers that are left over can share a block, but only if they do not accumulate.
  const accumulates = clocks > 1 && longest > 1;
  return PLAIN_USES.map((use) => {
    const { perBlock } = MULTIPLIERS[use.size];
    const terms = Math.min(clocks * perBlock, longest) * (fold === "none" ? 1 : 2);
    const halves = sumOf(lengths, (length) =>
      accumulates ? 2 * blocksFor(length, clocks, perBlock) : length * use.halves,
    );
    return {
      ...use,
      a: sampleCapacity(use, fold),
      halves,
      productBits: Math.ceil(SUM_BITS - Math.log2(terms)) - 1,
    };
  });
}

/** Low parts are unsigned and the top one keeps the sign. Each is typed signed if it fits so. */
function partOf(whole: Range, { offset, type }: BitField, capacity: Capacity): OperandPart {
  const isTop = offset + type.width === narrowestType(whole).width;
  const range = isTop ? shiftedRange(whole, offset) : fullRange(type);
  const signed = narrowestType(range, true);
  return {
    offset,
    range,
    bits: isTop ? undefined : type.width,
    type: holds(capacity, signed) ? signed : narrowestType(range),
  };
}

function tiled(
  samples: Range,
  taps: Range,
  uses: readonly MultiplierUse[],
): { halves: number; parts: PartialSum[] } {
  const { halves, tiles } = tiling(samples, taps, Infinity, uses);
  const parts = tiles.map(({ a, b, use }) => ({
    size: use.size,
    swapped: use.swapped,
    samplePart: partOf(samples, a, use.a),
    tapPart: partOf(taps, b, use.b),
  }));
  return { halves, parts };
}

/** The tiles for one tap alone. A constant's low zeros are left out where that is cheaper. */
function tiledAlone(
  samples: Range,
  tap: Range,
  uses: readonly MultiplierUse[],
): ReturnType<typeof tiled> {
  const zeros = tap.min === tap.max ? lowZeroBits(tap.min) : 0;
  const [whole, { halves, parts }] = [
    tiled(samples, tap, uses),
    tiled(samples, shiftedRange(tap, zeros), uses),
  ];
  if (whole.halves <= halves) return whole;
  return {
    halves,
    parts: parts.map((part) => ({
      ...part,
      tapPart: { ...part.tapPart, offset: part.tapPart.offset + zeros },
    })),
  };
}

/** Gathers the tiles of one sum's products into partial sums of like tiles. */
function gathered(byProduct: readonly (readonly PartialSum[])[]): PartialSum[] {
  const tiles = byProduct.flatMap((parts, product) => parts.map((part) => ({ ...part, product })));
  const shape = ({ offset, bits, type }: OperandPart): string => [offset, bits, type.signed].join();
  const groups = groupBy(tiles, (tile) =>
    [tile.size, tile.swapped, shape(tile.samplePart), shape(tile.tapPart)].join(),
  );
  return [...groups.values()].map((alike) => {
    const first = at(alike, 0);
    const range = hull(alike.map(({ tapPart }) => tapPart.range));
    const tapPart = {
      ...first.tapPart,
      range,
      type: narrowestType(range, first.tapPart.type.signed),
    };
    return { ...first, tapPart, products: alike.map(({ product }) => product) };
  });
}

/** One tiling for all the products and, if the taps are wide, one in which each tap has its own. */
function layoutsOf(work: Workload, fold: Symmetry): Layout[] {
  const lengths = work.lengths(fold !== "none");
  const blocksOf = (halves: number): number => Math.ceil((work.copies * halves) / 2);
  const { halves, parts } = tiled(work.samples, work.taps, usesFor(work, fold, lengths));
  const uniform = {
    fold,
    sums: lengths.map((length) => (length > 0 ? parts : [])),
    blocks: blocksOf(halves),
  };
  if (!work.ownTaps || halves <= sumOf(lengths, (length) => length)) return [uniform];

  const uses = usesFor({ ...work, clocks: 1 }, fold, [1]);
  const each = work
    .ownTaps(fold !== "none")
    .map((taps) => taps.map((tap) => tiledAlone(work.samples, tap, uses)));
  const sums = each.map((products) => gathered(products.map((product) => product.parts)));
  const blocks = blocksOf(sumOf(each.flat(), (product) => product.halves));
  // These multipliers are not shared, which pays with clocks to spare only if it saves a block.
  return work.clocks > 1 && blocks >= uniform.blocks
    ? [uniform]
    : [uniform, { fold, sums, blocks }];
}

/** The layout with the fewest blocks. Ties go to whichever leaves the least to the fabric. */
export function chooseLayout(work: Workload): Layout {
  const candidates = [...new Set(["none", work.symmetry] as const)].flatMap((fold) =>
    layoutsOf(work, fold),
  );
  const rank = ({ size, swapped }: PartialSum): number =>
    PLAIN_USES.findIndex((use) => use.size === size && use.swapped === swapped);
  return present(
    bestOf(candidates, ({ blocks, sums }) => [
      -blocks,
      -maxOf(sums, (parts) => parts.length),
      -maxOf(sums.flat(), rank),
    ]),
  );
}

/** A part's share of a stored integer. */
export function partValue(value: bigint, { offset, bits }: OperandPart): bigint {
  const shifted = value >> BigInt(offset);
  return bits === undefined ? shifted : BigInt.asUintN(bits, shifted);
}

/** A part's share of a net's stored integer. */
export function partNet(
  builder: ModuleBuilder,
  net: Net,
  { offset, bits, type }: OperandPart,
): Net {
  return builder.cast(
    builder.slice(net, offset, bits === undefined ? type : fixedType(false, bits)),
    type,
  );
}
