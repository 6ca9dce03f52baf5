import { later } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";

type Write = Readonly<Record<"address" | "data" | "enable", Signal>>;

/** The clocks from an address to its word: an M20K's two registers. */
export const readClocks: (m: Scope, depth: number) => number = () => 2;

/** The word at `address` of a RAM, `readClocks` later. */
export function ram(m: Scope, write: Write, address: Signal): Signal {
  return later(m.memory(write.data.type, { write }).read(address), readClocks(m, 1));
}
