import type { Expression, Literal, Selection, Signal, Table, Value } from "../tree.js";

const OPERATORS = {
  ...{ add: "+", sub: "-", and: "&", or: "|", xor: "^" },
  ...{ eq: "==", ne: "!=", lt: "<", ge: ">=" },
};

/** Beyond this a pattern reads better in hexadecimal. */
const LARGEST_DECIMAL = 1n << 27n;

export function literalText({ value, width }: Literal, signed = value < 0n): string {
  const pattern = BigInt.asUintN(width, value);
  if (width === 1) return `1'${signed ? "s" : ""}b${pattern}`;
  const number = signed ? BigInt.asIntN(width, value) : pattern;
  const size = number < 0n ? -number : number;
  const prefix = `${width}'${signed ? "s" : ""}`;
  // The least value has no positive twin, so negating it would go wrong in a wider context.
  const isLeast = signed && pattern === 1n << BigInt(width - 1);
  if (isLeast || size > LARGEST_DECIMAL) return `${prefix}h${pattern.toString(16)}`;
  return `${number < 0n ? "-" : ""}${prefix}d${size}`;
}

export function selectionText({ signal, low, width }: Selection): string {
  if (width === signal.width) return signal.name;
  return `${signal.name}[${width === 1 ? low : `${low + width - 1}:${low}`}]`;
}

/** Prints one module's expressions, and remembers which bits they read. */
export class VerilogExpressions {
  private readonly readBits = new Map<string, bigint>();

  text(value: Exclude<Value, Table>): string {
    switch (value.kind) {
      case "literal":
        return literalText(value);
      case "selection": {
        const { name } = value.signal;
        const mask = ((1n << BigInt(value.width)) - 1n) << BigInt(value.low);
        this.readBits.set(name, (this.readBits.get(name) ?? 0n) | mask);
        return selectionText(value);
      }
      case "concatenation":
        return `{${value.parts.map((part) => this.text(part)).join(", ")}}`;
      case "extension": {
        const count = value.width - value.operand.width;
        const sign = value.sign && this.text(value.sign);
        if (value.sign && value.operand.width === 1) return `{${value.width}{${sign ?? ""}}}`;
        const fill = sign && count > 1 ? `{${count}{${sign}}}` : sign;
        return `{${fill ?? `${count}'b0`}, ${this.text(value.operand)}}`;
      }
      case "inversion":
        return `~${this.operand(value.operand)}`;
      case "binary": {
        const chains = value.a.kind === "binary" && value.a.operator === value.operator;
        const a = chains ? this.text(value.a) : this.operand(value.a);
        return `${a} ${OPERATORS[value.operator]} ${this.operand(value.b)}`;
      }
      case "comparison": {
        const ordered = value.operator === "lt" || value.operator === "ge";
        return [value.a, value.b]
          .map((side) => (ordered ? this.number(side, value.signed) : this.operand(side)))
          .join(` ${OPERATORS[value.operator]} `);
      }
      case "product":
        // Left bare, a minus sign would be an operator as wide as the product.
        return [value.a, value.b]
          .map((factor) => this.number(factor, value.signed).replace(/^-.*/, "$$signed($&)"))
          .join(" * ");
      case "read":
        return `${value.memory.name}[${this.index(value.address)}]`;
      case "choice":
        return `${this.operand(value.condition)} ? ${this.text(value.high)} : ${this.text(value.low)}`;
    }
  }

  /** The runs of bits that nothing printed so far has read, highest first. */
  unread(signal: Signal): Selection[] {
    const read = this.readBits.get(signal.name) ?? 0n;
    const runs = read.toString(2).padStart(signal.width, "0").matchAll(/0+/g);
    return [...runs].map(({ 0: { length: width }, index }) => ({
      kind: "selection",
      signal,
      low: signal.width - index - width,
      width,
    }));
  }

  private operand(expression: Expression): string {
    const text = this.text(expression);
    const bare = expression.kind !== "binary" && expression.kind !== "comparison";
    return bare && !text.startsWith("-") ? text : `(${text})`;
  }

  /** Braces make an index unsigned, and keep a simulator from widening it before it wraps. */
  private index(address: Expression): string {
    const computed = address.kind === "binary" || address.kind === "inversion";
    return computed ? `{${this.text(address)}}` : this.number(address, false);
  }

  /** An operand whose sign matters. */
  private number(expression: Expression, signed: boolean): string {
    if (expression.kind === "literal") return literalText(expression, signed);
    const text = this.text(expression);
    const isWhole = expression.kind === "selection" && expression.width === expression.signal.width;
    const isSigned = isWhole && expression.signal.type === "signed";
    const isPlain = ["selection", "concatenation", "extension"].includes(expression.kind);
    return isPlain && isSigned === signed ? text : `$${signed ? "signed" : "unsigned"}(${text})`;
  }
}
