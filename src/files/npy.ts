import { excerpt, malformed, startOf, unsupported } from "./faults.js";
import { isKnownWord, type WordFormat } from "./words.js";

/** A NumPy array of at most two dimensions. A vector has one column. */
export interface NpyHeader {
  readonly word: WordFormat;
  readonly complex: boolean;
  readonly rows: number;
  readonly columns: number;
  readonly columnMajor: boolean;
  readonly dataOffset: number;
  readonly dataBytes: number;
}

const MAGIC = "\x93NUMPY";
const KINDS = { i: "signed", u: "unsigned", f: "float", c: "float" } as const;
const WRITTEN_HEADER_BYTES = 128;

export function isNpy(head: Buffer): boolean {
  return head.toString("latin1", 0, MAGIC.length) === MAGIC;
}

function elementOf(descr: string, file: string): Pick<NpyHeader, "word" | "complex"> {
  const [, order, letter, size] = /^([<>|=])([iufc])(\d+)$/.exec(descr) ?? [];
  const [, kind] = Object.entries(KINDS).find(([key]) => key === letter) ?? [];
  const complex = letter === "c";
  const bytes = Number(size) / (complex ? 2 : 1);
  const word = kind && { kind, bytes, littleEndian: order !== ">" };
  if (word && bytes !== 3 && isKnownWord(word)) return { word, complex };
  return unsupported(
    startOf(file),
    descr.includes("O")
      ? "The array holds pickled Python objects, which Tapline never decodes."
      : `The array's dtype ${excerpt(descr)} is not one that Tapline reads.`,
    "Save it with numpy.save(path, numpy.asarray(values, dtype=float)).",
  );
}

export function npyHeader(head: Buffer, file: string): NpyHeader {
  const damaged = (): never =>
    malformed(startOf(file), "The .npy header is damaged or cut short.", "Save the array again.");
  const version = head[6] ?? 0;
  if (head.length < 12 || version < 1 || version > 3) damaged();
  const lengthBytes = version === 1 ? 2 : 4;
  const dataOffset = 8 + lengthBytes + head.readUIntLE(8, lengthBytes);
  if (dataOffset > head.length) damaged();
  const text = head.toString("latin1", 8 + lengthBytes, dataOffset);
  const descr = /'descr':\s*(?:'([^']*)'|\[)/.exec(text) ?? damaged();
  const order = /'fortran_order':\s*(True|False)/.exec(text) ?? damaged();
  const shape = /'shape':\s*\(([\d,L ]*)\)/.exec(text) ?? damaged();
  const { word, complex } = elementOf(descr[1] ?? "a record", file);
  const sizes = (shape[0].match(/\d+/g) ?? []).map(Number).filter((size) => size !== 1);
  if (sizes.length > 2) {
    const message = `The array has ${sizes.length} dimensions.`;
    unsupported(startOf(file), message, "Save a vector or a matrix.");
  }
  const [rows = 1, columns = 1] = sizes;
  const dataBytes = rows * columns * word.bytes * (complex ? 2 : 1);
  const columnMajor = order[1] === "True" && columns > 1;
  return { word, complex, rows, columns, columnMajor, dataOffset, dataBytes };
}

/** A header of fixed length, so that it can be written again once the shape is known. */
export function writeNpyHeader(word: WordFormat, complex: boolean, shape: number[]): Buffer {
  const descr = complex
    ? `c${2 * word.bytes}`
    : `${word.kind === "signed" ? "i" : word.kind.charAt(0)}${word.bytes}`;
  const text = `{'descr': '<${descr}', 'fortran_order': False, 'shape': (${shape.join(", ")},), }`;
  const length = WRITTEN_HEADER_BYTES - 10;
  const prefix = MAGIC + String.fromCharCode(1, 0, length, 0);
  return Buffer.from(`${prefix}${text.padEnd(length - 1)}\n`, "latin1");
}
