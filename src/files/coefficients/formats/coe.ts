import { at } from "../../../support/invariant.js";
import { agreed, excerpt, malformed } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import { notANumber } from "../../text/numerals.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { tokensOf } from "../scanner.js";
import { wordValues } from "../values.js";

const DATA = /^(coefdata|memory_initialization_vector)$/i;
const RADIX = /^(memory_initialization_)?radix$/i;
const STATEMENT = /^\s*(\w+)\s*=/;

export function isCoe(lines: readonly Piece[]): boolean {
  const keyword =
    /(^|;)\s*((memory_initialization_)?radix|coefdata|memory_initialization_vector)\s*=/i;
  return lines.some(({ text }) => keyword.test(text));
}

/** What follows a semicolon is a comment, unless it is plainly the next statement. */
function codeOf(line: Piece): Piece {
  const parts = line.text.split(";");
  const isStatement = (text: string): boolean => {
    const name = STATEMENT.exec(text)?.[1] ?? "";
    return DATA.test(name) || RADIX.test(name) || /^coefficient_width$/i.test(name);
  };
  if (at(parts, 0).trim() === "") return { ...line, text: "" };
  const comment = parts.findIndex((part, index) => index > 0 && !isStatement(part));
  return { ...line, text: comment < 0 ? line.text : `${parts.slice(0, comment).join(";")};` };
}

function radixOf(value: Piece): 2 | 10 | 16 {
  return (
    ([2, 10, 16] as const).find((radix) => String(radix) === value.text) ??
    malformed(value, `The radix is ${excerpt(value.text)}.`, "A .coe file's radix is 2, 10 or 16.")
  );
}

function checkPunctuation(lines: readonly Piece[], radix: number | undefined): void {
  const line = lines.find(({ text }) => /[，；]/.test(text));
  if (line === undefined) return;
  const fractions = radix !== 10 && radix !== undefined && line.text.includes(".");
  malformed(
    line,
    `The line has full-width commas or semicolons${fractions ? `, and decimal fractions under radix ${radix}` : ""}.`,
    `Use the ASCII , and ;${fractions ? " and set the radix to 10" : ""}.`,
  );
}

/** Xilinx .coe: `keyword = value;` statements, of which the data is the last. */
export function readCoe(all: readonly Piece[], options: CoefficientOptions): CoefficientContents {
  const lines = all.map(codeOf);
  const tokens = tokensOf(lines, /[=,;]|[^ \t=,;]+/g);
  const valueOf = (keyword: RegExp): number =>
    tokens.findIndex(({ text }, i) => text === "=" && keyword.test(tokens[i - 1]?.text ?? "")) + 1;
  const setting = (keyword: RegExp): Piece | undefined => tokens[valueOf(keyword) || -1];
  const radixToken = setting(RADIX);
  const widthToken = setting(/^coefficient_width$/i);
  checkPunctuation(lines, radixToken && Number.parseInt(radixToken.text));
  const first = tokens[0] ?? at(lines, 0);
  const radix = agreed(
    "radix",
    radixToken && radixOf(radixToken),
    options.radix,
    radixToken ?? first,
  );
  if (radix === undefined)
    malformed(first, "The file has no radix.", "Add radix = 10; or give the option radix.");
  if (widthToken && !/^[1-9]\d{0,2}$/.test(widthToken.text)) {
    malformed(widthToken, `The width is ${excerpt(widthToken.text)}.`, "Give it in bits.");
  }
  const width = agreed(
    "width",
    widthToken && Number(widthToken.text),
    options.width,
    widthToken ?? first,
  );

  const start = valueOf(DATA);
  if (start === 0) malformed(first, "The file has no coefdata.", "List the taps after coefdata =.");
  const end = tokens.findIndex(({ text }, i) => i >= start && text === ";");
  const data = tokens.slice(start, end < 0 ? undefined : end);
  const extra = end < 0 ? undefined : tokens[end + 1];
  if (extra && tokens[end + 2]?.text !== "=") {
    malformed(
      extra,
      "Values follow the semicolon that ends the data.",
      "Separate values by commas.",
    );
  }
  const last = end < 0 ? undefined : at(tokens, end);
  if (last && /;[\s\d,.;+-]*\d[\s,.;]*;\s*$/.test(at(all, last.line - 1).text.slice(-200))) {
    malformed(
      last,
      "Values follow the semicolon that ends the data.",
      "Separate values by commas.",
    );
  }
  const again = tokens.find(({ text }, i) => i > start && DATA.test(text));
  if (again) malformed(again, "The file has a second list of data.", "Keep one, or join them.");
  const gap = data.find(({ text }, i) => text === "," && (data[i - 1]?.text ?? ",") === ",");
  if (gap) notANumber({ ...gap, text: "" });
  const cells = data.filter(({ text }) => text !== ",");
  return { banks: [wordValues(cells, { radix, width, encoding: options.encoding })] };
}
