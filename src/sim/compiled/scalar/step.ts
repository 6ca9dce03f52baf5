import type { Memory, Net, Register } from "../../../netlist/cells.js";
import { at, present } from "../../../support/invariant.js";
import { times } from "../../../support/lists.js";
import { isNarrow } from "../../numeric.js";
import type { Holder } from "../holder.js";
import type { Cluster } from "../plan.js";
import type { Step } from "../vector/steps.js";
import { Trace } from "../vector/trace.js";
import type { Traces } from "../vector/traces.js";
import type { Callable, Linker } from "../wasm/routine.js";
import { WORD_BYTES, type Frame } from "./frame.js";
import { LIMB_BITS, limbCount, limbsOf } from "./limbs.js";
import { loopRoutine } from "./loop.js";

function startingWords(cell: Register | Memory): readonly bigint[] {
  return cell.kind === "register" ? [cell.initial ?? 0n] : (cell.contents ?? []);
}

/** Runs a cluster's loop. A word that no double can hold has a column for each of its limbs. */
export class ClusterStep implements Step {
  private readonly loop: Callable;
  private readonly words: BigInt64Array;
  private readonly inputs: readonly { source: Trace; column: Trace }[];
  private readonly outputs: readonly Trace[];
  private readonly narrowOutputs: readonly Trace[];

  constructor(
    cluster: Cluster,
    private readonly frame: Frame,
    /** Where the frame starts, in words. */
    private readonly base: number,
    private readonly traces: Traces,
    limbTraces: (net: Net) => readonly Trace[],
    linker: Linker,
  ) {
    this.loop = linker.link(loopRoutine(cluster, frame));
    this.inputs = cluster.inputs
      .flatMap(limbTraces)
      .map((source) => ({ source, column: new Trace(traces.constants.length - 1, 1, 0) }));
    this.outputs = cluster.outputs.flatMap(limbTraces);
    this.narrowOutputs = cluster.outputs.filter(isNarrow).flatMap(limbTraces);
    this.words = new BigInt64Array(traces.heap.buffer, WORD_BYTES * base, frame.windowEnd);
    for (const [cell, place] of frame.places) {
      const count = limbCount(cell.output.range);
      startingWords(cell).forEach((word, index) => {
        this.words.set(limbsOf(word, count), place + index * count);
      });
    }
  }

  holder(cell: Register | Memory): Holder {
    const { words } = this;
    const { addresses: halves } = this.traces;
    const place = present(this.frame.places.get(cell));
    const count = limbCount(cell.output.range);
    const first = 2 * (this.base + place);
    return {
      read(address) {
        const low = first + 2 * address;
        const number = (halves[low + 1] ?? 0) * 2 ** 32 + ((halves[low] ?? 0) >>> 0);
        if (count === 1 && Number.isSafeInteger(number)) return number;
        return times(count, (part) => at(words, place + address * count + part)).reduceRight(
          (high, limb) => (high << BigInt(LIMB_BITS)) | BigInt.asUintN(LIMB_BITS, limb),
        );
      },
      write(value) {
        halves[first] = value;
        halves[first + 1] = Math.floor(value / 2 ** 32);
        halves.fill(value < 0 ? -1 : 0, first + 2, first + 2 * count);
      },
    };
  }

  run(): void {
    const { traces, base } = this;
    let slot = base;
    for (const { source, column } of this.inputs) {
      traces.passColumn(slot++, traces.materialize(column, source));
    }
    for (const output of this.outputs) traces.passColumn(slot++, traces.allocate(output));
    this.loop(WORD_BYTES * base, WORD_BYTES * traces.cycles);
    for (const { column } of this.inputs) traces.release(column);
    for (const output of this.narrowOutputs) traces.inspect(output);
  }
}
