import { hull, only } from "../../src/netlist/range.js";
import { BIT, type WordType } from "../../src/netlist/types.js";
import { affords, DEEPEST_M20K, isFast } from "../../src/stratix10/delays.js";
import { FABRIC } from "../../src/stratix10/devices.js";
import { DEEPEST_MLAB_RAM } from "../../src/stratix10/memories.js";
import { at } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { checkInteger } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { counter } from "./counter.js";
import { broadcast } from "./pipeline.js";

/** From this length on, a memory and its pointer take less logic than registers. */
const MEMORY_LENGTH = 8;
/** A smaller memory is built from flip-flops, and its multiplexer is slower than a shift register. */
const FEWEST_MEMORY_BITS = 64;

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
    if (isFast(m.target)) return this.registeredDelay(signal, beats);
    const ring = this.ring(beats);
    return this.word(signal, ring).reg({ enable: valid, reset: ring.stale });
  }

  private word<T extends WordType>(data: Signal<T>, { write, read }: Ring): Signal<T> {
    const port = { address: write, data, enable: this.valid };
    return this.m.memory(data.type, { write: port }).read(read);
  }

  /**
   * For a fast clock: a row of memories, each too shallow to need a multiplexer after it. The
   * registers after each count among its beats.
   *
   *   memory ─ read register ─ (M20K's output register) ─ register that hides stale words
   */
  private registeredDelay<T extends WordType>(signal: Signal<T>, beats: number): Signal<T> {
    const { m, valid } = this;
    const plain = { enable: valid, reset: false } as const;
    const deepestMlab = affords(m.target, { luts: 2 }) ? DEEPEST_MLAB_RAM : FABRIC.mlab.depth;
    let [result, left] = [signal, beats];
    while (left >= MEMORY_LENGTH && left * signal.type.width > FEWEST_MEMORY_BITS) {
      const inM20k = left - 2 > DEEPEST_MLAB_RAM;
      const after = inM20k ? 2 : 1;
      const length = Math.min(left - after, inM20k ? DEEPEST_M20K : deepestMlab);
      const ring = this.registeredRing(length, after);
      const read = this.word(result, ring).reg(plain);
      result = (inM20k ? broadcast(read, plain) : read).reg({ enable: valid, reset: ring.stale });
      left -= length + after;
    }
    return result.delay(left, { enable: valid });
  }

  /** As `ring`, with both addresses in registers, and `after` more registers to fill. */
  private registeredRing(length: number, after: number): Ring {
    const known = this.rings.get(length);
    if (known) return known;
    const { m, valid } = this;
    const { value, last } = counter(m, length, valid);
    const filled = m
      .state(BIT, (full) => full.or(last), { enable: valid })
      .delay(after - 1, { enable: valid });
    const ring = {
      read: value.named(`ring${length}_address`),
      write: value.reg({ enable: valid, resetValue: length - 1 }),
      stale: m.rst.or(filled.named(`ring${length}_filled`).not()),
    };
    this.rings.set(length, ring);
    return ring;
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
