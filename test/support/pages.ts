import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { expect } from "vitest";
import { ROOT } from "./cli.js";

/** Checks the table of a page whose heading row starts as `rows[0]` does. `vitest -u` rewrites it; add `-t` to take one table of a page at a time. */
export async function expectTable(page: string, rows: readonly (readonly (string | number)[])[]) {
  const [heading, ...body] = rows;
  const lines = [heading, heading.map(() => "-"), ...body].map((row) => `| ${row.join(" | ")} |\n`);
  const table = new RegExp(`^\\| ${heading[0]} .*\\n(\\|.*\\n)*`, "m");
  const text = readFileSync(join(ROOT, page), "utf8");
  expect(text).toMatch(table);
  await expect(
    await format(
      text.replace(table, () => lines.join("")),
      { ...(await resolveConfig(join(ROOT, page))), parser: "markdown" },
    ),
  ).toMatchFileSnapshot(join(ROOT, page));
}
