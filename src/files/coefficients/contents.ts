import { LIMITS } from "../../support/limits.js";
import type { SourceLocation } from "../../support/location.js";
import { malformed } from "../faults.js";
import type { CoefficientContents } from "./file.js";
import { checkEqualRows } from "./grid.js";
import { SECTION_LENGTH } from "./sections.js";
import { checkCount } from "./values.js";

export function checkNotEmpty(
  { banks, sections }: CoefficientContents,
  place: SourceLocation,
): void {
  if ((sections ?? banks).some(({ length }) => length > 0)) return;
  malformed(place, "The file holds no coefficients.", "List them in a row or a column.");
}

/** What holds for the contents of every coefficient file, read or written. */
export function checkContents(contents: CoefficientContents, place: SourceLocation): void {
  const { banks, sections = [] } = contents;
  checkNotEmpty(contents, place);
  checkEqualRows(banks.map((taps) => ({ taps, place })));
  checkCount(banks[0]?.length ?? 0, LIMITS.taps, place);
  const odd = sections.findIndex((row) => row.length !== SECTION_LENGTH || row[3] === 0);
  if (odd >= 0) {
    const message = `Section ${odd + 1} is not b0 b1 b2 a0 a1 a2 with a nonzero a0.`;
    malformed(place, message, "Export the filter as second-order sections.");
  }
  if (![...banks.flat(2), ...sections.flat()].every(Number.isFinite)) {
    malformed(place, "A coefficient is not a finite number.", "Check the filter's design.");
  }
}
