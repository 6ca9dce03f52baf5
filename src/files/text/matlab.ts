/** Turns what MATLAB displays, and its continued lines, into a plain table on the same lines. */
import { at } from "../../support/invariant.js";
import { malformed } from "../faults.js";
import type { Piece } from "./decode.js";
import { isBlank, withoutComment } from "./dialect.js";

const FACTOR = /^\s*1\.0+e([+-]\d+)\s+\*\s*$/;
const COLUMNS = /^\s*Columns? (\d+)(?: (?:through|and) (\d+))?:?\s*$/;
const CONTINUED = /(?<!\.)\.\.\.\s*(?:%.*)?$/;

/** The common factor becomes each number's exponent, so that no digit is lost to arithmetic. */
function withFactor(lines: readonly Piece[]): readonly Piece[] {
  const start = lines.findIndex(({ text }) => FACTOR.test(text));
  if (start < 0) return lines;
  const exponent = at(lines, start).text.replace(FACTOR, "e$1");
  return lines.map((line, index) => {
    if (index < start || COLUMNS.test(line.text)) return line;
    const text = index === start ? "" : line.text.replace(/[\d.]+/g, `$&${exponent}`);
    return { ...line, text };
  });
}

/** A wide matrix is displayed in blocks of columns, which are put side by side again. */
function withColumnsJoined(lines: readonly Piece[]): readonly Piece[] {
  const start = lines.findIndex(({ text }) => COLUMNS.test(text));
  if (start < 0) return lines;
  const blocks: { heading: Piece; rows: Piece[] }[] = [];
  let next = 1;
  for (const line of lines.slice(start)) {
    const [, first, last = first] = COLUMNS.exec(line.text) ?? [];
    if (first === undefined) {
      if (!/^\s*(>>\s*)?$/.test(line.text)) at(blocks, -1).rows.push(line);
      continue;
    }
    if (Number(first) !== next)
      malformed(line, `Column ${next} is missing.`, "Copy all of the display.");
    next = Number(last) + 1;
    blocks.push({ heading: line, rows: [] });
  }
  const { rows } = at(blocks, 0);
  const odd = blocks.find((block) => block.rows.length !== rows.length);
  if (odd)
    malformed(
      odd.heading,
      "These columns have other rows than the first.",
      "Copy all of the display.",
    );
  const joined = rows.map((row, index) => ({
    ...row,
    text: blocks.map((block) => at(block.rows, index).text).join(" "),
  }));
  return [...lines.slice(0, start), ...joined];
}

/** NumPy too prints `...`, between the first three and the last three values of a long array. */
function withContinuations(lines: readonly Piece[]): readonly Piece[] {
  if (!lines.some(({ text }) => CONTINUED.test(text))) return lines;
  const code = lines.map(({ text }) => withoutComment(text)).join(" ");
  const summary = /\[\s*(?:[^\s[\]]+\s+){3}\.\.\.(?:\s+[^\s[\]]+){3}\s*\](?!\s*;)/;
  if (!/=\s*(\.\.\.\s*)?\[/.test(code) || summary.test(code)) return lines;
  const joined: Piece[] = [];
  let open = false;
  for (const line of lines) {
    if (open && isBlank(withoutComment(line.text))) continue;
    const before = open ? joined.pop() : undefined;
    open = CONTINUED.test(line.text) && withoutComment(line.text).includes("...");
    const text = open ? line.text.replace(CONTINUED, " ") : line.text;
    joined.push(before ? { ...before, text: before.text + text } : { ...line, text });
  }
  return joined;
}

/** `lines` itself, if they have none of MATLAB's habits. */
export function withoutMatlabLayout(lines: readonly Piece[]): readonly Piece[] {
  return withContinuations(withColumnsJoined(withFactor(lines)));
}
