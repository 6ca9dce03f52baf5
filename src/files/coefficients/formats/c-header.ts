import { at } from "../../../support/invariant.js";
import { suggest } from "../../../support/options.js";
import { ambiguous, excerpt, malformed } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import { notANumber } from "../../text/numerals.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { gridBanks } from "../grid.js";
import { C_COMMENTS, tokensOf, withoutComments } from "../scanner.js";
import { scaledSections, transferFunction } from "../sections.js";
import { checkLength, decimalValue, wordValues } from "../values.js";

interface CArray {
  readonly name: Piece;
  readonly type: string;
  /** The declared dimensions, where they can be worked out. */
  readonly sizes: readonly (number | undefined)[];
  readonly rows: readonly (readonly Piece[])[];
}

export function isCHeader(lines: readonly Piece[]): boolean {
  return (
    lines.some(({ text }) => /^\s*(?:[\w:*]+\s+){1,8}\w+\s*\[[^\]]{0,80}\]/.test(text)) &&
    lines.some(({ text }) => text.includes("{"))
  );
}

/** The rows between the brace at `open` and its partner. */
function initialiser(tokens: readonly Piece[], open: number): Piece[][] {
  const rows: Piece[][] = [];
  let [depth, separated, fresh] = [0, true, true];
  for (let i = open; i < tokens.length; i++) {
    const token = at(tokens, i);
    if (token.text === "{" || token.text === "}") {
      depth += token.text === "{" ? 1 : -1;
      if (depth === 0) return rows;
      [separated, fresh] = [token.text === "{", true];
    } else if (token.text === ",") {
      if (separated) notANumber({ ...token, text: "" });
      separated = true;
    } else if (separated) {
      if (fresh) rows.push([]);
      at(rows, -1).push(token);
      [separated, fresh] = [false, false];
    } else {
      // Only a sign may stand apart. Any other expression is kept just long enough to quote.
      const cell = rows.at(-1)?.pop() ?? token;
      const text = `${cell.text.slice(0, 40)} ${token.text}`.replace(/^([+-]) /, "$1");
      rows.at(-1)?.push({ ...cell, text });
    }
  }
  return malformed(
    at(tokens, open),
    "A brace is never closed.",
    "The file may be cut short: export it again.",
  );
}

function arraysOf(all: readonly Piece[]): CArray[] {
  const lines = withoutComments(all, C_COMMENTS);
  const macros = new Map<string, string>();
  for (const { text } of lines) {
    const [, name, value = ""] = /^\s*#\s*define\s+(\w+)\s+\(?(\d+)\)?\s*$/.exec(text) ?? [];
    if (name !== undefined) macros.set(name, macros.has(name) ? "" : value);
  }
  // A conditional stays as a token, so that one inside a list is refused as no number.
  const code = lines.filter(({ text }) => !/^\s*#(?!\s*(if|el))/.test(text));
  const tokens = tokensOf(code, /^\s*#.*|\[[^\]]{0,80}\]|[{},;=]|[^\s{},;=[]+/g);
  const arrays: CArray[] = [];
  let start = 0;
  tokens.forEach(({ text }, index) => {
    if (text === "{" && tokens[index - 1]?.text === "=") {
      const declaration = tokens.slice(start, index - 1);
      const dimensions = declaration.filter((token) => token.text.startsWith("["));
      const name = declaration[declaration.findIndex((token) => token === dimensions[0]) - 1];
      const sizes = dimensions
        .map((token) => token.text.slice(1, -1).trim())
        .map((size) => Number(macros.get(size) ?? size) || undefined);
      const type = declaration
        .filter((token) => token !== name)
        .map((token) => token.text)
        .join(" ");
      if (name) arrays.push({ name, type, sizes, rows: initialiser(tokens, index) });
    }
    if (/^\s*[;{}#]/.test(text)) start = index + 1;
  });
  return arrays;
}

function valuesOf({ name, type, sizes, rows }: CArray, options: CoefficientOptions): number[][] {
  if (sizes.every((size) => size !== undefined)) {
    checkLength(
      sizes.reduce((product, size) => product * size, 1),
      rows.flat().length,
      name,
    );
  }
  const bits = /int(8|16|32)_t|\bq(7|15|31)_t/i.exec(type);
  const typeWidth = bits
    ? Number(bits[1] ?? Number(bits[2]) + 1)
    : /\bshort\b/.test(type)
      ? 16
      : undefined;
  const width = options.width ?? typeWidth;
  const encoding =
    options.encoding ?? (typeWidth && !/uint|unsigned/i.test(type) ? "signed" : undefined);
  const valueOf = (cell: Piece): number => {
    const [, minus, hex] = /^(-?)(0x[\da-f]+)[ul]*$/i.exec(cell.text) ?? [];
    if (hex !== undefined) {
      const meaning = minus ? "unsigned" : encoding;
      const value = at(
        wordValues([{ ...cell, text: hex }], { radix: 16, width, encoding: meaning }),
        0,
      );
      if (value < 0 && meaning === undefined && options.width === undefined) {
        ambiguous(
          cell,
          `${excerpt(hex)} could be unsigned or two's complement.`,
          'Give the option encoding: "unsigned" or encoding: "signed".',
        );
      }
      return minus ? -value : value;
    }
    if (/^[+-]?0\d+$/.test(cell.text) && Math.abs(Number(cell.text)) > 7) {
      ambiguous(cell, `C reads ${excerpt(cell.text)} as octal.`, "Remove the leading zero.");
    }
    const plain = { ...cell, text: cell.text.replace(/(?<=[\d.])[ful]{1,3}$/i, "") };
    return (options.width ?? options.encoding) === undefined
      ? decimalValue(plain)
      : at(wordValues([plain], { width, encoding }), 0);
  };
  return rows.map((row) => row.map(valueOf));
}

/** MATLAB writes an IIR filter's gains as stages of their own, between the sections. */
function matlabSections(numerators: CArray, denominators: CArray): CoefficientContents {
  const place = numerators.name;
  if (/int/i.test(numerators.type)) {
    ambiguous(
      place,
      "The integer sections of this IIR filter have no binary point.",
      "Export it in double precision.",
    );
  }
  const [b, a] = [valuesOf(numerators, {}), valuesOf(denominators, {})];
  checkLength(b.length, a.length, denominators.name);
  if (b.length === 1) return transferFunction(at(b, 0), at(a, 0), place);
  const rows: number[][] = [];
  const scales = [1];
  b.forEach((numerator, index) => {
    const row = [...numerator, ...at(a, index)];
    checkLength(6, row.length, place);
    if (row.slice(1).join() === "0,0,1,0,0") scales[rows.length] = at(scales, -1) * at(row, 0);
    else {
      rows.push(row);
      scales.push(1);
    }
  });
  return scaledSections(rows, scales, place);
}

/** A C array with an initialiser, or the four that MATLAB writes for an IIR filter. */
export function readCHeader(
  lines: readonly Piece[],
  options: CoefficientOptions,
): CoefficientContents {
  const arrays = arraysOf(lines);
  const named = (name: unknown): CArray[] => arrays.filter((array) => array.name.text === name);
  const [[numerators], [denominators]] = [named("NUM"), named("DEN")];
  const names = arrays.map(({ name }) => name.text);
  if (
    numerators &&
    denominators &&
    options.column === undefined &&
    new Set(names).size === names.length
  ) {
    return matlabSections(numerators, denominators);
  }
  const [array, rival] = options.column === undefined ? arrays : named(options.column);
  if (array === undefined) {
    const hint =
      names.length > 0 ? suggest(String(options.column), names) : "Write type name[] = { ... };";
    malformed(at(lines, 0), `The file defines no ${names.length > 0 ? "such " : ""}array.`, hint);
  }
  if (rival) {
    ambiguous(
      rival.name,
      `The file defines several arrays: ${names.slice(0, 8).join(", ")}.`,
      rival.name.text === array.name.text
        ? "Tapline does not run the preprocessor: keep one definition."
        : `Name one with an option such as column: "${array.name.text}".`,
    );
  }
  const rows = valuesOf(array, options).map((taps, i) => ({
    taps,
    place: at(at(array.rows, i), 0),
  }));
  return gridBanks(rows, options);
}
