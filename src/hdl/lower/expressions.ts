import { at, invariant } from "../../support/invariant.js";
import { sumOf } from "../../support/lists.js";
import type { Binary, Comparison, Expression, Literal, Selection, Signal, Value } from "../tree.js";

export function literal(value: bigint, width: number): Literal {
  return { kind: "literal", value, width };
}

export function whole(signal: Signal): Selection {
  return { kind: "selection", signal, low: 0, width: signal.width };
}

export function isExpression(value: Value): value is Expression {
  return !["product", "read", "choice", "table"].includes(value.kind);
}

function operandsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "concatenation") return expression.parts;
  if ("operand" in expression) return [expression.operand];
  return "a" in expression ? [expression.a, expression.b] : [];
}

/** How much there is to read. */
export function sizeOf(expression: Expression): number {
  return 1 + sumOf(operandsOf(expression), sizeOf);
}

/** Whether it only moves bits about, so that any of them can be had without naming it. */
export function isWiring(value: Value): value is Expression {
  if (value.kind === "literal" || value.kind === "selection") return true;
  const moves = value.kind === "concatenation" || value.kind === "extension";
  return moves && operandsOf(value).every(isWiring);
}

/** `parts` side by side, most significant first. */
export function concatenate(parts: readonly Expression[]): Expression {
  const flat = parts.flatMap((part) => (part.kind === "concatenation" ? part.parts : [part]));
  if (flat.length === 1) return at(flat, 0);
  return { kind: "concatenation", parts: flat, width: sumOf(flat, (part) => part.width) };
}

function extend(operand: Expression, signed: boolean, width: number): Expression {
  if (width === operand.width) return operand;
  if (operand.kind === "extension" && (signed || !operand.sign)) return { ...operand, width };
  const sign = signed ? select(operand, operand.width - 1, 1) : undefined;
  return { kind: "extension", operand, sign, width };
}

function select(from: Expression, low: number, width: number): Expression {
  if (width === from.width) return from;
  if (from.kind === "selection") return { ...from, low: from.low + low, width };
  if (from.kind === "literal") return window(from, false, low, width);
  if (from.kind === "extension") return window(from.operand, from.sign !== undefined, low, width);
  if (from.kind !== "concatenation") {
    invariant(low === 0 && from.kind !== "comparison", "logic is only cut short at the top");
    if (from.kind === "inversion") return invert(select(from.operand, 0, width));
    return combine(from.operator, select(from.a, 0, width), select(from.b, 0, width));
  }
  let start = from.width;
  return concatenate(
    from.parts.flatMap((part) => {
      start -= part.width;
      const first = Math.max(low, start);
      const end = Math.min(low + width, start + part.width);
      return first < end ? [select(part, first - start, end - first)] : [];
    }),
  );
}

/** `width` bits of `floor(from / 2^offset)`. To lose low bits or extend a sign takes wiring. */
export function window(
  from: Expression,
  signed: boolean,
  offset: number,
  width: number,
): Expression {
  if (from.kind === "literal") {
    const wrap = (bits: number, value: bigint): bigint =>
      signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
    return literal(wrap(width, wrap(from.width, from.value) >> BigInt(offset)), width);
  }
  if (offset <= -width || (offset >= from.width && !signed)) return literal(0n, width);
  if (offset < 0) {
    return concatenate([window(from, signed, 0, width + offset), literal(0n, -offset)]);
  }
  const low = Math.min(offset, from.width - 1);
  return extend(select(from, low, Math.min(from.width - low, width)), signed, width);
}

export function combine(operator: Binary["operator"], a: Expression, b: Expression): Expression {
  // VHDL has no arithmetic on single bits.
  const carries = operator === "add" || operator === "sub";
  const { width } = a;
  return { kind: "binary", operator: carries && width === 1 ? "xor" : operator, a, b, width };
}

const OPPOSITES = { eq: "ne", ne: "eq", lt: "ge", ge: "lt" } as const;

export function invert(operand: Expression): Expression {
  if (operand.kind === "comparison") return { ...operand, operator: OPPOSITES[operand.operator] };
  if (operand.kind === "inversion") return operand.operand;
  return { kind: "inversion", operand, width: operand.width };
}

export function compare(
  operator: Comparison["operator"],
  signed: boolean,
  a: Expression,
  b: Expression,
): Expression {
  if (a.width === 1 && operator === "eq" && b.kind === "literal") {
    return b.value === 0n ? invert(a) : a;
  }
  const isZero = a.kind === "literal" && a.value === 0n;
  if (a.width === 1 && operator === "lt" && !signed && isZero) return b;
  return { kind: "comparison", operator, signed, a, b, width: 1 };
}
