import { readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * What one unit of the block must give. `flags` holds x (inexact), u (underflow), o (overflow) and
 * i (invalid), in that order.
 */
export interface Outcome {
  result: bigint;
  flags: string;
}

/** Measured on a card: `mult` is a·b, `add` is a + b, and `multAdd` is a·b + c. */
export interface SiliconRow {
  a: bigint;
  b: bigint;
  c: bigint;
  mult: Outcome;
  add: Outcome;
  multAdd: { result: bigint; multFlags: string; adderFlags: string };
}

/** An IEEE 754 case (`sub` is a − b) with the block's outcome; `kind` says how that was found. */
export interface IeeeRow extends Outcome {
  op: "add" | "sub" | "mul";
  a: bigint;
  b: bigint;
  kind: "ordinary" | "subnormal operand" | "subnormal result" | "rounded up" | "nan" | "invalid";
}

const SIGN = 0x80000000n;
const SMALLEST_NORMAL = 0x00800000n;
const INFINITY = 0x7f800000n;
const NAN = 0x7fc00000n;

const bits = (hex: string) => BigInt(`0x${hex}`);
const ordered = (flags: string) => ["x", "u", "o", "i"].filter((f) => flags.includes(f)).join("");
const outcome = (hex: string, flags: string) => ({ result: bits(hex), flags: ordered(flags) });

const magnitude = (value: bigint) => value & ~SIGN;
const isNan = (value: bigint) => magnitude(value) > INFINITY;
const isSubnormal = (value: bigint) => magnitude(value) > 0n && magnitude(value) < SMALLEST_NORMAL;

function toNumber(value: bigint) {
  return new Float32Array(Uint32Array.of(Number(value)).buffer)[0];
}

function toBits(value: number) {
  return BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
}

function records(folder: string, name: string) {
  const lines = readFileSync(join(folder, name), "utf8").trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(","));
}

export function siliconRows(folder: string): SiliconRow[] {
  return records(folder, "silicon.csv").map(
    ([a, b, c, mult, multFlags, add, addFlags, sum, sumMultFlags, sumAdderFlags]) => ({
      a: bits(a),
      b: bits(b),
      c: bits(c),
      mult: outcome(mult, multFlags),
      add: outcome(add, addFlags),
      multAdd: {
        result: bits(sum),
        multFlags: ordered(sumMultFlags),
        adderFlags: ordered(sumAdderFlags),
      },
    }),
  );
}

type Case = Pick<IeeeRow, "op" | "a" | "b">;

const nanOf = ({ op, a, b }: Case) => (op === "mul" ? ((a ^ b) & SIGN) | NAN : NAN);

/** With a zero among the operands, the host's arithmetic is exact. */
function withSubnormalsAsZero(row: Case): Outcome {
  const [a, b] = [row.a, row.b].map((value) => toNumber(isSubnormal(value) ? value & SIGN : value));
  const exact = { add: a + b, sub: a - b, mul: a * b }[row.op];
  return Number.isNaN(exact)
    ? { result: nanOf(row), flags: "i" }
    : { result: toBits(exact), flags: "" };
}

/** The block flushes subnormals, judges tininess after rounding, and signals nothing for a NaN. */
function onBlock(row: Case, ieee: Outcome): Outcome & Pick<IeeeRow, "kind"> {
  const { a, b } = row;
  const flushed = { result: ieee.result & SIGN, flags: "xu" };
  if (isNan(a) || isNan(b)) return { kind: "nan", result: nanOf(row), flags: "" };
  if (isSubnormal(a) || isSubnormal(b))
    return { kind: "subnormal operand", ...withSubnormalsAsZero(row) };
  if (isNan(ieee.result)) return { kind: "invalid", result: nanOf(row), flags: "i" };
  if (isSubnormal(ieee.result)) return { kind: "subnormal result", ...flushed };
  if (magnitude(ieee.result) === SMALLEST_NORMAL && ieee.flags.includes("u")) {
    // A double holds the product of two singles exactly.
    const survives = Math.abs(toNumber(a) * toNumber(b)) >= 2 ** -126 - 2 ** -151;
    return { kind: "rounded up", ...(survives ? { result: ieee.result, flags: "x" } : flushed) };
  }
  return { kind: "ordinary", ...ieee };
}

export function ieeeRows(folder: string): IeeeRow[] {
  return records(folder, "binary32.csv").map(([op, a, b, result, flags]) => {
    const row = { op: op as IeeeRow["op"], a: bits(a), b: bits(b) };
    return { ...row, ...onBlock(row, outcome(result, flags)) };
  });
}
