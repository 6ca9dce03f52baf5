/**
 * The few routines that all SIMD cells share, so that code size does not grow with the design.
 * Each is compiled when it is first needed. They take byte addresses and a length in bytes, and may
 * run up to `OVERRUN` cycles past it.
 */
import { times } from "../../../netlist/lists.js";
import { f64x2, i32, i64, returning, select, when, type Code } from "../wasm/instructions.js";
import { Routine, type Callable, type Linker } from "../wasm/routine.js";
import type { Formula } from "./formulas.js";

const VECTOR_BYTES = 16;
const UNROLLED = 4;
export const OVERRUN = 2 * UNROLLED;

/** The operands of a kernel lie at the start of the memory, in one 8-byte slot each. */
export const OPERAND_SLOTS = 64;

const TABLE = i32.const(0);

/** Operand `slot` is a column's address if bit `slot` of `columns` is set, and else a double. */
function mapKernel(formula: Formula, count: number, columns: number): Routine {
  const routine = new Routine(formula.name);
  const [target, end] = [routine.parameter("i32"), routine.parameter("i32")];
  const operands = times(count, (slot) =>
    (columns >> slot) & 1
      ? { column: routine.bind("i32", i32.load(TABLE, 8 * slot)) }
      : { constant: routine.bind("v128", f64x2.loadSplat(TABLE, 8 * slot)) },
  );
  routine.loop(end, UNROLLED * VECTOR_BYTES, (offset) => {
    for (let step = 0; step < UNROLLED * VECTOR_BYTES; step += VECTOR_BYTES) {
      const lanes = operands.map(
        ({ column, constant }) => constant ?? f64x2.load(i32.add(column, offset), step),
      );
      const result = formula.code(lanes, (value) => routine.bind("v128", value));
      routine.emit(f64x2.store(i32.add(target, offset), result, step));
    }
  });
  return routine;
}

/**
 * A register whose controls vary. Its slots are the columns of its input, enable and clear, then
 * its value when cleared, and its state, which it updates.
 */
function holdKernel(enabled: boolean, clear: "none" | "sync" | "gated"): Routine {
  const routine = new Routine("hold");
  const [target, end] = [routine.parameter("i32"), routine.parameter("i32")];
  const [input, enables, clears] = times(3, (slot) =>
    routine.bind("i32", i32.load(TABLE, 8 * slot)),
  ) as [Code, Code, Code];
  const cleared = routine.bind("i64", i64.load(TABLE, 24));
  const state = routine.local("i64");
  routine.emit(state.set(i64.load(TABLE, 32)));
  routine.loop(end, 8, (offset) => {
    // The upper half of a double, less the sign, is zero only for zero.
    const isHigh = (column: Code): Code =>
      i32.shl(i32.load(i32.add(column, offset), 4), i32.const(1));
    let next = i64.load(i32.add(input, offset));
    if (clear === "gated") next = select(isHigh(clears), cleared, next);
    if (enabled) next = select(isHigh(enables), next, state.get);
    if (clear === "sync") next = select(isHigh(clears), cleared, next);
    routine.emit(i64.store(i32.add(target, offset), state.get), state.set(next));
  });
  routine.emit(i64.store(TABLE, state.get, 32));
  return routine;
}

/** Gives the offset of the first block of `OVERRUN` cycles that differs from the first cycle. */
function steadyKernel(): Routine {
  const routine = new Routine("steady", "i32");
  const [column, end] = [routine.parameter("i32"), routine.parameter("i32")];
  const first = routine.bind("v128", f64x2.loadSplat(column));
  routine.loop(end, UNROLLED * VECTOR_BYTES, (offset) => {
    const differs = times(UNROLLED, (step) =>
      f64x2.ne(f64x2.load(i32.add(column, offset), step * VECTOR_BYTES), first),
    ).reduce((some, lanes) => f64x2.or(some, lanes));
    routine.emit(when(f64x2.any(differs), returning(offset)));
  });
  routine.emit(end);
  return routine;
}

export class Kernels {
  private readonly compiled = new Map<string, Callable>();
  readonly steady: Callable;

  constructor(private readonly linker: Linker) {
    this.steady = linker.link(steadyKernel());
  }

  map(formula: Formula, count: number, columns: number): Callable {
    return this.get(`${formula.name} ${columns}`, () => mapKernel(formula, count, columns));
  }

  hold(enabled: boolean, clear: "none" | "sync" | "gated"): Callable {
    return this.get(enabled ? clear : `always ${clear}`, () => holdKernel(enabled, clear));
  }

  private get(key: string, make: () => Routine): Callable {
    const callable = this.compiled.get(key) ?? this.linker.link(make());
    this.compiled.set(key, callable);
    return callable;
  }
}
