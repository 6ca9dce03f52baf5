import { constantValue, type Cell, type Net, type Operator } from "./cells.js";
import { fits, shiftedRange } from "./range.js";
import type { WordType } from "./types.js";

/** The operand that an operation is equal to, as in `x + 0` or `bit | 1`. */
export function equalOperand(operator: Operator, a: Net, b: Net): Net | undefined {
  if (operator === "sub") return constantValue(b) === 0n ? a : undefined;
  if (a === b && (operator === "and" || operator === "or")) return a;
  const [known, other] = constantValue(a) === undefined ? [b, a] : [a, b];
  const value = constantValue(known);
  const masksNothing = value === 1n && other.range.min >= 0n && other.range.max <= 1n;
  if (value === 0n && ["add", "or", "xor"].includes(operator)) return other;
  if (value === 1n && operator === "mul") return other;
  if (masksNothing && operator === "and") return other;
  if (masksNothing && operator === "or") return known;
  return undefined;
}

interface Selection {
  readonly input: Net;
  readonly offset: number;
}

/** The same bits as a slice of `driver`'s output, taken from one of `driver`'s own inputs. */
export function sliceSource(
  driver: Cell | undefined,
  offset: number,
  { width }: WordType,
): Selection | undefined {
  if (driver?.kind !== "slice" && driver?.kind !== "concat") return undefined;
  const withinWord = offset >= 0 && offset + width <= driver.output.type.width;
  if (driver.kind === "slice") {
    const exact = fits(shiftedRange(driver.input.range, driver.offset), driver.output.type);
    const composes = withinWord || (exact && (offset >= 0 || driver.offset <= 0));
    return composes ? { input: driver.input, offset: driver.offset + offset } : undefined;
  }
  let start = 0;
  for (const part of withinWord ? driver.parts : []) {
    const end = start + part.type.width;
    if (offset >= start && offset + width <= end) return { input: part, offset: offset - start };
    start = end;
  }
  return undefined;
}
