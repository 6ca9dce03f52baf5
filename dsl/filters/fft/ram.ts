import { isFast } from "../../../src/stratix10/delays.js";
import { bankedRead, bankedReadLatency } from "../../parts/banked-ram.js";
import { later } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";

type Write = Readonly<Record<"address" | "data" | "enable", Signal>>;

/** The clocks from an address to its word: an M20K's two registers, and more for a deep RAM at a fast clock. */
export function readClocks({ target }: Scope, depth: number): number {
  return bankedReadLatency(isFast(target) ? depth : 1);
}

/** The word at `address` of a RAM, `readClocks` later. A deep RAM's writes take a clock more. */
export function ram(m: Scope, write: Write, address: Signal): Signal {
  if (isFast(m.target)) return bankedRead(m, write, address);
  return later(m.memory(write.data.type, { write }).read(address), readClocks(m, 1));
}
