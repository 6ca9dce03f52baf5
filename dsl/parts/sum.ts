import type { WordType } from "../../src/netlist/types.js";
import { signedPair } from "../../src/pack/adder-tree.js";
import { at } from "../../src/support/invariant.js";
import { heldUntil, UNRESET, type Timed } from "./pipeline.js";

export interface Addend<T extends WordType = WordType> extends Timed<T> {
  readonly negative: boolean;
}

function combine<T extends WordType>(p: Addend<T>, q: Addend<T>): Addend<T> {
  const { first: a, second: b, operator } = signedPair(p, q);
  // A floating-point adder is a DSP block, whose input registers are there for the taking.
  const time = Math.max(a.time, b.time) + Number(a.signal.type.kind === "float32");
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
