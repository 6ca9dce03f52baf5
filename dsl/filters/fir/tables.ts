/** Memories that are read through as many registers as the clock needs. */
import type { Memory, Net } from "../../../src/netlist/cells.js";
import type { WordType } from "../../../src/netlist/types.js";
import { DEEPEST_M20K, isFast, LUT_INPUTS } from "../../../src/stratix10/delays.js";
import { times } from "../../../src/support/lists.js";
import { later } from "../../parts/pipeline.js";
import { lookup } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { uint } from "../../types.js";
import { clocksToSelect, pipelinedSelect } from "./select.js";

/** An M20K's address and output registers. */
export const M20K_CLOCKS = 2;

/** The registers that must follow a memory. One that is too deep for an M20K is a choice among several. */
export function clocksToRead(m: Scope, depth: number): number {
  if (!isFast(m.target) || depth <= 2 ** LUT_INPUTS) return 1;
  return M20K_CLOCKS + clocksToSelect(Math.ceil(depth / DEEPEST_M20K));
}

/** The word from a stack of memories of one M20K's depth, `clocksToRead` later. */
function readInRows(
  m: Scope,
  { depth, contents, write, address, output }: Memory,
): Signal<WordType> {
  const { builder } = m;
  const bits = Math.log2(DEEPEST_M20K);
  const low = (net: Net): Net => builder.cast(net, uint(bits));
  const high = (net: Net): Signal => m.signal(builder.shift(net, -bits));
  const rows = times(Math.ceil(depth / DEEPEST_M20K), (row) => {
    const word = builder.memory(
      {
        depth: DEEPEST_M20K,
        contents: contents && times(DEEPEST_M20K, (k) => contents[row * DEEPEST_M20K + k] ?? 0n),
        write: write && {
          ...write,
          enable: high(write.address).eq(row).and(m.signal(write.enable)).net,
          address: low(write.address),
        },
        address: low(address),
      },
      output.type,
    );
    return later(m.signal<WordType>(word), M20K_CLOCKS);
  });
  return later(pipelinedSelect(m, later(high(address), M20K_CLOCKS), rows), 1);
}

/** A word, perhaps straight from a memory, after `clocks` registers. They cut a deep memory into rows. */
export function registeredRead<T extends WordType>(
  m: Scope,
  word: Signal<T>,
  clocks: number,
): Signal<T> {
  const driver = m.builder.driver(word.net);
  const isCast = driver?.kind === "slice" && driver.offset === 0;
  const memory = isCast ? m.builder.driver(driver.input) : driver;
  if (memory?.kind !== "memory") return later(word, clocks);
  const needed = clocksToRead(m, memory.depth);
  if (needed <= M20K_CLOCKS || needed > clocks) return later(word, clocks);
  return later(readInRows(m, memory).reinterpret(word.type), clocks - needed);
}

/** `entries[index]`, `clocksToRead` later. */
export function registeredLookup(
  m: Scope,
  entries: readonly (number | undefined)[],
  index: Signal,
): Signal {
  return registeredRead(m, lookup(m, entries, index), clocksToRead(m, entries.length));
}
