/**
 * The kernels for weighted sums of columns. Each keeps a block of results in registers while it
 * goes through a table of terms, so it stores once for each result. Addresses and lengths are in
 * bytes, and no table is empty.
 */
import { at } from "../../../support/invariant.js";
import { times } from "../../../support/lists.js";
import { f64x2, i32, i32x4, type Code } from "../wasm/instructions.js";
import { Routine } from "../wasm/routine.js";

const VECTOR_BYTES = 16;
/** The most results that a kernel computes at once. It may run that many past the end, less one. */
export const SUM_WORDS = 16;
/** A term starts with its column's address, as an i32. Its second word has its weight or weights. */
export const TERM_WORDS = 2;
/** A weight for 16-bit lanes is cut into a low limb of this many bits, signed, and the rest. */
export const LOW_LIMB_BITS = 9;

type FourParameters = [Code, Code, Code, Code];

function parametersOf(routine: Routine): FourParameters {
  return times(4, () => routine.parameter("i32")) as FourParameters;
}

/** Takes the target's address and length, and the table's. A weight is a double. */
export function doubleSumKernel(): Routine {
  const routine = new Routine("sum of doubles");
  const [target, end, table, tableEnd] = parametersOf(routine);
  // V8 makes all of a term's loads first, so with eight sums it would run out of registers.
  const sums = times(7, () => routine.local("v128"));
  routine.loop(end, sums.length * VECTOR_BYTES, (offset) => {
    routine.emit(sums.map((sum) => sum.set(f64x2.const(0))));
    routine.loop(tableEnd, 8 * TERM_WORDS, (term) => {
      const entry = routine.bind("i32", i32.add(table, term));
      const column = routine.bind("i32", i32.add(i32.load(entry), offset));
      const weight = routine.bind("v128", f64x2.loadSplat(entry, 8));
      sums.forEach((sum, index) => {
        const product = f64x2.mul(f64x2.load(column, index * VECTOR_BYTES), weight);
        routine.emit(sum.set(f64x2.add(sum.get, product)));
      });
    });
    const results = routine.bind("i32", i32.add(target, offset));
    routine.emit(sums.map((sum, index) => f64x2.store(results, sum.get, index * VECTOR_BYTES)));
  });
  return routine;
}

/**
 * Makes a column of pairs of 16-bit integers from two columns of doubles. It takes the target's
 * address and length, and the addresses of the low halves and of the high.
 */
export function pairKernel(): Routine {
  const routine = new Routine("pairs");
  const [target, end, low, high] = parametersOf(routine);
  const magic = routine.bind("v128", f64x2.const(1.5 * 2 ** 52));
  routine.loop(end, 2 * VECTOR_BYTES, (offset) => {
    const integers = (column: Code, step: number): Code => {
      const address = i32.add(column, i32.add(offset, offset));
      const half = (bytes: number): Code => f64x2.add(f64x2.load(address, 2 * step + bytes), magic);
      return i32x4.evenLanes(half(0), half(VECTOR_BYTES));
    };
    for (const step of [0, VECTOR_BYTES]) {
      const pairs = i32x4.lowHalves(integers(low, step), integers(high, step));
      routine.emit(f64x2.store(i32.add(target, offset), pairs, step));
    }
  });
  return routine;
}

/**
 * The same sum over columns of pairs, eight products to an instruction. A term has a pair of low
 * limbs and a pair of high ones, each summed in 32 bits. With `adds` the target's old values count.
 */
export function pairSumKernel(adds: boolean): Routine {
  const routine = new Routine("sum of pairs");
  const [target, end, table, tableEnd] = parametersOf(routine);
  const sums = times(SUM_WORDS / 4, () => [routine.local("v128"), routine.local("v128")] as const);
  routine.loop(end, 4 * SUM_WORDS, (offset) => {
    routine.emit(sums.flat().map((sum) => sum.set(f64x2.const(0))));
    routine.loop(tableEnd, 8 * TERM_WORDS, (term) => {
      const entry = routine.bind("i32", i32.add(table, term));
      const column = routine.bind("i32", i32.add(i32.load(entry), offset));
      const weights = [8, 12].map((bytes) => routine.bind("v128", i32x4.loadSplat(entry, bytes)));
      sums.forEach((limbs, index) => {
        const pairs = routine.bind("v128", f64x2.load(column, index * VECTOR_BYTES));
        routine.emit(
          limbs.map((sum, limb) =>
            sum.set(i32x4.add(sum.get, i32x4.dot(pairs, at(weights, limb)))),
          ),
        );
      });
    });
    const results = routine.bind("i32", i32.add(target, i32.add(offset, offset)));
    const scale = routine.bind("v128", f64x2.const(2 ** LOW_LIMB_BITS));
    sums.forEach(([low, high], index) => {
      [(lanes: Code): Code => lanes, i32x4.upperLanes].forEach((pick, half) => {
        const double = (lanes: Code): Code => f64x2.fromLowI32(pick(lanes));
        const bytes = (2 * index + half) * VECTOR_BYTES;
        const sum = f64x2.add(f64x2.mul(double(high.get), scale), double(low.get));
        routine.emit(
          f64x2.store(results, adds ? f64x2.add(sum, f64x2.load(results, bytes)) : sum, bytes),
        );
      });
    });
  });
  return routine;
}
