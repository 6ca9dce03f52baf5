import { narrowestType } from "../../src/netlist/range.js";
import {
  fixedType,
  FLOAT32,
  typeName,
  type FixedType,
  type WordType,
} from "../../src/netlist/types.js";
import { finestType, storedRange } from "../../src/response/quantize.js";
import { MULTIPLIERS } from "../../src/stratix10/fixed/capacity.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";

/** Coefficients get the width of the narrower multiplier input unless the user says. */
export const COEFFICIENT_BITS = MULTIPLIERS[18].x.signed;

/** Integers are exact at the narrowest width. Other values get the best binary point. */
function naturalType(values: readonly number[]): FixedType {
  if (!values.every(Number.isInteger)) return finestType(values, COEFFICIENT_BITS);
  return narrowestType(storedRange(values, fixedType(true, 1)));
}

/** How to choose the type of coefficients that multiply `data`: the user's, if there is one. */
export function typeForCoefficients(
  data: WordType,
  given: WordType | undefined,
): (values: readonly number[]) => WordType {
  if (given && given.kind !== data.kind) {
    fail("unsupported-combination", {
      message: `${typeName(data)} samples cannot be multiplied by ${typeName(given)} coefficients.`,
      hint: "Make both fixed-point, or both float32.",
    });
  }
  return (values) => given ?? (data.kind === "float32" ? FLOAT32 : naturalType(values));
}
