/** What each SIMD cell does on a run: as little as its operands' traces allow. */
import { inputsOf, type Net, type Register } from "../../../netlist/cells.js";
import { at } from "../../../netlist/invariant.js";
import { numericFormula, wraps } from "../../numeric.js";
import type { Callable } from "../wasm/routine.js";
import { isBit, recipeOf, type Recipe, type VectorLogic } from "./formulas.js";
import { Trace, type Traces } from "./traces.js";

export type TraceOf = (net: Net) => Trace;

export interface Step {
  run(): void;
  /** The words that one of its registers or memories holds now. */
  state?(net: Net): bigint[];
}

export class LogicStep implements Step {
  private readonly output: Trace;
  private readonly operands: readonly Trace[];
  /** Gives NaN unless the operands that are constant over this run decide the output. */
  private readonly fold: () => number;
  private readonly shortcut: string;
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
    this.fold = numericFormula(cell, traces.constants);
    const kind = cell.kind === "operation" ? cell.operator : cell.kind;
    this.shortcut = wraps(cell) ? "none" : kind;
  }

  run(): void {
    const value = this.fold();
    if (Number.isNaN(value)) {
      if (!this.tookShortcut()) this.compute();
      return;
    }
    this.traces.setConstant(this.output, value);
    this.releaseAllBut(-1);
  }

  private releaseAllBut(kept: number): void {
    const { operands } = this;
    for (let index = 0; index < operands.length; index++) {
      if (index !== kept) this.traces.release(at(operands, index));
    }
  }

  private scaled(index: number, weight: number): boolean {
    const { traces, output } = this;
    this.releaseAllBut(weight === 0 ? -1 : index);
    if (weight === 0) traces.setConstant(output, 0);
    else traces.scale(output, at(this.operands, index), weight);
    return true;
  }

  private tookShortcut(): boolean {
    const { operands, cell, shortcut } = this;
    const a = at(operands, 0);
    const b = at(operands, -1);
    switch (shortcut) {
      case "add":
      case "sub": {
        const sign = shortcut === "add" ? 1 : -1;
        if (a.isConstant) return a.weight === 0 && this.scaled(1, sign);
        if (b.isConstant) return b.weight === 0 && this.scaled(0, 1);
        this.traces.sum(this.output, a, b, sign);
        return true;
      }
      case "mul":
      case "and":
        return a.isConstant ? this.scaled(1, a.weight) : b.isConstant && this.scaled(0, b.weight);
      case "or":
      case "xor":
        if (a.isConstant) return a.weight === 0 && this.scaled(1, 1);
        return b.isConstant && b.weight === 0 && this.scaled(0, 1);
      case "slice":
        return cell.kind === "slice" && cell.offset <= 0 && this.scaled(0, 2 ** -cell.offset);
      case "mux":
        return a.isConstant && this.scaled(Math.min(a.weight + 1, operands.length - 1), 1);
      default:
        return false;
    }
  }

  private compute(): void {
    const { traces, operands, output } = this;
    const { heap, addresses } = traces;
    const recipe = (this.recipe ??= recipeOf(this.cell));
    // Working out a deferred operand uses the operand slots, so that comes first.
    for (const operand of operands) if (!operand.isConstant) traces.column(operand);
    let [slot, columns] = [0, 0];
    for (const operand of operands) {
      if (operand.isConstant) heap[slot] = operand.weight;
      else addresses[2 * slot] = traces.column(operand);
      columns |= Number(!operand.isConstant) << slot++;
    }
    for (const constant of recipe.constants) heap[slot++] = constant;
    if (!this.kernel || columns !== this.kernelColumns) {
      this.kernel = traces.kernels.map(recipe, slot, columns);
      this.kernelColumns = columns;
    }
    this.kernel(traces.allocate(output), 8 * traces.cycles);
    this.releaseAllBut(-1);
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
  private held: number;

  constructor(
    cell: Register,
    private readonly traces: Traces,
    traceOf: TraceOf,
    /** Three traces that any step may use while it runs. */
    private readonly scratch: readonly Trace[],
  ) {
    this.output = traceOf(cell.output);
    this.input = traceOf(cell.input);
    this.enable = cell.enable ? traceOf(cell.enable) : HIGH;
    this.clear = cell.clear ? traceOf(cell.clear.net) : LOW;
    this.gated = cell.clear?.kind === "gated";
    this.cleared = Number(cell.clear?.value ?? 0n);
    this.held = Number(cell.initial ?? 0n);
  }

  state(): bigint[] {
    return [BigInt(this.held)];
  }

  run(): void {
    const { traces, output, input, enable, clear, held } = this;
    const neverCleared = clear.isConstant && clear.weight === 0;
    if (neverCleared && enable.isConstant && enable.weight === 1) {
      this.held = traces.valueAt(input, traces.cycles - 1);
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
    const { heap, addresses } = traces;
    const enabled = !(enable.isConstant && enable.weight === 1);
    const input = traces.spell(at(scratch, 0), this.input);
    const enables = enabled ? traces.spell(at(scratch, 1), enable) : 0;
    addresses[4] = clears ? traces.spell(at(scratch, 2), this.clear) : 0;
    addresses[2] = enables;
    addresses[0] = input;
    heap[3] = this.cleared;
    heap[4] = this.held;
    const kernel = traces.kernels.hold(enabled, clears ? (this.gated ? "gated" : "sync") : "none");
    kernel(traces.allocate(output), 8 * traces.cycles);
    this.held = at(heap, 4);
    traces.release(at(scratch, 0));
    if (enabled) traces.release(at(scratch, 1));
    if (clears) traces.release(at(scratch, 2));
    traces.inspect(output);
  }
}
