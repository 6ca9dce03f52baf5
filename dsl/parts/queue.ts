import { BIT, type FixedType, type WordType } from "../../src/netlist/types.js";
import { isFast } from "../../src/stratix10/delays.js";
import { FABRIC } from "../../src/stratix10/devices.js";
import { DEEPEST_MLAB_RAM } from "../../src/stratix10/memories.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../src/support/limits.js";
import { checkInteger } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { bankedRead, bankedReadLatency } from "./banked-ram.js";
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

/** Whether any entry waits. It is worked out a clock early, from whether just one does. */
function occupiedRegister(m: Scope, tail: Signal, push: Signal, load: Signal): Signal {
  const { type } = tail;
  const second = m.state(type, (now) => now.add(1).wrap(type), { enable: load, resetValue: 1 });
  const empties = load.and(second.named("second").eq(tail));
  return m.state(BIT, (now) => push.or(now.and(empties.not()))).named("occupied");
}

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
  const occupied = isFast(m.target) ? occupiedRegister(m, tail, push, load) : head.ne(tail);
  load.drive(occupied.and(valid.not().or(pop)));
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

/** One MLAB, half of which stays free for the words that are on their way to it. */
const FRONT_DEPTH = FABRIC.mlab.depth;

/** The most clocks by which the `waiting` of `queueForClock` is out of date. */
export const WAITING_LAG = 1;

/**
 * As `queue`, but `latency` says how long it takes. At a fast clock a deep one cannot stop its
 * M20Ks' pipeline within a clock, so it reads ahead into a shallow queue.
 *
 *   push ─ M20Ks ─ read register ─ output register ─ choice of bank ─ shallow queue ─ pop
 */
export function queueForClock<T extends WordType = FixedType>(
  m: Scope,
  depth: number,
  push: Signal,
  pop: Signal,
): Queue<T> & { readonly latency: number } {
  if (depth <= DEEPEST_MLAB_RAM || !isFast(m.target))
    return { ...queue<T>(m, depth, push, pop), latency: QUEUE_LATENCY };
  checkInteger("The depth", depth, 2, LIMITS.memoryWords);
  const fetch = m.wire(BIT).named("fetch");
  const tail = counter(m, depth, push).value.named("tail");
  const head = counter(m, depth, fetch).value.named("head");
  const waiting = tail.sub(head).wrap(tail.type).reg().named("stored");
  const readLatency = bankedReadLatency(depth);
  const front = queue<T>(m, FRONT_DEPTH, fetch.delay(readLatency), pop);
  const hasRoom = front.waiting
    .reg()
    .lt(FRONT_DEPTH / 2)
    .reg();
  // These registers do not yet know of the fetches of the last two clocks.
  const atLeast = (count: number): Signal =>
    waiting.ge(4).or(waiting.bits(1, 0).ge(count)).and(hasRoom).reg();
  const [once, twice] = [fetch.delay(1), fetch.delay(2)];
  fetch.drive(m.mux(once.and(twice), atLeast(3), m.mux(once.or(twice), atLeast(2), atLeast(1))));
  return {
    valid: front.valid,
    waiting,
    carry: (data) => front.carry(bankedRead(m, { address: tail, data, enable: push }, head)),
    // The tail, `waiting` and its decoding take a clock each.
    latency: 3 + readLatency + QUEUE_LATENCY,
  };
}
