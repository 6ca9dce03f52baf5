import { maxOf } from "../src/support/lists.js";
import { grouped } from "../src/support/text.js";
import { printable } from "./messages.js";

export type Cell = string | number | null;

function textOf(cell: Cell | undefined): string {
  if (typeof cell === "number") return grouped(cell);
  return cell === null ? "n/a" : printable(cell ?? "");
}

/** Lines of aligned columns. `alignment` has an `l` or an `r` for each. */
export function table(alignment: string, rows: readonly (readonly Cell[])[]): string {
  const columns = Array.from(alignment, (side, index) => {
    const width = maxOf(rows, (row) => textOf(row[index]).length);
    return (row: readonly Cell[]): string =>
      textOf(row[index])[side === "r" ? "padStart" : "padEnd"](width);
  });
  return rows
    .map(
      (row) =>
        `${columns
          .map((cell) => cell(row))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
