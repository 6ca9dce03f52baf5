import type { WordType } from "../../src/netlist/types.js";
import { signedPair } from "../../src/pack/adder-tree.js";
import { blockPeriod, meets, widestAdder } from "../../src/stratix10/delays.js";
import { at } from "../../src/support/invariant.js";
import type { Signal } from "../signal.js";
import { cutSignals } from "./cut.js";
import { heldUntil, UNRESET, type Timed } from "./pipeline.js";

export interface Addend<T extends WordType = WordType> extends Timed<T> {
  readonly negative: boolean;
}

function needsCuts({ owner: { target }, type }: Signal<WordType>): boolean {
  if (type.kind === "fixed") return type.width > widestAdder(target);
  return !meets(target, 2 * blockPeriod("float", target.speedGrade));
}

/** An adder that starts at `time`, after its register, or after several if the clock needs them. */
function afterAdder<T extends WordType>(sum: Signal<T>, time: number): Timed<T> {
  if (!needsCuts(sum)) return { signal: sum.reg(UNRESET), time: time + 1 };
  const { signals, latency } = cutSignals(sum.owner, [sum]);
  return { signal: at(signals, 0), time: time + latency };
}

function combine<T extends WordType>(p: Addend<T>, q: Addend<T>): Addend<T> {
  const { first: a, second: b, operator } = signedPair(p, q);
  const ready = Math.max(a.time, b.time);
  const sumAt = (time: number): Signal<T> => heldUntil(a, time)[operator](heldUntil(b, time));
  // A floating-point adder is a DSP block, whose input registers are there for the taking.
  const isFloat = a.signal.type.kind === "float32";
  const start = ready + Number(isFloat && !needsCuts(sumAt(ready)));
  const { signal, time } = afterAdder(sumAt(start), start);
  return { signal: signal.named("sum"), time, negative: a.negative };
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
  return negative ? afterAdder(signal.neg(), time) : { signal, time };
}
