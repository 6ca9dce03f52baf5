import { present } from "../support/invariant.js";

/** How one number is laid out in a binary file. */
export interface WordFormat {
  readonly kind: "signed" | "unsigned" | "float";
  readonly bytes: number;
  readonly littleEndian: boolean;
}

type Unpack = (view: DataView, offset: number, littleEndian: boolean) => number;

const UNPACK: Readonly<Record<string, Unpack>> = {
  signed1: (view, offset) => view.getInt8(offset),
  signed2: (view, offset, little) => view.getInt16(offset, little),
  signed3: (view, offset) => view.getUint16(offset, true) + view.getInt8(offset + 2) * 65_536,
  signed4: (view, offset, little) => view.getInt32(offset, little),
  signed8: (view, offset, little) => Number(view.getBigInt64(offset, little)),
  unsigned1: (view, offset) => view.getUint8(offset),
  unsigned2: (view, offset, little) => view.getUint16(offset, little),
  unsigned4: (view, offset, little) => view.getUint32(offset, little),
  unsigned8: (view, offset, little) => Number(view.getBigUint64(offset, little)),
  float4: (view, offset, little) => view.getFloat32(offset, little),
  float8: (view, offset, little) => view.getFloat64(offset, little),
};

export function isKnownWord({ kind, bytes }: WordFormat): boolean {
  return `${kind}${bytes}` in UNPACK;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The words in `data`, each as the nearest double. */
export function unpackWords(data: Uint8Array, word: WordFormat): Float64Array {
  const { kind, bytes, littleEndian } = word;
  const unpack = present(UNPACK[`${kind}${bytes}`]);
  const view = viewOf(data);
  const values = new Float64Array(Math.floor(data.length / bytes));
  for (let i = 0; i < values.length; i++) values[i] = unpack(view, i * bytes, littleEndian);
  return values;
}
