import { at } from "../../../support/invariant.js";
import { ambiguous, excerpt, malformed } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import { withoutComment } from "../../text/dialect.js";
import { isDecimal } from "../../text/numerals.js";
import { evidentRadix } from "../../text/words.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { C_COMMENTS, inAddressOrder, tokensOf, withoutComments } from "../scanner.js";
import { wordValues } from "../values.js";

const WORD = /^@?[\da-f][\da-f_]*$/i;

function wordsOf(lines: readonly Piece[]): Piece[] {
  const code = withoutComments(lines, C_COMMENTS);
  return tokensOf(
    code.map((line) => ({ ...line, text: withoutComment(line.text) })),
    /\S+/g,
  );
}

/** Words alone, which the options or their own look set apart from a list of decimal integers. */
export function isReadmem(
  lines: readonly Piece[],
  { radix, column, layout, skip }: CoefficientOptions,
): boolean {
  if (radix === 10 || (column ?? skip) !== undefined || layout === "rows" || layout === "columns")
    return false;
  if (lines.some(({ text }) => /^\s*[-+\d.]*[-.,;]/.test(text))) return false;
  const words = wordsOf(lines).map(({ text }) => text);
  const [first = ""] = words;
  if (!WORD.test(first) || !words.every((word) => /^@?[\da-fxz_]+$/i.test(word))) return false;
  if (radix !== undefined) return !/^[ab]$/i.test(first) || words[1]?.length === 1;
  // The heading of a column, such as b, is a hexadecimal word too.
  const heading = /^[a-f]\d?$/i.test(first);
  const telling = (word: string): boolean => !isDecimal(word) || /^(0\d|[01]{12,}$)/.test(word);
  const exponents =
    words.some((word) => /^\d+e\d\d+$/i.test(word)) &&
    words.every(({ length }) => length === first.length);
  return exponents || words.slice(heading ? 1 : 0).some(telling);
}

function radixOf(words: readonly Piece[]): 2 | 16 {
  const evident = evidentRadix(words.map(({ text }) => text));
  if (evident) return evident;
  const odd = words.find(({ text }) => !/^(0|[1-9]\d*)$/.test(text)) ?? at(words, 0);
  return ambiguous(
    odd,
    `${excerpt(odd.text)} is not a plain decimal number, and the file does not give its radix.`,
    "Give the options radix (2, 10 or 16) and width, or correct the word.",
  );
}

/** The files of Verilog's $readmemh and $readmemb. */
export function readReadmem(
  lines: readonly Piece[],
  options: CoefficientOptions,
): CoefficientContents {
  const memory = new Map<number, Piece>();
  let address = 0;
  for (const word of wordsOf(lines)) {
    if (!WORD.test(word.text.replace(/^0x/i, ""))) {
      malformed(word, `${excerpt(word.text)} has unknown bits.`, "Give every bit a value.");
    }
    if (word.text.startsWith("@"))
      address = Number.parseInt(word.text.slice(1).replaceAll("_", ""), 16);
    else memory.set(address++, word);
  }
  const words = inAddressOrder(memory, at(lines, -1));
  if (words.length === 0) return { banks: [] };
  return { banks: [wordValues(words, { ...options, radix: options.radix ?? radixOf(words) })] };
}
