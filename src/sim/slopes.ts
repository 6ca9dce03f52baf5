/**
 * Follows steadily changing values through logic. Each net has a slope, which is its change on each
 * clock, and a number of clocks for which that is sure to hold:
 *
 *   clock        0   1   2   3
 *   rest         3   2   1   0     slope -1
 *   rest == 0    0   0   0   1     slope 0, for 3 clocks
 */
import { combinationalInputs, type Operator, type WordCell } from "../netlist/cells.js";
import { at } from "../support/invariant.js";
import { DOUBLE_BITS } from "./numeric.js";

/** A combinational cell by its nets' ids. All have one shape, which V8 reads much sooner. */
export interface Gate {
  readonly kind: Operator | WordCell["kind"];
  readonly output: number;
  readonly inputs: readonly number[];
  /** What a slice divides by. */
  readonly unit: number;
  /** The value of one operand that fixes the output, whatever the other. */
  readonly dominant: number;
  /** Beyond these the output wraps, or a double may round. */
  readonly min: number;
  readonly max: number;
}

export function gateOf(cell: WordCell): Gate {
  const { signed, width } = cell.output.type;
  const top = 2 ** Math.min(width - Number(signed), DOUBLE_BITS - 2);
  const kind = cell.kind === "operation" ? cell.operator : cell.kind;
  return {
    kind,
    output: cell.output.id,
    inputs: combinationalInputs(cell).map(({ id }) => id),
    unit: cell.kind === "slice" ? 2 ** cell.offset : 1,
    dominant: kind === "and" ? 0 : kind === "or" && width === 1 ? 1 : NaN,
    min: signed ? -top : 0,
    max: top - 1,
  };
}

/** For how many clocks `value`, changing by `slope` on each, stays from `min` to `max`. */
function clocksWithin(value: number, slope: number, min: number, max: number): number {
  if (slope === 0) return Infinity;
  if (!(value >= min && value <= max)) return 1;
  return Math.floor(((slope > 0 ? max : min) - value) / slope) + 1;
}

export class Slopes {
  private readonly slopes: Float64Array;
  private readonly clocks: Float64Array;

  /** `values` has each net's present value. At first every net keeps it for ever. */
  constructor(private readonly values: Float64Array) {
    this.slopes = new Float64Array(values.length);
    this.clocks = new Float64Array(values.length).fill(Infinity);
  }

  value(net: number): number {
    return this.values[net] ?? NaN;
  }

  slope(net: number): number {
    return this.slopes[net] ?? 0;
  }

  /** For how many clocks the slope holds. */
  lasts(net: number): number {
    return this.clocks[net] ?? 1;
  }

  /** For how many clocks the value holds. */
  steady(net: number): number {
    return this.slope(net) === 0 ? this.lasts(net) : 1;
  }

  set(net: number, slope: number, clocks = Infinity): void {
    this.slopes[net] = slope;
    this.clocks[net] = clocks;
  }

  /** Works out a gate's output from its inputs. */
  follow(gate: Gate): void {
    const { kind, inputs, unit } = gate;
    const first = inputs[0] ?? 0;
    if (kind === "mux") {
      const chosen = inputs[this.value(first) + 1] ?? at(inputs, -1);
      this.give(gate, this.slope(chosen), Math.min(this.steady(first), this.lasts(chosen)));
    } else if (kind === "slice" && Number.isInteger(this.slope(first) / unit)) {
      this.give(gate, this.slope(first) / unit, this.lasts(first));
    } else if (kind === "slice") {
      const below = Math.floor(this.value(first) / unit) * unit;
      const same = clocksWithin(this.value(first), this.slope(first), below, below + unit - 1);
      this.give(gate, 0, Math.min(same, this.lasts(first)));
    } else if (kind === "memory" || kind === "concat") {
      this.give(
        gate,
        0,
        inputs.reduce((least, net) => Math.min(least, this.steady(net)), Infinity),
      );
    } else {
      this.followOperation(gate, first, inputs[1] ?? 0);
    }
  }

  private give({ output, min, max }: Gate, slope: number, clocks: number): void {
    this.set(output, slope, Math.min(clocks, clocksWithin(this.value(output), slope, min, max)));
  }

  private followOperation(gate: Gate, a: number, b: number): void {
    const { kind, dominant } = gate;
    const x = this.value(a);
    const y = this.value(b);
    const dx = this.slope(a);
    const dy = this.slope(b);
    const both = Math.min(this.lasts(a), this.lasts(b));
    if (x === dominant || y === dominant) {
      this.give(
        gate,
        0,
        Math.max(x === dominant ? this.steady(a) : 1, y === dominant ? this.steady(b) : 1),
      );
    } else if (dx === 0 && dy === 0) {
      this.give(gate, 0, both);
    } else if (!Number.isSafeInteger(x - y)) {
      this.give(gate, 0, 1);
    } else if (kind === "add" || kind === "sub") {
      this.give(gate, kind === "add" ? dx + dy : dx - dy, both);
    } else if (kind === "mul" && dx * dy === 0) {
      this.give(gate, dx * y + x * dy, both);
    } else if (kind === "eq" || kind === "lt") {
      // The answer holds while the difference stays on its side of zero.
      const lowest = x < y ? -Infinity : Number(kind === "eq" && x > y);
      const highest = x < y ? -1 : kind === "eq" && x === y ? 0 : Infinity;
      this.give(gate, 0, Math.min(both, clocksWithin(x - y, dx - dy, lowest, highest)));
    } else {
      this.give(gate, 0, 1);
    }
  }
}
