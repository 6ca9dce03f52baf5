import { hull, only } from "../../src/netlist/range.js";
import { BIT, type WordType } from "../../src/netlist/types.js";
import { at } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { checkInteger } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { counter } from "./counter.js";

/** From this length on, a memory and its pointer take less logic than registers. */
const MEMORY_LENGTH = 8;

interface Ring {
  readonly write: Signal;
  readonly read: Signal;
  /** The word at `read` is from before the reset. */
  readonly stale: Signal;
}

/**
 * The past of signals that advance when `valid` is high. Everything before the last reset reads
 * as zero. Long stretches are kept in memory.
 */
export class DelayLine {
  private readonly rings = new Map<number, Ring>();
  private readonly wanted = new Map<Signal<WordType>, Map<number, Signal<WordType>>>();

  /** The line advances on each clock that `valid` is high. */
  constructor(
    private readonly m: Scope,
    /** High on each clock that the line advances. */
    readonly valid: Signal,
  ) {
    m.beforeFinish(() => {
      this.complete();
    });
  }

  /** While `valid` is high: what `signal` was `beats` beats ago. Taps of a signal share storage. */
  tap<T extends WordType>(signal: Signal<T>, beats: number): Signal<T> {
    if (checkInteger("The delay", beats, 0, LIMITS.delay * LIMITS.channels) === 0) return signal;
    const taps = this.wanted.get(signal) ?? new Map<number, Signal<WordType>>();
    const range = hull([signal.range, only(0n)]);
    const tap = taps.get(beats) ?? this.m.signal(this.m.builder.wire(signal.type, range));
    this.wanted.set(signal, taps.set(beats, tap));
    return tap as Signal<T>;
  }

  /**
   * Builds the storage behind the taps so far. The end of the circuit does that for any others.
   * @internal
   */
  complete(): void {
    for (const [signal, taps] of this.wanted) {
      const ordered = [...taps].sort(([a], [b]) => a - b);
      ordered.reduce((nearer, [beats, wire], index) => {
        const tap = this.delay(nearer, beats - (index === 0 ? 0 : at(ordered, index - 1)[0]));
        this.m.builder.drive(wire.net, tap.named(`history${beats}`).net);
        return tap;
      }, signal);
    }
    this.wanted.clear();
  }

  /** As `tap`, but with storage of its own. */
  delay<T extends WordType>(signal: Signal<T>, beats: number): Signal<T> {
    const { m, valid } = this;
    if (beats < MEMORY_LENGTH) return signal.delay(beats, { enable: valid });
    const { write, read, stale } = this.ring(beats);
    return m
      .memory(signal.type, { write: { address: write, data: signal, enable: valid } })
      .read(read)
      .reg({ enable: valid, reset: stale });
  }

  /** No reset can clear a memory, so its output is held at zero until it has been filled. */
  private ring(length: number): Ring {
    const known = this.rings.get(length);
    if (known) return known;
    const { m, valid } = this;
    const { value, next, last } = counter(m, length, valid);
    const filled = m.state(BIT, (full) => full.or(last), { enable: valid });
    const stale = m.rst.or(filled.named(`ring${length}_filled`).or(last).not());
    const ring = { write: value.named(`ring${length}_address`), read: next, stale };
    this.rings.set(length, ring);
    return ring;
  }
}
