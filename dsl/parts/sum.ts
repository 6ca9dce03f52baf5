import type { WordType } from "../../src/netlist/types.js";
import { at } from "../../src/support/invariant.js";
import type { Signal } from "../signal.js";

/** A value that is there `time` clocks after some common start. */
export interface Timed<T extends WordType = WordType> {
  readonly signal: Signal<T>;
  readonly time: number;
}

export interface Addend<T extends WordType = WordType> extends Timed<T> {
  readonly negative: boolean;
}

/** Registers that only carry data along need no reset: `valid` says when they count. */
export const UNRESET = { reset: false } as const;

/** Data that many clocks later. A constant needs no register. */
export function later<T extends WordType>(signal: Signal<T>, clocks: number): Signal<T> {
  return signal.range.min === signal.range.max ? signal : signal.delay(clocks, UNRESET);
}

/** The value at a time that is not before its own. */
export function heldUntil<T extends WordType>({ signal, time }: Timed<T>, due: number): Signal<T> {
  return later(signal, due - time);
}

function combine<T extends WordType>(first: Addend<T>, second: Addend<T>): Addend<T> {
  const [a, b] = first.negative && !second.negative ? [second, first] : [first, second];
  // A floating-point adder is a DSP block, whose input registers are there for the taking.
  const time = Math.max(a.time, b.time) + Number(a.signal.type.kind === "float32");
  const operator = a.negative === b.negative ? "add" : "sub";
  const signal = heldUntil(a, time)[operator](heldUntil(b, time)).reg(UNRESET).named("sum");
  return { signal, time: time + 1, negative: a.negative };
}

/** A pipelined adder tree that always joins the two addends that are ready first. */
export function pipelinedSum<T extends WordType>(addends: readonly Addend<T>[]): Timed<T> {
  const waiting = addends.toSorted((a, b) => a.time - b.time);
  while (waiting.length > 1) {
    const pair = waiting.splice(0, 2);
    const sum = combine(at(pair, 0), at(pair, 1));
    waiting.splice(waiting.findLastIndex(({ time }) => time <= sum.time) + 1, 0, sum);
  }
  const { signal, time, negative } = at(waiting, 0);
  return negative ? { signal: signal.neg().reg(UNRESET), time: time + 1 } : { signal, time };
}
