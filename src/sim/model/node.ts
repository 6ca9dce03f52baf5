import type { Shape } from "../../netlist/builder.js";
import type { SampleFormat } from "../../netlist/stage-model.js";
import { partCount, partType } from "../../netlist/types.js";
import { at } from "../../support/invariant.js";
import { times } from "../../support/lists.js";

/**
 * Consecutive samples of a stream, with the channels taking turns. It has a column for each piece
 * of each word of a sample, and lasts until its maker gives the next.
 */
export type Block = readonly Float64Array[];

/** One step of the model engine. It may keep samples back until `flush`. */
export interface ModelNode {
  /** `input` says which of its input streams the block belongs to. */
  push(block: Block, input: number): Iterable<Block>;
  flush?(): Iterable<Block>;
}

/** Long enough to spread the cost of a call, and short enough for the cache. */
export const BLOCK_SAMPLES = 2048;

export function lengthOf(block: Block): number {
  return at(block, 0).length;
}

export function part(block: Block, from: number, to: number): Block {
  return block.map((column) => column.subarray(from, to));
}

export function wordsOf({ type, range }: SampleFormat): Shape[] {
  return times(partCount(type), () => ({ type: partType(type), range }));
}

/** Copies `count` numbers, each a stride after the one before. */
export function copyStrided(
  count: number,
  source: Float64Array,
  from: number,
  sourceStride: number,
  target: Float64Array,
  to: number,
  targetStride: number,
): void {
  for (let n = 0; n < count; n++, from += sourceStride, to += targetStride)
    target[to] = source[from] ?? 0;
}

/** A buffer that grows to the largest size that is asked of it. Growing forgets its contents. */
export class Scratch {
  private numbers = new Float64Array(0);

  take(length: number): Float64Array {
    if (this.numbers.length < length) this.numbers = new Float64Array(length);
    return this.numbers.subarray(0, length);
  }

  /** The block for whole samples of `count` interleaved pieces each. */
  separate(pieces: Float64Array, count: number): Block {
    if (count === 1) return [pieces];
    const length = pieces.length / count;
    const all = this.take(pieces.length);
    return times(count, (piece) => {
      copyStrided(length, pieces, piece, count, all, piece * length, 1);
      return all.subarray(piece * length, (piece + 1) * length);
    });
  }

  interleave(block: Block): Float64Array {
    if (block.length === 1) return at(block, 0);
    const all = this.take(block.length * lengthOf(block));
    block.forEach((column, piece) => {
      copyStrided(column.length, column, 0, 1, all, piece, block.length);
    });
    return all;
  }
}

/** The nodes one after another, as one. */
export function inSeries(nodes: readonly ModelNode[]): ModelNode {
  function* through(block: Block, index: number, input = 0): Generator<Block> {
    const node = nodes[index];
    if (!node) yield block;
    else for (const next of node.push(block, input)) yield* through(next, index + 1);
  }
  return {
    push: (block, input) => through(block, 0, input),
    *flush() {
      for (const [index, node] of nodes.entries())
        for (const block of node.flush?.() ?? []) yield* through(block, index + 1);
    },
  };
}
