import { realValue, type WordType } from "../../netlist/types.js";
import { exactNumeral } from "./exact.js";

const [LINE_FEED, COMMA, MINUS, POINT, ZERO] = [10, 44, 45, 46, 48];
const BILLION = 1e9;
/** Ten times a fraction of this many bits is still exact in a double. */
const EXACT_FRACTION_BITS = 50;
/** A sign, 16 digits, a point and a separator. */
const BYTES_BESIDE_FRACTION = 19;

/** Writes at least `least` digits of a value below 2^31, and returns where they end. */
function putDigits(bytes: Buffer, start: number, value: number, least: number): number {
  let length = least;
  for (let bound = least === 1 ? 10 : BILLION; value >= bound; bound *= 10) length++;
  for (let i = start + length - 1, rest = value | 0; i >= start; i--) {
    const tens = (rest / 10) | 0;
    bytes[i] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return start + length;
}

/** The fast path, which makes no strings. */
function encodeDoubles(
  stored: Float64Array,
  fraction: number,
  pairs: boolean,
  first: number,
): Buffer {
  const bytes = Buffer.allocUnsafe(stored.length * (BYTES_BESIDE_FRACTION + fraction));
  const step = 2 ** -fraction;
  let end = 0;
  for (let i = 0; i < stored.length; i++) {
    const value = (stored[i] ?? 0) * step;
    if (value < 0) bytes[end++] = MINUS;
    const size = Math.abs(value);
    const whole = Math.floor(size);
    if (whole < BILLION) end = putDigits(bytes, end, whole, 1);
    else {
      const low = whole % BILLION;
      end = putDigits(bytes, putDigits(bytes, end, (whole - low) / BILLION, 1), low, 9);
    }
    if (size > whole) bytes[end++] = POINT;
    for (let rest = size - whole; rest > 0;) {
      rest *= 10;
      const digit = rest | 0;
      bytes[end++] = ZERO + digit;
      rest -= digit;
    }
    bytes[end++] = pairs && (first + i) % 2 === 0 ? COMMA : LINE_FEED;
  }
  return bytes.subarray(0, end);
}

function floatNumeral(value: number): string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value)
    ? String(value)
    : String(value)
        .slice(0, value < 0 ? 4 : 3)
        .toLowerCase();
}

/** One sample on each line, with every digit. `first` is the number of words written before. */
export function encodeText(
  stored: Float64Array | readonly bigint[],
  word: WordType,
  raw: boolean,
  pairs: boolean,
  first: number,
): Buffer {
  const fraction = raw ? 0 : word.fraction;
  const floats = word.kind === "float32" && !raw;
  if (
    stored instanceof Float64Array &&
    !floats &&
    fraction >= 0 &&
    fraction <= EXACT_FRACTION_BITS
  ) {
    return encodeDoubles(stored, fraction, pairs, first);
  }
  const cells = Array.from<number | bigint, string>(stored, (value, i) => {
    const numeral = floats
      ? floatNumeral(realValue(BigInt(value), word))
      : exactNumeral(BigInt(value), fraction);
    return numeral + (pairs && (first + i) % 2 === 0 ? "," : "\n");
  });
  return Buffer.from(cells.join(""), "latin1");
}

/** A word on each line, as $readmemh and $readmemb take it. A complex sample's real part is the low half. */
export function wordEncoder(
  { width }: WordType,
  pairs: boolean,
  radix: 2 | 16,
): (stored: Float64Array | readonly bigint[]) => Buffer {
  const digits = Math.ceil(((pairs ? 2 : 1) * width) / Math.log2(radix));
  let real: bigint | undefined;
  return (stored) => {
    let text = "";
    for (const value of stored) {
      const bits = BigInt.asUintN(width, BigInt(value));
      if (pairs && real === undefined) real = bits;
      else {
        const word = real === undefined ? bits : (bits << BigInt(width)) | real;
        text += `${word.toString(radix).padStart(digits, "0")}\n`;
        real = undefined;
      }
    }
    return Buffer.from(text, "latin1");
  };
}
