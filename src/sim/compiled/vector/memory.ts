import type { Memory, WritePort } from "../../../netlist/cells.js";
import { at } from "../../../support/invariant.js";
import type { Scratch, Step, TraceOf } from "./steps.js";
import type { Trace } from "./trace.js";
import type { Traces } from "./traces.js";

/** Over one run, the writes go round `length` addresses, and each is read `delay` cycles later. */
interface Ring {
  readonly length: number;
  readonly delay: number;
}

/** A longer ring saves too little: its first and last lap are copied a word at a time. */
const FEWEST_LAPS = 8;

/** Whether `count` words of the heap equal as many at another place. */
function areEqual(heap: Float64Array, first: number, second: number, count: number): boolean {
  const bytes = (word: number): Uint8Array => new Uint8Array(heap.buffer, 8 * word, 8 * count);
  return Buffer.compare(bytes(first), bytes(second)) === 0;
}

/** Finds the rings of a run. The memories of one delay line share their addresses, and one search. */
export class Rings {
  private readonly found = new Map<Trace, { run: number; write: Trace; ring: Ring | undefined }>();

  constructor(private readonly traces: Traces) {}

  of(read: Trace, write: Trace): Ring | undefined {
    const { run } = this.traces;
    const known = this.found.get(read);
    if (known?.run === run && known.write === write) return known.ring;
    const ring = read.isConstant || write.isConstant ? undefined : this.search(read, write);
    this.found.set(read, { run, write, ring });
    return ring;
  }

  private search(read: Trace, write: Trace): Ring | undefined {
    const { traces } = this;
    const { heap, cycles } = traces;
    const [reads, writes] = [traces.column(read) / 8, traces.column(write) / 8];
    const start = heap.subarray(writes, writes + Math.floor(cycles / FEWEST_LAPS));
    const length = start.indexOf(heap[writes] ?? 0, 1);
    const lap = start.subarray(0, length);
    if (length < 0 || new Set(lap).size < length) return undefined;
    const delay = length - lap.indexOf(heap[reads] ?? 0);
    const isRing =
      delay <= length &&
      areEqual(heap, writes, writes + length, cycles - length) &&
      areEqual(heap, reads, writes + length - delay, delay) &&
      areEqual(heap, reads + delay, writes, cycles - delay);
    return isRing ? { length, delay } : undefined;
  }
}

/** A RAM outside any feedback loop. It only moves doubles about, so all share one kernel. */
export class MemoryStep implements Step {
  private readonly output: Trace;
  private readonly enable: Trace;
  private readonly operands: readonly [read: Trace, write: Trace, data: Trace, enable: Trace];

  constructor(
    cell: Memory & { readonly write: WritePort },
    /** Where its words start in the heap. */
    private readonly place: number,
    private readonly traces: Traces,
    traceOf: TraceOf,
    private readonly scratch: Scratch,
    private readonly rings: Rings,
  ) {
    const { enable, address, data } = cell.write;
    this.output = traceOf(cell.output);
    this.enable = traceOf(enable);
    this.operands = [traceOf(cell.address), traceOf(address), traceOf(data), this.enable];
    traces.heap.set(Array.from(cell.contents ?? [], Number), place);
  }

  run(): void {
    const { traces, enable, scratch, output, operands } = this;
    const always = enable.isConstant && enable.weight === 1;
    const ring = always && this.rings.of(operands[0], operands[1]);
    if (ring) {
      this.delay(ring);
      return;
    }
    const used = scratch.slice(0, always ? 3 : 4);
    const columns = used.map((copy, slot) => traces.materialize(copy, at(operands, slot)));
    columns.forEach((column, slot) => {
      traces.passColumn(slot, column);
    });
    const kernel = traces.kernels.memory(always, traces.cycles);
    kernel(traces.allocate(output), 8 * traces.cycles, 8 * this.place);
    for (const copy of used) traces.release(copy);
    traces.inspect(output);
  }

  /** A ring gives its data later, after the words that it held. It is left with the last lap. */
  private delay({ length, delay }: Ring): void {
    const { traces, place } = this;
    const { heap, cycles } = traces;
    const [read, write, data] = this.operands;
    if (!data.isConstant) traces.column(data);
    const held: number[] = [];
    for (let cycle = 0; cycle < delay; cycle++)
      held.push(heap[place + traces.valueAt(read, cycle)] ?? 0);
    for (let cycle = cycles - length; cycle < cycles; cycle++)
      heap[place + traces.valueAt(write, cycle)] = traces.valueAt(data, cycle);
    traces.prepend(this.output, data, held);
    traces.release(read);
    traces.release(write);
  }
}
