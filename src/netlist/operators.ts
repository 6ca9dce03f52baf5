import { FLAG_BITS, floatAdd, floatMultiply } from "./binary32.js";
import type { Net, Operator } from "./cells.js";
import {
  differenceRange,
  fullRange,
  hull,
  narrowestType,
  only,
  productRange,
  sumRange,
  type Range,
} from "./range.js";
import { BIT, fixedType, FLOAT32, type WordType } from "./types.js";

/** Everything that an operator means. */
interface Meaning {
  /** The exact answer, before it is wrapped to the output's type. */
  readonly evaluate: (a: bigint, b: bigint) => bigint;
  /** Holds every exact answer for operands in these ranges. */
  readonly range: (a: Range, b: Range) => Range;
  /** A type in which no answer wraps. */
  readonly type: (range: Range, a: Net, b: Net) => WordType;
}

const FLAGS = fixedType(false, Object.keys(FLAG_BITS).length);
const EITHER: Range = { min: 0n, max: 1n };

const aligned: Meaning["type"] = (range, a, b) =>
  narrowestType(range, a.type.signed || b.type.signed, a.type.fraction);

function bitwiseRange(a: Range, b: Range): Range {
  return fullRange(narrowestType(hull([a, b])));
}

function andRange(a: Range, b: Range): Range {
  const [mask] = [a, b].filter(({ min }) => min >= 0n).sort((p, q) => (p.max < q.max ? -1 : 1));
  return mask ? { min: 0n, max: mask.max } : bitwiseRange(a, b);
}

function float(evaluate: (a: number, b: number) => number, type: WordType): Meaning {
  return {
    evaluate: (a, b) => BigInt(evaluate(Number(a), Number(b))),
    range: () => fullRange(type),
    type: () => type,
  };
}

export const OPERATORS: Readonly<Record<Operator, Meaning>> = {
  add: { evaluate: (a, b) => a + b, range: sumRange, type: aligned },
  sub: { evaluate: (a, b) => a - b, range: differenceRange, type: aligned },
  mul: {
    evaluate: (a, b) => a * b,
    range: productRange,
    type: (range, a, b) =>
      narrowestType(range, a.type.signed || b.type.signed, a.type.fraction + b.type.fraction),
  },
  and: { evaluate: (a, b) => a & b, range: andRange, type: aligned },
  or: { evaluate: (a, b) => a | b, range: bitwiseRange, type: aligned },
  xor: { evaluate: (a, b) => a ^ b, range: bitwiseRange, type: aligned },
  eq: {
    evaluate: (a, b) => BigInt(a === b),
    range: (a, b) => (a.max < b.min || b.max < a.min ? only(0n) : EITHER),
    type: () => BIT,
  },
  lt: {
    evaluate: (a, b) => BigInt(a < b),
    range: (a, b) => ({ min: BigInt(a.max < b.min), max: BigInt(a.min < b.max) }),
    type: () => BIT,
  },
  fadd: float((a, b) => floatAdd(a, b).bits, FLOAT32),
  fmul: float((a, b) => floatMultiply(a, b).bits, FLOAT32),
  faddFlags: float((a, b) => floatAdd(a, b).flags, FLAGS),
  fmulFlags: float((a, b) => floatMultiply(a, b).flags, FLAGS),
};

export function isFloatOperator(operator: Operator): boolean {
  return operator.startsWith("f");
}
