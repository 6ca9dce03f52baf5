/** Two's complement arithmetic of any width, on 64-bit limbs. */
import { bitLength, type Range } from "../../../netlist/range.js";
import type { WordType } from "../../../netlist/types.js";
import { at } from "../../../support/invariant.js";
import { times } from "../../../support/lists.js";
import { fitsDouble } from "../../numeric.js";
import { i32, i64, select, type Code } from "../wasm/instructions.js";
import type { Routine } from "../wasm/routine.js";

/** Lowest first, and each cheap to read twice. The top bit of the last is the sign. */
export type Limbs = readonly Code[];

export const LIMB_BITS = 64;
const ZERO = i64.const(0);
const HALF = i64.const(32);
const LOW_HALF = i64.const(0xffff_ffff);

export function limbCount(range: Range): number {
  if (fitsDouble(range)) return 1;
  return Math.ceil((Math.max(bitLength(range.min), bitLength(range.max)) + 1) / LIMB_BITS);
}

export function limbsOf(value: bigint, count: number): bigint[] {
  return times(count, (index) => BigInt.asIntN(LIMB_BITS, value >> BigInt(index * LIMB_BITS)));
}

/** Any limb: zeros below the word, and copies of its sign above. */
export function limb(word: Limbs, index: number): Code {
  return index < 0 ? ZERO : (word[index] ?? i64.shr(at(word, -1), i64.const(LIMB_BITS - 1)));
}

/** The low `count` limbs of `floor(word / 2^offset)`. */
export function shifted(word: Limbs, offset: number, count: number): Code[] {
  const whole = Math.floor(offset / LIMB_BITS);
  const bits = offset - whole * LIMB_BITS;
  return times(count, (index) => {
    const source = index + whole;
    if (bits === 0) return limb(word, source);
    if (source >= word.length - 1) return i64.shr(limb(word, source), i64.const(bits));
    const high = i64.shl(limb(word, source + 1), i64.const(LIMB_BITS - bits));
    return source < 0 ? high : i64.or(high, i64.shrUnsigned(limb(word, source), i64.const(bits)));
  });
}

/** The value of `type` with the same low bits, in as many limbs as `word` has. */
export function wrapped(
  routine: Routine,
  word: Limbs,
  type: Pick<WordType, "signed" | "width">,
): Limbs {
  const whole = Math.floor(type.width / LIMB_BITS);
  const bits = type.width - whole * LIMB_BITS;
  if (whole >= word.length) return word;
  const kept = word.slice(0, whole);
  const spare = i64.const(LIMB_BITS - bits);
  if (!type.signed) {
    const mask = i64.const((1n << BigInt(bits)) - 1n);
    kept.push(routine.bind("i64", i64.and(at(word, whole), mask)));
  } else if (bits > 0) {
    kept.push(routine.bind("i64", i64.shr(i64.shl(at(word, whole), spare), spare)));
  }
  return times(word.length, (index) => limb(kept, index));
}

export function add(routine: Routine, a: Limbs, b: Limbs, count: number): Limbs {
  let carry: Code | undefined;
  return times(count, (index) => {
    const x = limb(a, index);
    const plain = routine.bind("i64", i64.add(x, limb(b, index)));
    const sum = carry ? routine.bind("i64", i64.add(plain, carry)) : plain;
    carry = i64.fromU32(i32.or(i64.lessUnsigned(plain, x), i64.lessUnsigned(sum, plain)));
    return sum;
  });
}

export function subtract(routine: Routine, a: Limbs, b: Limbs, count: number): Limbs {
  let borrow: Code | undefined;
  return times(count, (index) => {
    const x = limb(a, index);
    const plain = routine.bind("i64", i64.sub(x, limb(b, index)));
    const difference = borrow ? routine.bind("i64", i64.sub(plain, borrow)) : plain;
    borrow = i64.fromU32(i32.or(i64.lessUnsigned(x, plain), i64.lessUnsigned(plain, difference)));
    return difference;
  });
}

/** Long multiplication in 32-bit digits, since WebAssembly has no upper half of a product. */
export function multiply(routine: Routine, a: Limbs, b: Limbs, count: number): Limbs {
  if (count === 1) return [routine.bind("i64", i64.mul(limb(a, 0), limb(b, 0)))];
  const digits = (word: Limbs): Code[] =>
    times(2 * count, (index) => {
      const whole = limb(word, index >> 1);
      return routine.bind(
        "i64",
        index % 2 ? i64.shrUnsigned(whole, HALF) : i64.and(whole, LOW_HALF),
      );
    });
  const [xs, ys] = [digits(a), digits(b)];
  const product = times(2 * count, () => routine.local("i64"));
  const running = routine.local("i64");
  xs.forEach((x, row) => {
    ys.slice(0, product.length - row).forEach((y, column) => {
      const digit = at(product, row + column);
      const carry = column === 0 ? ZERO : i64.shrUnsigned(running.get, HALF);
      const sum = i64.add(i64.add(i64.mul(x, y), row === 0 ? ZERO : digit.get), carry);
      routine.emit(running.set(sum), digit.set(i64.and(running.get, LOW_HALF)));
    });
  });
  return times(count, (index) => {
    const high = i64.shl(at(product, 2 * index + 1).get, HALF);
    return routine.bind("i64", i64.or(at(product, 2 * index).get, high));
  });
}

export function equal(a: Limbs, b: Limbs): Code {
  return times(Math.max(a.length, b.length), (index) =>
    i64.eq(limb(a, index), limb(b, index)),
  ).reduce((all, same) => i32.and(all, same));
}

/** The highest limb that differs decides. */
export function less(a: Limbs, b: Limbs): Code {
  const top = Math.max(a.length, b.length) - 1;
  const below = (index: number): Code =>
    (index === top ? i64.less : i64.lessUnsigned)(limb(a, index), limb(b, index));
  let result = below(0);
  for (let index = 1; index <= top; index++) {
    result = select(i64.eq(limb(a, index), limb(b, index)), result, below(index));
  }
  return result;
}
