import { at } from "../../../support/invariant.js";
import { malformed } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import { dialectOf } from "../../text/dialect.js";
import { bodyOf } from "../../text/body.js";
import { columnIndex } from "../../text/columns.js";
import { rowsOf } from "../../text/table.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { decimalValue } from "../values.js";

const COLUMNS = ["tx", "rx"];

export function isFtr(lines: readonly Piece[]): boolean {
  return lines.some(({ text }) => /^\s*[TR]X\s+\d+\s+GAIN\s/i.test(text));
}

/** Analog Devices' .ftr: settings, then a transmit and a receive tap on each line. */
export function readFtr(
  all: readonly Piece[],
  { column }: CoefficientOptions,
): CoefficientContents {
  const { lines } = bodyOf(all.filter(({ text }) => !/^\s*(R|BW)?[TR]X\s/i.test(text)));
  const rows = rowsOf(lines, dialectOf(lines, "."));
  const width = Math.min(rows[0]?.length ?? 0, COLUMNS.length);
  const odd = rows.find(({ length }) => length !== width);
  if (odd) {
    const message = `This line has ${odd.length} values, not ${width}.`;
    malformed(at(odd, 0), message, "Give both filters equally many taps, as tx,rx pairs.");
  }
  const banks = COLUMNS.slice(0, width).map((_, i) => rows.map((row) => decimalValue(at(row, i))));
  return {
    banks: column === undefined ? banks : [at(banks, columnIndex(column, [COLUMNS], width))],
  };
}
