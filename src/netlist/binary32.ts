/**
 * The netlist's binary32 arithmetic, on bit patterns. It is IEEE 754 rounding to nearest even,
 * except that subnormal inputs read as zero, tiny results (judged after rounding) flush to zero,
 * and NaN operands raise no flag.
 */

/** The position of each exception in the word of a `Flags` operator. */
export const FLAG_BITS = { inexact: 0, underflow: 1, overflow: 2, invalid: 3 } as const;

export interface FloatResult {
  readonly bits: number;
  readonly flags: number;
}

export const SIGN_BIT = 0x8000_0000;
const QUIET_NAN = 0x7fc0_0000;
const SMALLEST_NORMAL = 2 ** -126;
const INEXACT = 1 << FLAG_BITS.inexact;
const UNDERFLOW = (1 << FLAG_BITS.underflow) | INEXACT;
const OVERFLOW = (1 << FLAG_BITS.overflow) | INEXACT;
const INVALID = 1 << FLAG_BITS.invalid;

const view = new DataView(new ArrayBuffer(4));

function decode(bits: number): number {
  view.setUint32(0, bits);
  const value = view.getFloat32(0);
  return Math.abs(value) < SMALLEST_NORMAL ? value * 0 : value;
}

function encode(value: number, flags: number): FloatResult {
  view.setFloat32(0, value);
  return { bits: view.getUint32(0), flags };
}

function notANumber(sign: number, x: number, y: number): FloatResult {
  return {
    bits: (QUIET_NAN | sign) >>> 0,
    flags: Number.isNaN(x) || Number.isNaN(y) ? 0 : INVALID,
  };
}

/** Rounds `value`, a double that is the true result exactly unless `lost` says otherwise. */
function round(value: number, lost: boolean): FloatResult {
  if (value === 0 || !Number.isFinite(value)) return encode(value, 0);
  // Scaling small values up rounds them to 24 bits, as if the exponent had no lower bound.
  const scale = Math.abs(value) < 1 ? 2 ** 64 : 1;
  const rounded = Math.fround(value * scale) / scale;
  if (Math.abs(rounded) < SMALLEST_NORMAL) return encode(value * 0, UNDERFLOW);
  if (!Number.isFinite(rounded)) return encode(rounded, OVERFLOW);
  return encode(rounded, lost || rounded !== value ? INEXACT : 0);
}

export function floatMultiply(a: number, b: number): FloatResult {
  const x = decode(a);
  const y = decode(b);
  return Number.isNaN(x * y) ? notANumber((a ^ b) & SIGN_BIT, x, y) : round(x * y, false);
}

export function floatAdd(a: number, b: number): FloatResult {
  const x = decode(a);
  const y = decode(b);
  // Rounding first to 53 bits and then to 24 gives the same sum as rounding once.
  const sum = x + y;
  return Number.isNaN(sum) ? notANumber(0, x, y) : round(sum, sum - x !== y || sum - y !== x);
}
