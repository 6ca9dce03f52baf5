import { constantValue, type Net } from "../../netlist/cells.js";
import { portsOf, type FlatModule } from "../../netlist/netlist.js";
import { at, present } from "../../support/invariant.js";
import { sumOf, times } from "../../support/lists.js";
import { netCount } from "../event/kernel.js";
import type { Column, Skipped } from "../machine.js";
import type { Holder } from "./holder.js";
import { Skipper } from "./idle.js";
import { operandsOf, plan, type EvaluationStep } from "./plan.js";
import { frameOf, WORD_BYTES } from "./scalar/frame.js";
import { limbCount } from "./scalar/limbs.js";
import { ClusterStep } from "./scalar/step.js";
import type { Tuning } from "./tuning.js";
import { OPERAND_SLOTS } from "./vector/kernels.js";
import { MemoryStep, Rings } from "./vector/memory.js";
import { LogicStep, RegisterStep, type Step } from "./vector/steps.js";
import { Trace } from "./vector/trace.js";
import { bufferWords, CROWDED_TERMS, sumScratchWords, Traces } from "./vector/traces.js";
import { fitsShortLanes } from "./vector/weighted-sum.js";
import { Linker, newMemory } from "./wasm/routine.js";

/**
 * Long runs spread the cost of visiting each SIMD cell. Scalar loops gain nothing from them, and V8
 * changes to their optimised code only between two runs.
 */
const RUN_LENGTHS = {
  usual: 2048,
  vector: { longest: 32_768, perStep: 256 },
  scalar: { longest: 8192, perStep: 16 },
};
const SHORTEST_RUN = 16;
/** Runs are shortened until the columns that could be alive at once fit in this many words. */
const COLUMN_WORDS = 2 ** 24;
const CACHE_LINE_WORDS = 8;

const reads = (planned: EvaluationStep): readonly Net[] =>
  planned.kind === "cluster" ? planned.inputs : operandsOf(planned);
const writes = (planned: EvaluationStep): readonly Net[] =>
  planned.kind === "cluster" ? planned.outputs : [planned.output];

function stateWordsOf(planned: EvaluationStep): number {
  return planned.kind === "memory" ? planned.depth : Number(planned.kind === "register");
}

function countReaders(
  plannedSteps: readonly EvaluationStep[],
  results: readonly Net[],
): Map<Net, number> {
  const readers = new Map<Net, number>();
  for (const net of [...plannedSteps.flatMap(reads), ...results]) {
    readers.set(net, (readers.get(net) ?? 0) + 1);
  }
  return readers;
}

/** An upper bound on the buffers in use at once, if sums are short. A sum keeps its terms alive. */
function mostBuffers(
  plannedSteps: readonly EvaluationStep[],
  inputs: readonly Net[],
  readers: ReadonlyMap<Net, number>,
): number {
  // A net with several readers is never deferred.
  const cost = (net: Net): number =>
    Math.max(limbCount(net.range), (readers.get(net) ?? 0) > 1 ? 1 : CROWDED_TERMS - 1);
  const waiting = new Map(readers);
  let alive = sumOf(inputs, cost);
  let most = alive;
  for (const planned of plannedSteps) {
    alive += sumOf(writes(planned), cost);
    most = Math.max(most, alive + sumOf(reads(planned), cost));
    for (const net of reads(planned)) {
      waiting.set(net, present(waiting.get(net)) - 1);
      if (waiting.get(net) === 0) alive -= cost(net);
    }
  }
  return most + CROWDED_TERMS;
}

function runLengthFor(steps: readonly EvaluationStep[], buffers: number): number {
  const scalarCells = sumOf(steps, (step) => (step.kind === "cluster" ? step.cells.length : 0));
  const { longest, perStep } = RUN_LENGTHS[scalarCells > steps.length ? "scalar" : "vector"];
  let length = RUN_LENGTHS.usual;
  while (length < Math.min(perStep * steps.length, longest)) length *= 2;
  while (length > SHORTEST_RUN && buffers * length > COLUMN_WORDS) length /= 2;
  return length;
}

/** Makes each net's traces when they are first asked for: one for each limb. */
function traceMaker(traces: Traces, readers: ReadonlyMap<Net, number>): (net: Net) => Trace[] {
  const made = new Map<Net, Trace[]>();
  return (net) => {
    const known = made.get(net);
    if (known) return known;
    const { id, range } = net;
    const magnitude = Math.max(-Number(range.min), Number(range.max));
    const limbs = times(
      limbCount(range),
      () => new Trace(id, readers.get(net) ?? 0, magnitude, fitsShortLanes(range)),
    );
    if (constantValue(net) !== undefined) traces.setConstant(at(limbs, 0), Number(range.min));
    made.set(net, limbs);
    return limbs;
  };
}

/** A synchronous, two-state module whose ports fit doubles, compiled and ready to run. */
export class Executable {
  readonly runLength: number;
  private readonly traces: Traces;
  private readonly steps: readonly Step[];
  /** The outputs of the registers and memories that are in scalar loops. */
  readonly scalarState = new Set<Net>();
  private readonly holders = new Map<Net, Holder>();
  private readonly depths = new Map<Net, number>();
  private skipper: Skipper | undefined;
  /** All state lies in the heap below this word. */
  private readonly stateWords: number;
  private readonly inputs: readonly Trace[];
  private readonly outputs: readonly Trace[];

  /** `fixedRunLength` is for one that takes over from another. */
  constructor(
    private readonly flat: FlatModule,
    tuning: Tuning,
    fixedRunLength?: number,
  ) {
    const plannedSteps = plan(flat, tuning);
    const inputs = portsOf(flat, "input").map(({ net }) => net);
    const outputs = portsOf(flat, "output").map(({ net }) => net);
    const readers = countReaders(plannedSteps, outputs);
    const buffers = mostBuffers(plannedSteps, inputs, readers);
    const runLength = (this.runLength = fixedRunLength ?? runLengthFor(plannedSteps, buffers));

    const frames = plannedSteps.map((planned) =>
      planned.kind === "cluster" ? frameOf(planned) : undefined,
    );
    const sizes = plannedSteps.map((planned, index) => {
      const frame = frames[index];
      return frame ? frame.windowEnd + runLength : stateWordsOf(planned);
    });
    this.stateWords = OPERAND_SLOTS + sumOf(sizes, Number);
    const aligned = (words: number): number =>
      Math.ceil(words / CACHE_LINE_WORDS) * CACHE_LINE_WORDS;
    const sumScratch = aligned(this.stateWords);
    const firstBuffer = aligned(sumScratch + sumScratchWords(runLength));
    // Long sums grow only while fewer than `buffers` are in use, so they hold at most as many again.
    const memory = newMemory(WORD_BYTES * (firstBuffer + 2 * buffers * bufferWords(runLength)));
    const linker = new Linker(memory);
    const spare = netCount(flat);
    const traces = new Traces(
      memory,
      linker,
      spare + 1,
      { sumScratch, firstBuffer, crowd: buffers },
      runLength,
    );
    const rings = new Rings(traces);
    this.traces = traces;

    const limbTraces = traceMaker(traces, readers);
    const traceOf = (net: Net): Trace => at(limbTraces(net), 0);
    const spareTrace = (): Trace => new Trace(spare, 1, 0);
    const scratch = [spareTrace(), spareTrace(), spareTrace(), spareTrace()] as const;
    let end = OPERAND_SLOTS;
    this.steps = plannedSteps.map((planned, index): Step => {
      const place = end;
      end += at(sizes, index);
      if (planned.kind === "cluster") {
        const frame = present(frames[index]);
        const step = new ClusterStep(planned, frame, place, traces, limbTraces, linker);
        for (const cell of frame.places.keys()) {
          this.holders.set(cell.output, step.holder(cell));
          this.scalarState.add(cell.output);
        }
        return step;
      }
      if (planned.kind !== "register" && planned.kind !== "memory") {
        return new LogicStep(planned, traces, traceOf);
      }
      this.holders.set(planned.output, {
        read: (address) => traces.heap[place + address] ?? 0,
        write: (value) => (traces.heap[place] = value),
      });
      return planned.kind === "register"
        ? new RegisterStep(planned, place, traces, traceOf, scratch)
        : new MemoryStep(planned, place, traces, traceOf, scratch, rings);
    });
    for (const cell of flat.cells)
      if (cell.kind === "memory") this.depths.set(cell.output, cell.depth);
    this.inputs = inputs.map(traceOf);
    this.outputs = outputs.map(traceOf);
  }

  /** The words that the register or memory behind `net` holds now. */
  state(net: Net): bigint[] | undefined {
    const holder = this.holders.get(net);
    return holder && times(this.depths.get(net) ?? 1, (address) => BigInt(holder.read(address)));
  }

  skip(most: number, inputs: readonly number[], low: readonly number[]): Skipped | undefined {
    return (this.skipper ??= new Skipper(this.flat, this.holders)).skip(most, inputs, low);
  }

  /** Gives a function that puts all state back as it is now. */
  checkpoint(): () => void {
    const { addresses } = this.traces;
    const saved = addresses.slice(0, 2 * this.stateWords);
    return () => {
      addresses.set(saved);
    };
  }

  run(cycles: number, columns: readonly Column[]): Column[] {
    const { traces, outputs } = this;
    traces.cycles = cycles;
    traces.run++;
    this.inputs.forEach((trace, index) => {
      const column = at(columns, index);
      if (typeof column === "number" || trace.readers === 0) {
        traces.setConstant(trace, typeof column === "number" ? column : 0);
        return;
      }
      traces.heap.set(column.subarray(0, cycles), traces.allocate(trace) / WORD_BYTES);
      traces.inspect(trace);
    });
    for (const step of this.steps) step.run();
    const results = outputs.map((trace) => {
      if (trace.isConstant) return trace.weight + 0;
      const start = traces.column(trace) / WORD_BYTES;
      traces.clearNegativeZeros(trace);
      return traces.heap.subarray(start, start + cycles);
    });
    for (const trace of outputs) traces.release(trace);
    return results;
  }
}
