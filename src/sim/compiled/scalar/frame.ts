import type { Memory, Register } from "../../../netlist/cells.js";
import { sumOf } from "../../../support/lists.js";
import type { Cluster } from "../plan.js";
import { limbCount } from "./limbs.js";

export const WORD_BYTES = 8;

/**
 * Where a cluster keeps things, in 8-byte words: the address of the column of each limb of its
 * inputs and then of its outputs, its state, and last a window that slides up a word each cycle.
 * Registers with no enable lie end to end in the window, so all shift without a move.
 */
export interface Frame {
  readonly places: ReadonlyMap<Register | Memory, number>;
  /** The registers in the window. */
  readonly sliding: ReadonlySet<Register>;
  /** Those of them that the slide itself loads, from the register above. */
  readonly followers: ReadonlySet<Register>;
  readonly windowStart: number;
  /** The frame also needs a word for each cycle of a run after this, to slide into. */
  readonly windowEnd: number;
}

/** Lines of registers in which each follows the one before, from their first. */
function delayLines({ cells }: Cluster): Register[][] {
  const free = cells.flatMap((cell) =>
    cell.kind === "register" && !cell.enable && limbCount(cell.output.range) === 1 ? [cell] : [],
  );
  const next = new Map(free.filter(({ clear }) => !clear).map((cell) => [cell.input, cell]));
  const followers = new Set(free.map(({ output }) => next.get(output)));
  return free
    .filter((cell) => !followers.has(cell))
    .map((first) => {
      const line = [first];
      for (let cell = next.get(first.output); cell; cell = next.get(cell.output)) line.push(cell);
      return line;
    });
}

export function frameOf(cluster: Cluster): Frame {
  const lines = delayLines(cluster);
  const sliding = new Set(lines.flat());
  const places = new Map<Register | Memory, number>();
  let words = sumOf([...cluster.inputs, ...cluster.outputs], (net) => limbCount(net.range));
  for (const cell of cluster.cells) {
    if (cell.kind !== "memory" && (cell.kind !== "register" || sliding.has(cell))) continue;
    places.set(cell, words);
    words += limbCount(cell.output.range) * (cell.kind === "memory" ? cell.depth : 1);
  }
  const windowStart = words;
  for (const line of lines) {
    for (const cell of line.toReversed()) places.set(cell, words++);
    // The word above a line takes what its first register is about to load.
    words++;
  }
  const followers = new Set(lines.flatMap((line) => line.slice(1)));
  return { places, sliding, followers, windowStart, windowEnd: words };
}
