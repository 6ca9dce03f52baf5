/** What stands between FIR II's bursts of channels and a design's even stream. */
import type { Net } from "../../netlist/cells.js";
import { BIT, fixedType } from "../../netlist/types.js";
import { at, present } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import type { WrapperModule } from "../module.js";
import type { Beats } from "./wires.js";

/** Beats on their way. One passes on a clock when `valid` and `ready` are both high. */
export interface Link {
  readonly valid: Net;
  /** One for each wire or lane. */
  readonly words: readonly Net[];
  /** A wire, which the receiver drives. */
  readonly ready: Net;
}

/** One register in a link. */
function registered(w: WrapperModule, name: string, { valid, words, ready: room }: Link): Link {
  const { builder, clock } = w;
  const [full, ready] = [builder.wire(BIT), builder.wire(BIT)];
  const free = w.or(w.not(full), ready);
  const enable = w.and(valid, free);
  builder.drive(room, free);
  builder.drive(full, w.state(`${name}_valid`, valid, free));
  const held = words.map((word) => builder.register(word, { clock, enable, initial: 0n }));
  return { valid: full, words: held, ready };
}

/** A first-in, first-out queue with room for `beats` beats at the least. */
export function queued(w: WrapperModule, name: string, input: Link, beats: number): Link {
  const { builder } = w;
  // It takes no more once it is half full, which leaves time for that flag to be a register.
  const bits = Math.ceil(Math.log2(beats + 2)) + 1;
  const [filled, taken] = [builder.wire(BIT), builder.wire(BIT)];
  const [push, pop] = [w.and(input.valid, input.ready), w.and(filled, taken)];
  const tail = w.counter(`${name}_tail`, 2 ** bits, push).value;
  const head = w.counter(`${name}_head`, 2 ** bits, pop);
  const level = builder.operation("sub", tail, head.value, fixedType(false, bits));
  builder.drive(input.ready, w.not(w.state(`${name}_full`, builder.slice(level, bits - 1, BIT))));
  const empty = builder.mux(pop, [w.equal(head.value, tail), w.equal(head.next, tail)]);
  builder.drive(filled, w.state(`${name}_filled`, w.not(empty)));

  const data = builder.concat(input.words);
  const write = { clock: w.clock, enable: push, address: tail, data };
  const word = builder.memory({ depth: 2 ** bits, write, address: head.value }, data.type);
  const first = registered(w, name, { valid: filled, words: [word], ready: taken });
  const { type } = at(input.words, 0);
  const words = input.words.map((_, i) => builder.slice(at(first.words, 0), i * type.width, type));
  return { ...first, words };
}

/**
 * Takes samples in the beats `from` and gives them in the beats `to`. One set of registers fills
 * while the other empties.
 */
export function regrouped(
  w: WrapperModule,
  name: string,
  input: Link,
  from: Beats,
  to: Beats,
): Link {
  const { builder, clock } = w;
  const zero = builder.constant(0n, at(input.words, 0).type);
  if (from.length === 1 && to.length === 1) {
    const words = at(to, 0).map((sample) => input.words[at(from, 0).indexOf(sample)] ?? zero);
    return { ...input, words };
  }
  const [valid, ready] = [builder.wire(BIT), builder.wire(BIT)];
  const [push, pop] = [w.and(input.valid, input.ready), w.and(valid, ready)];
  const writing = w.counter(`${name}_write_beat`, from.length, push);
  const reading = w.counter(`${name}_read_beat`, to.length, pop);
  const filled = w.counter(`${name}_filled`, 4, w.and(push, writing.last)).value;
  const emptied = w.counter(`${name}_emptied`, 4, w.and(pop, reading.last)).value;
  const waiting = builder.operation("sub", filled, emptied, filled.type);
  builder.drive(input.ready, w.not(w.equal(waiting, 2)));
  builder.drive(valid, w.not(w.equal(waiting, 0)));

  const sets = times(2, (set) => {
    const open = w.and(push, w.equal(builder.slice(filled, 0, BIT), set));
    const held = new Map<number | undefined, Net>([[undefined, zero]]);
    from.forEach((samples, beat) => {
      const enable = w.and(open, w.equal(writing.value, beat));
      samples.forEach((sample, wire) => {
        if (sample !== undefined)
          held.set(sample, builder.register(at(input.words, wire), { clock, enable }));
      });
    });
    return held;
  });
  const words = at(to, 0).map((_, lane) =>
    builder.mux(
      builder.slice(emptied, 0, BIT),
      sets.map((held) =>
        builder.mux(
          reading.value,
          to.map((beat) => present(held.get(beat[lane]))),
        ),
      ),
    ),
  );
  return registered(w, `${name}_order`, { valid, words, ready });
}
