/** What the look of a table's words says about them. */
import { at } from "../../support/invariant.js";
import { ambiguous, excerpt } from "../faults.js";
import type { Piece } from "./decode.js";
import { isDecimal } from "./numerals.js";

export const RADICES = {
  2: { prefix: "0b", digits: /^[01]+$/, bits: 1 },
  8: { prefix: "0o", digits: /^[0-7]+$/, bits: 3 },
  16: { prefix: "0x", digits: /^[\da-f]+$/i, bits: 4 },
} as const;

/** The radix of equally long words: binary from eight or more digits, hexadecimal from letters. */
export function evidentRadix(words: readonly string[]): 2 | 16 | undefined {
  const texts = words.map((text) => text.replaceAll("_", ""));
  const { length } = at(texts, 0);
  if (texts.some((text) => text.length !== length)) return undefined;
  if (length >= 8 && texts.every((text) => RADICES[2].digits.test(text))) return 2;
  return texts.filter((text) => !isDecimal(text)).length > 1 ? 16 : undefined;
}

/** Fewer values could match their count by chance. */
const LEAST_COUNTED = 3;

/** Whether a first line that holds `first` alone could be the count of the `rest` values under it. */
export function mayBeCount(first: string, rest: number): boolean {
  return rest >= LEAST_COUNTED && first === String(rest);
}

/** `skip` is how the user says how many rows to pass over: `skip:` or a flag. */
export function askAboutCount(first: Piece, skip: string): never {
  return ambiguous(
    first,
    `The first number, ${excerpt(first.text)}, could be a value or the count of those that follow.`,
    `Give the option ${skip} 1 if it is their count, or ${skip} 0 if it is a value.`,
  );
}
