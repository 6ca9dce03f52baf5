/**
 * The WebAssembly instructions that the engine uses, as functions from operands to bytes.
 * The numbers are those of the WebAssembly Core Specification 2.0, section 5.4.
 */

import { times } from "../../../support/lists.js";

/** Bytes, nested as they were put together. */
export type Code = number | readonly Code[];

export const TYPES = { i32: 0x7f, i64: 0x7e, f64: 0x7c, v128: 0x7b } as const;
export type ValueType = keyof typeof TYPES;

/** Unsigned LEB128. */
export function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(Math.floor(value / 0x80))];
}

function signed(value: bigint): Code {
  const low = Number(value & 0x7fn);
  return value >= -0x40n && value < 0x40n ? low : [low | 0x80, signed(value >> 7n)];
}

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];

const unary =
  (opcode: Code) =>
  (a: Code): Code => [a, opcode];

const binary =
  (opcode: Code) =>
  (a: Code, b: Code): Code => [a, b, opcode];

const load =
  (opcode: Code) =>
  (address: Code, offset = 0): Code => [address, opcode, 0, unsigned(offset)];

const store =
  (opcode: Code) =>
  (address: Code, value: Code, offset = 0): Code => [address, value, opcode, 0, unsigned(offset)];

export const i32 = {
  const: (value: number): Code => [0x41, signed(BigInt(value | 0))],
  load: load(0x28),
  not: unary(0x45),
  less: binary(0x49),
  add: binary(0x6a),
  mul: binary(0x6c),
  and: binary(0x71),
  or: binary(0x72),
  xor: binary(0x73),
  shl: binary(0x74),
  fromI64: unary(0xa7),
};

export const i64 = {
  const: (value: bigint | number): Code => [0x42, signed(BigInt.asIntN(64, BigInt(value)))],
  load: load(0x29),
  store: store(0x37),
  eq: binary(0x51),
  less: binary(0x53),
  lessUnsigned: binary(0x54),
  add: binary(0x7c),
  sub: binary(0x7d),
  mul: binary(0x7e),
  and: binary(0x83),
  or: binary(0x84),
  xor: binary(0x85),
  shl: binary(0x86),
  shr: binary(0x87),
  shrUnsigned: binary(0x88),
  fromI32: unary(0xac),
  fromU32: unary(0xad),
  fromF64: unary([0xfc, 0x06]),
  bitsOf: unary(0xbd),
};

export const f64 = {
  const: (value: number): Code => [0x44, ...new Uint8Array(Float64Array.of(value).buffer)],
  load: load(0x2b),
  store: store(0x39),
  eq: binary(0x61),
  ne: binary(0x62),
  less: binary(0x63),
  abs: unary(0x99),
  add: binary(0xa0),
  sub: binary(0xa1),
  mul: binary(0xa2),
  fromI64: unary(0xb9),
  /** From the bit pattern of a binary32. */
  fromFloatBits: unary([0xbe, 0xbb]),
  /** Rounds to binary32, and gives its bit pattern. */
  toFloatBits: unary([0xb6, 0xbc]),
};

export const f64x2 = {
  const: (value: number): Code => [
    simd(0x0c),
    ...new Uint8Array(Float64Array.of(value, value).buffer),
  ],
  fromLowI32: unary(simd(0xfe)),
  load: load(simd(0x00)),
  store: store(simd(0x0b)),
  loadSplat: load(simd(0x0a)),
  eq: binary(simd(0x47)),
  ne: binary(simd(0x48)),
  less: binary(simd(0x49)),
  atLeast: binary(simd(0x4c)),
  and: binary(simd(0x4e)),
  or: binary(simd(0x50)),
  any: unary(simd(0x53)),
  floor: unary(simd(0x75)),
  add: binary(simd(0xf0)),
  sub: binary(simd(0xf1)),
  mul: binary(simd(0xf2)),
  max: binary(simd(0xf7)),
  choose: (mask: Code, ifSet: Code, ifClear: Code): Code => [ifSet, ifClear, mask, simd(0x52)],
};

/** Picks lanes of `bytes` bytes from two vectors. Those of the second count on from the first's. */
function shuffle(bytes: number, lanes: readonly number[]): (a: Code, b: Code) => Code {
  return binary([simd(0x0d), lanes.map((lane) => times(bytes, (byte) => lane * bytes + byte))]);
}

export const i32x4 = {
  loadSplat: load(simd(0x09)),
  add: binary(simd(0xae)),
  /** Multiplies 16-bit lanes, and adds each two neighbouring products. */
  dot: binary(simd(0xba)),
  evenLanes: shuffle(4, [0, 2, 4, 6]),
  upperLanes: (a: Code): Code => shuffle(4, [2, 3, 2, 3])(a, a),
  /** In each lane, the low half of `a`'s and above it the low half of `b`'s. */
  lowHalves: (a: Code, b: Code): Code =>
    shuffle(2, [0, 9, 2, 11, 4, 13, 6, 15])(a, [b, i32.const(16), simd(0xab)]),
};

/** Added to this, a small integer is the low bits of the double. V8's own conversion is slower. */
const MAGIC = f64.const(1.5 * 2 ** 52);

/** A double that is a whole number of at most 52 bits, sign included, as an i64. */
export function smallInteger(double: Code): Code {
  return i64.sub(i64.bitsOf(f64.add(double, MAGIC)), i64.bitsOf(MAGIC));
}

/** The same for at most 32 bits, as an i32. */
export function lowWord(double: Code): Code {
  return i32.fromI64(i64.bitsOf(f64.add(double, MAGIC)));
}

const [LOOP, IF, ELSE, END, BRANCH_IF, RETURN, SELECT] = [0x03, 0x04, 0x05, 0x0b, 0x0d, 0x0f, 0x1b];
const NO_RESULT = 0x40;

/** Chooses between two scalars without a branch. */
export function select(condition: Code, ifTrue: Code, ifFalse: Code): Code {
  return [ifTrue, ifFalse, condition, SELECT];
}

export function when(condition: Code, then: Code, otherwise: Code = []): Code {
  return [condition, IF, NO_RESULT, then, ELSE, otherwise, END];
}

export function doWhile(body: Code, condition: Code): Code {
  return [LOOP, NO_RESULT, body, condition, BRANCH_IF, 0, END];
}

export function copyBytes(to: Code, from: Code, count: Code): Code {
  return [to, from, count, 0xfc, 0x0a, 0, 0];
}

export function returning(value: Code): Code {
  return [value, RETURN];
}

export interface Variable {
  readonly get: Code;
  readonly set: (value: Code) => Code;
}

export function variable(index: number): Variable {
  return { get: [0x20, unsigned(index)], set: (value) => [value, 0x21, unsigned(index)] };
}
