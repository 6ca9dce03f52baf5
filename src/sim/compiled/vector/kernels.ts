/**
 * The few routines that all SIMD cells share, so that code size does not grow with the design.
 * Each is compiled when it is first needed. They take byte addresses and a length in bytes, and may
 * run up to `OVERRUN` cycles past it.
 */
import { at } from "../../../support/invariant.js";
import { times } from "../../../support/lists.js";
import {
  f64,
  f64x2,
  i32,
  i64,
  lowWord,
  returning,
  select,
  when,
  type Code,
} from "../wasm/instructions.js";
import { Routine, type Callable, type Linker } from "../wasm/routine.js";
import type { LaneFormula } from "./formulas.js";

const VECTOR_BYTES = 16;
const UNROLLED = 4;
export const OVERRUN = 2 * UNROLLED;

/** The operands of a kernel lie at the start of the memory, in one 8-byte slot each. */
export const OPERAND_SLOTS = 64;

const TABLE = i32.const(0);

/** Operand `slot` is a column's address if bit `slot` of `columns` is set, and else a double. */
function mapKernel(formula: LaneFormula, count: number, columns: number): Routine {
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

function columnsOf(routine: Routine, count: number): Code[] {
  return times(count, (slot) => routine.bind("i32", i32.load(TABLE, 8 * slot)));
}

/** The upper half of a double, less the sign, is zero only for zero. */
function isHigh(column: Code, offset: Code, step = 0): Code {
  return i32.shl(i32.load(i32.add(column, offset), step + 4), i32.const(1));
}

/**
 * Its slots are the columns of the read address, and of the write address, data and enable. It
 * takes `group` cycles at a time, and finds all their addresses first, so that no load has to wait
 * for the address of a store. It never overruns, since a stray write would last.
 */
function memoryKernel(always: boolean, group: number): Routine {
  const routine = new Routine("memory");
  const [target, end, words] = times(3, () => routine.parameter("i32")) as [Code, Code, Code];
  const [reads, writes, data, enables] = columnsOf(routine, 4) as [Code, Code, Code, Code];
  routine.loop(end, 8 * group, (offset) => {
    const word = (addresses: Code, step: number): Code => {
      const index = lowWord(f64.load(i32.add(addresses, offset), step));
      return routine.bind("i32", i32.add(words, i32.shl(index, i32.const(3))));
    };
    const steps = times(group, (cycle) => 8 * cycle);
    const accesses = steps.map((step) => ({
      step,
      from: word(reads, step),
      to: word(writes, step),
    }));
    for (const { step, from, to } of accesses) {
      const write = i64.store(to, i64.load(i32.add(data, offset), step));
      routine.emit(i64.store(i32.add(target, offset), i64.load(from), step));
      routine.emit(always ? write : when(isHigh(enables, offset, step), write));
    }
  });
  return routine;
}

/** The operands of `holdKernel`: three columns, and then two doubles. It updates `state`. */
export const HOLD_SLOTS = { input: 0, enable: 1, clear: 2, clearedValue: 3, state: 4 } as const;

/** A register whose controls vary. */
function holdKernel(enabled: boolean, clear: "none" | "sync" | "gated"): Routine {
  const routine = new Routine("hold");
  const [target, end] = [routine.parameter("i32"), routine.parameter("i32")];
  const [input, enables, clears] = columnsOf(routine, 3) as [Code, Code, Code];
  const cleared = routine.bind("i64", i64.load(TABLE, 8 * HOLD_SLOTS.clearedValue));
  const state = routine.local("i64");
  routine.emit(state.set(i64.load(TABLE, 8 * HOLD_SLOTS.state)));
  routine.loop(end, 8, (offset) => {
    let next = i64.load(i32.add(input, offset));
    if (clear === "gated") next = select(isHigh(clears, offset), cleared, next);
    if (enabled) next = select(isHigh(enables, offset), next, state.get);
    if (clear === "sync") next = select(isHigh(clears, offset), cleared, next);
    routine.emit(i64.store(i32.add(target, offset), state.get), state.set(next));
  });
  routine.emit(i64.store(TABLE, state.get, 8 * HOLD_SLOTS.state));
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
  /** Fills a column with its one operand. */
  readonly fill: Callable;
  readonly plusZero: Callable;

  constructor(private readonly linker: Linker) {
    this.steady = linker.link(steadyKernel());
    this.fill = this.map({ name: "fill", code: (x) => at(x, 0) }, 1, 0);
    this.plusZero = this.map(
      { name: "plus zero", code: (x) => f64x2.add(at(x, 0), f64x2.const(0)) },
      1,
      1,
    );
  }

  map(formula: LaneFormula, count: number, columns: number): Callable {
    return this.get(`${formula.name} ${columns}`, () => mapKernel(formula, count, columns));
  }

  hold(enabled: boolean, clear: "none" | "sync" | "gated"): Callable {
    return this.get(enabled ? clear : `always ${clear}`, () => holdKernel(enabled, clear));
  }

  memory(always: boolean, cycles: number): Callable {
    const group = cycles % UNROLLED === 0 ? UNROLLED : 1;
    return this.get(`memory ${String(always)} ${group}`, () => memoryKernel(always, group));
  }

  private get(key: string, make: () => Routine): Callable {
    const callable = this.compiled.get(key) ?? this.linker.link(make());
    this.compiled.set(key, callable);
    return callable;
  }
}
