/** Registers that are placed for the design's clock. */
import { BIT, type WordType } from "../../src/netlist/types.js";
import { pipelineBehind } from "../../src/pack/pipeline/expression.js";
import { at } from "../../src/support/invariant.js";
import type { Scope } from "../scope.js";
import { netOf, type Signal } from "../signal.js";
import { mapWords, type ValidBeat } from "../stream.js";
import { UNRESET } from "./pipeline.js";

export interface Cut<T extends WordType> {
  readonly signals: Signal<T>[];
  /** The given `valid`, as late as the signals. Without one it is high. */
  readonly valid: Signal;
  /** At least 1. */
  readonly latency: number;
}

/**
 * The signals after a register, and after as many more inside the logic behind them as the clock
 * needs. That logic reaches back to the nearest ports, wires and registers.
 */
export function cutForClock<T extends WordType>(
  m: Scope,
  signals: readonly Signal<T>[],
  valid?: Signal,
): Cut<T> {
  if (m.target.period === undefined) {
    const registers = signals.map((signal) => signal.reg(UNRESET));
    return { signals: registers, valid: valid?.reg() ?? m.constant(1), latency: 1 };
  }
  const { latency, nets } = pipelineBehind(
    m.builder,
    signals.map((signal) => netOf(m, signal)),
    { latency: m.target, clocking: () => m.clocking(UNRESET, BIT) },
  );
  const late = valid?.delay(latency) ?? m.constant(1);
  return { signals: nets.map((net) => m.signal<T>(net)), valid: late, latency };
}

/** As `registered`, with further registers inside `compute` if the clock needs them. */
export function registeredForClock<T extends WordType>(
  m: Scope,
  { valid, data }: ValidBeat<T>,
  compute: (word: Signal<T>, lane: number, part: number) => Signal<T> = (word) => word,
  name?: string,
): ValidBeat<T> & { readonly latency: number } {
  const cut = cutForClock(m, mapWords(data, compute).flat(), valid);
  if (name !== undefined) for (const word of cut.signals) word.named(name);
  let next = 0;
  return {
    valid: cut.valid,
    data: mapWords(data, () => at(cut.signals, next++)),
    latency: cut.latency,
  };
}
