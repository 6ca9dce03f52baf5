/** The code of one combinational cell, for one cycle. */
import type { Concat, Mux, Net, Operation } from "../../../netlist/cells.js";
import { at } from "../../../support/invariant.js";
import { times } from "../../../support/lists.js";
import { wraps, type Logic } from "../../numeric.js";
import { i32, i64, select, when, type Code } from "../wasm/instructions.js";
import type { Routine } from "../wasm/routine.js";
import { floatOperation } from "./float.js";
import {
  add,
  equal,
  less,
  limb,
  LIMB_BITS,
  limbCount,
  multiply,
  shifted,
  subtract,
  wrapped,
  type Limbs,
} from "./limbs.js";

export type Reader = (net: Net) => Limbs;

/** With more options than this, branching is quicker than computing them all. */
const BRANCHLESS_OPTIONS = 4;

function operation(routine: Routine, cell: Operation, read: Reader, count: number): Limbs {
  const [a, b] = [read(cell.a), read(cell.b)];
  const { operator } = cell;
  switch (operator) {
    case "add":
      return add(routine, a, b, count);
    case "sub":
      return subtract(routine, a, b, count);
    case "mul":
      return multiply(routine, a, b, count);
    case "and":
    case "or":
    case "xor":
      return times(count, (index) => i64[operator](limb(a, index), limb(b, index)));
    case "eq":
      return [i64.fromI32(equal(a, b))];
    case "lt":
      return [i64.fromI32(less(a, b))];
    default:
      return [floatOperation(routine, operator, limb(a, 0), limb(b, 0))];
  }
}

function concat(routine: Routine, { parts }: Concat, read: Reader, count: number): Limbs {
  const result = times(count, () => i64.const(0));
  let start = 0;
  for (const part of parts) {
    const { width } = part.type;
    const extended = shifted(read(part), 0, Math.floor(width / LIMB_BITS) + 1);
    const bits = wrapped(routine, extended, { signed: false, width });
    const placed = shifted(bits, -start, count);
    const end = Math.min(count, Math.ceil((start + width) / LIMB_BITS));
    for (let index = Math.floor(start / LIMB_BITS); index < end; index++) {
      result[index] = routine.bind("i64", i64.or(at(result, index), at(placed, index)));
    }
    start += width;
  }
  return result;
}

function mux(routine: Routine, cell: Mux, read: Reader, count: number): Limbs {
  const index = i32.fromI64(limb(read(cell.select), 0));
  const options = cell.options.map(read);
  const below = (bound: number): Code =>
    cell.select.range.max === 1n && options.length === 2
      ? i32.not(index)
      : less(read(cell.select), [i64.const(bound)]);
  if (options.length <= BRANCHLESS_OPTIONS) {
    return times(count, (place) =>
      options
        .map((option) => limb(option, place))
        .reduceRight((rest, option, n) => select(below(n + 1), option, rest)),
    );
  }
  const result = times(count, () => routine.local("i64"));
  const search = (from: number, to: number): Code => {
    if (to - from === 1) return result.map(({ set }, place) => set(limb(at(options, from), place)));
    const middle = (from + to) >> 1;
    return when(below(middle), search(from, middle), search(middle, to));
  };
  routine.emit(search(0, options.length));
  return result.map(({ get }) => get);
}

function exact(routine: Routine, cell: Logic, read: Reader, count: number): Limbs {
  switch (cell.kind) {
    case "operation":
      return operation(routine, cell, read, count);
    case "slice":
      return shifted(read(cell.input), cell.offset, count);
    case "concat":
      return concat(routine, cell, read, count);
    case "mux":
      return mux(routine, cell, read, count);
  }
}

/** Only the limbs that the output's range needs are computed: higher ones cannot matter. */
export function emitLogic(routine: Routine, cell: Logic, read: Reader): Limbs {
  const { range, type } = cell.output;
  const low = exact(routine, cell, read, limbCount(range)).map((code) => routine.bind("i64", code));
  return wraps(cell) ? wrapped(routine, low, type) : low;
}
