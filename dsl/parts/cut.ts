/** Registers that are placed for the design's clock. */
import { BIT, type WordType } from "../../src/netlist/types.js";
import { pipelineBehind } from "../../src/pack/pipeline/expression.js";
import { at } from "../../src/support/invariant.js";
import type { Scope } from "../scope.js";
import { netOf, Signal, type Owner } from "../signal.js";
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
  const cut = cutSignals(m, signals);
  return { ...cut, valid: valid?.delay(cut.latency) ?? m.constant(1) };
}

/** `cutForClock`, for a part that has only signals and no scope. */
export function cutSignals<T extends WordType>(
  owner: Owner,
  signals: readonly Signal<T>[],
): Omit<Cut<T>, "valid"> {
  if (owner.target.period === undefined)
    return { signals: signals.map((signal) => signal.reg(UNRESET)), latency: 1 };
  const { latency, nets } = pipelineBehind(
    owner.builder,
    signals.map((signal) => netOf(owner, signal)),
    { latency: owner.target, clocking: () => owner.clocking(UNRESET, BIT) },
  );
  return { signals: nets.map((net) => new Signal<T>(owner, net)), latency };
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
