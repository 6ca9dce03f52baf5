import type { WordType } from "../../netlist/types.js";

/** The widest stored integer that a double always holds. */
export const DOUBLE_BITS = 53;

export function boundsOf({ signed, width }: WordType): [min: bigint, max: bigint] {
  const span = 1n << BigInt(signed ? width - 1 : width);
  return [signed ? -span : 0n, span - 1n];
}

export function roundHalfEven(value: number): number {
  const nearest = Math.round(value);
  // Adding zero drops the sign of a negative zero.
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest + 0;
}

/** Beyond every type, in either direction. */
const LARGEST_EXPONENT = 6000;

/** A decimal numeral times 2^shift, to the nearest integer, ties to even, and whether it is exact. */
export function scaledNumeral(
  numeral: string,
  shift: number,
): { value: bigint; exact: boolean } | undefined {
  const [, sign, whole, part = "", power = "0"] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(numeral) ?? [];
  if (whole === undefined) return undefined;
  const exponent =
    Math.min(
      Math.max(Number(power), -LARGEST_EXPONENT - whole.length),
      LARGEST_EXPONENT + part.length,
    ) - part.length;
  const scale = (tens: number, twos: number): bigint =>
    (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
  const [numerator, denominator] = [
    BigInt(whole + part) * scale(exponent, shift),
    scale(-exponent, -shift),
  ];
  const [floor, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  const up = twiceRest > denominator || (twiceRest === denominator && floor % 2n === 1n);
  const size = up ? floor + 1n : floor;
  return { value: sign === "-" ? -size : size, exact: twiceRest === 0n };
}

/** Every digit of stored × 2^-fraction. */
export function exactNumeral(stored: bigint, fraction: number): string {
  if (fraction <= 0) return String(stored << BigInt(-fraction));
  const digits = String((stored < 0n ? -stored : stored) * 5n ** BigInt(fraction)).padStart(
    fraction + 1,
    "0",
  );
  const part = digits.slice(-fraction).replace(/(?<!0)0+$/, "");
  return `${stored < 0n ? "-" : ""}${digits.slice(0, -fraction)}${part === "" ? "" : "."}${part}`;
}

/** Every digit of a double, of which `String` gives only enough to tell it from its neighbours. */
export function numeralOfDouble(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  let [scaled, fraction] = [value, 0];
  for (; !Number.isInteger(scaled); fraction += 16) scaled *= 65_536;
  return exactNumeral(BigInt(scaled), fraction);
}
