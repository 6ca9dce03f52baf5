import { at } from "../../../support/invariant.js";
import { ambiguous, excerpt, malformed, unsupported } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import { dialectOf } from "../../text/dialect.js";
import { rowsOf } from "../../text/table.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { field } from "../scanner.js";
import { scaledSections, SECTION_LENGTH, transferFunction } from "../sections.js";
import { checkLength, decimalTap, decimalValue, wordValues } from "../values.js";

const LABEL = /^\s*([a-z][\w #-]*):\s*$/i;
const KNOWN_LABELS = ["numerator", "denominator", "sos matrix", "scale values"];

export function isFcf(lines: readonly Piece[]): boolean {
  return lines.some(({ text }) =>
    /^\s*(%\s*Coefficient Format\s*:|(Numerator|SOS Matrix):\s*$)/i.test(text),
  );
}

function labelledParts(lines: readonly Piece[]): Map<string, Piece[]> {
  const parts = new Map<string, Piece[]>();
  let part: Piece[] | undefined;
  for (const line of lines.filter(({ text }) => !/^\s*(%|$)/.test(text))) {
    const label = LABEL.exec(line.text)?.[1]?.toLowerCase();
    if (label === undefined && part) part.push(line);
    else if (label !== undefined && KNOWN_LABELS.includes(label) && !parts.has(label)) {
      parts.set(label, (part = []));
    } else {
      unsupported(
        line,
        `${excerpt(line.text.trim())} is not part of one direct-form or second-order-section filter.`,
        "Convert the filter to one of those, and export each stage of a cascade on its own.",
      );
    }
  }
  return parts;
}

/** Hexadecimal and binary words are doubles, unless a comment gives them a fixed-point type. */
function valueReader(
  lines: readonly Piece[],
  options: CoefficientOptions,
): ((cells: readonly Piece[]) => number[]) | undefined {
  const format = field(lines, /^\s*%\s*Coefficient Format\s*:\s*(\w+)/i);
  if (format === undefined || /^dec/i.test(format.text)) return undefined;
  const radix = /^hex/i.test(format.text) ? 16 : 2;
  const type = field(lines, /^\s*%\s*Numerator\s*:\s*([su]\d{1,3})\b/i);
  if (type === undefined) {
    return (cells) => {
      const bits = (cells[0]?.text.length ?? 0) * Math.log2(radix);
      const odd = cells.find(({ text }) => text.length * Math.log2(radix) !== bits);
      if (odd)
        malformed(
          odd,
          `${excerpt(odd.text)} is not as long as the first word.`,
          "Export the filter again.",
        );
      const float = bits === 64 ? "float64" : bits === 32 ? "float32" : undefined;
      return wordValues(cells, { ...options, radix, encoding: options.encoding ?? float });
    };
  }
  if (lines.some(({ text }) => /^\s*(Denominator|SOS Matrix):/i.test(text))) {
    ambiguous(
      type,
      "The words of a fixed-point IIR filter have several binary points.",
      "Export it in decimal.",
    );
  }
  const encoding = type.text.startsWith("u") ? "unsigned" : "signed";
  return (cells) => wordValues(cells, { radix, width: Number(type.text.slice(1)), encoding });
}

/** MATLAB's .fcf: comments that describe the filter, then labelled lists. */
export function readFcf(lines: readonly Piece[], options: CoefficientOptions): CoefficientContents {
  const parts = labelledParts(lines);
  const words = valueReader(lines, options);
  const values = words ?? ((cells: readonly Piece[]): number[] => cells.map(decimalValue));
  const dialect = dialectOf([...parts.values()].flat(), options.decimal);
  const rows = (label: string): Piece[][] => rowsOf(parts.get(label) ?? [], dialect);
  const checkDeclared = (pattern: RegExp, found: number): void => {
    const declared = field(lines, pattern);
    if (declared) checkLength(Number(declared.text), found, declared);
  };
  const top = at(lines, 0);

  if (parts.has("sos matrix")) {
    const matrix = rows("sos matrix");
    for (const row of matrix) checkLength(SECTION_LENGTH, row.length, at(row, 0));
    checkDeclared(/^\s*%\s*Number of Sections\s*:\s*(\d+)/i, matrix.length);
    const scales = values(rows("scale values").flat());
    if (scales.length === 0 && field(lines, /^\s*%\s*(Coefficient Format)/i)) {
      malformed(
        at(lines, -1),
        "The sections have no scale values.",
        "The file may be cut short: export it again.",
      );
    }
    return scaledSections(matrix.map(values), scales, top);
  }
  const numerator = rows("numerator").flat();
  if (parts.has("denominator") || field(lines, /^\s*%\s*Discrete-Time (IIR)/i)) {
    const denominator = values(rows("denominator").flat());
    if (denominator.length === 0)
      malformed(top, "The IIR filter has no denominator.", "Export it again.");
    return transferFunction(values(numerator), denominator, top);
  }
  checkDeclared(/^\s*%\s*Filter Length\s*:\s*(\d+)/i, numerator.length);
  return { banks: [words ? words(numerator) : numerator.map(decimalTap)] };
}
