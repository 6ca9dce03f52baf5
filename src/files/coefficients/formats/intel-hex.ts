import { at } from "../../../support/invariant.js";
import { sumOf } from "../../../support/lists.js";
import { ambiguous, malformed } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { inAddressOrder } from "../scanner.js";
import { wordValues } from "../values.js";

const RECORD = { data: 0, end: 1, segment: 2, upperAddress: 4, lastKnown: 5 };

export function isIntelHex(lines: readonly Piece[]): boolean {
  return /^\s*:[\da-f]{2}/i.test(lines.find(({ text }) => text.trim() !== "")?.text ?? "");
}

function bytesOf(line: Piece): Buffer {
  const bytes = Buffer.from(line.text.slice(1), "hex");
  const whole = line.text.startsWith(":") && line.text.length === 1 + 2 * bytes.length;
  if (!whole || bytes.length !== (bytes[0] ?? 0) + 5 || at(bytes, 3) > RECORD.lastKnown) {
    malformed(line, "This is not an Intel HEX record.", "Export the file again.");
  }
  if (sumOf([...bytes], (byte) => byte) % 256 !== 0) {
    malformed(line, "The record's checksum is wrong.", "The file is damaged: export it again.");
  }
  return bytes;
}

/** Intel HEX as Quartus writes it: big-endian words, at addresses that count words. */
export function readIntelHex(
  all: readonly Piece[],
  options: CoefficientOptions,
): CoefficientContents {
  const lines = all
    .map((line) => ({ ...line, text: line.text.trim() }))
    .filter(({ text }) => text !== "");
  const records = new Map<number, Piece>();
  let base = 0;
  for (const line of lines) {
    const bytes = bytesOf(line);
    const [type, text] = [bytes[3], bytes.toString("hex", 4, bytes.length - 1)];
    if ((type === RECORD.end) !== (line === lines.at(-1))) {
      malformed(line, "The end record is missing, or is not the last.", "Export the file again.");
    }
    if (type === RECORD.segment) base = Number.parseInt(text, 16) * 16;
    if (type === RECORD.upperAddress) base = Number.parseInt(text, 16) * 65_536;
    if (type !== RECORD.data) continue;
    const address = base + bytes.readUInt16BE(1);
    if (records.has(address)) malformed(line, `Address ${address} is given twice.`, "Remove one.");
    records.set(address, { ...line, text });
  }
  const first = records.get(0);
  const packed = first && (records.size > 1 ? !records.has(1) : first.text.length > 16);
  if (packed && (first.text.length > 16 || records.has(first.text.length / 2))) {
    ambiguous(
      first,
      "The addresses count bytes, so the size and byte order of a word are unknown.",
      "Export one word in each record, as Quartus does, or a .mif file.",
    );
  }
  return { banks: [wordValues(inAddressOrder(records, at(lines, -1)), { ...options, radix: 16 })] };
}
