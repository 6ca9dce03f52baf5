/** Counters that follow a stream through its frames. */
import { BIT } from "../../../src/netlist/types.js";
import { times } from "../../../src/support/lists.js";
import { counter, rested } from "../../parts/counter.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { beatsApart, laneBit, type Layout } from "./layout.js";

/** A bit that a reset makes 0, and that changes on each clock that `step` is high. */
export function toggle(m: Scope, step: Signal): Signal {
  return m.state(BIT, (bit) => bit.not(), { enable: step });
}

/** Where a beat is in a block of `count` indices, each of which lasts `turns` beats. */
export interface Position {
  readonly turn: Signal;
  readonly index: Signal;
  /** A beat passes, and is the last of its index. */
  readonly steps: Signal;
  /** The index is the block's last. */
  readonly lastIndex: Signal;
  /** A beat passes, and is the last of the block. */
  readonly ends: Signal;
}

export function positionOf(m: Scope, turns: number, count: number, valid: Signal): Position {
  const turn = counter(m, turns, valid);
  const steps = valid.and(turn.last);
  const index = counter(m, count, steps);
  return {
    turn: turn.value,
    index: index.value,
    steps,
    lastIndex: index.last,
    ends: steps.and(index.last),
  };
}

/** Gives any lane bit, or any bit from `lowest` up, of the index of the sample that `valid` announces in a lane. */
export function indexBits(
  m: Scope,
  layout: Layout,
  valid: Signal,
  lowest: number,
): (lane: number, bit: number) => Signal {
  const first = Math.max(lowest, layout.laneBits);
  const { index } = positionOf(m, beatsApart(layout, first), 2 ** (layout.bits - first), valid);
  return (lane, bit) =>
    bit < layout.laneBits ? m.constant(laneBit(layout, lane, bit), BIT) : index.bit(bit - first);
}

/** The bits of `index` in the opposite order. */
export function reversedBits(m: Scope, index: Signal): Signal {
  return m.concat(...times(index.type.width, (bit) => index.bit(bit)));
}

/** High if a beat on the next clock would come at least `spacing` clocks after the last one `sent`. */
export function restedNext(m: Scope, spacing: number, sent: Signal): Signal {
  return spacing === 1 ? m.constant(1) : sent.not().and(rested(m, spacing - 1, sent));
}
