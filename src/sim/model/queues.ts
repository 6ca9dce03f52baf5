/** The nodes that only keep samples for later. */
import { at } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import { lengthOf, Scratch, type Block, type ModelNode } from "./node.js";

/** A delay of `length` samples, at least one, in a ring for each column. */
export class DelayNode implements ModelNode {
  private readonly rings: Float64Array[] = [];
  private readonly results: Scratch[] = [];
  private oldest = 0;

  constructor(private readonly length: number) {}

  *push(block: Block): Generator<Block> {
    const { length, oldest } = this;
    const count = lengthOf(block);
    // So many samples come out of the ring, first from before its end and then from its start.
    const swapped = Math.min(count, length);
    const beforeEnd = Math.min(swapped, length - oldest);
    this.oldest = (oldest + swapped) % length;
    yield block.map((column, index) => {
      const ring = (this.rings[index] ??= new Float64Array(length));
      const result = (this.results[index] ??= new Scratch()).take(count);
      const kept = count - swapped;
      result.set(ring.subarray(oldest, oldest + beforeEnd));
      result.set(ring.subarray(0, swapped - beforeEnd), beforeEnd);
      result.set(column.subarray(0, kept), swapped);
      ring.set(column.subarray(kept, kept + beforeEnd), oldest);
      ring.set(column.subarray(kept + beforeEnd));
      return result;
    });
  }
}

/** Samples that wait, in a buffer for each column. */
class Queue {
  private columns: Float64Array[] = [];
  private start = 0;
  length = 0;

  add(block: Block): void {
    const { start, length } = this;
    const needed = length + lengthOf(block);
    const isFull = start + needed > (this.columns[0]?.length ?? -1);
    if (isFull) this.start = 0;
    this.columns = block.map((samples, index) => {
      const old = this.columns[index] ?? new Float64Array(0);
      const column = isFull && 2 * needed > old.length ? new Float64Array(4 * needed) : old;
      if (isFull) column.set(old.subarray(start, start + length));
      column.set(samples, this.start + length);
      return column;
    });
    this.length = needed;
  }

  take(count: number): Block {
    const { start } = this;
    this.start += count;
    this.length -= count;
    return this.columns.map((column) => column.subarray(start, start + count));
  }
}

/** Gives the nth samples of all its inputs side by side, once each has come. */
export class JoinNode implements ModelNode {
  private readonly queues: readonly Queue[];

  constructor(inputs: number) {
    this.queues = times(inputs, () => new Queue());
  }

  *push(block: Block, input: number): Generator<Block> {
    at(this.queues, input).add(block);
    const count = Math.min(...this.queues.map(({ length }) => length));
    if (count > 0) yield this.queues.flatMap((queue) => queue.take(count));
  }
}
