import { startOf, unsupported } from "../faults.js";

/** A line or a word of a text file, which knows where it stands. */
export interface Piece {
  readonly text: string;
  readonly file: string;
  readonly line: number;
}

const FOREIGN_FORMATS: readonly (readonly [signature: RegExp, name: string])[] = [
  [/^PK.{2}.\0/s, "a zip archive, such as .xlsx or .npz"],
  [/^\xd0\xcf/, "an Excel workbook"],
  [/^MATLAB \d\.\d MAT/, "a MATLAB .mat file"],
  [/^.\x8b/s, "compressed with gzip"],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "UTF-32 text"],
];

/**
 * The encoding of a text file, from its first bytes. Numbers are ASCII in every legacy code page,
 * so such a file reads as UTF-8, and only its titles and comments are garbled.
 */
export function encodingOf(bytes: Uint8Array, file: string): "utf-8" | "utf-16le" | "utf-16be" {
  const head = Buffer.from(bytes.subarray(0, 1024));
  const text = head.toString("latin1");
  const refuse = (what: string): never =>
    unsupported(
      startOf(file),
      `The file is ${what}.`,
      "Export it as UTF-8 text, CSV or .npy. If it is raw I/Q samples, give the option --input-format.",
    );
  const foreign = FOREIGN_FORMATS.find(([signature]) => signature.test(text));
  if (foreign && text.includes("\0")) refuse(foreign[1]);
  if (text.startsWith("\xff\xfe")) return "utf-16le";
  if (text.startsWith("\xfe\xff")) return "utf-16be";
  if (!head.includes(0)) return "utf-8";
  const [even = 0, odd = 0] = [0, 1].map(
    (parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.abs(even - odd) < head.length / 4) refuse("binary, in no format that Tapline knows");
  return odd > even ? "utf-16le" : "utf-16be";
}

export const LINE_BREAK = /\r{0,2}\n|[\r\x85\u2028\u2029]/;

/** Undoes typography: dashes for minus signs, odd spaces, and marks that have no width. */
export function plainText(text: string): string {
  if (!/[^\t -~]/.test(text)) return text;
  return (
    text
      .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, "")
      .replaceAll("\x1a", "")
      .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-")
      .replace(/[\u201c\u201d]/g, '"')
      .replaceAll("…", "...")
      .replace(/[＋．０-９]/g, (character) => character.normalize("NFKC"))
      // Between digits such a space groups thousands, and must not split the number.
      .replace(/(?<!\d)[^\S\t ]|[^\S\t ](?!\d{3}(?!\d))/g, " ")
  );
}

export function linesOf(text: string, file: string): Piece[] {
  return text.split(LINE_BREAK).map((raw, i) => ({ text: plainText(raw), file, line: i + 1 }));
}
