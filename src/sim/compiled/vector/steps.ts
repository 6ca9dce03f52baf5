/** What each SIMD cell does on a run: as little as its operands' traces allow. */
import { inputsOf, type Net, type Operator, type Register } from "../../../netlist/cells.js";
import { at } from "../../../support/invariant.js";
import { Formula, WIDE } from "../../formula.js";
import { wraps } from "../../numeric.js";
import type { Callable } from "../wasm/routine.js";
import { isBit, recipeOf, type Recipe, type VectorLogic } from "./formulas.js";
import { HOLD_SLOTS } from "./kernels.js";
import { Trace } from "./trace.js";
import type { Traces } from "./traces.js";

export type TraceOf = (net: Net) => Trace;

/** Traces that any step may use while it runs. */
export type Scratch = readonly [Trace, Trace, Trace, Trace];

export interface Step {
  run(): void;
}

const enum Shortcut {
  None,
  Add,
  Subtract,
  /** A constant operand scales the other. */
  Product,
  /** A zero operand passes the other. */
  Union,
  Shift,
  Choice,
}

const SHORTCUTS: Partial<Record<Operator, Shortcut>> = {
  add: Shortcut.Add,
  sub: Shortcut.Subtract,
  mul: Shortcut.Product,
  and: Shortcut.Product,
  or: Shortcut.Union,
  xor: Shortcut.Union,
};

function shortcutOf(cell: VectorLogic): Shortcut {
  if (wraps(cell)) return Shortcut.None;
  if (cell.kind === "operation") return SHORTCUTS[cell.operator] ?? Shortcut.None;
  if (cell.kind === "mux") return Shortcut.Choice;
  return cell.offset <= 0 ? Shortcut.Shift : Shortcut.None;
}

export class LogicStep implements Step {
  private readonly output: Trace;
  private readonly operands: readonly Trace[];
  private readonly first: Trace;
  private readonly last: Trace;
  /** Gives a number if the operands that are constant over this run decide the output. */
  private readonly formula: Formula;
  private readonly shortcut: Shortcut;
  private recipe: Recipe | undefined = undefined;
  private kernel: Callable | undefined = undefined;
  private kernelColumns = -1;

  constructor(
    private readonly cell: VectorLogic,
    private readonly traces: Traces,
    traceOf: TraceOf,
  ) {
    this.output = traceOf(cell.output);
    this.operands = inputsOf(cell).map(traceOf);
    this.first = at(this.operands, 0);
    this.last = at(this.operands, -1);
    this.formula = new Formula(cell, traces.constants);
    this.shortcut = shortcutOf(cell);
  }

  run(): void {
    if (this.tookShortcut()) return;
    const value = this.formula.evaluate();
    if (Number.isNaN(value) || value === WIDE) {
      this.compute();
    } else {
      this.traces.setConstant(this.output, value);
      this.releaseOperands();
    }
  }

  private releaseOperands(): void {
    for (const operand of this.operands) this.traces.release(operand);
  }

  private tookShortcut(): boolean {
    const { traces, output, first, last, shortcut, cell } = this;
    if (shortcut === Shortcut.Choice) return first.isConstant && this.choose(first.weight);
    if (shortcut === Shortcut.None || (first.isConstant && last.isConstant)) return false;
    if (shortcut === Shortcut.Shift && cell.kind === "slice") {
      traces.scale(output, first, 2 ** -cell.offset);
      return true;
    }
    const sign = shortcut === Shortcut.Subtract ? -1 : 1;
    if (!first.isConstant && !last.isConstant) {
      if (shortcut !== Shortcut.Add && shortcut !== Shortcut.Subtract) return false;
      traces.sum(output, first, last, sign);
      return true;
    }
    const { weight } = first.isConstant ? first : last;
    const other = first.isConstant ? last : first;
    const isProduct = shortcut === Shortcut.Product;
    if (isProduct === (weight === 0)) return false;
    traces.scale(output, other, isProduct ? weight : other === last ? sign : 1);
    return true;
  }

  private choose(select: number): boolean {
    const { traces, operands } = this;
    const chosen = operands[select + 1] ?? this.last;
    if (chosen.isConstant) return false;
    traces.claim(chosen);
    this.releaseOperands();
    traces.scale(this.output, chosen, 1);
    return true;
  }

  private compute(): void {
    const { traces, operands, output } = this;
    const { heap } = traces;
    const recipe = (this.recipe ??= recipeOf(this.cell));
    // Working out a deferred operand uses the operand slots, so that comes first.
    for (const operand of operands) if (!operand.isConstant) traces.column(operand);
    let [slot, columns] = [0, 0];
    for (const operand of operands) {
      if (operand.isConstant) heap[slot] = operand.weight;
      else traces.passColumn(slot, traces.column(operand));
      columns |= Number(!operand.isConstant) << slot++;
    }
    for (const constant of recipe.constants) heap[slot++] = constant;
    if (!this.kernel || columns !== this.kernelColumns) {
      this.kernel = traces.kernels.map(recipe, slot, columns);
      this.kernelColumns = columns;
    }
    this.kernel(traces.allocate(output), 8 * traces.cycles);
    this.releaseOperands();
    if (isBit(this.cell.output)) traces.inspect(output);
  }
}

function constantTrace(value: number): Trace {
  const trace = new Trace(-1, 0, value);
  trace.weight = value;
  return trace;
}

const [LOW, HIGH] = [constantTrace(0), constantTrace(1)];

export class RegisterStep implements Step {
  private readonly output: Trace;
  private readonly input: Trace;
  private readonly enable: Trace;
  private readonly clear: Trace;
  private readonly gated: boolean;
  private readonly cleared: number;

  constructor(
    cell: Register,
    /** Where its state is in the heap. */
    private readonly place: number,
    private readonly traces: Traces,
    traceOf: TraceOf,
    private readonly scratch: Scratch,
  ) {
    this.output = traceOf(cell.output);
    this.input = traceOf(cell.input);
    this.enable = cell.enable ? traceOf(cell.enable) : HIGH;
    this.clear = cell.clear ? traceOf(cell.clear.net) : LOW;
    this.gated = cell.clear?.kind === "gated";
    this.cleared = Number(cell.clear?.value ?? 0n);
    traces.heap[place] = Number(cell.initial ?? 0n);
  }

  run(): void {
    const { traces, output, input, enable, clear, place } = this;
    const held = traces.heap[place] ?? 0;
    const neverCleared = clear.isConstant && clear.weight === 0;
    if (neverCleared && enable.isConstant && enable.weight === 1) {
      traces.heap[place] = traces.valueAt(input, traces.cycles - 1);
      traces.shift(output, input, held);
      return;
    }
    const disabled = enable.isConstant && enable.weight === 0;
    const loadsNothingNew = disabled || (input.isConstant && input.weight === held);
    if (loadsNothingNew && (neverCleared || this.cleared === held || (disabled && this.gated))) {
      traces.setConstant(output, held);
      traces.release(input);
      traces.release(enable);
      traces.release(clear);
    } else {
      this.scan(!neverCleared);
    }
  }

  private scan(clears: boolean): void {
    const { traces, scratch, output, enable } = this;
    const { heap } = traces;
    const enabled = !(enable.isConstant && enable.weight === 1);
    const input = traces.materialize(scratch[0], this.input);
    const enables = enabled ? traces.materialize(scratch[1], enable) : 0;
    // Materializing uses the operand slots, so they are filled only after the last of it.
    traces.passColumn(HOLD_SLOTS.clear, clears ? traces.materialize(scratch[2], this.clear) : 0);
    traces.passColumn(HOLD_SLOTS.enable, enables);
    traces.passColumn(HOLD_SLOTS.input, input);
    heap[HOLD_SLOTS.clearedValue] = this.cleared;
    heap[HOLD_SLOTS.state] = heap[this.place] ?? 0;
    const kernel = traces.kernels.hold(enabled, clears ? (this.gated ? "gated" : "sync") : "none");
    kernel(traces.allocate(output), 8 * traces.cycles);
    heap[this.place] = heap[HOLD_SLOTS.state] ?? 0;
    traces.release(scratch[0]);
    if (enabled) traces.release(scratch[1]);
    if (clears) traces.release(scratch[2]);
    traces.inspect(output);
  }
}
