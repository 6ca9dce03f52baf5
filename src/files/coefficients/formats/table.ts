import { at } from "../../../support/invariant.js";
import { agreed, ambiguous, excerpt } from "../../faults.js";
import { bodyOf, type Body } from "../../text/body.js";
import {
  checkAxis,
  checkPairOrder,
  columnsOf,
  declaredWords,
  hasRadixRow,
  startsWithAxis,
} from "../../text/columns.js";
import type { Piece } from "../../text/decode.js";
import { dialectOf } from "../../text/dialect.js";
import { withoutMatlabLayout } from "../../text/matlab.js";
import { rowsOf } from "../../text/table.js";
import { checkEnds } from "../doubts.js";
import type { CoefficientContents, CoefficientOptions, Tap } from "../file.js";
import { checkEqualRows, gridBanks, regroup } from "../grid.js";
import { field } from "../scanner.js";
import { SECTION_LENGTH } from "../sections.js";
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

const ROW_LENGTHS: Readonly<Record<string, number>> = { complex: 2, sos: SECTION_LENGTH };

/** The rows of the columns that hold taps, and the options with what the headings add to them. */
function dataOf(
  body: Body,
  all: readonly (readonly Piece[])[],
  options: CoefficientOptions,
): { cells: readonly (readonly Piece[])[]; words: CoefficientOptions } {
  const { column, layout } = options;
  const expected = layout === undefined ? 1 : ROW_LENGTHS[layout];
  const { picked, axis } = columnsOf(body, all, { column, expected });
  if (layout === "complex") checkPairOrder(body, picked);
  if (picked) checkEqualRows(all.map((row) => ({ taps: row.map(() => 0), place: at(row, 0) })));
  if (picked && axis) for (const row of all) checkAxis(at(row, 0));
  const declared = declaredWords(body, picked?.[0] ?? 0);
  const radix = agreed("radix", declared.radix, options.radix, at(body.lines, 0));
  return {
    cells: picked ? all.map((row) => picked.map((index) => at(row, index))) : all,
    words: {
      ...options,
      radix,
      width: options.width ?? ((radix ?? 10) === 10 ? undefined : declared.width),
    },
  };
}

/** FIR II text, CSV, and arrays as NumPy, MATLAB and JSON print them. */
export function readTable(all: readonly Piece[], options: CoefficientOptions): CoefficientContents {
  const whole = bodyOf(withoutMatlabLayout(all), (line) => isHexRow(line, options));
  const body = { ...whole, lines: whole.lines.slice(options.skip) };
  const { headings, lines } = body;
  const dialect = dialectOf(
    lines,
    options.decimal ?? (hasRadixRow(body) ? "." : undefined),
    options.layout === "complex" || options.column !== undefined || startsWithAxis(body),
  );
  const table = rowsOf(lines, dialect);
  if (table.length === 0) return { banks: [] };
  const { cells, words } = dataOf(body, table, options);
  const taps = tapsOf(cells.flat(), words);
  let next = 0;
  const rows = cells.map((row) => ({
    taps: taps.slice(next, (next += row.length)),
    place: at(row, 0),
  }));

  const stated = field(all, /^#\s*layout:\s*(rows|sos|list)\s*$/)?.text;
  const layout = options.layout ?? (stated === "list" ? stated : stated ? "rows" : undefined);
  const bare = !dialect.bracketed && at(table, 0).length === 1;
  if (bare && layout === undefined) checkEnds(taps, cells.flat(), options);

  const continued = lines.map(({ text }) => text.trimEnd().endsWith(","));
  const wrapped = dialect.bracketed ? dialect.lineEndsRow : continued[0] && !continued.at(-1);
  const headed = cells !== table || headings[0]?.length === at(cells, 0).length;
  const suspicion = headed ? "a filter in each column" : wrapped ? "one list" : undefined;
  const contents = gridBanks(rows, { ...options, layout }, suspicion);

  const declared = field(all, /^#\s*banks:\s*(\d+)\s*$/i);
  const length = field(all, /^#\s*coeffs:\s*(\d+)\s*$/i);
  if (declared && length && options.column === undefined) {
    checkLength(Number(declared.text) * Number(length.text), taps.length, length);
  }
  return stated === "sos" ? regroup(contents, { layout: stated }, at(lines, 0)) : contents;
}
