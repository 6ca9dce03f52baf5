import { packedType } from "../../../src/netlist/stream.js";
import { BIT, type WordType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { maxOf, times } from "../../../src/support/lists.js";
import type { Signals } from "../../instance.js";
import { countType, powerOfTwoAtLeast } from "../../parts/counter.js";
import { UNRESET } from "../../parts/pipeline.js";
import { lookup, rom } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { uint } from "../../types.js";
import type { ChainedMultiplier, OperandSource, Position } from "./operands.js";
import type { TapSet } from "./taps.js";
import { bySlot } from "./time-shared.js";

export const RELOAD_PORTS = { write: "coef_write", address: "coef_address", data: "coef_data" };

/** A write to the taps, decoded. */
interface Write {
  readonly enable: Signal;
  readonly bank: Signal;
  readonly tap: Signal;
  /** The real part, and perhaps the imaginary. */
  readonly parts: readonly Signal<WordType>[];
}

export interface Controls {
  readonly ports: Signals;
  readonly bank: Signal;
  readonly write: Write | undefined;
}

/** The ports that choose a bank and load taps, as far as the filter needs them. */
export function tapControls(m: Scope, sets: readonly TapSet[]): Controls {
  const { banks, type, reloadable, live } = at(sets, 0);
  const lastBank = banks.length - 1;
  const bankPort = lastBank > 0 ? m.input(countType(lastBank)) : undefined;
  const bank = bankPort ? m.mux(bankPort.gt(lastBank), lastBank, bankPort) : m.constant(0);
  const bankPorts: Signals = bankPort ? { bank: bankPort } : {};
  if (!reloadable) return { ports: bankPorts, bank, write: undefined };

  const count = banks.length * live.length;
  const [enable, address] = [m.input(BIT), m.input(countType(count - 1))];
  const data = m.input(packedType(type, sets.length));
  const decode = (entry: (index: number) => number): Signal =>
    lookup(m, times(count, entry), address);
  const write = {
    enable: bankPort ? enable.and(address.lt(count)) : enable,
    bank: decode((index) => Math.floor(index / live.length)),
    tap: bankPort ? decode((index) => index % live.length) : address,
    parts: sets.map(({ part }) =>
      data.bits((part + 1) * type.width - 1, part * type.width).reinterpret(type),
    ),
  };
  return {
    ports: {
      [RELOAD_PORTS.write]: enable,
      [RELOAD_PORTS.address]: address,
      [RELOAD_PORTS.data]: data,
      ...bankPorts,
    },
    bank,
    write,
  };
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

  index(placed: ChainedMultiplier): Signal {
    return this.operands.follow({ ...placed, lane: this.lane }, (position) =>
      this.tableIndex(placed, position),
    );
  }

  /** The tap itself, from the fabric. */
  signal(placed: ChainedMultiplier): Signal<WordType> {
    const { m, taps, write } = this;
    const tap = this.operands.follow({ ...placed, lane: this.lane }, (position) =>
      write
        ? this.loaded(placed, position, write)
        : rom(m, taps.type, this.table(placed), this.tableIndex(placed, position)),
    );
    return tap.named("coefficient");
  }

  private tableIndex({ multiplier }: ChainedMultiplier, { bank, slot }: Position): Signal {
    return stacked(this.m, bank, slot, powerOfTwoAtLeast(multiplier.length * this.operands.steps));
  }

  /** A multiplier's taps are neighbours, so the low bits of a tap's number address its RAM. */
  private loaded(
    { multiplier }: ChainedMultiplier,
    { bank, slot }: Position,
    write: Write,
  ): Signal<WordType> {
    const { m, taps } = this;
    const numbers = multiplier.flat().map(({ tap }) => tap);
    const lowest = numbers.reduce((a, b) => Math.min(a, b));
    const highest = maxOf(numbers, (tap) => tap);
    const depth = powerOfTwoAtLeast(highest - lowest + 1);
    const mine =
      lowest === highest ? write.tap.eq(lowest) : write.tap.ge(lowest).and(write.tap.le(highest));
    const enable = write.enable.and(mine);

    // Stored integers, rather than values, are what the banks hold.
    const raw = { ...uint(taps.type.width), signed: taps.type.signed };
    const data = at(write.parts, taps.part).reinterpret(raw);
    const tapAt = (word: number): number => lowest + ((word - (lowest % depth) + depth) % depth);
    const contents = taps.banks.flatMap((values) =>
      times(depth, (word) => values[tapAt(word)] ?? 0n),
    );
    if (contents.length === 1) {
      return data
        .reg({ ...UNRESET, enable, initial: contents[0] })
        .named(`coefficient${lowest}`)
        .reinterpret(taps.type);
    }
    const word = lookup(
      m,
      bySlot(multiplier, this.operands.steps, ({ tap }) => tap % depth),
      slot,
    );
    return m
      .memory(raw, {
        contents,
        write: { enable, data, address: stacked(m, write.bank, write.tap, depth) },
      })
      .read(stacked(m, bank, word, depth))
      .reinterpret(taps.type);
  }
}
