import { hull, narrowestType, only } from "../../src/netlist/range.js";
import type { WordType } from "../../src/netlist/types.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";

/** The stored integer `entries[index]` in `type`, from a constant or a ROM. Past the end it may be anything. */
export function rom<T extends WordType>(
  m: Scope,
  type: T,
  entries: readonly bigint[],
  index: Signal,
): Signal<T> {
  const [first = 0n] = entries;
  if (entries.every((entry) => entry === first)) return m.signal(m.builder.constant(first, type));
  const stored = narrowestType(hull(entries.map(only)), type.signed);
  return m.memory(stored, { contents: entries }).read(index).reinterpret(type);
}

/** The whole number `entries[index]`, which needs no ROM if the entries step by a power of two. An `undefined` entry may read as anything. */
export function lookup(m: Scope, entries: readonly (number | undefined)[], index: Signal): Signal {
  const known = entries.flatMap((entry, place) => (entry === undefined ? [] : [{ entry, place }]));
  const type = narrowestType(hull([only(0n), ...known.map(({ entry }) => only(BigInt(entry)))]));
  const [first, second] = known;
  if (first && second) {
    const slope = (second.entry - first.entry) / (second.place - first.place);
    const start = first.entry - slope * first.place;
    const exponent = Math.log2(Math.abs(slope));
    const linear = known.every(({ entry, place }) => entry === start + slope * place);
    if (linear && Number.isInteger(exponent) && exponent >= 0) {
      return m.constant(start)[slope > 0 ? "add" : "sub"](index.scale(exponent)).wrap(type);
    }
  }
  return rom(
    m,
    type,
    entries.map((entry) => BigInt(entry ?? first?.entry ?? 0)),
    index,
  );
}
