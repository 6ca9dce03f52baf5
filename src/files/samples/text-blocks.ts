import { malformed, startOf } from "../faults.js";
import { encodingOf } from "../text/decode.js";
import type { Input } from "./input.js";

const BLOCK_BYTES = 65_536;

/** UTF-8 text that ends with a line, or else, in a very long line, between two cells. */
export interface TextBlock {
  readonly bytes: Buffer;
  readonly last: boolean;
}

function afterLastLine(bytes: Buffer): number {
  const feed = bytes.lastIndexOf("\n");
  // A return at the very end may yet be followed by its line feed.
  return (feed >= 0 ? feed : bytes.subarray(0, -2).lastIndexOf("\r")) + 1;
}

/** A comma is the last resort, as it may be a decimal mark. */
function beforeLastCell(bytes: Buffer): number {
  const text = bytes.toString("latin1");
  for (const boundary of [
    /[;|\t][ \t]*(?=[^\s;|])/g,
    /[^-+\s] +(?=[\d.(["]|-[\d.])/g,
    /,(?=[^\s,])/g,
  ]) {
    boundary.lastIndex = text.length - 4096;
    const match = boundary.exec(text);
    if (match) return match.index + match[0].length;
  }
  return 0;
}

export function* textBlocks(input: Input): Generator<TextBlock, void> {
  const encoding = encodingOf(input.peek(BLOCK_BYTES), input.name);
  const decoder = encoding === "utf-8" ? undefined : new TextDecoder(encoding);
  let rest = Buffer.alloc(0);
  for (;;) {
    const read = input.take(BLOCK_BYTES);
    const last = read.length < BLOCK_BYTES;
    const fresh = decoder ? Buffer.from(decoder.decode(read, { stream: !last })) : read;
    const bytes = Buffer.concat([rest, fresh, Buffer.from(last ? "\n" : "")]);
    const lines = afterLastLine(bytes);
    const end = bytes.length - lines < BLOCK_BYTES / 2 ? lines : beforeLastCell(bytes) || lines;
    if (end === 0 && bytes.length > 4 * BLOCK_BYTES) {
      malformed(
        startOf(input.name),
        "The file has a vast line with no separator.",
        "If it is raw I/Q, give its format.",
      );
    }
    rest = bytes.subarray(end);
    if (end > 0) yield { bytes: bytes.subarray(0, end), last };
    if (last) return;
  }
}
