import type { CoefficientFile } from "../../../src/files/coefficients/file.js";
import type { StageResponse } from "../../../src/netlist/stream-graph.js";
import type { Section } from "../../../src/netlist/transfer-function.js";
import { typeName, type FixedType } from "../../../src/netlist/types.js";
import { FirDesign, IirDesign } from "../../../src/response/design/design.js";
import { poleRadius } from "../../../src/response/frequency-response.js";
import { checkRounding, finestType, nearest, quantize } from "../../../src/response/quantize.js";
import { fail, type Diagnostic } from "../../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../../src/support/limits.js";
import { checkInteger, show } from "../../../src/support/options.js";

/** Rows of `[b0, b1, b2, a0, a1, a2]`, designs, files, or a list of any of these. */
export type Sections =
  IirDesign | Pick<CoefficientFile, "sections"> | readonly (readonly number[] | Sections)[];

/** The factors of x[n], x[n-1], x[n-2], y[n-1] and y[n-2] in y[n], as stored integers. */
export type Weights = readonly bigint[];

const ROW = ["b0", "b1", "b2", "a0", "a1", "a2"];
const WEIGHT_NAMES = ["b0", "b1", "b2", "-a1", "-a2"];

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

function normalised(row: readonly unknown[], index: number): Required<Omit<Section, "imaginary">> {
  const numbers = row.filter((value): value is number => Number.isFinite(value));
  const [, , , a0 = 0] = numbers;
  if (row.length !== ROW.length || numbers.length !== ROW.length || a0 === 0) {
    refuse(`Section ${index} is ${show(row)}, not six finite numbers with a0 other than zero.`);
  }
  const scaled = numbers.map((value) => value / a0);
  return { numerator: scaled.slice(0, 3), denominator: scaled.slice(3) };
}

function checkStable(
  ideal: readonly number[],
  rounded: readonly number[],
  index: number,
  type: FixedType,
): void {
  const radius = poleRadius(rounded);
  const [, a1 = 0, a2 = 0] = rounded;
  // The stability triangle is exact for rounded coefficients, where a computed radius is not.
  if (Math.abs(a2) < 1 && Math.abs(a1) < 1 + a2) return;
  const before = poleRadius(ideal);
  fail("unstable-filter", {
    message: `Section ${index} is unstable in ${typeName(type)}: a pole lies at radius ${radius.toPrecision(8)} (${before.toPrecision(8)} before rounding).`,
    hint: before < 1 ? "Use a wider coefficientType." : "Move the poles inside the unit circle.",
  });
}

export interface QuantizedSections {
  readonly type: FixedType;
  readonly weights: readonly Weights[];
  readonly response: StageResponse;
  readonly notes: readonly Diagnostic[];
}

/** Rounds every section to one type: `given`, or the best binary point at `bits`. */
export function quantizeSections(
  sections: Sections,
  sampleRate: number | undefined,
  given: FixedType | undefined,
  bits: number,
): QuantizedSections {
  const ideal = rowsOf(sections, sampleRate).map(normalised);
  checkInteger("The number of sections", ideal.length, 1, Math.floor(LIMITS.taps / ROW.length));
  const values = ideal.map(({ numerator, denominator }) => [
    ...numerator,
    ...denominator.slice(1).map((a) => -a),
  ]);
  const type = given ?? finestType(values.flat(), bits);
  const weights = values.map((row, index) =>
    quantize(row, type, (k) => `${WEIGHT_NAMES[k] ?? ""} of section ${index}`),
  );
  const round = (row: readonly number[]): number[] => row.map((value) => nearest(value, type));
  const quantized = ideal.map(({ numerator, denominator }, index) => {
    const rounded = [1, ...round(denominator.slice(1))];
    checkStable(denominator, rounded, index, type);
    return { numerator: round(numerator), denominator: rounded };
  });
  const notes = ideal.flatMap(({ numerator }, index) =>
    checkRounding(numerator, type, `tap of section ${index}`),
  );
  return { type, weights, response: { ideal, quantized }, notes };
}
