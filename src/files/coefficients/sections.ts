import type { SourceLocation } from "../../support/location.js";
import { malformed, unsupported } from "../faults.js";
import type { CoefficientContents } from "./file.js";

export const SECTION_LENGTH = 6;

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
