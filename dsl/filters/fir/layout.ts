import { fullRange, narrowestType, shiftedRange, type Range } from "../../../src/netlist/range.js";
import { fixedType, type FixedType, type WordType } from "../../../src/netlist/types.js";
import {
  holds,
  MULTIPLIERS,
  SUM_BITS,
  type Capacity,
  type MultiplierSize,
} from "../../../src/stratix10/fixed/capacity.js";
import { at } from "../../../src/support/invariant.js";
import { maxOf, sumOf } from "../../../src/support/lists.js";
import { Signal } from "../../signal.js";
import type { Symmetry } from "./options.js";
import { blocksFor, mostProducts, type ProductList } from "./plan.js";

/** Some bits of an operand that is too wide for one multiplier, or all of one that is not. */
export interface Limb {
  readonly offset: number;
  readonly type: FixedType;
  readonly range: Range;
  /** How many bits it takes. The top limb takes all that are left, with the sign. */
  readonly bits: number | undefined;
}

/** How products are put on the blocks' multipliers. */
export interface Layout {
  readonly size: MultiplierSize;
  /** Which way mirrored samples are joined before they are multiplied. */
  readonly fold: Symmetry;
  /** Samples go to x and taps to the wider y. Folding then needs an adder in the fabric. */
  readonly swapped: boolean;
  readonly sampleLimbs: readonly Limb[];
  readonly tapLimbs: readonly Limb[];
  readonly blocks: number;
}

export interface Workload {
  readonly samples: Range;
  readonly taps: Range;
  readonly symmetry: Symmetry;
  readonly clocks: number;
  /** The product lists of every output lane, folded or not. */
  readonly lists: (fold: boolean) => readonly ProductList[];
}

/** Low limbs are unsigned and the top one keeps the sign. Each is typed signed if it fits so. */
function limbsOf(range: Range, capacity: Capacity, offset = 0): Limb[] {
  const limb = (part: Range, bits?: number): Limb => {
    const signed = narrowestType(part, true);
    return {
      offset,
      bits,
      range: part,
      type: holds(capacity, signed) ? signed : narrowestType(part),
    };
  };
  if (holds(capacity, narrowestType(range))) return [limb(range)];
  const bits = capacity.unsigned;
  return [
    limb(fullRange(fixedType(false, bits)), bits),
    ...limbsOf(shiftedRange(range, bits), capacity, offset + bits),
  ];
}

function sampleCapacity(size: MultiplierSize, fold: Symmetry, swapped: boolean): Capacity {
  const { x, y, preAdded } = MULTIPLIERS[size];
  if (fold === "none") return swapped ? x : y;
  const { signed, unsigned } = swapped
    ? { signed: x.signed - 1, unsigned: x.unsigned - 1 }
    : preAdded;
  // Only signed operands can be subtracted.
  return { signed, unsigned: fold === "antisymmetric" ? signed - 1 : unsigned };
}

function layoutsOf(
  work: Workload,
  size: MultiplierSize,
  fold: Symmetry,
  swapped: boolean,
): Layout[] {
  const { x, y, perBlock } = MULTIPLIERS[size];
  const sampleLimbs = limbsOf(work.samples, sampleCapacity(size, fold, swapped));
  const tapLimbs = limbsOf(work.taps, swapped ? y : x);
  const lists = work.lists(fold !== "none");

  const widest = (limbs: readonly Limb[]): number => maxOf(limbs, ({ type }) => type.width);
  const terms =
    Math.min(work.clocks * perBlock, maxOf(lists, mostProducts)) * (fold === "none" ? 1 : 2);
  if (widest(sampleLimbs) + widest(tapLimbs) + Math.log2(terms) >= SUM_BITS) return [];

  const blocks = sumOf(lists, (list) => blocksFor(list, work.clocks, perBlock));
  return [
    {
      size,
      fold,
      swapped,
      sampleLimbs,
      tapLimbs,
      blocks: blocks * sampleLimbs.length * tapLimbs.length,
    },
  ];
}

/** The layout with the fewest blocks. Ties go to whichever leaves the least to the fabric. */
export function chooseLayout(work: Workload): Layout {
  const folds = new Set(["none", work.symmetry] as const);
  const candidates = [
    ...([18, 27] as const).flatMap((size) =>
      [...folds].flatMap((fold) => layoutsOf(work, size, fold, false)),
    ),
    ...[...folds].flatMap((fold) => layoutsOf(work, 18, fold, true)),
  ];
  const pieces = (layout: Layout): number => layout.sampleLimbs.length * layout.tapLimbs.length;
  return at(
    candidates.sort((a, b) => a.blocks - b.blocks || pieces(a) - pieces(b)),
    0,
  );
}

/** A limb's share of a stored integer. */
export function limbValue(value: bigint, { offset, bits }: Limb): bigint {
  const shifted = value >> BigInt(offset);
  return bits === undefined ? shifted : BigInt.asUintN(bits, shifted);
}

/** A limb's share of a signal's stored integer. */
export function limbSignal(signal: Signal<WordType>, { offset, bits, type }: Limb): Signal {
  const { builder } = signal.owner;
  const net = builder.slice(signal.net, offset, bits === undefined ? type : fixedType(false, bits));
  return new Signal(signal.owner, builder.cast(net, type));
}
