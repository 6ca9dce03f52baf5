import { at } from "../../../support/invariant.js";
import { startOf } from "../../faults.js";
import { npyHeader } from "../../npy.js";
import { unpackWords } from "../../words.js";
import { isZip, unzip } from "../../zip.js";
import { checkedValues, matrixBanks, readChosen } from "../arrays.js";
import type { CoefficientContents, CoefficientOptions, Tap } from "../file.js";
import { checkCount, checkLength, MOST_VALUES } from "../values.js";

export function readNpy(
  bytes: Buffer,
  file: string,
  options: CoefficientOptions,
): CoefficientContents {
  const { word, complex, rows, columns, columnMajor, dataOffset, dataBytes } = npyHeader(
    bytes,
    file,
  );
  const place = startOf(file);
  checkCount(rows * columns, MOST_VALUES, place);
  checkLength(dataBytes / word.bytes, Math.floor((bytes.length - dataOffset) / word.bytes), place);
  const words = unpackWords(bytes.subarray(dataOffset), word);
  const values = checkedValues(words, word.kind !== "float", place);
  const tap = (row: number, column: number): Tap => {
    const index = columnMajor ? column * rows + row : row * columns + column;
    return complex ? [at(values, 2 * index), at(values, 2 * index + 1)] : at(values, index);
  };
  return matrixBanks({ rows, columns, tap }, options, place);
}

/** The name of an archive's first member follows 30 bytes of its header. */
export function isNpz(bytes: Buffer): boolean {
  if (!isZip(bytes) || bytes.length < 30) return false;
  return bytes.toString("latin1", 30, 30 + bytes.readUInt16LE(26)).endsWith(".npy");
}

/** What numpy.savez writes: a zip archive with a .npy file for each array. */
export function readNpz(
  bytes: Buffer,
  file: string,
  options: CoefficientOptions,
): CoefficientContents {
  const arrays = [...unzip(bytes, file, /\.npy$/)].map(([name, member]) => ({
    name: { ...startOf(file), text: name.replace(/\.npy$/, "") },
    scalar: /'shape':\s*\((1,)?\)/.test(member.toString("latin1", 0, 256)),
    read: (rest: CoefficientOptions) => readNpy(member, file, rest),
  }));
  return readChosen(arrays, options);
}
