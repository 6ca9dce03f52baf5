import { malformed } from "../faults.js";
import type { Piece } from "../text/decode.js";
import { checkCount, MOST_VALUES } from "./values.js";

/** Blanks comments that run from `line` to the end of a line, or from `open` to `close`. */
export function withoutComments(
  lines: readonly Piece[],
  [line, open, close]: readonly [line: string, open: string, close: string],
): Piece[] {
  let opened: Piece | undefined;
  const result = lines.map((piece) => {
    let text = "";
    let from = 0;
    for (let i = 0; i < piece.text.length; i++) {
      if (opened) {
        if (!piece.text.startsWith(close, i)) continue;
        opened = undefined;
        from = i + close.length;
        i = from - 1;
      } else if (piece.text.startsWith(line, i)) {
        return { ...piece, text: text + piece.text.slice(from, i) };
      } else if (piece.text.startsWith(open, i)) {
        text += `${piece.text.slice(from, i)} `;
        opened = piece;
        i += open.length - 1;
      }
    }
    return { ...piece, text: opened ? text : text + piece.text.slice(from) };
  });
  if (opened) malformed(opened, "A comment is never closed.", `End it with ${close}.`);
  return result;
}

export const C_COMMENTS = ["//", "/*", "*/"] as const;

/** Every match of a global pattern, with its line. */
export function tokensOf(lines: readonly Piece[], pattern: RegExp): Piece[] {
  const tokens: Piece[] = [];
  for (const { text, file, line } of lines) {
    for (const [token] of text.matchAll(pattern)) tokens.push({ text: token, file, line });
  }
  return tokens;
}

/** The first line that matches, holding only the pattern's first group. */
export function field(lines: readonly Piece[], pattern: RegExp): Piece | undefined {
  const line = lines.find(({ text }) => pattern.test(text));
  return line && { ...line, text: pattern.exec(line.text)?.[1] ?? "" };
}

/** A memory's words in order of address. Every address up to the last must have one. */
export function inAddressOrder(memory: ReadonlyMap<number, Piece>, last: Piece): Piece[] {
  checkCount(memory.size, MOST_VALUES, last);
  return Array.from(
    { length: memory.size },
    (_, address) =>
      memory.get(address) ??
      malformed(last, `Address ${address} is given no value.`, "Give a word for every address."),
  );
}
