import { fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { LIMITS } from "../../support/limits.js";
import { maxOf } from "../../support/lists.js";
import type { SourceLocation } from "../../support/location.js";
import { ambiguous, excerpt, malformed, unsupported } from "../faults.js";
import type { Piece } from "../text/decode.js";
import { isDecimal, notANumber, numeralsOf, valueOf } from "../text/numerals.js";
import { RADICES } from "../text/words.js";
import type { CoefficientOptions, Tap } from "./file.js";

type WordOptions = Pick<CoefficientOptions, "radix" | "width" | "encoding">;

const FLOAT_WIDTHS: Readonly<Record<string, number>> = { float32: 32, float64: 64 };

/** Numbers in a file, over all its banks. */
export const MOST_VALUES = 4 * LIMITS.taps;

export function checkCount(count: number, limit: number, place: SourceLocation): void {
  if (count <= limit) return;
  fail("limit-exceeded", {
    location: { file: place.file, line: place.line },
    message: `The file holds more than the limit of ${limit} ${limit === LIMITS.taps ? "taps in a bank" : "numbers"}.`,
    hint: "Check that it holds coefficients, not samples.",
  });
}

/** `value`, unless it is not finite, or stands for an integer that a double would round. */
export function checkValue(value: number, integer: boolean, cell: Piece): number {
  if (!Number.isFinite(value)) {
    malformed(cell, `${excerpt(cell.text)} is not a finite number.`, "Check the filter's design.");
  }
  if (integer && !Number.isSafeInteger(value)) {
    const message = `${excerpt(cell.text)} is an integer of more than 53 bits, and would be rounded.`;
    unsupported(cell, message, "Use narrower words, or give the option radix or encoding.");
  }
  return value;
}

export function decimalTap(cell: Piece): Tap {
  const [real, imaginary] = numeralsOf(cell.text).map((numeral) =>
    checkValue(valueOf(numeral), !/[.e]/i.test(numeral), cell),
  );
  if (real === undefined) return notANumber(cell);
  return imaginary === undefined ? real : [real, imaginary];
}

export function decimalValue(cell: Piece): number {
  if (!isDecimal(cell.text)) notANumber(cell);
  return checkValue(Number(cell.text), !/[.e]/i.test(cell.text), cell);
}

function floatOf(bits: bigint, width: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, bits);
  return width === 32 ? view.getFloat32(4) : view.getFloat64(0);
}

/** A word may be sign-extended beyond its width, as it is to fill a hex digit or a byte. */
function wordValue(bits: bigint, width: number, options: WordOptions, cell: Piece): number {
  const { encoding = "signed", radix = 10 } = options;
  const signed = BigInt.asIntN(width, bits);
  const digits = cell.text.replace(/^0x|_/gi, "").length;
  const written = radix === 10 ? width : digits * RADICES[radix].bits;
  const extended = encoding === "signed" && BigInt.asUintN(written, signed) === bits;
  const fits = bits < 0n ? encoding === "signed" && signed === bits : bits >> BigInt(width) === 0n;
  if (!fits && !(extended && signed < 0n)) {
    const message = `${excerpt(cell.text)} does not fit in ${width} bits.`;
    malformed(cell, message, "Check the width and the radix.");
  }
  if (encoding in FLOAT_WIDTHS) return checkValue(floatOf(bits, width), false, cell);
  return checkValue(Number(encoding === "signed" ? signed : bits), true, cell);
}

function checkNotFloats(words: readonly bigint[], width: number, first: Piece): void {
  if (width !== 32 && width !== 64) return;
  const sizes = words.map((bits) => Math.abs(floatOf(bits, width))).filter((size) => size !== 0);
  if (sizes.length === 0 || !sizes.every((size) => size > 2 ** -100 && size < 2 ** 32)) return;
  ambiguous(
    first,
    `The words could be ${width}-bit integers or floating-point numbers.`,
    `Give the option encoding: "float${width}" or encoding: "signed".`,
  );
}

function decimalWords(cells: readonly Piece[], options: WordOptions): number[] {
  const { encoding } = options;
  const width = FLOAT_WIDTHS[encoding ?? ""] ?? options.width;
  return cells.map((cell) => {
    const value = decimalValue(cell);
    if (width === undefined || !/^[+-]?\d+$/.test(cell.text)) return value;
    const word = wordValue(BigInt(value), width, options, cell);
    if (word !== value && encoding === undefined) {
      ambiguous(
        cell,
        `In ${width} bits, ${value} could be unsigned or the two's complement of ${word}.`,
        'Give the option encoding: "unsigned" or encoding: "signed".',
      );
    }
    return word;
  });
}

/** The values of words in any radix. Without a width, their length gives it where that is safe. */
export function wordValues(cells: readonly Piece[], options: WordOptions): number[] {
  const { radix = 10, encoding } = options;
  const [first] = cells;
  if (radix === 10 || first === undefined) return decimalWords(cells, options);
  const { prefix, digits, bits } = RADICES[radix];
  const texts = cells.map((cell) => {
    const text = cell.text.replace(new RegExp(`^${prefix}|_`, "gi"), "");
    if (digits.test(text) && text.length <= 256) return text;
    return malformed(
      cell,
      `${excerpt(cell.text)} is not a word in radix ${radix}.`,
      isDecimal(cell.text) ? "It looks decimal: correct the radix." : "Correct it, or the radix.",
    );
  });
  const words = texts.map((text) => BigInt(prefix + text));
  const declared = FLOAT_WIDTHS[encoding ?? ""] ?? options.width;
  const width = declared ?? bits * maxOf(texts, ({ length }) => length);
  if (encoding === undefined) checkNotFloats(words, width, first);
  if (declared === undefined && encoding !== "unsigned") {
    // An 18-bit word fills five hex digits too, so only a set top bit shows where the sign is.
    const signShows = radix === 2 || words.some((word) => word >> BigInt(width - 1) === 1n);
    if (!signShows || texts.some(({ length }) => length * bits !== width)) {
      ambiguous(
        first,
        "The file does not say how wide its words are, so their sign bit is unknown.",
        `Give the option width (at most ${width} here), or encoding: "unsigned".`,
      );
    }
  }
  return cells.map((cell, i) => wordValue(at(words, i), width, options, cell));
}

export function checkLength(
  declared: number | undefined,
  found: number,
  place: SourceLocation,
): void {
  if (declared === undefined || declared === found) return;
  const message = `The file declares ${declared} values, but holds ${found}.`;
  malformed(place, message, "It may be cut short: export it again.");
}
