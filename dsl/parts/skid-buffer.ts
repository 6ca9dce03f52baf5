import { BIT, type WordType } from "../../src/netlist/types.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";

interface SkidBuffer {
  /** It takes the entry that is offered. This comes from a register, and not from `pop`. */
  readonly ready: Signal;
  readonly valid: Signal;
  readonly carry: (word: Signal<WordType>) => Signal<WordType>;
}

export const SKID_LATENCY = 1;

/**
 * A queue of two registers that are written in turn. `pop` drives only the flags, and so has few
 * loads however wide an entry is.
 */
export function skidBuffer(m: Scope, offered: Signal, pop: Signal): SkidBuffer {
  const push = m.wire(BIT).named("skid_push");
  const valid = m.wire(BIT).named("skid_valid");
  const full = m.state(BIT, (now) => now.or(valid.and(push)).and(pop.not())).named("skid_full");
  push.drive(offered.and(full.not()));
  valid.drive(m.state(BIT, (now) => push.or(full).or(now.and(pop.not()))));
  const writesSecond = m.state(BIT, (now) => now.xor(push));
  const readsSecond = m.state(BIT, (now) => now.xor(valid.and(pop)));
  const held = (word: Signal<WordType>, side: Signal): Signal<WordType> =>
    word.reg({ enable: push.and(side), reset: false });
  return {
    ready: full.not(),
    valid,
    carry: (word) => m.mux(readsSecond, held(word, writesSecond), held(word, writesSecond.not())),
  };
}
