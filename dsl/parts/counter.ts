import { narrowestType, only } from "../../src/netlist/range.js";
import { beatsPerFrame, type Pace, type StreamFormat } from "../../src/netlist/stream.js";
import type { FixedType } from "../../src/netlist/types.js";
import { checkInteger } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";

/** The narrowest unsigned type that counts to `max`. */
export function countType(max: number): FixedType {
  return narrowestType(only(BigInt(max)));
}

/** What `counter` gives. */
export interface Counter {
  /** The count, which a reset makes 0. */
  readonly value: Signal;
  /** What `value` becomes at the next step. */
  readonly next: Signal;
  /** `value` is at its highest. */
  readonly last: Signal;
}

/** Counts from 0 to `modulus - 1` and round again, one step on each clock that `step` is high. */
export function counter(m: Scope, modulus: number, step: Signal): Counter {
  const type = countType(checkInteger("The modulus", modulus, 1, Number.MAX_SAFE_INTEGER) - 1);
  const following = (value: Signal): Signal => {
    const incremented = value.add(1).wrap(type);
    return modulus === 2 ** type.width ? incremented : m.mux(value.eq(modulus - 1), 0, incremented);
  };
  const value = modulus === 1 ? m.constant(0) : m.state(type, following, { enable: step });
  return { value, next: following(value), last: value.eq(modulus - 1) };
}

/** High when at least `spacing` clocks have passed since the last clock that `event` was. */
export function rested(m: Scope, spacing: number, event: Signal): Signal {
  if (spacing === 1) return m.constant(1);
  const type = countType(spacing - 1);
  const countDown = (left: Signal): Signal =>
    m.mux(event, spacing - 1, left.sub(left.ne(0)).wrap(type));
  return m.state(type, countDown).named("rest").eq(0);
}

/** High when one more `event` keeps to `pace`. Its debt counts in 1 / `beats` of a clock. */
export function onPace(m: Scope, { clocks, beats }: Pace, event: Signal): Signal {
  if (beats === 1) return rested(m, clocks, event);
  const type = countType(clocks - 1);
  const repay = (debt: Signal): Signal =>
    m.mux(event, debt.add(clocks - beats), debt.sub(beats)).requantize(type);
  return m.state(type, repay).named("debt").lt(beats);
}

export function powerOfTwoAtLeast(count: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(count, 1)));
}

/** Whether the beat on offer is the first of its frame, or the last. `moves` is high as one passes. */
export function frameMarks(
  m: Scope,
  format: StreamFormat,
  moves: Signal,
): Record<"first" | "last", Signal> | undefined {
  const beats = beatsPerFrame(format);
  if (beats === undefined) return undefined;
  const { value, last } = counter(m, beats, moves);
  return { first: value.named("place_in_frame").eq(0), last };
}
