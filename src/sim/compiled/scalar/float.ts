/** The binary32 operators of src/netlist/binary32.ts, by way of doubles. */
import { FLAG_BITS, SIGN_BIT } from "../../../netlist/binary32.js";
import type { FloatOperator } from "../../../netlist/cells.js";
import { f64, i32, i64, select, when, type Code } from "../wasm/instructions.js";
import type { Routine } from "../wasm/routine.js";

const SIGN = i32.const(SIGN_BIT);
const EXPONENT = i32.const(0x7f80_0000);
const QUIET_NAN = i32.const(0x7fc0_0000);
const INFINITY = f64.const(Infinity);
const NONE = i32.const(0);
/** Anything smaller is still below the smallest normal number once it is rounded to 24 bits. */
const TINY = f64.const(2 ** -126 * (1 - 2 ** -25));

function flagged(...flags: (keyof typeof FLAG_BITS)[]): Code {
  return i32.const(flags.reduce((word, flag) => word | (1 << FLAG_BITS[flag]), 0));
}

const isNumber = (value: Code): Code => f64.eq(value, value);
const isInfinite = (value: Code): Code => f64.eq(f64.abs(value), INFINITY);

function decode(routine: Routine, bits: Code): Code {
  const flushed = select(i32.and(bits, EXPONENT), bits, i32.and(bits, SIGN));
  return routine.bind("f64", f64.fromFloatBits(flushed));
}

export function floatOperation(routine: Routine, operator: FloatOperator, a: Code, b: Code): Code {
  const [aBits, bBits] = [i32.fromI64(a), i32.fromI64(b)];
  const [x, y] = [decode(routine, aBits), decode(routine, bBits)];
  const adds = operator === "fadd" || operator === "faddFlags";
  const value = routine.bind("f64", (adds ? f64.add : f64.mul)(x, y));
  const rounded = routine.bind("i32", f64.toFloatBits(value));
  const isTiny = f64.less(f64.abs(value), TINY);

  if (operator === "fadd" || operator === "fmul") {
    const result = routine.local("i32");
    const nan = adds ? QUIET_NAN : i32.or(QUIET_NAN, i32.and(i32.xor(aBits, bBits), SIGN));
    routine.emit(
      result.set(select(isTiny, i32.and(rounded, SIGN), rounded)),
      when(f64.ne(value, value), result.set(nan)),
    );
    return i64.fromU32(result.get);
  }

  const nearest = f64.fromFloatBits(rounded);
  const lost = adds ? i32.or(f64.ne(f64.sub(value, x), y), f64.ne(f64.sub(value, y), x)) : NONE;
  const cases = [
    [i32.not(i32.and(isNumber(x), isNumber(y))), NONE],
    [i32.not(isNumber(value)), flagged("invalid")],
    [i32.or(isInfinite(value), f64.eq(value, f64.const(0))), NONE],
    [isTiny, flagged("underflow", "inexact")],
    [isInfinite(nearest), flagged("overflow", "inexact")],
    [i32.or(lost, f64.ne(nearest, value)), flagged("inexact")],
  ] as const;
  return i64.fromU32(cases.reduceRight((rest, [holds, flags]) => select(holds, flags, rest), NONE));
}
