import type { ModuleBuilder } from "../src/netlist/builder.js";
import type { Net } from "../src/netlist/cells.js";
import { fits, fullRange, narrowestType, only } from "../src/netlist/range.js";
import { realValue, storedValue, typeName, type WordType } from "../src/netlist/types.js";
import { fail } from "../src/support/diagnostics/diagnostic.js";
import { checkFinite } from "../src/support/options.js";

/** A `number` is a real value. A `bigint` is a whole one, of any size. */
export type Literal = number | bigint;

/** A fraction with more significant bits than this was surely written in decimal. */
const EXACT_BITS = 40;

/** The stored integer of `type` nearest to `value`, which must be within its range. */
export function storedLiteral(value: Literal, type: WordType): bigint {
  if (type.kind === "float32") return storedValue(Number(value), type);
  const stored =
    typeof value === "bigint" && type.fraction >= 0
      ? value << BigInt(type.fraction)
      : storedValue(
          checkFinite("A constant", typeof value === "bigint" ? Number(value) : value),
          type,
        );
  if (fits(only(stored), type)) return stored;
  const { min, max } = fullRange(type);
  return fail("value-does-not-fit", {
    message: `${value} is outside ${typeName(type)}, which holds ${realValue(min, type)} to ${realValue(max, type)}.`,
    hint: `Use ${typeName(narrowestType(only(stored), type.signed, type.fraction))} or wider.`,
  });
}

/** A fixed-point constant in the narrowest type that holds `value` exactly. */
export function exactConstant(builder: ModuleBuilder, value: Literal): Net {
  if (typeof value === "bigint") return builder.constant(value);
  let scaled = checkFinite("A constant", value);
  let fraction = 0;
  for (; !Number.isInteger(scaled); fraction++) scaled *= 2;
  if (fraction > 0 && Math.abs(scaled) >= 2 ** EXACT_BITS) {
    fail("value-does-not-fit", {
      message: `${value} has no short binary form, so its precision is yours to choose.`,
      hint: `Round it to a type, as in m.constant(${value}, sfix(18, 17)).`,
    });
  }
  return builder.constant(BigInt(scaled), narrowestType(only(BigInt(scaled)), false, fraction));
}
