import { at } from "../../../support/invariant.js";
import { malformed } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import { dialectOf } from "../../text/dialect.js";
import { rowsOf } from "../../text/table.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { field } from "../scanner.js";
import { transferFunction } from "../sections.js";
import { checkLength, decimalTap, decimalValue } from "../values.js";

export function isGnuRadio(lines: readonly Piece[]): boolean {
  return lines.some(({ text }) => /^\s*"?restype"?\s*[,;\t]/.test(text));
}

/** GNU Radio's filter designer: rows of a key and its values. */
export function readGnuRadio(
  lines: readonly Piece[],
  options: CoefficientOptions,
): CoefficientContents {
  const cells = (key: string): Piece[] | undefined => {
    const row = field(lines, new RegExp(`^\\s*"?${key}"?\\s*[,;\\t](.*)`));
    const separated = row?.text.includes(";") ? undefined : ".";
    return row && rowsOf([row], dialectOf([row], options.decimal ?? separated)).flat();
  };
  const [taps, b, a, [count] = []] = ["taps", "b", "a", "ntaps"].map(cells);
  if (b && a) return transferFunction(b.map(decimalValue), a.map(decimalValue), at(lines, 0));
  if (!taps) malformed(at(lines, 0), "The file has no row of taps.", "Save the design again.");
  if (count) checkLength(decimalValue(count), taps.length, count);
  return { banks: [taps.map(decimalTap)] };
}
