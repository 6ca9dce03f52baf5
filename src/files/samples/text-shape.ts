import { malformed, startOf } from "../faults.js";
import { linesOf } from "../text/decode.js";
import { dialectOf, type DecimalMark, type Dialect } from "../text/dialect.js";
import { numeralsOf } from "../text/numerals.js";
import { bodyOf, checkPairOrder, columnIndex, rowsOf } from "../text/table.js";
import type { TextBlock } from "./text-blocks.js";

export interface TextOptions {
  readonly decimal?: DecimalMark | undefined;
  /** The one column to read, by heading or counted from 1. */
  readonly column?: number | string | undefined;
  /** The design takes complex samples, so `1,5` on a line is a pair and not one and a half. */
  readonly complex?: boolean | undefined;
}

/** What the top of a text file shows about all of it. */
export interface TextShape {
  readonly dialect: Dialect;
  readonly firstLine: number;
  /** Cells in each row, or `undefined` if the file is one long row. */
  readonly width: number | undefined;
  readonly picked: number | undefined;
  /** The cells are written as `a+bj`. */
  readonly complex: boolean;
}

/** A later line that breaks their pattern is refused, not misread. */
const LINES_STUDIED = 1000;

export function shapeOf({ bytes, last }: TextBlock, file: string, options: TextOptions): TextShape {
  const body = bodyOf(linesOf(bytes.toString(), file));
  const { headings } = body;
  const lines = body.lines.slice(0, LINES_STUDIED);
  const [top] = lines;
  if (top === undefined) {
    const where = last ? "" : " in its first 64 KiB";
    malformed(
      startOf(file),
      `The file holds no samples${where}.`,
      "Write one sample on each line.",
    );
  }
  const { decimal, column, complex = false } = options;
  if (column === undefined) checkPairOrder(body);
  const dialect = dialectOf(lines, decimal, complex || column !== undefined);
  const rows = rowsOf(lines, dialect, last && lines.length === body.lines.length);
  const cells = rows[0]?.length ?? 0;
  const oneFrame =
    column !== undefined || (complex && cells === 2) || (cells > 1 && headings.length === cells);
  const width =
    rows.length > 1 || oneFrame || (cells === 1 && !dialect.bracketed) ? cells : undefined;
  const picked = column === undefined ? undefined : columnIndex(column, headings, cells);
  const used = picked === undefined ? rows.flat() : rows.flatMap((row) => row[picked] ?? []);
  return {
    dialect,
    firstLine: top.line,
    width,
    picked,
    complex: used.some(({ text }) => numeralsOf(text).length === 2),
  };
}
