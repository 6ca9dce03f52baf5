import { narrowestType, shiftedRange, type Range } from "../../netlist/range.js";
import { fixedType, type FixedType } from "../../netlist/types.js";
import { holds, MULTIPLIERS, type MultiplierSize } from "../../stratix10/fixed/capacity.js";
import { at } from "../../support/invariant.js";

/** Some bits of an operand. Only the highest field of a signed operand is signed. */
export interface BitField {
  readonly offset: number;
  readonly type: FixedType;
}

/** One multiplier's share of a product. */
export interface Tile {
  readonly a: BitField;
  readonly b: BitField;
  readonly size: MultiplierSize;
}

export interface Tiling {
  /** The cost in 18 x 19 multipliers. A 27 x 27 multiplier counts as two. */
  readonly halves: number;
  readonly tiles: readonly Tile[];
}

const SIZES = [18, 27] as const;
/** Longer operands are cut at 27 bits without a search, until this much is left. */
const SEARCHED_BITS = 288;

export function halvesOf(size: MultiplierSize): number {
  return MULTIPLIERS[18].perBlock / MULTIPLIERS[size].perBlock;
}

/** The smaller multiplier that takes both types, in either order. */
export function sizeFor(a: FixedType, b: FixedType): MultiplierSize | undefined {
  return SIZES.find((size) => {
    const { x, y } = MULTIPLIERS[size];
    return (holds(x, a) && holds(y, b)) || (holds(x, b) && holds(y, a));
  });
}

function cuts({ offset, type: { signed, width } }: BitField): (readonly [BitField, BitField])[] {
  return SIZES.filter((low) => low < width && (low === 27 || width <= SEARCHED_BITS)).map((low) => [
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
    if ("size" in part) tiles.push(part);
    else parts.push(...part.parts.toReversed());
  }
  return tiles;
}

/**
 * Covers the product of two operands with the fewest multipliers that it can find, by cutting
 * strips of 18 or 27 bits off either operand. It leaves out what a constant's zeros or an offset of
 * `bits` or more makes irrelevant.
 */
export function tiling(rangeA: Range, rangeB: Range, bits = Infinity): Tiling {
  const known = new Map<string, Cover>();
  const search = (a: BitField, b: BitField): Cover => {
    if (a.offset + b.offset >= bits || isZero(rangeA, a) || isZero(rangeB, b))
      return { halves: 0, count: 0, parts: [] };
    const size = sizeFor(a.type, b.type);
    const whole = size ? [{ halves: halvesOf(size), count: 1, parts: [{ a, b, size }] }] : [];
    if (size === 18) return at(whole, 0);
    const [longA, longB] = [a, b].map(({ type }) => type.width > SEARCHED_BITS);
    const pairs = [
      ...(longB && !longA ? [] : cuts(a)).map((two) => two.map((part) => cover(part, b))),
      ...(longA ? [] : cuts(b)).map((two) => two.map((part) => cover(a, part))),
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
