import type { CoefficientFile } from "../../../src/files/coefficients/file.js";
import { typeName, type FixedType } from "../../../src/netlist/types.js";
import { FirDesign, IirDesign } from "../../../src/response/design/design.js";
import { poleRadius } from "../../../src/response/frequency-response.js";
import { factorsOf, isStable, vanishes, type Biquad } from "../../../src/response/iir/biquad.js";
import { quantize } from "../../../src/response/quantize.js";
import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { at } from "../../../src/support/invariant.js";
import { LIMITS } from "../../../src/support/limits.js";
import { checkInteger, show } from "../../../src/support/options.js";

/** Rows of `[b0, b1, b2, a0, a1, a2]`, designs, files, or a list of any of these. */
export type Sections =
  IirDesign | Pick<CoefficientFile, "sections"> | readonly (readonly number[] | Sections)[];

const ROW = ["b0", "b1", "b2", "a0", "a1", "a2"];

function refuse(message: string): never {
  return fail("invalid-coefficients", {
    message,
    hint: `Give biquads() an IIR design, an IIR file, or rows of [${ROW.join(", ")}]. A FIR's taps go to fir().`,
  });
}

function rowsOf(given: unknown, sampleRate: number | undefined): readonly (readonly unknown[])[] {
  if (given instanceof IirDesign) return given.resolve({ sampleRate }).sections;
  if (Array.isArray(given)) {
    return typeof given[0] === "number"
      ? [given]
      : given.flatMap((item) => rowsOf(item, sampleRate));
  }
  const isFile =
    typeof given === "object" &&
    given !== null &&
    !(given instanceof FirDesign) &&
    "sections" in given;
  return isFile
    ? rowsOf(given.sections, sampleRate)
    : refuse("These coefficients are not second-order sections.");
}

function normalised(row: readonly unknown[], index: number): Biquad {
  const numbers = row.filter((value): value is number => Number.isFinite(value));
  const [, , , a0 = 0] = numbers;
  if (row.length !== ROW.length || numbers.length !== ROW.length || a0 === 0) {
    refuse(`Section ${index} is ${show(row)}, not six finite numbers with a0 other than zero.`);
  }
  if (numbers.slice(0, 3).every((b) => b === 0)) {
    fail("coefficients-vanish", {
      message: `Every tap of section ${index} is zero.`,
      hint: "Check the coefficients.",
    });
  }
  const scaled = numbers.map((value) => value / a0);
  return { numerator: scaled.slice(0, 3), denominator: scaled.slice(3) };
}

/** The sections that the user gave, each divided by its a0. */
export function idealSections(sections: Sections, sampleRate: number | undefined): Biquad[] {
  const ideal = rowsOf(sections, sampleRate).map(normalised);
  checkInteger("The number of sections", ideal.length, 1, Math.floor(LIMITS.taps / ROW.length));
  return ideal;
}

const FACTOR_NAMES = ["b0", "b1", "b2", "-a1", "-a2"];

/** Refuses a type that cannot hold every coefficient, and names one that can. */
export function checkFit(sections: readonly Biquad[], type: FixedType): void {
  const { length } = FACTOR_NAMES;
  quantize(
    sections.flatMap(factorsOf),
    type,
    (k) => `${at(FACTOR_NAMES, k % length)} of section ${Math.floor(k / length)}`,
  );
}

/** Refuses the first section that is unstable as `rounded` has it, in `type` if that is known. */
export function checkStable(
  ideal: readonly Biquad[],
  rounded: readonly Biquad[],
  type?: FixedType,
): void {
  const index = rounded.findIndex((section) => !isStable(section));
  if (index < 0) return;
  const radius = (sections: readonly Biquad[]): string =>
    poleRadius(at(sections, index).denominator).toPrecision(8);
  fail("unstable-filter", {
    message: type
      ? `Section ${index} is unstable in ${typeName(type)}: a pole lies at radius ${radius(rounded)} (${radius(ideal)} before rounding).`
      : `Section ${index} is unstable: a pole lies at radius ${radius(ideal)}.`,
    hint: isStable(at(ideal, index))
      ? "Use a wider coefficientType."
      : "Move the poles inside the unit circle.",
  });
}

/** Refuses the first section that passes nothing once it is rounded. */
export function checkVanishing(
  rounded: readonly Biquad[],
  type: FixedType,
  cure: () => string,
): void {
  if (!rounded.some(vanishes)) return;
  fail("coefficients-vanish", {
    message: `Every tap of section ${rounded.findIndex(vanishes)} rounds to zero in ${typeName(type)}.`,
    hint: cure(),
  });
}
