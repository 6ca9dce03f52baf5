/**
 * Words too wide for one adder at the clock, cut into pieces. Each piece runs a clock behind the
 * one below it, so that a carry has a register to cross by, even inside an accumulator's loop.
 *
 *   clock        0   1   2   3
 *   low piece    a0  b0  c0
 *   high piece       a1  b1  c1
 */
import { BIT, fixedType, type FixedType } from "../../src/netlist/types.js";
import { widestAdder } from "../../src/stratix10/delays.js";
import { at } from "../../src/support/invariant.js";
import { sumOf, times } from "../../src/support/lists.js";
import { Scope } from "../scope.js";
import { Signal } from "../signal.js";
import { mapWords, type ValidBeat } from "../stream.js";
import { later, UNRESET } from "./pipeline.js";

/** Some bits of each word of a beat. Only the highest piece is signed. */
export interface Piece extends ValidBeat {
  readonly type: FixedType;
}

/** One bit below a piece takes the carry in, and one above it gives the carry out. */
const CARRY_BITS = 2;

/** The words modulo `type`, lowest piece first. Words that one adder can take stay as they are. */
export function skew(m: Scope, { valid, data }: ValidBeat, type: FixedType): Piece[] {
  const widest = widestAdder(m.target);
  if (type.width <= widest) return [{ valid, data, type }];
  const width = Math.ceil(type.width / Math.ceil(type.width / (widest - CARRY_BITS)));
  return times(Math.ceil(type.width / width), (k) => {
    const left = type.width - k * width;
    const own = fixedType(
      type.signed && left <= width,
      Math.min(left, width),
      type.fraction - k * width,
    );
    return {
      valid: valid.delay(k),
      data: mapWords(data, (word) => later(word, k).wrap(own)),
      type: own,
    };
  });
}

/** The whole words, as late as their highest piece. */
export function deskew(m: Scope, pieces: readonly Piece[]): ValidBeat {
  const top = at(pieces, -1);
  if (pieces.length === 1) return top;
  const width = sumOf(pieces, ({ type }) => type.width);
  const type = fixedType(top.type.signed, width, at(pieces, 0).type.fraction);
  const data = mapWords(top.data, (_, lane, part) => {
    const words = pieces
      .toReversed()
      .map((piece, age) => later(at(at(piece.data, lane), part), age));
    return m.concat(...words).reinterpret(type);
  });
  return { valid: top.valid, data };
}

/** The words with the bits below `fraction` dropped. */
export function truncated(pieces: readonly Piece[], fraction: number): Piece[] {
  return pieces.flatMap((piece) => {
    const dropped = piece.type.fraction - fraction;
    if (dropped <= 0) return [piece];
    if (dropped >= piece.type.width) return [];
    const type = { ...piece.type, width: piece.type.width - dropped, fraction };
    return [{ ...piece, type, data: mapWords(piece.data, (word) => word.wrap(type)) }];
  });
}

/** Makes one word of a piece's result. `combine` gives that word of the piece plus or minus another. */
type WordBuilder = (combine: (other: Signal) => Signal, lane: number, part: number) => Signal;

/** One addition or subtraction on each word, a clock long, with the carries passed up the pieces. */
export function ripple(
  m: Scope,
  pieces: readonly Piece[],
  operator: "add" | "sub",
  build: (piece: Piece) => WordBuilder,
): Piece[] {
  const { builder } = m;
  const carries = new Map<string, Signal>();
  return pieces.map((piece) => {
    const { type } = piece;
    const buildWord = build(piece);
    const data = mapWords(piece.data, (word, lane, part) => {
      const place = `${lane} ${part}`;
      const carry = carries.get(place);
      const withCarry = (other: Signal, bit: Signal): Signal => {
        const own = m.concat(word.wrap(type), operator === "add" ? bit : m.constant(0, BIT));
        const doubled = own[operator](m.concat(other.wrap(type), bit));
        return m.signal(builder.shift(doubled.net, -1, type.fraction));
      };
      const combine = (other: Signal): Signal => {
        const full = carry ? withCarry(other, carry) : word[operator](other);
        carries.set(place, m.signal(builder.slice(full.net, type.width, BIT)).reg(UNRESET));
        return pieces.length > 1 || full.type.width > type.width ? full.wrap(type) : full;
      };
      return buildWord(combine, lane, part);
    });
    return { valid: piece.valid.reg(), data, type };
  });
}
