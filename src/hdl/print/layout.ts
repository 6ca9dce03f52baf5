import { maxOf } from "../../support/lists.js";

const LINE = 100;
/** Longer cells are left to stick out, so that one of them does not widen a whole table. */
const WIDEST_COLUMN = 48;

/** After a comma, unless it parts a value from its width or padding, and before an operator. */
const BREAKS = /(?<=(?<!'b0),) (?!\d+\))| (?=(?:[&|^?:*+-]|when|else|and|x?or) )/;

export type Lines = readonly string[];

export function indent(lines: Lines): string[] {
  return lines.map((line) => (line === "" ? line : `  ${line}`));
}

/** The blocks that are not empty, with a blank line between each two. */
export function paragraphs(blocks: readonly Lines[]): string[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index === 0 ? block : ["", ...block]));
}

/** Each item but the last followed by `separator`. */
export function separated(items: Lines, separator: string, last = ""): string[] {
  return items.map((item, index) => item + (index < items.length - 1 ? separator : last));
}

/** Rows of cells in aligned columns. A column that is empty throughout takes no room. */
export function columns(rows: readonly Lines[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    maxOf(rows, (row) => Math.min(row[column]?.length ?? 0, WIDEST_COLUMN)),
  );
  return rows.map((row) =>
    row
      .flatMap((cell, column) => (widths[column] ? [cell.padEnd(widths[column])] : []))
      .join(" ")
      .trimEnd(),
  );
}

/** Breaks a line of code at its spaces, if it is too long. It must hold no comment. */
export function folded(code: string): string[] {
  const room = LINE - 8;
  if (code.length <= room) return [code];
  const lines: string[] = [];
  let line = "";
  for (const piece of code.split(BREAKS)) {
    if (line !== "" && line.length + piece.length >= room) {
      lines.push(line);
      line = "   ";
    }
    line += line === "" ? piece : ` ${piece}`;
  }
  return [...lines, line];
}

export function textOf(lines: Lines): string {
  return `${lines.join("\n")}\n`;
}
