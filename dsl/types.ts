import {
  fixedType,
  FLOAT32,
  type ComplexType,
  type FixedType,
  type FloatType,
  type SampleType,
  type WordType,
} from "../src/netlist/types.js";
import { fail } from "../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../src/support/limits.js";
import { checkInteger, show } from "../src/support/options.js";

function checked(signed: boolean, width: number, fraction: number): FixedType {
  return fixedType(
    signed,
    checkInteger("The width", width, 1, LIMITS.width),
    checkInteger("The number of fraction bits", fraction, -LIMITS.fraction, LIMITS.fraction),
  );
}

/** Two's complement, worth its integer times 2^-fraction. The point may lie outside the word. */
export function sfix(width: number, fraction: number): FixedType {
  return checked(true, width, fraction);
}

/** Unsigned, worth its integer times 2^-fraction. The point may lie outside the word. */
export function ufix(width: number, fraction: number): FixedType {
  return checked(false, width, fraction);
}

/** A two's complement integer. */
export function sint(width: number): FixedType {
  return sfix(width, 0);
}

/** An unsigned integer. */
export function uint(width: number): FixedType {
  return ufix(width, 0);
}

/** IEEE 754 binary32, as the DSP block computes it. */
export const float32: FloatType = FLOAT32;

/** A sample of two words of type `part`, real and imaginary. */
export function complex<Part extends WordType>(part: Part): ComplexType<Part> {
  checkType("The part of a complex type", part, ["fixed", "float32"]);
  return { kind: "complex", part };
}

const EXAMPLES = { fixed: "sfix(16, 15)", float32: "float32", complex: "complex(sint(16))" };

/** Refuses what is not a type of one of these kinds, for callers that TypeScript does not see. */
export function checkType(
  what: string,
  type: unknown,
  kinds: readonly SampleType["kind"][] = ["fixed", "float32", "complex"],
): void {
  const kind = typeof type === "object" && type !== null && "kind" in type ? type.kind : undefined;
  if (kinds.some((known) => known === kind)) return;
  fail("invalid-option", {
    message: `${what} cannot be ${show(kind ?? type)}.`,
    hint: `Give a type such as ${kinds.map((known) => EXAMPLES[known]).join(" or ")}.`,
  });
}
