/** The ports that choose a bank and load taps. */
import { packedType } from "../../../src/netlist/stream.js";
import { BIT, type FixedType, type WordType } from "../../../src/netlist/types.js";
import { isFast, LUT_INPUTS } from "../../../src/stratix10/delays.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import type { Signals } from "../../instance.js";
import { countType } from "../../parts/counter.js";
import { later, UNRESET, type Timed } from "../../parts/pipeline.js";
import { lookup } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { clocksToRead, registeredLookup, registeredRead } from "./tables.js";
import type { TapSet } from "./taps.js";

export const RELOAD_PORTS = { write: "coef_write", address: "coef_address", data: "coef_data" };

/** A write to the taps, decoded, `time` clocks after it was on the ports. */
export interface Write {
  readonly time: number;
  readonly bank: Signal;
  readonly tap: Signal;
  /** The real part, and perhaps the imaginary. */
  readonly parts: readonly Signal<WordType>[];
  /** High if one of these taps is being written. */
  readonly reaches: (lowest: number, highest: number) => Signal;
}

export interface Controls {
  readonly ports: Signals;
  /** Never past the last bank. */
  readonly bank: Timed<FixedType>;
  readonly write: Write | undefined;
}

function chosenBank(m: Scope, port: Signal, last: number): Timed<FixedType> {
  if (!isFast(m.target)) return { signal: m.mux(port.gt(last), last, port), time: 0 };
  const banks = times(2 ** port.type.width, (bank) => Math.min(bank, last));
  return { signal: registeredLookup(m, banks, port), time: clocksToRead(m, banks.length) };
}

/** The bank and the tap that an address names. Only a table divides by any other than a power of two. */
function splitAddress(
  m: Scope,
  address: Signal,
  { banks, live: { length } }: TapSet,
): Record<"bank" | "tap", Signal> & { readonly depth: number } {
  const bits = Math.log2(length);
  if (banks.length === 1) return { bank: m.constant(0), tap: address, depth: 0 };
  if (Number.isInteger(bits)) {
    const tap = bits === 0 ? m.constant(0) : address.bits(bits - 1, 0);
    return { bank: address.bits(address.type.width - 1, bits), tap, depth: 0 };
  }
  const depth = banks.length * length;
  const table = (entry: (index: number) => number): Signal =>
    lookup(m, times(depth, entry), address);
  return {
    bank: table((index) => Math.floor(index / length)),
    tap: table((index) => index % length),
    depth,
  };
}

/** Conditions of one lookup table or one carry chain each, which all hold if `tap` is in the range. */
function rangeTests(tap: Signal, lowest: number, highest: number): Signal[] {
  if (lowest < highest) return [tap.ge(lowest), tap.le(highest)];
  const { width } = tap.type;
  return times(Math.ceil(width / LUT_INPUTS), (field) => {
    const low = field * LUT_INPUTS;
    return tap
      .bits(Math.min(low + LUT_INPUTS, width) - 1, low)
      .eq((lowest >> low) % 2 ** LUT_INPUTS);
  });
}

/** At a fast clock the address is split in one step, and compared in the next. */
function decodedWrite(
  m: Scope,
  sets: readonly TapSet[],
  ports: { enable: Signal; address: Signal; data: Signal<WordType> },
): Write {
  const { banks, type, live } = at(sets, 0);
  const { bank, tap, depth } = splitAddress(m, ports.address, at(sets, 0));
  const [split, compare] = isFast(m.target) ? [clocksToRead(m, depth), 1] : [0, 0];
  const time = split + compare;
  const exists = banks.length > 1 ? ports.address.lt(banks.length * live.length) : m.constant(1);
  // Taps can be loaded during a reset, so only its power-up value keeps the enable from writing.
  const idle = { ...UNRESET, initial: 0 };
  const enable = ports.enable.delay(split, idle).and(later(exists, split)).delay(compare, idle);
  const data = later(ports.data, time);
  const [bankWritten, tapWritten] = [registeredRead(m, bank, split), registeredRead(m, tap, split)];
  return {
    time,
    bank: later(bankWritten, compare),
    tap: later(tapWritten, compare),
    parts: sets.map(({ part }) =>
      data.bits((part + 1) * type.width - 1, part * type.width).reinterpret(type),
    ),
    reaches: (lowest, highest) =>
      rangeTests(tapWritten, lowest, highest).reduce(
        (all, test) => all.and(later(test, compare)),
        enable,
      ),
  };
}

/** The ports that choose a bank and load taps, as far as the filter needs them. */
export function tapControls(m: Scope, sets: readonly TapSet[]): Controls {
  const { banks, type, reloadable, live } = at(sets, 0);
  const lastBank = banks.length - 1;
  const bankPort = lastBank > 0 ? m.input(countType(lastBank)) : undefined;
  const bank = bankPort ? chosenBank(m, bankPort, lastBank) : { signal: m.constant(0), time: 0 };
  const bankPorts: Signals = bankPort ? { bank: bankPort } : {};
  if (!reloadable) return { ports: bankPorts, bank, write: undefined };

  const [enable, address] = [m.input(BIT), m.input(countType(banks.length * live.length - 1))];
  const data = m.input(packedType(type, sets.length));
  return {
    ports: {
      [RELOAD_PORTS.write]: enable,
      [RELOAD_PORTS.address]: address,
      [RELOAD_PORTS.data]: data,
      ...bankPorts,
    },
    bank,
    write: decodedWrite(m, sets, { enable, address, data }),
  };
}
