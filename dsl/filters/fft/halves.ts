/**
 * The delay memory and the control that a feedback butterfly and a commutator share. Beats come in
 * blocks of two halves. The first half is kept. Each beat of the second gives one output at once, and
 * leaves another in the place that it has freed. Those are then drained, whether or not input comes.
 *
 *   input    a0 a1 b0 b1 .  .  a0 a1
 *   output   .  .  s0 s1 d0 d1 .  .
 *
 * Draining is as fast as the input can be, so it stays ahead of the next block's writes.
 */
import { BIT, type FixedType } from "../../../src/netlist/types.js";
import { counter } from "../../parts/counter.js";
import { later, UNRESET } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { mapWords, type Beat } from "../../stream.js";
import { isConstant, type Pipe } from "./pipe.js";
import { ram, readClocks } from "./ram.js";
import { restedNext, toggle } from "./position.js";

/** The lead that `Halves` needs: a clock to decide on an output, and then the read. */
export function leadFor(m: Scope, length: number): number {
  return 1 + readClocks(m, length);
}

/** One word's place in the delay memory. */
export interface Slot {
  /** During the second half: the word of the first half. */
  readonly kept: Signal;
  /** Takes the word to leave for draining, and gives it back then. Both are `work` clocks after `kept`. */
  readonly leave: (word: Signal) => Signal;
}

export class Halves {
  /** High while `leave` gives words back. */
  readonly draining: Signal;
  /** With `valid`: the beat is in the second half of its block. */
  readonly second: Signal;
  /** With `valid`: the beat is the last of its block. */
  readonly ends: Signal;

  /** Announces an output, one clock after `valid`. */
  private readonly sent: Signal;
  private readonly readAddress: Signal;
  private readonly writeAddress: Signal;
  /** Clocks from `valid` to its data, and to the write. */
  private readonly lead: number;
  private readonly writeTime: number;

  /** A half has `length` beats. The user's logic takes `work` clocks, and then one for `output`. */
  constructor(
    private readonly m: Scope,
    private readonly valid: Signal,
    private readonly length: number,
    private readonly work: number,
    spacing: number,
  ) {
    const halfEnds = valid.and(counter(m, length, valid).last);
    this.second = toggle(m, halfEnds).named(`second_half${length}`);
    this.ends = halfEnds.and(this.second);

    const sent = m.wire(BIT).named(`sent${length}`);
    const read = counter(m, length, sent);
    const turns = sent.and(read.last);
    const draining = toggle(m, turns).named(`draining${length}`);
    const due = m.mux(draining.xor(turns), restedNext(m, spacing, sent), valid.and(this.second));
    sent.drive(due.reg());

    this.sent = sent;
    this.lead = leadFor(m, length);
    this.draining = later(draining, this.lead - 1 + work);
    this.writeTime = this.lead + work + 1;
    this.readAddress = read.value;
    this.writeAddress = counter(m, length, valid.delay(this.writeTime)).value;
  }

  /** Keeps `word` from the first half, in a place that holds words of `type`. */
  slot(word: Signal, type: FixedType): Slot {
    const { m, valid, length, work } = this;
    if (isConstant(word)) return { kept: word, leave: (left) => left };
    if (this.isShort) {
      return {
        kept: word.delay(length, { enable: valid.delay(this.lead), ...UNRESET }),
        leave: (left) =>
          left.delay(length, { enable: this.sent.delay(this.lead - 1 + work), ...UNRESET }),
      };
    }
    const written = m.wire(type);
    const read = this.stored(written, valid);
    return {
      kept: read.reinterpret(word.type),
      leave: (left) => {
        const second = later(this.second, this.lead + work);
        written.drive(m.mux(second, left, later(word, work)).reg(UNRESET));
        return later(read, work);
      },
    };
  }

  /** `word` from the first half, given back as `leave` does. */
  firstHalf(word: Signal): Signal {
    if (this.isShort || isConstant(word)) {
      const { kept, leave } = this.slot(word, word.type);
      return leave(later(kept, this.work));
    }
    const first = this.valid.and(this.second.not());
    return later(this.stored(later(word, this.work + 1), first), this.work);
  }

  /** The pipe of the outputs. `input` has the lead that `leadFor` gives. */
  output(input: Pipe, data: Beat): Pipe {
    return {
      valid: this.sent,
      data: mapWords(data, (word) => later(word, 1)),
      lead: this.writeTime - 1,
      clocks: input.clocks + this.work + 1,
      beats: input.beats + this.length,
    };
  }

  /** A word would be read before it had been written, so shift registers stand in for the memory. */
  private get isShort(): boolean {
    return this.length < this.writeTime;
  }

  private stored(data: Signal, announced: Signal): Signal {
    const write = { address: this.writeAddress, data, enable: announced.delay(this.writeTime) };
    return ram(this.m, write, this.readAddress);
  }
}
