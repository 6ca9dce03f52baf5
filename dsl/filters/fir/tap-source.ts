import type { WordType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { maxOf, times } from "../../../src/support/lists.js";
import { countType, powerOfTwoAtLeast } from "../../parts/counter.js";
import { UNRESET } from "../../parts/pipeline.js";
import { rom } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { uint } from "../../types.js";
import type { Write } from "./controls.js";
import type { ChainedMultiplier, OperandSource } from "./operands.js";
import { clocksToRead, registeredLookup, registeredRead } from "./tables.js";
import type { TapSet } from "./taps.js";
import { bySlot } from "./time-shared.js";

/** One lookup table chooses among this many registers. */
const MOST_REGISTER_BANKS = 4;

/**
 * How many clocks before its sample a full-rate filter must know the bank, to read a memory of
 * taps through its registers. A few banks need no memory, nor do fixed taps that fit a lookup table.
 */
export function bankLead(m: Scope, { banks, reloadable }: TapSet): number {
  const clocks = clocksToRead(m, banks.length);
  return (reloadable ? banks.length > MOST_REGISTER_BANKS : clocks > 1) ? clocks : 0;
}

/** `high` above the bits of `low`, which counts to a power of two `lowCount`. */
function stacked(m: Scope, high: Signal, low: Signal, lowCount: number): Signal {
  if (lowCount === 1) return high;
  const bits = low.wrap(countType(lowCount - 1));
  return high.range.max === 0n ? bits : m.concat(high, bits);
}

/** Brings each multiplier the taps of one set. */
export class TapSource {
  constructor(
    private readonly m: Scope,
    private readonly operands: OperandSource,
    readonly taps: TapSet,
    private readonly write: Write | undefined,
    private readonly lane: number,
  ) {}

  /** The fixed taps that a multiplier goes through, in the order that `index` counts, and zeros while it idles. */
  table({ multiplier }: ChainedMultiplier): bigint[] {
    const slots = bySlot(multiplier, this.operands.steps, ({ tap }) => tap);
    const { banks } = this.taps;
    const length = banks.length > 1 ? powerOfTwoAtLeast(slots.length) : slots.length;
    return banks.flatMap((bank) => times(length, (slot) => bank[slots[slot] ?? NaN] ?? 0n));
  }

  /** The place in `table` of the tap that goes with the samples of `early` clocks later. */
  index({ multiplier, skew }: ChainedMultiplier, early = 0): Signal {
    const { m, operands, lane } = this;
    const slots = powerOfTwoAtLeast(multiplier.length * operands.steps);
    return stacked(m, operands.bank(lane, skew - early), operands.slot(skew - early), slots);
  }

  /** The tap itself, from the fabric. */
  signal(placed: ChainedMultiplier): Signal<WordType> {
    const tap = this.write ? this.loaded(placed, this.write) : this.fixed(placed);
    return tap.named("coefficient");
  }

  private fixed(placed: ChainedMultiplier): Signal<WordType> {
    const { m, operands, taps } = this;
    const table = this.table(placed);
    const clocks = Math.min(clocksToRead(m, table.length), operands.lead);
    return registeredRead(m, rom(m, taps.type, table, this.index(placed, clocks)), clocks);
  }

  /** A multiplier's taps are neighbours, so the low bits of a tap's number address its RAM. */
  private loaded({ multiplier, skew }: ChainedMultiplier, write: Write): Signal<WordType> {
    const { m, operands, taps, lane } = this;
    const numbers = multiplier.flat().map(({ tap }) => tap);
    const lowest = numbers.reduce((a, b) => Math.min(a, b));
    const highest = maxOf(numbers, (tap) => tap);
    const depth = powerOfTwoAtLeast(highest - lowest + 1);
    const enable = write.reaches(lowest, highest);

    // Stored integers, rather than values, are what the banks hold.
    const raw = { ...uint(taps.type.width), signed: taps.type.signed };
    const data = at(write.parts, taps.part).reinterpret(raw);
    const tapAt = (word: number): number => lowest + ((word - (lowest % depth) + depth) % depth);
    const contents = taps.banks.flatMap((values) =>
      times(depth, (word) => values[tapAt(word)] ?? 0n),
    );
    const clocks = clocksToRead(m, contents.length);
    // A RAM needs a read register, for which the head of a full-rate chain may have no time.
    if (contents.length === 1 || clocks > operands.lead + skew) {
      const registers = contents.map((initial, bank) =>
        data
          .reg({ ...UNRESET, enable: enable.and(write.bank.eq(bank)), initial })
          .named(`coefficient${lowest}`),
      );
      return m.select(operands.bank(lane, skew), registers).reinterpret(taps.type);
    }

    const read = skew - clocks;
    const words = bySlot(multiplier, operands.steps, ({ tap }) => tap % depth);
    const word = registeredLookup(m, words, operands.slot(read - clocksToRead(m, words.length)));
    const tap = m
      .memory(raw, {
        contents,
        write: { enable, data, address: stacked(m, write.bank, write.tap, depth) },
      })
      .read(stacked(m, operands.bank(lane, read), word, depth));
    return registeredRead(m, tap, clocks).reinterpret(taps.type);
  }
}
