/** Works out a weighted sum of columns of the heap, in the narrowest lanes that are exact. */
import { fits, type Range } from "../../../netlist/range.js";
import type { Callable, Linker, Routine, WasmMemory } from "../wasm/routine.js";
import {
  doubleSumKernel,
  LOW_LIMB_BITS,
  pairKernel,
  pairSumKernel,
  SUM_WORDS,
  TERM_WORDS,
} from "./sum-kernels.js";

/** With 16-bit samples, limbs whose magnitudes add up to less than this keep a sum within 32 bits. */
const LIMB_BUDGET = 2 ** 16;
const LARGEST_WEIGHT = 2 ** 20;
/** The most words from the first term of a window to its last. */
const LONGEST_WINDOW = 1024;
/** A window must make this many pairs to repay the passes into 16-bit lanes and out of them. */
const FEWEST_PAIRS = 5;
const FEWEST_RESULTS = 128;

export function fitsShortLanes(range: Range): boolean {
  return fits(range, { signed: true, width: 16 });
}

/** A weight is a whole number, and its low limb is signed. */
const highLimb = (weight: number): number => (weight + (1 << (LOW_LIMB_BITS - 1))) >> LOW_LIMB_BITS;
const lowLimb = (weight: number): number => weight - (highLimb(weight) << LOW_LIMB_BITS);

/**
 * The terms of a filter are one column at neighbouring delays. A window is a run of such terms with
 * 16-bit samples: it is packed once into pairs, and then summed two terms at a time.
 */
export class WeightedSum {
  private readonly heap: Float64Array;
  private readonly integers: Int32Array;
  /** The terms that may go in a window, by address. */
  private readonly addresses: Int32Array;
  private readonly weights: Float64Array;
  private readonly pairTable: number;
  private readonly pairs: number;
  private readonly kernels = new Map<string, Callable>();
  private shortTerms = 0;
  private doubleTerms = 0;

  /** How much of the heap one needs, for sums of so many terms and results. */
  static words(terms: number, results: number): number {
    return 2 * TERM_WORDS * (terms + 1) + Math.ceil((results + LONGEST_WINDOW) / 2) + 2 * SUM_WORDS;
  }

  /** `table` is where its part of the heap starts. Neighbouring delays are `stride` words apart. */
  constructor(
    memory: WasmMemory,
    private readonly linker: Linker,
    private readonly table: number,
    terms: number,
    private readonly stride = 1,
  ) {
    this.heap = new Float64Array(memory.buffer);
    this.integers = new Int32Array(memory.buffer);
    this.addresses = new Int32Array(terms);
    this.weights = new Float64Array(terms);
    this.pairTable = table + TERM_WORDS * (terms + 1);
    this.pairs = this.pairTable + TERM_WORDS * (terms + 1);
  }

  /** Adds the column at a word of the heap. Many terms are quickest in order of address. */
  add(address: number, weight: number, isShort: boolean): void {
    if (!isShort || Math.abs(weight) > LARGEST_WEIGHT) {
      this.addDouble(address, weight);
      return;
    }
    const { addresses, weights } = this;
    let place = this.shortTerms++;
    for (; place > 0 && (addresses[place - 1] ?? 0) > address; place--) {
      addresses[place] = addresses[place - 1] ?? 0;
      weights[place] = weights[place - 1] ?? 0;
    }
    addresses[place] = address;
    weights[place] = weight;
  }

  /** Writes `count` results from the word `target` on, and forgets the terms. */
  run(target: number, count: number): void {
    const windows: number[] = [];
    for (let from = 0, to; from < this.shortTerms; from = to) {
      to = this.windowEnd(from);
      const pays = count >= FEWEST_RESULTS && to - from - this.listPairs(from, to) >= FEWEST_PAIRS;
      if (pays) windows.push(from, to);
      else
        for (let term = from; term < to; term++)
          this.addDouble(this.addresses[term] ?? 0, this.weights[term] ?? 0);
    }
    let adds = this.doubleTerms > 0;
    if (adds) {
      const bytes = 8 * TERM_WORDS * this.doubleTerms;
      this.kernel("doubles", doubleSumKernel)(8 * target, 8 * count, 8 * this.table, bytes);
    } else if (windows.length === 0) {
      this.heap.fill(0, target, target + count);
    }
    for (let index = 0; index < windows.length; index += 2, adds = true)
      this.sumWindow(windows[index] ?? 0, windows[index + 1] ?? 0, target, count, adds);
    this.shortTerms = this.doubleTerms = 0;
  }

  private addDouble(address: number, weight: number): void {
    const word = this.table + TERM_WORDS * this.doubleTerms++;
    this.integers[2 * word] = 8 * address;
    this.heap[word + 1] = weight;
  }

  private windowEnd(from: number): number {
    const { addresses, weights } = this;
    const last = (addresses[from] ?? 0) + LONGEST_WINDOW;
    let [low, high] = [0, 0];
    for (let term = from; term < this.shortTerms; term++) {
      low += Math.abs(lowLimb(weights[term] ?? 0));
      high += Math.abs(highLimb(weights[term] ?? 0));
      if ((addresses[term] ?? 0) > last || Math.max(low, high) >= LIMB_BUDGET) return term;
    }
    return this.shortTerms;
  }

  /** Writes a window's table, and gives its length. A term with no neighbour pairs with a zero. */
  private listPairs(from: number, to: number): number {
    const { addresses, weights, integers } = this;
    let count = 0;
    for (let term = from; term < to; term++) {
      const [address, first] = [addresses[term] ?? 0, weights[term] ?? 0];
      const isPair = term + 1 < to && addresses[term + 1] === address + this.stride;
      const second = isPair ? (weights[++term] ?? 0) : 0;
      const entry = 2 * (this.pairTable + TERM_WORDS * count++);
      integers[entry] = 8 * this.pairs + 4 * (address - (addresses[from] ?? 0));
      integers[entry + 2] = (lowLimb(first) & 0xffff) | (lowLimb(second) << 16);
      integers[entry + 3] = (highLimb(first) & 0xffff) | (highLimb(second) << 16);
    }
    return count;
  }

  private sumWindow(from: number, to: number, target: number, count: number, adds: boolean): void {
    const start = this.addresses[from] ?? 0;
    const length = (this.addresses[to - 1] ?? 0) - start + count;
    this.kernel("pairs", pairKernel)(
      8 * this.pairs,
      4 * length,
      8 * start,
      8 * (start + this.stride),
    );
    const kernel = this.kernel(adds ? "add pairs" : "sum pairs", () => pairSumKernel(adds));
    kernel(8 * target, 4 * count, 8 * this.pairTable, 8 * TERM_WORDS * this.listPairs(from, to));
  }

  private kernel(key: string, make: () => Routine): Callable {
    const callable = this.kernels.get(key) ?? this.linker.link(make());
    this.kernels.set(key, callable);
    return callable;
  }
}
