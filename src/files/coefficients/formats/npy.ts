import { at } from "../../../support/invariant.js";
import { times } from "../../../support/lists.js";
import { startOf } from "../../faults.js";
import { npyHeader } from "../../npy.js";
import { columnIndex } from "../../text/table.js";
import { unpackWords } from "../../words.js";
import type { CoefficientContents, CoefficientOptions, Tap } from "../file.js";
import { gridBanks } from "../grid.js";
import { checkCount, checkLength, checkValue, MOST_VALUES } from "../values.js";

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
  if (dataBytes === 0) return { banks: [] };
  const values = unpackWords(bytes.subarray(dataOffset), word).map((value) =>
    checkValue(value, word.kind !== "float", { ...place, text: String(value) }),
  );
  const tap = (row: number, column: number): Tap => {
    const index = columnMajor ? column * rows + row : row * columns + column;
    return complex ? [at(values, 2 * index), at(values, 2 * index + 1)] : at(values, index);
  };
  if (columns === 1 || options.column !== undefined) {
    const column = columnIndex(options.column ?? 1, [], columns);
    return gridBanks([{ taps: times(rows, (row) => tap(row, column)), place }], options);
  }
  return gridBanks(
    times(rows, (row) => ({ taps: times(columns, (i) => tap(row, i)), place })),
    options,
  );
}
