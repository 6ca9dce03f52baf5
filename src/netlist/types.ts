/** A stored integer of `width` bits, worth that integer times 2^-fraction. */
export interface FixedType {
  /** Tells the three kinds of type apart. */
  readonly kind: "fixed";
  /** Whether it is two's complement. */
  readonly signed: boolean;
  /** In bits, with the sign. */
  readonly width: number;
  /** How many bits lie below the binary point. It may be negative, or exceed the width. */
  readonly fraction: number;
}

/** IEEE 754 binary32. Its stored integer is the unsigned bit pattern. */
export interface FloatType {
  /** Tells the three kinds of type apart. */
  readonly kind: "float32";
  /** Of the bit pattern, which is unsigned. */
  readonly signed: false;
  /** In bits. */
  readonly width: 32;
  /** Of the bit pattern, which is an integer. */
  readonly fraction: 0;
}

/** The type of one net. */
export type WordType = FixedType | FloatType;

/** A pair of words. Where one port carries both, the real part is the low half. */
export interface ComplexType<Part extends WordType = WordType> {
  /** Tells the three kinds of type apart. */
  readonly kind: "complex";
  /** The type of each of the two words. */
  readonly part: Part;
}

/** The type of one sample of a stream. */
export type SampleType = WordType | ComplexType;

export const FLOAT32: FloatType = { kind: "float32", signed: false, width: 32, fraction: 0 };

export function fixedType(signed: boolean, width: number, fraction = 0): FixedType {
  return { kind: "fixed", signed, width, fraction };
}

export const BIT = fixedType(false, 1);

/** The type of each word of a sample. */
export function partType(type: SampleType): WordType {
  return type.kind === "complex" ? type.part : type;
}

export function partCount(type: SampleType): number {
  return type.kind === "complex" ? 2 : 1;
}

export function sameType(a: WordType, b: WordType): boolean {
  return (
    a.kind === b.kind && a.signed === b.signed && a.width === b.width && a.fraction === b.fraction
  );
}

/** The short spelling used in reports and on the command line: `s16.15`, `u8`, `complex(f32)`. */
export function typeName(type: SampleType): string {
  if (type.kind === "complex") return `complex(${typeName(type.part)})`;
  if (type.kind === "float32") return "f32";
  return `${type.signed ? "s" : "u"}${type.width}${type.fraction === 0 ? "" : `.${type.fraction}`}`;
}

/** The stored integer of `type` that has the same low bits as `value`. */
export function wrap(value: bigint, { signed, width }: WordType): bigint {
  return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

const asFloat = new Float32Array(1);
const asBits = new Uint32Array(asFloat.buffer);

/** The real number that a stored integer stands for, to the nearest double. */
export function realValue(stored: bigint, type: WordType): number {
  if (type.kind === "fixed") return Number(stored) * 2 ** -type.fraction;
  asBits[0] = Number(stored);
  return asFloat[0] ?? NaN;
}

/**
 * The stored integer nearest to `value`, ties to even. It may lie outside a fixed type's range,
 * and for such a type `value` must be finite.
 */
export function storedValue(value: number, type: WordType): bigint {
  if (type.kind === "float32") {
    asFloat[0] = value;
    return BigInt(asBits[0] ?? 0);
  }
  const scaled = Math.min(
    Math.max(value * 2 ** type.fraction, -Number.MAX_VALUE),
    Number.MAX_VALUE,
  );
  const nearest = Math.round(scaled);
  return BigInt(nearest - scaled === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest);
}
