import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import { ROOT } from "../support/cli.js";
import type { Table } from "./table.js";

const modules = import.meta.glob<Record<string, Table>>("./*.table.ts", { eager: true });
const tables = Object.values(modules).flatMap((exported) => Object.entries(exported));

describe("the manual's computed tables are current (`npm run tables` renews them)", () => {
  for (const [name, { page, available = true, rows }] of tables) {
    it.runIf(available)(`${name} in ${page}`, async () => {
      const [heading, ...body] = (await rows()) ?? [];
      if (!heading) return;
      const lines = [heading, heading.map(() => "-"), ...body].map(
        (row) => `| ${row.join(" | ")} |\n`,
      );
      const [path, table] = [
        join(ROOT, page),
        new RegExp(`^\\| ${heading[0]} .*\\n(\\|.*\\n)*`, "m"),
      ];
      const text = readFileSync(path, "utf8");
      expect(text).toMatch(table);
      const options = { ...(await resolveConfig(path)), parser: "markdown" };
      const current = await format(
        text.replace(table, () => lines.join("")),
        options,
      );
      if (process.env.TAPLINE_TESTS === "renew") writeFileSync(path, current);
      else expect(text).toBe(current);
    });
  }
});
