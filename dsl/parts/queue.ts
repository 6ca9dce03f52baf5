import { BIT, type FixedType, type WordType } from "../../src/netlist/types.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../src/support/limits.js";
import { checkInteger } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { counter, powerOfTwoAtLeast } from "./counter.js";

/** What `queue` gives. */
export interface Queue<T extends WordType = FixedType> {
  /** The oldest entry is at the head. */
  readonly valid: Signal;
  /** How many entries wait behind the head. */
  readonly waiting: Signal;
  /** Queues one word of each entry, and gives that word of the entry at the head. */
  readonly carry: (word: Signal<T>) => Signal<T>;
}

/** The clocks from a push into an empty queue until it is at the head. */
export const QUEUE_LATENCY = 2;

/**
 * A first-in, first-out queue. `depth` is a power of two, and fewer entries than that may wait.
 *
 *   clock   0  1  2  3  4
 *   push    1  0  0  0  0
 *   valid   0  0  1  1  0
 *   pop     0  0  0  1  0
 */
export function queue<T extends WordType = FixedType>(
  m: Scope,
  depth: number,
  push: Signal,
  pop: Signal,
): Queue<T> {
  if (!Number.isInteger(Math.log2(checkInteger("The depth", depth, 2, LIMITS.memoryWords)))) {
    fail("invalid-option", {
      message: `The depth of a queue cannot be ${depth}.`,
      hint: `Give a power of two, such as ${powerOfTwoAtLeast(depth)}.`,
    });
  }
  const load = m.wire(BIT).named("load");
  const tail = counter(m, depth, push).value.named("tail");
  const head = counter(m, depth, load).value.named("head");
  const valid = m.state(BIT, (held) => load.or(held.and(pop.not())));
  load.drive(head.ne(tail).and(valid.not().or(pop)));
  return {
    valid,
    waiting: tail.sub(head).wrap(tail.type),
    carry: (word) =>
      m
        .memory(word.type, { write: { address: tail, data: word, enable: push } })
        .read(head)
        .reg({ enable: load, reset: false }),
  };
}
