import { at } from "../../../support/invariant.js";
import { maxOf } from "../../../support/lists.js";
import { ambiguous, excerpt } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import { dialectOf } from "../../text/dialect.js";
import { bodyOf, checkPairOrder, columnIndex, rowsOf } from "../../text/table.js";
import type { CoefficientContents, CoefficientOptions, Tap } from "../file.js";
import { checkEqualRows, gridBanks, regroup } from "../grid.js";
import { field } from "../scanner.js";
import { checkLength, decimalTap, wordValues } from "../values.js";

function tapsOf(cells: readonly Piece[], options: CoefficientOptions): Tap[] {
  const prefixed = cells.every(({ text }) => /^0x/i.test(text));
  const radix = options.radix ?? (prefixed ? 16 : undefined);
  const padded = cells.find(({ text }) => /^0\d+$/.test(text));
  if (radix === undefined && padded) {
    ambiguous(
      padded,
      `With its leading zero, ${excerpt(padded.text)} could be decimal, hexadecimal or binary.`,
      'Give the option radix, or decimal: "," if it follows a decimal comma.',
    );
  }
  const words = (radix ?? 10) !== 10 || (options.width ?? options.encoding) !== undefined;
  return words ? wordValues(cells, { ...options, radix }) : cells.map(decimalTap);
}

/** A first row of hexadecimal words, such as FFFE, must not be dropped as a title. */
function isHexRow(line: string, { radix }: CoefficientOptions): boolean {
  const word = radix === 16 ? /^[\da-f]{2,}$/i : /^[\da-f]{3,}$/i;
  return radix !== 10 && line.split(/[\s,;|"]+/).every((cell) => cell === "" || word.test(cell));
}

/** FIR II text, CSV, and arrays as NumPy, MATLAB and JSON print them. */
export function readTable(all: readonly Piece[], options: CoefficientOptions): CoefficientContents {
  const body = bodyOf(all, (line) => isHexRow(line, options));
  const { headings, lines } = body;
  if (options.layout === "complex") checkPairOrder(body);
  const dialect = dialectOf(
    lines,
    options.decimal,
    options.layout === "complex" || options.column !== undefined,
  );
  let cells = rowsOf(lines, dialect);
  if (cells.length === 0) return { banks: [] };
  if (options.column !== undefined) {
    const index = columnIndex(
      options.column,
      headings,
      maxOf(cells, (row) => row.length),
    );
    checkEqualRows(cells.map((row) => ({ taps: row.map(() => 0), place: at(row, 0) })));
    cells = cells.map((row) => [at(row, index)]);
  }
  const taps = tapsOf(cells.flat(), options);
  let next = 0;
  const rows = cells.map((row) => ({
    taps: taps.slice(next, (next += row.length)),
    place: at(row, 0),
  }));

  const continued = lines.map(({ text }) => text.trimEnd().endsWith(","));
  const wrapped = dialect.bracketed ? dialect.lineEndsRow : continued[0] && !continued.at(-1);
  const headed = headings.length === at(cells, 0).length;
  const suspicion = headed ? "a filter in each column" : wrapped ? "one list" : undefined;
  const stated = field(all, /^#\s*layout:\s*(rows|sos)\s*$/)?.text;
  const layout = options.layout ?? (stated ? "rows" : undefined);
  const { banks } = gridBanks(rows, { layout }, suspicion);

  const declared = field(all, /^#\s*banks:\s*(\d+)\s*$/i);
  const length = field(all, /^#\s*coeffs:\s*(\d+)\s*$/i);
  if (declared && length && options.column === undefined) {
    checkLength(Number(declared.text) * Number(length.text), taps.length, length);
  }
  return stated === "sos" ? regroup({ banks }, { layout: stated }, at(lines, 0)) : { banks };
}
