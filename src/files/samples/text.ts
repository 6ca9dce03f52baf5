import { at, present } from "../../support/invariant.js";
import { malformed } from "../faults.js";
import { isSummary } from "../text/body.js";
import { checkAxis } from "../text/columns.js";
import { withoutMatlabLayout } from "../text/matlab.js";
import { askAboutCount, mayBeCount } from "../text/words.js";
import { LINE_BREAK, linesOf, plainText, type Piece } from "../text/decode.js";
import { isBlank, withoutComment } from "../text/dialect.js";
import { notANumber, numeralsOf, valueOf } from "../text/numerals.js";
import { CellSplitter, ROW_END } from "../text/table.js";
import type { Input } from "./input.js";
import { readPlainLines, type ParsedValues } from "./plain-lines.js";
import type { SampleSource } from "./source.js";
import { textBlocks, type TextBlock } from "./text-blocks.js";
import { isUncaptured, shapeOf, type TextOptions, type TextShape } from "./text-shape.js";

/** Reads the blocks of a text file in order, and checks that each row has the shape of the first. */
class RowReader {
  private readonly splitter: CellSplitter;
  private parsed: ParsedValues = {
    values: new Float64Array(0),
    lines: new Float64Array(0),
    count: 0,
    line: 1,
  };
  /** The numerals of a row that has not ended yet, and the number of its cells. */
  private row: string[] = [];
  private cells = 0;
  private rows = 0;
  private inComment = false;
  /** Values in the blocks before this one. */
  private earlier = 0;
  /** A total or an uncaptured sample that was passed over, which no sample may follow. */
  private end: Piece | undefined;
  /** Such a sample in the row that has not ended yet. */
  private uncaptured: Piece | undefined;
  /** The latest block's numerals, if they are wanted. */
  numerals: string[] | undefined;

  constructor(
    private readonly file: string,
    private readonly shape: TextShape,
  ) {
    this.splitter = new CellSplitter(shape.dialect);
  }

  lineOf(index: number): number {
    return at(this.parsed.lines, index);
  }

  read({ bytes, last }: TextBlock, exact: boolean): Float64Array {
    const { dialect, width, picked, complex, firstLine, words, count } = this.shape;
    const room = bytes.length + this.row.length + 2;
    if (this.parsed.values.length < room) {
      this.parsed = {
        ...this.parsed,
        values: new Float64Array(2 * room),
        lines: new Float64Array(2 * room),
      };
    }
    const { parsed } = this;
    this.earlier += parsed.count;
    parsed.count = 0;
    this.numerals = exact ? [] : undefined;
    const plain = !exact && !complex && !dialect.bracketed && !picked && words.size === 0;
    for (let start = 0; start < bytes.length;) {
      if (
        plain &&
        width !== undefined &&
        this.cells === 0 &&
        !this.inComment &&
        !this.end &&
        parsed.line >= firstLine
      ) {
        start = readPlainLines(bytes, start, width, dialect.decimal === ",", parsed);
      }
      const end = bytes.indexOf("\n", start) + 1 || bytes.length;
      bytes
        .toString("utf8", start, end)
        .split(LINE_BREAK)
        .forEach((text, index, { length }) => {
          this.readLine(text, index < length - 1);
        });
      start = end;
    }
    if (last) this.splitter.finish({ text: "", file: this.file, line: parsed.line - 1 });
    if (last && count && mayBeCount(count.text, this.earlier + parsed.count - 1))
      askAboutCount(count, "--input-skip");
    return parsed.values.slice(0, parsed.count);
  }

  private readLine(raw: string, whole: boolean): void {
    if (raw === "" && !whole) return;
    const { line } = this.parsed;
    const tidy = this.inComment ? "" : plainText(raw);
    const piece = { text: withoutComment(tidy), file: this.file, line };
    this.inComment = !whole && (this.inComment || piece.text !== tidy);
    const { firstLine, totals } = this.shape;
    if (line > firstLine && totals && this.cells === 0 && isSummary(piece.text)) this.end ??= piece;
    else if (line >= firstLine) {
      for (const text of this.splitter.split(
        isBlank(piece.text) ? { ...piece, text: "" } : piece,
        whole,
      )) {
        if (text === ROW_END) this.endRow(piece);
        else this.addCell({ text, file: this.file, line });
      }
    }
    if (whole) this.parsed.line++;
  }

  private addCell(cell: Piece): void {
    const { width, picked, axis, complex, words } = this.shape;
    const column = this.cells++;
    if (width === undefined ? this.rows > 0 : column >= width) this.ragged(cell);
    if (axis && column === 0) checkAxis(cell);
    if (picked && !picked.includes(column)) return;
    if (picked && isUncaptured(cell)) {
      this.uncaptured = cell;
      return;
    }
    if (this.end) notANumber(this.end);
    const numerals = words.get(width === undefined ? 0 : column)?.(cell) ?? numeralsOf(cell.text);
    if (numerals.length === 0) notANumber(cell);
    if (numerals.length === 2 && !complex) {
      malformed(cell, "A complex value follows real ones.", "Write every value as a+bj.");
    }
    this.row.push(...numerals);
    if (complex && numerals.length === 1) this.row.push("0");
    if (width === undefined) this.keepRow();
  }

  private endRow(line: Piece): void {
    if (this.cells === 0) return;
    if (this.cells < (this.shape.width ?? 0)) this.ragged(line);
    if (this.uncaptured && this.row.length > 0) notANumber(this.uncaptured);
    if (this.earlier + this.parsed.count > 0) this.end ??= this.uncaptured;
    this.uncaptured = undefined;
    this.keepRow();
    this.cells = 0;
    this.rows++;
  }

  private keepRow(): void {
    const { parsed } = this;
    for (const numeral of this.row) {
      this.numerals?.push(numeral);
      parsed.lines[parsed.count] = parsed.line;
      parsed.values[parsed.count++] = valueOf(numeral);
    }
    this.row = [];
  }

  private ragged(line: Piece): never {
    const { width } = this.shape;
    return malformed(
      line,
      width === undefined
        ? "A second row follows a very long one."
        : `This row does not have the ${width} values of the first.`,
      `Write one sample on each line${line.text.includes(",") || this.cells > (width ?? 0) ? ', and give the option decimal: "," if commas are decimal marks' : ""}.`,
    );
  }
}

/** What MATLAB displays must be seen whole, and is short enough for that. */
function asPlainTable(block: TextBlock, file: string): TextBlock {
  if (!block.last || !/\*|Column|\.\.\./.test(block.bytes.toString("latin1"))) return block;
  const lines = linesOf(block.bytes.toString(), file);
  const plain = new Map(withoutMatlabLayout(lines).map(({ line, text }) => [line, text]));
  const text = lines.map(({ line }) => plain.get(line) ?? "").join("\n");
  return { bytes: Buffer.from(`${text}\n`), last: true };
}

export function textSource(input: Input, options: TextOptions): SampleSource {
  const blocks = textBlocks(input);
  const head = asPlainTable(present(blocks.next().value ?? undefined), input.name);
  const shape = shapeOf(head, input.name, options);
  const reader = new RowReader(input.name, shape);

  function* values(exact: boolean): Generator<Float64Array> {
    try {
      yield reader.read(head, exact);
      for (const block of blocks) yield reader.read(block, exact);
    } finally {
      input.close();
    }
  }

  return {
    name: input.name,
    channels: shape.picked?.length ?? shape.width ?? 1,
    complex: shape.complex,
    holds: shape.words.size > 0 ? "stored" : "numbers",
    chunks: () => values(false),
    *numerals() {
      for (const { length } of values(true)) if (length > 0) yield present(reader.numerals);
    },
    progress: () => input.progress(),
    position(index) {
      const line = reader.lineOf(index);
      return { label: `line ${line}`, location: { file: input.name, line } };
    },
    close: () => {
      input.close();
    },
  };
}
