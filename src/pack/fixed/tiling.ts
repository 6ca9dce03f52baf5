import { narrowestType, shiftedRange, type Range } from "../../netlist/range.js";
import { fixedType, type FixedType } from "../../netlist/types.js";
import {
  holds,
  MULTIPLIERS,
  type Capacity,
  type MultiplierSize,
} from "../../stratix10/fixed/capacity.js";
import { at } from "../../support/invariant.js";
import { bestOf } from "../../support/lists.js";

/** Some bits of an operand. Only the highest field of a signed operand is signed. */
export interface BitField {
  readonly offset: number;
  readonly type: FixedType;
}

/** One way to connect two operands to a multiplier. */
export interface MultiplierUse {
  readonly size: MultiplierSize;
  /** `a` goes to the multiplier's x and `b` to its y, and not the other way round. */
  readonly swapped: boolean;
  readonly a: Capacity;
  readonly b: Capacity;
  /** The cost in 18 x 19 multipliers. A 27 x 27 multiplier counts as two. */
  readonly halves: number;
  /** The most bits that the product may have, if an accumulator limits that. */
  readonly productBits?: number;
}

/** One multiplier's share of a product. */
export interface Tile {
  readonly a: BitField;
  readonly b: BitField;
  readonly use: MultiplierUse;
}

export interface Tiling {
  readonly halves: number;
  readonly tiles: readonly Tile[];
}

/** Longer operands are cut into the widest strips without a search, until this much is left. */
const SEARCHED_BITS = 288;

export function halvesOf(size: MultiplierSize): number {
  return MULTIPLIERS[18].perBlock / MULTIPLIERS[size].perBlock;
}

/** Among uses that cost the same, an earlier one is preferred. Only 18 x 19 gains by swapping. */
export const PLAIN_USES: readonly MultiplierUse[] = (
  [
    [18, false],
    [27, false],
    [18, true],
  ] as const
).map(([size, swapped]) => {
  const { x, y } = MULTIPLIERS[size];
  return { size, swapped, a: swapped ? x : y, b: swapped ? y : x, halves: halvesOf(size) };
});

/** The cheapest use that takes both types. */
export function useFor(a: FixedType, b: FixedType, uses = PLAIN_USES): MultiplierUse | undefined {
  const signedWidth = ({ signed, width }: FixedType, capacity: Capacity): number =>
    Math.min(width + Number(!signed), capacity.signed);
  const takes = ({ productBits = Infinity, ...use }: MultiplierUse): boolean =>
    holds(use.a, a) &&
    holds(use.b, b) &&
    signedWidth(a, use.a) + signedWidth(b, use.b) <= productBits;
  return bestOf(uses.filter(takes), ({ halves }) => [-halves]);
}

/** Each way to cut a strip of one of these widths, narrowest first, off the bottom of a field. */
function cuts(
  { offset, type: { signed, width } }: BitField,
  strips: readonly number[],
): (readonly [BitField, BitField])[] {
  return strips
    .slice(width > SEARCHED_BITS ? -1 : 0)
    .filter((low) => low < width)
    .map((low) => [
      { offset, type: fixedType(false, low) },
      { offset: offset + low, type: fixedType(signed, width - low) },
    ]);
}

function isZero(operand: Range, { offset, type }: BitField): boolean {
  const { min, max } = shiftedRange(operand, offset);
  return min === max && BigInt.asUintN(type.width, min) === 0n;
}

interface Cover {
  readonly halves: number;
  readonly count: number;
  readonly parts: readonly (Cover | Tile)[];
}

function tilesOf(cover: Cover): Tile[] {
  const tiles: Tile[] = [];
  const parts: (Cover | Tile)[] = [cover];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if ("use" in part) tiles.push(part);
    else parts.push(...part.parts.toReversed());
  }
  return tiles;
}

/**
 * Covers the product of two operands with the fewest multipliers that it can find, by cutting
 * strips as wide as a multiplier takes off either operand. It leaves out what a constant's zeros or an offset of
 * `bits` or more makes irrelevant.
 */
export function tiling(rangeA: Range, rangeB: Range, bits = Infinity, uses = PLAIN_USES): Tiling {
  const stripsFor = (operand: "a" | "b"): number[] =>
    [...new Set(uses.map((use) => use[operand].unsigned))].sort((p, q) => p - q);
  const [stripsA, stripsB] = [stripsFor("a"), stripsFor("b")];
  const known = new Map<string, Cover>();
  const search = (a: BitField, b: BitField): Cover => {
    if (a.offset + b.offset >= bits || isZero(rangeA, a) || isZero(rangeB, b))
      return { halves: 0, count: 0, parts: [] };
    const use = useFor(a.type, b.type, uses);
    const whole = use ? [{ halves: use.halves, count: 1, parts: [{ a, b, use }] }] : [];
    if (use && uses.every(({ halves }) => halves >= use.halves)) return at(whole, 0);
    const [longA, longB] = [a, b].map(({ type }) => type.width > SEARCHED_BITS);
    const pairs = [
      ...(longB && !longA ? [] : cuts(a, stripsA)).map((two) => two.map((part) => cover(part, b))),
      ...(longA ? [] : cuts(b, stripsB)).map((two) => two.map((part) => cover(a, part))),
    ];
    const joined = pairs.map((parts) => ({
      halves: at(parts, 0).halves + at(parts, 1).halves,
      count: at(parts, 0).count + at(parts, 1).count,
      parts,
    }));
    return at(
      [...whole, ...joined].sort((p, q) => p.halves - q.halves || p.count - q.count),
      0,
    );
  };
  const cover = (a: BitField, b: BitField): Cover => {
    const key = `${a.offset} ${a.type.width} ${b.offset} ${b.type.width}`;
    const best = known.get(key) ?? search(a, b);
    known.set(key, best);
    return best;
  };
  const best = cover(
    { offset: 0, type: narrowestType(rangeA) },
    { offset: 0, type: narrowestType(rangeB) },
  );
  return { halves: best.halves, tiles: tilesOf(best) };
}
