import { narrowestType, only } from "../../src/netlist/range.js";
import { beatsPerFrame, type Pace, type StreamFormat } from "../../src/netlist/stream.js";
import { BIT, type FixedType } from "../../src/netlist/types.js";
import { isFast } from "../../src/stratix10/delays.js";
import { times } from "../../src/support/lists.js";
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

/**
 * Counts the clocks on which `step` is high, and returns to 0 on one that has `restart` too. It
 * restarts by the registers' synchronous clear, which keeps a multiplexer from behind the adder.
 */
function restarting(m: Scope, type: FixedType, step: Signal | undefined, restart: Signal): Signal {
  const incremented = (value: Signal): Signal => value.add(1).wrap(type);
  const { enable, clear } = m.clocking({ enable: step }, type);
  if (clear && clear.kind !== "sync")
    return m.state(type, (value) => m.mux(restart, 0, incremented(value)), { enable: step });
  const reset = m.rst.or(enable ? restart.and(m.signal(enable)) : restart);
  return m.state(type, incremented, { enable: step, reset });
}

/** Counts from 0 to `modulus - 1` and round again, one step on each clock that `step` is high. */
export function counter(m: Scope, modulus: number, step: Signal): Counter {
  const type = countType(checkInteger("The modulus", modulus, 1, Number.MAX_SAFE_INTEGER) - 1);
  const wrapsAlone = modulus === 2 ** type.width;
  const following = (value: Signal): Signal => {
    const incremented = value.add(1).wrap(type);
    return wrapsAlone ? incremented : m.mux(value.eq(modulus - 1), 0, incremented);
  };
  const plain = (): Signal =>
    modulus === 1 ? m.constant(0) : m.state(type, following, { enable: step });
  if (modulus <= 2 || !isFast(m.target)) {
    const value = plain();
    return { value, next: following(value), last: value.eq(modulus - 1) };
  }
  // The end of the count is decoded one step early, so that `last` comes from a register.
  const isLast = m.wire(BIT);
  const value = wrapsAlone ? plain() : restarting(m, type, step, isLast);
  const last = value.eq(modulus - 2).reg({ enable: step });
  isLast.drive(last);
  return { value, next: following(value), last };
}

/** High when at least `spacing` clocks have passed since the last clock that `event` was. */
export function rested(m: Scope, spacing: number, event: Signal): Signal {
  if (spacing === 1) return m.constant(1);
  if (isFast(m.target)) return restedRegister(m, spacing, event);
  const type = countType(spacing - 1);
  const countDown = (left: Signal): Signal =>
    m.mux(event, spacing - 1, left.sub(left.ne(0)).wrap(type));
  return m.state(type, countDown).named("rest").eq(0);
}

/*
 *   event     1  0  0  0  0       for a spacing of 4
 *   elapsed   .  0  1  2  3
 *   due       .  0  0  1  0
 *   rested    1  0  0  0  1
 */
function restedRegister(m: Scope, spacing: number, event: Signal): Signal {
  const done = m.wire(BIT);
  const elapsed = (): Signal =>
    restarting(m, countType(spacing), event.or(done.not()), event).named("elapsed");
  const due =
    spacing === 2
      ? m.constant(1)
      : elapsed()
          .eq(spacing - 3)
          .and(event.not())
          .reg();
  const result = done.or(due).and(event.not()).reg({ resetValue: 1 });
  done.drive(result);
  return result.named("rested");
}

/** High when one more `event` keeps to `pace`. Its debt counts in 1 / `beats` of a clock. */
export function onPace(m: Scope, pace: Pace, event: Signal): Signal {
  const { clocks, beats } = pace;
  if (beats === 1) return rested(m, clocks, event);
  if (isFast(m.target)) return onPaceRegister(m, pace, event);
  const type = countType(clocks - 1);
  const repay = (debt: Signal): Signal =>
    m.mux(event, debt.add(clocks - beats), debt.sub(beats)).requantize(type);
  return m.state(type, repay).named("debt").lt(beats);
}

/** The same debt as a remainder, which one lookup table steps, and a row of flags, one for each clock owed. */
function onPaceRegister(m: Scope, { clocks, beats }: Pace, event: Signal): Signal {
  const [whole, rest] = [Math.floor(clocks / beats), clocks % beats];
  const ready = m.wire(BIT);
  const table = (now: Signal, entry: (sum: number) => number): Signal =>
    m.select(
      now,
      times(beats, (remainder) => entry(remainder + rest)),
    );
  const advanced = (now: Signal): Signal =>
    m.mux(
      event,
      table(now, (sum) => sum % beats),
      0,
    );
  const remainder = m.state(countType(beats - 1), advanced, { enable: ready }).named("debt");
  let owed = event.and(table(remainder, (sum) => Number(sum >= beats))).reg();
  for (let clock = 1; clock < whole; clock++) owed = owed.or(event).reg();
  ready.drive(owed.not());
  return owed.not().named("on_pace");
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
