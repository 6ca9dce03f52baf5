/** An Excel workbook. A sheet becomes the lines of a CSV file, and follows the rules of tables. */
import { posix } from "node:path";
import { at } from "../../../support/invariant.js";
import { show, suggest } from "../../../support/options.js";
import { ambiguous, malformed, startOf, unsupported } from "../../faults.js";
import { plainText, type Piece } from "../../text/decode.js";
import { childText, elementsNamed, parseXml, type XmlElement } from "../../xml.js";
import { unzip } from "../../zip.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { checkCount, MOST_VALUES } from "../values.js";
import { readTable } from "./table.js";

const PARTS =
  /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|worksheets\/[^/]+)$/;

function textOf(element: XmlElement): string {
  return elementsNamed(element, "t")
    .map(({ text }) => text)
    .join("");
}

/** A cell as CSV has it. A formula gives the value that Excel stored with it. */
function cellText(cell: XmlElement, strings: readonly string[]): string {
  const [type = "n", value = ""] = [cell.attributes.get("t"), childText(cell, "v")];
  if (value === "" && childText(cell, "f") !== undefined && type !== "str") return "#VALUE!";
  if (type === "n" || type === "e") return value;
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  const text = type === "s" ? (strings[Number(value)] ?? "#REF!") : value || textOf(cell);
  const plain = plainText(text.replace(/["\r\n;]/g, " ")).trim();
  return /\d,\d/.test(plain) ? `"${plain}"` : plain.replaceAll(",", " ");
}

/** Counted from 0, from a reference such as `AB12`. */
function columnOf(cell: XmlElement): number | undefined {
  const [letters] = /^[A-Z]{1,3}/.exec(cell.attributes.get("r") ?? "") ?? [];
  if (letters === undefined) return undefined;
  return Array.from(letters).reduce((n, letter) => n * 26 + Number.parseInt(letter, 36) - 9, 0) - 1;
}

/** Whether a row sums a column: `=SUM(B2:B6)`. */
function isTotal({ children }: XmlElement): boolean {
  return children.some((cell) =>
    /^SUM\(\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)$/.test(childText(cell, "f") ?? ""),
  );
}

function linesOfSheet(sheet: XmlElement, strings: readonly string[], file: string): Piece[] {
  let count = 0;
  const rows = elementsNamed(sheet, "row").flatMap((row, index) => {
    const cells: string[] = [];
    row.children.forEach((cell, place) => {
      const text = cellText(cell, strings);
      if (text !== "") cells[columnOf(cell) ?? place] = text;
    });
    checkCount((count += cells.length), MOST_VALUES, startOf(file));
    const line = Number(row.attributes.get("r")) || index + 1;
    return cells.length === 0 ? [] : { cells, line, total: isTotal(row) };
  });
  if (rows.at(-1)?.total && !rows.at(-2)?.total) rows.pop();
  // A table need not start in column A, though its title may.
  const indent = ({ cells }: { cells: string[] }): number => cells.findIndex(Boolean);
  const isData = ({ cells }: { cells: string[] }): boolean =>
    cells.some((cell) => /^"?[-+.\d]/.test(cell));
  const margin = rows.filter(isData).reduce((least, row) => Math.min(least, indent(row)), Infinity);
  return rows.map((row) => ({
    text: row.cells.slice(Math.min(margin, indent(row))).join(","),
    file,
    line: row.line,
  }));
}

export function readXlsx(
  bytes: Buffer,
  file: string,
  options: CoefficientOptions,
): CoefficientContents {
  const place = startOf(file);
  const parts = unzip(bytes, file, PARTS);
  const elements = (path: string, name: string): XmlElement[] => {
    const part = parts.get(path);
    return part ? elementsNamed(parseXml(new TextDecoder().decode(part), file), name) : [];
  };
  const strings = elements("xl/sharedStrings.xml", "si").map(textOf);
  const links = elements("xl/_rels/workbook.xml.rels", "Relationship");
  const sheets = elements("xl/workbook.xml", "sheet").map(({ attributes }) => {
    const link = links.find((other) => other.attributes.get("Id") === attributes.get("id"));
    const path = posix.resolve("/xl", link?.attributes.get("Target") ?? "").slice(1);
    return { name: attributes.get("name") ?? "", path };
  });
  if (sheets.length === 0)
    unsupported(place, "The file is a zip archive, but no .xlsx or .npz file.", "Unpack it.");
  const { sheet } = options;
  const named = sheets.filter(({ name }) => name.toLowerCase() === (sheet ?? name).toLowerCase());
  if (sheet !== undefined && named.length === 0) {
    const names = sheets.map(({ name }) => name);
    malformed(place, `The workbook has no sheet ${show(sheet)}.`, suggest(sheet, names));
  }
  const filled: { name: string; lines: Piece[] }[] = [];
  for (const { name, path } of new Map(named.map((each) => [each.path, each])).values()) {
    const lines = elements(path, "sheetData").flatMap((data) => linesOfSheet(data, strings, file));
    if (lines.some(({ text }) => /(^|,)"?[-+.\d]/.test(text))) filled.push({ name, lines });
  }
  if (filled.length > 1) {
    const names = filled.map(({ name }) => show(name));
    const cure = `Name one with an option such as sheet: ${at(names, 0)}.`;
    ambiguous(place, `The sheets ${names.slice(0, 8).join(", ")} all hold numbers.`, cure);
  }
  const lines = filled[0]?.lines ?? [];
  const decimal =
    options.decimal ?? (lines.some(({ text }) => /"[-+]?\d+,\d/.test(text)) ? undefined : ".");
  return readTable(lines, { ...options, decimal });
}
