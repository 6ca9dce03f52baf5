import { hull, narrowestType, only } from "../../src/netlist/range.js";
import type { WordType } from "../../src/netlist/types.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";

/** A table's entries. An `undefined` one may read as anything, and so may any past the end. */
export type Entries = readonly (bigint | undefined)[];

/** The stored integer `entries[index]` in `type`, from a constant or a ROM. */
export function rom<T extends WordType>(
  m: Scope,
  type: T,
  entries: Entries,
  index: Signal,
): Signal<T> {
  const first = entries.find((entry) => entry !== undefined) ?? 0n;
  const contents = entries.map((entry) => entry ?? first);
  if (contents.every((entry) => entry === first)) return m.signal(m.builder.constant(first, type));
  const stored = narrowestType(hull(contents.map(only)), type.signed);
  return m.memory(stored, { contents }).read(index).reinterpret(type);
}

/** The whole number `entries[index]`, which needs no ROM if the entries count up or down. */
export function lookup(m: Scope, entries: readonly (number | undefined)[], index: Signal): Signal {
  const known = entries.flatMap((entry, place) => (entry === undefined ? [] : [{ entry, place }]));
  const type = narrowestType(hull([only(0n), ...known.map(({ entry }) => only(BigInt(entry)))]));
  const [first] = known;
  if (first && known.length > 1) {
    const follows = (slope: number): boolean =>
      known.every(({ entry, place }) => entry - first.entry === slope * (place - first.place));
    if (follows(1)) return index.add(first.entry - first.place).wrap(type);
    if (follows(-1))
      return m
        .constant(first.entry + first.place)
        .sub(index)
        .wrap(type);
  }
  return rom(
    m,
    type,
    entries.map((entry) => (entry === undefined ? entry : BigInt(entry))),
    index,
  );
}
