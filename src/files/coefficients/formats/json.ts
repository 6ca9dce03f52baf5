import { at } from "../../../support/invariant.js";
import { show } from "../../../support/options.js";
import { ambiguous, malformed, unsupported } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import type { CoefficientContents, CoefficientOptions, Tap } from "../file.js";
import { gridBanks } from "../grid.js";
import { tokensOf } from "../scanner.js";
import { decimalValue } from "../values.js";

export const JSON_VERSION = 1;

/** A bare JSON array reads as a table. */
export function isJsonObject(lines: readonly Piece[]): boolean {
  const top = lines.filter(({ text }) => text.trim() !== "").slice(0, 2);
  return /^\s*\{\s*["}]/.test(top.map(({ text }) => text).join(""));
}

function parse(lines: readonly Piece[]): Record<string, unknown> {
  const text = lines.map((line) => line.text).join("\n");
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (error) {
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? text.length);
    const line = at(lines, text.slice(0, position).split("\n").length - 1);
    return malformed(line, "The file is not valid JSON.", "Check its commas, quotes and brackets.");
  }
}

/** Our own `{ version, banks }` or `{ version, sections }`, or any object with one array. */
export function readJson(
  lines: readonly Piece[],
  options: CoefficientOptions,
): CoefficientContents {
  const object = parse(lines);
  const place = at(lines, 0);
  // JSON.parse rounds a long integer without a word.
  for (const token of tokensOf(lines, /"[^"]*"|-?[\d.][\d.e+-]*/gi)) {
    if (/^-?\d{16,}$/.test(token.text)) decimalValue(token);
  }
  const wrong = (value: unknown, what: string): never =>
    malformed(place, `The file has ${show(value)} where it needs ${what}.`, "Correct the value.");
  const list = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : wrong(value, "a list");
  const real = (value: unknown): number =>
    typeof value === "number" && Number.isFinite(value) ? value : wrong(value, "a finite number");
  const tap = (value: unknown): Tap =>
    Array.isArray(value) && value.length === 2 ? [real(value[0]), real(value[1])] : real(value);

  if ("version" in object && ("banks" in object || "sections" in object)) {
    if (object.version !== JSON_VERSION) {
      const message = `The file has version ${show(object.version)}, and Tapline reads version ${JSON_VERSION}.`;
      unsupported(place, message, "Update Tapline.");
    }
    const banks = list(object.banks ?? []).map((bank) => list(bank).map(tap));
    if (object.sections === undefined) return { banks };
    return { banks, sections: list(object.sections).map((row) => list(row).map(real)) };
  }
  const names = Object.keys(object).filter((name) => Array.isArray(object[name]));
  const name = options.column ?? (names.length === 1 ? names[0] : undefined);
  if (typeof name !== "string" || !names.includes(name)) {
    if (names.length === 0) return { banks: [] };
    ambiguous(place, `The file's arrays are ${show(names)}.`, "Name one with the option column.");
  }
  const items = list(object[name]);
  const rows = Array.isArray(items[0]) ? items : [items];
  return gridBanks(
    rows.map((row) => ({ taps: list(row).map(tap), place })),
    options,
  );
}
