/**
 * The kernel for a weighted sum of any number of columns. It keeps sixteen results in eight
 * registers while it goes through the terms, so it stores once for each result.
 */
import { times } from "../../../support/lists.js";
import { f64x2, i32, type Code } from "../wasm/instructions.js";
import { Routine } from "../wasm/routine.js";

const ACCUMULATORS = 8;
const VECTOR_BYTES = 16;
/** How many results it computes at once. It may run that many past the end, less one. */
export const SUM_WORDS = 2 * ACCUMULATORS;
/** A term in the table is a column's address in bytes, as an i32, and then its weight. */
export const TERM_WORDS = 2;

/** It takes the target's address and length, and the table's, in bytes. The table is not empty. */
export function longSumKernel(): Routine {
  const routine = new Routine("long sum");
  const parameters = times(4, () => routine.parameter("i32"));
  const [target, end, table, tableEnd] = parameters as [Code, Code, Code, Code];
  const sums = times(ACCUMULATORS, () => routine.local("v128"));
  routine.loop(end, ACCUMULATORS * VECTOR_BYTES, (offset) => {
    routine.emit(sums.map((sum) => sum.set(f64x2.zero)));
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
