import { plainDelay } from "../../src/netlist/delays.js";
import type { WordType } from "../../src/netlist/types.js";
import { present } from "../../src/support/invariant.js";
import { Signal, type RegisterOptions } from "../signal.js";
import { mapWords, type ValidBeat } from "../stream.js";

/** Registers that only carry data along need no reset: `valid` says when they count. */
export const UNRESET = { reset: false } as const;

/** Data that many clocks later. A constant needs no register. */
export function later<T extends WordType>(signal: Signal<T>, clocks: number): Signal<T> {
  return signal.range.min === signal.range.max ? signal : signal.delay(clocks, UNRESET);
}

/**
 * A register for a signal with many loads. No DSP block absorbs it, so at a fast clock it can be
 * duplicated until each copy has few.
 */
export function broadcast<T extends WordType>(
  signal: Signal<T>,
  options: RegisterOptions = UNRESET,
): Signal<T> {
  const { owner, net, type } = signal;
  const clocking = { ...owner.clocking(options, type), preserve: true };
  return new Signal(owner, owner.builder.register(net, clocking));
}

/** A value that is there `time` clocks after some common start. */
export interface Timed<T extends WordType = WordType> {
  readonly signal: Signal<T>;
  readonly time: number;
}

/** The value at a time that is not before its own. */
export function heldUntil<T extends WordType>({ signal, time }: Timed<T>, due: number): Signal<T> {
  return later(signal, due - time);
}

/**
 * One step of a stage's pipeline: `compute` on each word, and then a register on the data and on
 * `valid`. A stage made of such steps states no latency, since Tapline counts the registers.
 */
export function registered<T extends WordType>(
  { valid, data }: ValidBeat<T>,
  compute: (word: Signal<T>, lane: number, part: number) => Signal<T> = (word) => word,
  name?: string,
): ValidBeat<T> {
  const next = mapWords(data, (...word) => compute(...word).reg(UNRESET));
  if (name !== undefined) for (const word of next.flat()) word.named(name);
  return { valid: valid.reg(), data: next };
}

/** How many clocks `late` is behind `early`, from which it must come through registers alone. */
export function clocksBetween(early: Signal, late: Signal): number {
  const { builder } = late.owner;
  return present(plainDelay((net) => builder.driver(net), early.net, late.net));
}
