import { fixedType, type FixedType, type WordType } from "./types.js";

/** The stored integers that a net can take, both ends included. */
export interface Range {
  /** The lowest. */
  readonly min: bigint;
  /** The highest. */
  readonly max: bigint;
}

export function only(value: bigint): Range {
  return { min: value, max: value };
}

export function fullRange({ signed, width }: Pick<WordType, "signed" | "width">): Range {
  const span = 1n << BigInt(signed ? width - 1 : width);
  return { min: signed ? -span : 0n, max: span - 1n };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.min <= inner.min && inner.max <= outer.max;
}

export function fits(range: Range, type: Pick<WordType, "signed" | "width">): boolean {
  return contains(fullRange(type), range);
}

/** The smallest range that holds all of `ranges`, of which there is at least one. */
export function hull(ranges: readonly Range[]): Range {
  return ranges.reduce((a, b) => ({
    min: a.min < b.min ? a.min : b.min,
    max: a.max > b.max ? a.max : b.max,
  }));
}

export function sumRange(a: Range, b: Range): Range {
  return { min: a.min + b.min, max: a.max + b.max };
}

export function differenceRange(a: Range, b: Range): Range {
  return { min: a.min - b.max, max: a.max - b.min };
}

export function productRange(a: Range, b: Range): Range {
  return hull([a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max].map(only));
}

/** The range after an arithmetic shift right by `offset` bits, or left if that is negative. */
export function shiftedRange({ min, max }: Range, offset: number): Range {
  return { min: min >> BigInt(offset), max: max >> BigInt(offset) };
}

/** The bits of a value apart from its sign. */
export function bitLength(value: bigint): number {
  const magnitude = value < 0n ? ~value : value;
  return magnitude === 0n ? 0 : magnitude.toString(2).length;
}

/** The narrowest type that holds `range`. It is signed if it must be, or if `signed` asks. */
export function narrowestType({ min, max }: Range, signed = false, fraction = 0): FixedType {
  const hasSign = signed || min < 0n;
  const width = Math.max(bitLength(min), bitLength(max)) + Number(hasSign);
  return fixedType(hasSign, Math.max(width, 1), fraction);
}

/** How many of a value's lowest bits are zero, or 0 for zero itself. */
export function lowZeroBits(value: bigint): number {
  return value === 0n ? 0 : bitLength(value & -value) - 1;
}
