import { isFast, LUT_INPUTS } from "../../../src/stratix10/delays.js";
import { later } from "../../parts/pipeline.js";
import { lookup } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";

/** The registers that must follow a memory. A deep one may be an M20K, whose output needs a second. */
export function clocksToRead(m: Scope, depth: number): number {
  return isFast(m.target) && depth > 2 ** LUT_INPUTS ? 2 : 1;
}

/** `entries[index]`, `clocksToRead` later. */
export function registeredLookup(
  m: Scope,
  entries: readonly (number | undefined)[],
  index: Signal,
): Signal {
  return later(lookup(m, entries, index), clocksToRead(m, entries.length));
}
