/** A deep RAM for a fast clock: banks of M20Ks with both their registers, and a pipelined choice among them. */
import type { WordType } from "../../src/netlist/types.js";
import { DEEPEST_M20K } from "../../src/stratix10/delays.js";
import { at } from "../../src/support/invariant.js";
import { chunks, times } from "../../src/support/lists.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { broadcast, UNRESET } from "./pipeline.js";

const BANK_BITS = Math.log2(DEEPEST_M20K);
/** An M20K's read register and output register. */
export const M20K_CLOCKS = 2;

/** The clocks that `bankedRead` takes. One lookup table chooses among four words. */
export function bankedReadLatency(depth: number): number {
  return M20K_CLOCKS + Math.max(0, Math.ceil((Math.log2(depth) - BANK_BITS) / 2));
}

/**
 * The word at `address`, which is as wide as the write address. With several banks a write takes a
 * clock to find its own, so a word can be read from the second clock after its write on.
 */
export function bankedRead<T extends WordType>(
  m: Scope,
  write: { readonly address: Signal; readonly data: Signal<T>; readonly enable: Signal },
  address: Signal,
): Signal<T> {
  const { width } = address.type;
  const read = (port: typeof write, place: Signal): Signal<T> =>
    broadcast(m.memory(port.data.type, { write: port }).read(place).reg(UNRESET));
  if (width <= BANK_BITS) return read(write, address);
  const low = (whole: Signal): Signal => whole.bits(BANK_BITS - 1, 0);
  const late = { address: low(write.address).reg(UNRESET), data: write.data.reg(UNRESET) };
  let words = times(2 ** (width - BANK_BITS), (bank) => {
    const enable = write.address
      .bits(width - 1, BANK_BITS)
      .eq(bank)
      .and(write.enable)
      .reg(UNRESET);
    return read({ ...late, enable }, low(address));
  });
  for (let level = 0; words.length > 1; level++) {
    const bit = BANK_BITS + 2 * level;
    const digit = address
      .bits(Math.min(bit + 1, width - 1), bit)
      .delay(M20K_CLOCKS + level, UNRESET);
    words = chunks(words, 4).map((group) => m.select(digit, group).reg(UNRESET));
  }
  return at(words, 0);
}
