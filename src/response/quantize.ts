import { fits, fullRange, hull, narrowestType, only, type Range } from "../netlist/range.js";
import {
  fixedType,
  realValue,
  storedValue,
  typeName,
  type FixedType,
  type WordType,
} from "../netlist/types.js";
import { fail, problem, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import { LIMITS } from "../support/limits.js";
import { maxOf } from "../support/lists.js";

/** The stored integers of `values` at the binary point of `type`, and zero. */
export function storedRange(values: readonly number[], type: FixedType): Range {
  return hull([only(0n), ...values.map((value) => only(storedValue(value, type)))]);
}

/** The signed type of this width with the most fraction bits that still holds every value. */
export function finestType(values: readonly number[], width: number): FixedType {
  const peak = maxOf(values, Math.abs);
  const most = Math.min(width - 1 - Math.floor(Math.log2(peak)), LIMITS.fraction);
  let type = fixedType(true, width, most);
  while (!fits(storedRange(values, type), type)) type = { ...type, fraction: type.fraction - 1 };
  return type;
}

/** The value that `type` can hold, range apart, that is nearest to `value`. */
export function nearest(value: number, type: WordType): number {
  return realValue(storedValue(value, type), type);
}

/** Each value as a stored integer of `type`. `nameOf` says which one does not fit. */
export function quantize(
  values: readonly number[],
  type: WordType,
  nameOf: (index: number) => string,
): bigint[] {
  const stored = values.map((value) => storedValue(value, type));
  const { min, max } = fullRange(type);
  const misfit = stored.findIndex((word) =>
    type.kind === "fixed" ? word < min || word > max : !Number.isFinite(realValue(word, type)),
  );
  if (misfit < 0) return stored;
  const outside = `${nameOf(misfit)} is ${values[misfit]}, outside ${typeName(type)}`;
  if (type.kind !== "fixed") {
    fail("coefficient-does-not-fit", { message: `${outside}.`, hint: "Scale the coefficients." });
  }
  const wider = narrowestType(storedRange(values, type), type.signed, type.fraction);
  const moved = finestType(values, type.width);
  const otherwise = type.fraction > 0 ? `, or ${typeName(moved)} at the same width` : "";
  return fail("coefficient-does-not-fit", {
    message: `${outside}, which holds ${realValue(min, type)} to ${realValue(max, type)}.`,
    hint: `Use a coefficientType of ${typeName(wider)}${otherwise}.`,
  });
}

/** An error above this share of the largest value is no longer rounding noise. */
const GROSS_ERROR = 0.1;
/** A value below this share of the largest was meant to be zero. */
const NEGLIGIBLE = 1e-9;

/** Refuses values that all round to zero, and warns if most do, or one moves grossly. */
export function checkRounding(
  values: readonly number[],
  type: WordType,
  noun: string,
): Diagnostic[] {
  const peak = maxOf(values, Math.abs);
  if (peak === 0) {
    fail("coefficients-vanish", {
      message: `Every ${noun} is zero.`,
      hint: "Check the coefficients.",
    });
  }
  const finest = finestType(values, type.width);
  const better =
    finest.fraction > type.fraction
      ? `a coefficientType with more fraction bits, such as ${typeName(finest)}`
      : "a wider coefficientType";
  const hint = `Use ${better}.`;
  if (values.every((value) => nearest(value, type) === 0)) {
    fail("coefficients-vanish", {
      message: `Every ${noun} rounds to zero in ${typeName(type)}.`,
      hint,
    });
  }
  const error = maxOf(values, (value) => Math.abs(nearest(value, type) - value)) / peak;
  const meant = values.filter((value) => Math.abs(value) > peak * NEGLIGIBLE);
  const lost = meant.filter((value) => nearest(value, type) === 0).length;
  if (error <= GROSS_ERROR && 2 * lost <= meant.length) return [];
  const effect =
    error > GROSS_ERROR
      ? `moves a ${noun} by ${Math.round(100 * error)}% of the largest`
      : `makes ${lost} of ${meant.length} values zero`;
  const message = `Rounding to ${typeName(type)} ${effect}.`;
  return [problem("coefficient-rounded-away", { message, hint })];
}
