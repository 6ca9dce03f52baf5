import { chunks } from "../../support/lists.js";
import type { SourceLocation } from "../../support/location.js";
import { ambiguous, malformed, unsupported } from "../faults.js";
import type { CoefficientContents, CoefficientOptions } from "./file.js";

export const SECTION_LENGTH = 6;
/** Without a0, which is 1. */
export const SHORT_SECTION_LENGTH = 5;

/** Sections that are stored as b0 b1 b2 a1 a2. Tools disagree about the sign of the last two. */
export function fromFives(
  values: readonly number[],
  feedback: CoefficientOptions["feedback"],
  place: SourceLocation,
): CoefficientContents {
  if (values.length % SHORT_SECTION_LENGTH !== 0) {
    const message = `The file's ${values.length} values do not make sections of five.`;
    malformed(place, message, "Leave out the option feedback if each section has its a0.");
  }
  if (feedback === undefined) {
    ambiguous(
      place,
      "The sections are b0 b1 b2 a1 a2, and the file does not give the sign convention of a1 and a2.",
      'Give the option feedback: "subtracted" if y = ... - a1 y[n-1] - a2 y[n-2], as in SciPy and MATLAB, or feedback: "added", as in CMSIS-DSP and miniDSP.',
    );
  }
  const sections = chunks(values, SHORT_SECTION_LENGTH).map((row) => [
    ...row.slice(0, 3),
    1,
    ...row.slice(3).map((value) => (feedback === "added" ? 0 - value : value)),
  ]);
  return { banks: [], sections };
}

/** Folds each scale value into the numerator that follows it, and an output scale into the last. */
export function scaledSections(
  rows: readonly (readonly number[])[],
  scales: readonly number[],
  place: SourceLocation,
): CoefficientContents {
  if (scales.length > rows.length + 1) {
    const message = `There are ${scales.length} scale values for ${rows.length} sections.`;
    malformed(place, message, "Export the filter again.");
  }
  const sections = rows.map((row, index) => {
    const output = index === rows.length - 1 ? (scales[rows.length] ?? 1) : 1;
    return row.map((value, i) => (i < 3 ? value * (scales[index] ?? 1) * output : value));
  });
  return { banks: [], sections };
}

/** A numerator and denominator: a FIR filter, or an IIR filter short enough to be one section. */
export function transferFunction(
  numerator: readonly number[],
  denominator: readonly number[],
  place: SourceLocation,
): CoefficientContents {
  if (denominator.length > 0 && denominator.every((value, i) => value === (i === 0 ? 1 : 0))) {
    return { banks: [numerator] };
  }
  if (numerator.length > 3 || denominator.length > 3) {
    unsupported(
      place,
      "The file holds an IIR filter as one numerator and one denominator.",
      "Export it as second-order sections (tf2sos in MATLAB or SciPy).",
    );
  }
  const padded = (values: readonly number[]): number[] => [...values, 0, 0, 0].slice(0, 3);
  return { banks: [], sections: [[...padded(numerator), ...padded(denominator)]] };
}
