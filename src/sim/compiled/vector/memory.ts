import type { Memory, WritePort } from "../../../netlist/cells.js";
import type { Scratch, Step, TraceOf } from "./steps.js";
import type { Trace } from "./trace.js";
import type { Traces } from "./traces.js";

/** A RAM outside any feedback loop. It only moves doubles about, so all share one kernel. */
export class MemoryStep implements Step {
  private readonly output: Trace;
  private readonly enable: Trace;
  private readonly operands: readonly Trace[];

  constructor(
    cell: Memory & { readonly write: WritePort },
    /** Where its words start in the heap. */
    private readonly place: number,
    private readonly traces: Traces,
    traceOf: TraceOf,
    private readonly scratch: Scratch,
  ) {
    const { enable, address, data } = cell.write;
    this.output = traceOf(cell.output);
    this.enable = traceOf(enable);
    this.operands = [cell.address, address, data, enable].map(traceOf);
    traces.heap.set(Array.from(cell.contents ?? [], Number), place);
  }

  run(): void {
    const { traces, enable, scratch, output } = this;
    const always = enable.isConstant && enable.weight === 1;
    const used = scratch.slice(0, always ? 3 : 4);
    const columns = used.map((copy, slot) =>
      traces.materialize(copy, this.operands[slot] ?? enable),
    );
    columns.forEach((column, slot) => {
      traces.passColumn(slot, column);
    });
    const kernel = traces.kernels.memory(always, traces.cycles);
    kernel(traces.allocate(output), 8 * traces.cycles, 8 * this.place);
    for (const copy of used) traces.release(copy);
    traces.inspect(output);
  }
}
