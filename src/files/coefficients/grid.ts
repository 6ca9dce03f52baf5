import { at } from "../../support/invariant.js";
import { chunks, times } from "../../support/lists.js";
import type { SourceLocation } from "../../support/location.js";
import { ambiguous, malformed } from "../faults.js";
import { hasFraction, isSymmetric } from "./doubts.js";
import type { CoefficientContents, CoefficientOptions, Tap } from "./file.js";
import { fromFives, SECTION_LENGTH, SHORT_SECTION_LENGTH } from "./sections.js";

export interface Row {
  readonly taps: readonly Tap[];
  readonly place: SourceLocation;
}

const CHOICES =
  'Give the option column to read one column, or layout: "rows" or "columns" for a bank in each, "list" for one bank, "complex" for pairs of re and im, or "sos" for IIR sections.';

/** Why rows that could be banks of a FIR filter may well be something else. */
function doubt(rows: readonly (readonly Tap[])[]): string | undefined {
  const [first = [], second = []] = rows;
  const isSection = (row: readonly Tap[]): boolean => row.length === SECTION_LENGTH && row[3] === 1;
  if (rows.every(isSection) && rows.some((row) => hasFraction(row) && !isSymmetric(row))) {
    return "IIR sections";
  }
  const unit = second.slice(1).every((tap) => tap === 0);
  if (rows.length === 2 && second[0] === 1 && hasFraction(unit ? first : second)) {
    return "a numerator and a denominator";
  }
  if (rows.length > 1 && (rows.length > first.length || first.length === 2)) {
    return "a filter in each column";
  }
  return undefined;
}

export function checkEqualRows(rows: readonly Row[]): void {
  const length = rows[0]?.taps.length;
  const odd = rows.find(({ taps }) => taps.length !== length);
  if (odd === undefined) return;
  malformed(
    odd.place,
    `This row has ${odd.taps.length} values and the first has ${length ?? 0}, but banks must be equally long.`,
    'Pad the shorter with zeros, remove any thousands separators, or give the option layout: "list" if all are one bank.',
  );
}

/** The banks in a table. `suspicion` is a reason of the caller's not to take rows for banks. */
export function gridBanks(
  rows: readonly Row[],
  { layout, feedback }: CoefficientOptions,
  suspicion?: string,
): CoefficientContents {
  const taps = rows.map((row) => row.taps);
  const width = taps[0]?.length ?? 0;
  if (layout === "list") return { banks: [taps.flat()] };
  checkEqualRows(rows);
  if (layout === "rows" || rows.length === 0) return { banks: taps };
  if (layout === "columns") return { banks: times(width, (i) => taps.map((row) => at(row, i))) };
  if (width === 1) return { banks: [taps.flat()] };
  const { place } = at(rows, 0);
  if (layout !== undefined) {
    if (
      layout === "sos" &&
      width === SHORT_SECTION_LENGTH &&
      taps.flat().every((tap) => typeof tap === "number")
    )
      return fromFives(taps.flat().map(Number), feedback, place);
    const expected = layout === "sos" ? SECTION_LENGTH : 2;
    if (rows.length === 1 || width === expected) return { banks: [taps.flat()] };
    malformed(
      place,
      `A row has ${width} values, not the ${expected} of layout "${layout}".`,
      CHOICES,
    );
  }
  const other = doubt(taps) ?? (rows.length > 1 ? suspicion : undefined);
  if (other === undefined) return { banks: taps };
  const size = `${rows.length} by ${width}`;
  return ambiguous(
    place,
    `This ${size} table could hold a bank in each row, or ${other}.`,
    CHOICES,
  );
}

/** Applies what only the user knows about a plain list: sections, complex pairs, several banks. */
export function regroup(
  contents: CoefficientContents,
  { layout, feedback, banks: count }: CoefficientOptions,
  place: SourceLocation,
): CoefficientContents {
  if (contents.sections) return contents;
  const divide = <T>(items: readonly T[], size: number, what: string): T[][] => {
    if (Number.isInteger(size) && items.length % size === 0) return chunks(items, size);
    const message = `The file's ${items.length} values do not make ${what}.`;
    return malformed(place, message, "Check the options layout and banks.");
  };
  let { banks } = contents;
  const reals = banks.map((bank) => bank.filter((tap) => typeof tap === "number"));
  const real = banks.every((bank, i) => bank.length === at(reals, i).length);
  if (layout === "sos") {
    if (!real) malformed(place, "IIR sections cannot be complex.", "Check the option layout.");
    const values = reals.flat();
    const fives =
      values.length % SECTION_LENGTH !== 0 && values.length % SHORT_SECTION_LENGTH === 0;
    if (fives || feedback !== undefined) return fromFives(values, feedback, place);
    return { banks: [], sections: divide(values, SECTION_LENGTH, "sections of six") };
  }
  if (!real) {
    banks = banks.map((bank) => bank.map((tap) => (typeof tap === "number" ? [tap, 0] : tap)));
  } else if (layout === "complex") {
    banks = reals.map((bank) => divide(bank, 2, "pairs").map((pair) => [at(pair, 0), at(pair, 1)]));
  }
  if (count === undefined || count === banks.length) return { banks };
  if (banks.length > 1) {
    malformed(place, `The file has ${banks.length} banks, not ${count}.`, "Leave out banks.");
  }
  return { banks: divide(banks.flat(), at(banks, 0).length / count, `${count} equal banks`) };
}
