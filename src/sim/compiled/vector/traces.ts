import { present } from "../../../support/invariant.js";
import type { Linker, WasmMemory } from "../wasm/routine.js";
import { Kernels, OVERRUN } from "./kernels.js";
import { Form, type Buffer, type Trace } from "./trace.js";
import { WeightedSum } from "./weighted-sum.js";

/** Room before a column, into which registers put their state as they shift it back. */
const HEADROOM = 256;
/** A deferred sum is worked out once it has this many terms, or would have this many registers. */
const MOST_TERMS = 64;
const MOST_DELAY = 96;
/** Each term may hold a buffer, so while many are in use a sum is worked out at this many terms. */
export const CROWDED_TERMS = 7;
/** Sums are regrouped, so the sum of their terms' magnitudes must be exact too. */
const EXACT = 2 ** 53;

/** Where the parts of the heap start, in words, and how many buffers count as many. */
export interface HeapPlan {
  readonly sumScratch: number;
  readonly firstBuffer: number;
  readonly crowd: number;
}

export function sumScratchWords(runLength: number): number {
  return WeightedSum.words(2 * MOST_TERMS, runLength);
}

export function bufferWords(runLength: number): number {
  // The odd cache line keeps columns from lying a multiple of 4 kB apart.
  return HEADROOM + runLength + OVERRUN + 8 * 9;
}

/**
 * The columns of a run, and the operations on traces. An operation takes over one claim on each
 * trace that it is given, and a trace's buffer is free again when its last claim is released.
 */
export class Traces {
  readonly heap: Float64Array;
  /** The same memory, for addresses. */
  readonly addresses: Int32Array;
  /** By net: its value if that is constant over this run, and otherwise NaN. */
  readonly constants: Float64Array;
  readonly kernels: Kernels;
  cycles = 0;
  /** Counts the runs. */
  run = 0;

  private readonly free: Buffer[] = [];
  private readonly terms: WeightedSum;
  private readonly head = new Float64Array(MOST_DELAY);
  private readonly crowd: number;
  private unused: number;
  private buffers = 0;

  constructor(
    memory: WasmMemory,
    linker: Linker,
    nets: number,
    { sumScratch, firstBuffer, crowd }: HeapPlan,
    private readonly runLength: number,
  ) {
    this.heap = new Float64Array(memory.buffer);
    this.addresses = new Int32Array(memory.buffer);
    this.constants = new Float64Array(nets);
    this.kernels = new Kernels(linker);
    this.terms = new WeightedSum(memory, linker, sumScratch, 2 * MOST_TERMS);
    [this.unused, this.crowd] = [firstBuffer, crowd];
  }

  setConstant(trace: Trace, value: number): void {
    trace.form = Form.Constant;
    trace.weight = this.constants[trace.id] = value;
    trace.waiting = trace.readers;
  }

  /** Gives `trace` a column of its own, and returns its address in bytes. */
  allocate(trace: Trace): number {
    this.begin(trace);
    return this.place(trace);
  }

  /** Passes the next kernel the column at `address` as its operand number `slot`. */
  passColumn(slot: number, address: number): void {
    this.addresses[2 * slot] = address;
  }

  claim(trace: Trace): void {
    trace.waiting++;
  }

  release(trace: Trace): void {
    if (trace.form !== Form.Constant && --trace.waiting === 0) this.drop(trace);
  }

  /** The address in bytes of a column that holds `trace`, which is not constant. */
  column(trace: Trace): number {
    if (trace.form !== Form.Stored) this.evaluate(trace);
    return 8 * trace.address;
  }

  /** Makes `copy` a stored trace equal to `trace`, constant or not, and returns its address. */
  materialize(copy: Trace, trace: Trace): number {
    if (trace.form !== Form.Constant) {
      this.column(trace);
      this.scale(copy, trace, 1);
    } else {
      this.heap[0] = trace.weight;
      this.kernels.fill(this.allocate(copy), 8 * this.cycles);
    }
    return 8 * copy.address;
  }

  /** Products leave negative zeros in a stored trace. Adding zero makes them plain. */
  clearNegativeZeros({ address }: Trace): void {
    this.passColumn(0, 8 * address);
    this.kernels.plusZero(8 * address, 8 * this.cycles);
  }

  valueAt(trace: Trace, cycle: number): number {
    switch (trace.form) {
      case Form.Constant:
        return trace.weight;
      case Form.Stored:
        return this.heap[trace.address + cycle] ?? 0;
      case Form.Scaled:
        return trace.weight * this.valueAt(trace.a, cycle);
      case Form.Sum:
        return this.valueAt(trace.a, cycle) + trace.weight * this.valueAt(trace.b, cycle);
      case Form.Delayed:
        return cycle === 0 ? trace.weight : this.valueAt(trace.a, cycle - 1);
    }
  }

  /** Looks at a new column, and forgets it if it is constant. */
  inspect(trace: Trace): void {
    const { heap, cycles } = this;
    const first = heap[trace.address] ?? 0;
    let steady = this.kernels.steady(8 * trace.address, 8 * cycles) / 8;
    while (steady < cycles && heap[trace.address + steady] === first) steady++;
    trace.steady = steady;
    if (steady < cycles) return;
    this.drop(trace);
    this.setConstant(trace, first);
  }

  /** `trace` becomes `weight` times `source`, which is not constant. */
  scale(trace: Trace, source: Trace, weight: number): void {
    if (weight === 1 && source.form === Form.Stored) {
      this.share(trace, source, 0, source.steady);
      return;
    }
    // Scalings are not stacked, which bounds how deep deferred traces nest.
    const stacked = source.form === Form.Scaled;
    if (stacked || Math.abs(weight) * source.bound > EXACT) this.column(source);
    this.defer(trace, Form.Scaled, source, weight, source.terms, source.delay);
    trace.bound = Math.abs(weight) * source.bound;
    this.limit(trace);
  }

  /** `trace` becomes `a` plus `sign` times `b`, neither of which is constant. */
  sum(trace: Trace, a: Trace, b: Trace, sign: number): void {
    if (a.bound + b.bound > EXACT) {
      this.column(a);
      this.column(b);
    }
    this.defer(trace, Form.Sum, a, sign, a.terms + b.terms, Math.max(a.delay, b.delay));
    trace.b = b;
    trace.bound = a.bound + b.bound;
    this.limit(trace);
  }

  /** `trace` becomes `first` followed by `source`: a register that loads on every cycle. */
  shift(trace: Trace, source: Trace, first: number): void {
    const { heap, cycles } = this;
    if (source.form === Form.Constant) {
      if (source.weight === first) this.setConstant(trace, first);
      else heap[this.materialize(trace, source) / 8] = first;
      return;
    }
    if (source.form !== Form.Stored && source.delay < MOST_DELAY) {
      this.defer(trace, Form.Delayed, source, first, source.terms, source.delay + 1);
      trace.bound = Math.max(source.bound, Math.abs(first));
      this.limit(trace);
      return;
    }
    this.column(source);
    const { address } = source;
    const buffer = present(source.buffer);
    const steady = heap[address] === first ? source.steady + 1 : 1;
    if (steady >= cycles) {
      this.setConstant(trace, first);
      this.release(source);
      return;
    }
    if (address === buffer.front && address > buffer.start - HEADROOM) heap[--buffer.front] = first;
    if (address > buffer.front && heap[address - 1] === first) {
      this.share(trace, source, -1, steady);
      return;
    }
    const copy = this.allocate(trace) / 8;
    heap[copy] = first;
    heap.copyWithin(copy + 1, address, address + cycles - 1);
    trace.steady = steady;
    this.release(source);
  }

  /** `trace` becomes `first`, which is shorter than the run, followed by `source`. */
  prepend(trace: Trace, source: Trace, first: readonly number[]): void {
    const { heap, cycles } = this;
    if (source.form === Form.Constant) {
      if (first.every((value) => value === source.weight)) this.setConstant(trace, source.weight);
      else heap.set(first, this.materialize(trace, source) / 8);
      return;
    }
    const start = this.column(source) / 8 - first.length;
    const buffer = present(source.buffer);
    if (start >= buffer.start - HEADROOM) {
      while (buffer.front > start) heap[--buffer.front] = first[buffer.front - start] ?? 0;
      if (first.every((value, cycle) => value === heap[start + cycle])) {
        this.share(trace, source, -first.length, 1);
        return;
      }
    }
    const copy = this.allocate(trace) / 8;
    heap.set(first, copy);
    heap.copyWithin(copy + first.length, source.address, start + cycles);
    this.release(source);
  }

  private begin(trace: Trace): void {
    this.constants[trace.id] = NaN;
    trace.waiting = trace.readers;
  }

  private stored(trace: Trace, buffer: Buffer, address: number, steady: number): void {
    buffer.users++;
    trace.form = Form.Stored;
    trace.buffer = buffer;
    trace.address = address;
    trace.steady = steady;
    trace.terms = 1;
    trace.delay = 0;
    trace.bound = trace.magnitude;
  }

  private take(): Buffer {
    let buffer = this.free.pop();
    if (!buffer) {
      buffer = { start: this.unused + HEADROOM, front: 0, users: 0 };
      this.buffers++;
      this.unused += bufferWords(this.runLength);
    }
    buffer.front = buffer.start;
    return buffer;
  }

  private place(trace: Trace): number {
    const buffer = this.take();
    this.stored(trace, buffer, buffer.start, 1);
    return 8 * buffer.start;
  }

  private share(trace: Trace, source: Trace, offset: number, steady: number): void {
    this.begin(trace);
    this.stored(trace, present(source.buffer), source.address + offset, steady);
    this.release(source);
  }

  private defer(
    trace: Trace,
    form: Form,
    a: Trace,
    weight: number,
    terms: number,
    delay: number,
  ): void {
    this.begin(trace);
    trace.form = form;
    trace.a = a;
    trace.weight = weight;
    trace.terms = terms;
    trace.delay = delay;
  }

  private limit(trace: Trace): void {
    const most = this.buffers - this.free.length < this.crowd ? MOST_TERMS : CROWDED_TERMS;
    if (trace.terms >= most || trace.readers > 1) this.evaluate(trace);
  }

  private drop(trace: Trace): void {
    if (trace.form === Form.Stored) {
      const buffer = present(trace.buffer);
      if (--buffer.users === 0) this.free.push(buffer);
      return;
    }
    this.release(trace.a);
    if (trace.form === Form.Sum) this.release(trace.b);
  }

  /**
   * Lists the columns of a deferred trace and their weights as terms. On the first
   * `early` cycles some terms are still registers' state, so those cycles are summed in `head`.
   */
  private gather(trace: Trace, weight: number, delay: number, early: number): void {
    const { form, a } = trace;
    const { heap, head } = this;
    if (form === Form.Stored) {
      const start = trace.address - delay;
      this.terms.add(start, weight, trace.isShort);
      for (let cycle = delay; cycle < early; cycle++) {
        head[cycle] = (head[cycle] ?? 0) + weight * (heap[start + cycle] ?? 0);
      }
    } else if (form === Form.Delayed) {
      head[delay] = (head[delay] ?? 0) + weight * trace.weight;
      this.gather(a, weight, delay + 1, early);
    } else if (form === Form.Sum) {
      this.gather(a, weight, delay, early);
      this.gather(trace.b, weight * trace.weight, delay, early);
    } else {
      this.gather(a, weight * trace.weight, delay, early);
    }
  }

  private evaluate(trace: Trace): void {
    const { heap, head } = this;
    head.fill(0, 0, trace.delay);
    this.gather(trace, 1, 0, trace.delay);
    const buffer = this.take();
    this.terms.run(buffer.start, this.cycles);
    for (let cycle = 0; cycle < trace.delay; cycle++) heap[buffer.start + cycle] = head[cycle] ?? 0;
    this.drop(trace);
    this.stored(trace, buffer, buffer.start, 1);
  }
}
