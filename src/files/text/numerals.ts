import { excerpt, malformed } from "../faults.js";
import type { Piece } from "./decode.js";

const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const DECIMAL = new RegExp(`^[+-]?${UNSIGNED}$`, "i");
const COMPLEX = new RegExp(`^(?:([+-]?${UNSIGNED})(?=[+-]))?([+-]?${UNSIGNED})[ij]$`, "i");
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)$/i;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** The numerals in a cell: one if it is real, two if it is complex, none if it is no number. */
export function numeralsOf(text: string): string[] {
  if (DECIMAL.test(text) || NOT_FINITE.test(text)) return [text];
  const [, real = "0", imaginary] = COMPLEX.exec(text) ?? [];
  return imaginary === undefined ? [] : [real, imaginary];
}

export function valueOf(numeral: string): number {
  return Number(/f/i.test(numeral) ? numeral.replace(/inf.*/i, "Infinity") : numeral);
}

const CAUSES: readonly (readonly [sign: RegExp, cure: string])[] = [
  [
    /\.\.\./,
    "NumPy prints ... in place of the values that it leaves out: save the array with numpy.savetxt or numpy.save. If it continues a MATLAB line, end the statement with a semicolon.",
  ],
  [/^(\*|Columns?)$/, "If this is MATLAB's display, export the numbers with writematrix instead."],
  [/\ufffd/, "It holds a character of a legacy code page: save the file as UTF-8."],
  [/[\uff01-\uff5e]/, "Replace its full-width characters with ASCII ones."],
  [/\d[\s',]\d{3}|\d\.\d{3}[.,]/, "Remove the thousands separators."],
  [
    /^(0x)?[\da-f]{2,}$/i,
    "If the words are hexadecimal, give the option radix: 16, or --input-radix 16 for samples.",
  ],
  [/,/, 'If the comma is a decimal mark, give the option decimal: ",".'],
];

export function notANumber(cell: Piece): never {
  if (cell.text === "") {
    malformed(cell, "A cell is empty, so a value may have been lost.", "Fill it, or remove it.");
  }
  const [, cure = "Correct it, put # before it if it is a comment, or give the option column."] =
    CAUSES.find(([sign]) => sign.test(cell.text)) ?? [];
  return malformed(cell, `${excerpt(cell.text)} is not a number.`, cure);
}
