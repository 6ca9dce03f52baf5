/**
 * Finds how many clocks a design can jump, while its inputs hold and nothing but counters change.
 *
 * It supposes that each register goes on changing by as much as it will on the next clock, follows
 * that slope through the logic, and finds the first clock on which the supposition could fail:
 *
 *   clock        0   1   2   3
 *   rest         3   2   1   0     slope -1
 *   rest == 0    0   0   0   1     slope 0, for 3 clocks
 */
import {
  combinationalInputs,
  inputsOf,
  type Net,
  type Operation,
  type Register,
  type WordCell,
} from "../netlist/cells.js";
import { components, readersOf } from "../netlist/graph.js";
import { at } from "../support/invariant.js";
import { times } from "../support/lists.js";
import { RegisterProcess } from "./event/processes.js";
import { Values } from "./event/values.js";
import { WIDE } from "./formula.js";
import { DOUBLE_BITS } from "./numeric.js";

/** With more registers changing than this, a design is busy. */
const MOST_COUNTERS = 64;
const MOST_CONES = 256;
/** `2 ** n` is slow in V8. A counter stays well within what doubles hold. */
const POWERS = times(DOUBLE_BITS - 1, (bits) => 2 ** bits);

export interface Jump {
  readonly clocks: number;
  /** What each counter holds after them. */
  readonly counters: readonly (readonly [Net, number])[];
}

/** What some counters reach before the next clock edge: logic in order, and then clocked cells. */
interface Cone {
  readonly logic: readonly WordCell[];
  readonly clocked: readonly WordCell[];
}

/** For how many clocks `value`, changing by `slope` on each, stays from `min` to `max`. */
function clocksWithin(value: number, slope: number, min: number, max: number): number {
  if (slope === 0) return Infinity;
  const clocks = Math.floor(((slope > 0 ? max : min) - value) / slope) + 1;
  return clocks >= 1 && value >= min && value <= max ? clocks : 1;
}

export class IdleClocks {
  private readonly next: Values;
  private readonly registers: readonly { cell: Register; process: RegisterProcess }[];
  private readonly writeEnables: readonly Net[];
  private readonly readers: ReadonlyMap<Net, readonly WordCell[]>;
  private readonly cones = new Map<string, Cone>();
  /** By net: its change on each clock, and for how many clocks that holds. */
  private readonly slopes: Float64Array;
  private readonly lasts: Float64Array;

  /** The `watched` nets must keep their values all through a jump. */
  constructor(
    cells: readonly WordCell[],
    private readonly watched: readonly Net[],
    private readonly values: Values,
  ) {
    const nets = values.numbers.length;
    this.next = new Values(nets);
    this.slopes = new Float64Array(nets);
    this.lasts = new Float64Array(nets).fill(Infinity);
    this.registers = cells.flatMap((cell) =>
      cell.kind === "register"
        ? { cell, process: new RegisterProcess(cell, values, this.next) }
        : [],
    );
    this.writeEnables = cells.flatMap(
      (cell) => (cell.kind === "memory" && cell.write?.enable) || [],
    );
    this.readers = readersOf(cells);
  }

  /** The longest jump from the present values, which have settled, if that is several clocks. */
  jump(most: number): Jump | undefined {
    const { slopes, lasts } = this;
    const counters = this.writeEnables.every((net) => this.value(net) === 0) && this.changing();
    if (!counters) return undefined;
    for (const { output } of counters)
      slopes[output.id] = (this.next.numbers[output.id] ?? NaN) - this.value(output);
    const { logic, clocked } = this.coneOf(counters);
    for (const cell of logic) this.follow(cell);
    let clocks = most;
    for (const cell of clocked) clocks = Math.min(clocks, this.clocksAlike(cell));
    for (const net of this.watched) clocks = Math.min(clocks, this.clocksSteady(net));
    const after = counters.map(
      ({ output }) => [output, this.value(output) + clocks * this.slope(output)] as const,
    );
    for (const cells of [counters, logic]) {
      for (const { output } of cells) {
        slopes[output.id] = 0;
        lasts[output.id] = Infinity;
      }
    }
    return clocks > 1 ? { clocks, counters: after } : undefined;
  }

  private value({ id }: Net): number {
    return this.values.numbers[id] ?? NaN;
  }

  private slope({ id }: Net): number {
    return this.slopes[id] ?? 0;
  }

  private clocksSteady(net: Net | undefined): number {
    if (!net) return Infinity;
    return this.slope(net) === 0 ? (this.lasts[net.id] ?? 1) : 1;
  }

  /** The registers that the next edge changes, unless one of them cannot be a counter. */
  private changing(): Register[] | undefined {
    const { values, next } = this;
    const found: Register[] = [];
    for (const { cell, process } of this.registers) {
      if (!process.sample()) continue;
      const { id } = cell.output;
      const [now, then] = [values.numbers[id] ?? NaN, next.numbers[id] ?? NaN];
      if (now === then && (now !== WIDE || values.read(id) === next.read(id))) continue;
      if (Number.isNaN(now) && Number.isNaN(then)) continue;
      if (!Number.isSafeInteger(then - now) || found.push(cell) > MOST_COUNTERS) return undefined;
    }
    return found;
  }

  private coneOf(counters: readonly Register[]): Cone {
    const key = counters.map(({ output }) => output.id).join();
    const known = this.cones.get(key);
    if (known) return known;
    const [logic, clocked] = [new Set<WordCell>(), new Set<WordCell>(counters)];
    const nets = new Set(counters.map(({ output }) => output));
    for (const net of nets) {
      for (const cell of this.readers.get(net) ?? []) {
        if (cell.kind === "register" || cell.kind === "memory") clocked.add(cell);
        if (cell.kind === "register" || !combinationalInputs(cell).includes(net)) continue;
        logic.add(cell);
        nets.add(cell.output);
      }
    }
    const ordered = components([...logic], combinationalInputs).flatMap(({ cells }) => cells);
    const cone = { logic: ordered, clocked: [...clocked] };
    if (this.cones.size === MOST_CONES) this.cones.clear();
    this.cones.set(key, cone);
    return cone;
  }

  /** For how many clocks the edges do to a register or a memory what the next one does. */
  private clocksAlike(cell: WordCell): number {
    if (cell.kind === "memory") return this.clocksSteady(cell.write?.enable);
    if (cell.kind !== "register") return Infinity;
    const { enable, clear, input, output } = cell;
    const controls = Math.min(this.clocksSteady(enable), this.clocksSteady(clear?.net));
    const loads = (!enable || this.value(enable) === 1) && (!clear || this.value(clear.net) === 0);
    if (this.slope(output) !== (loads ? this.slope(input) : 0)) return 1;
    return loads ? Math.min(controls, this.lasts[input.id] ?? 1) : controls;
  }

  /** Gives `output` a slope that holds for `clocks` clocks, or until it would wrap. */
  private set(output: Net, slope: number, clocks: number): void {
    const { signed, width } = output.type;
    const top = POWERS[width - Number(signed)] ?? at(POWERS, -1);
    const room = clocksWithin(this.value(output), slope, signed ? -top : 0, top - 1);
    this.slopes[output.id] = slope;
    this.lasts[output.id] = Math.min(clocks, room);
  }

  private follow(cell: WordCell): void {
    const { output } = cell;
    if (cell.kind === "operation") {
      this.followOperation(cell);
    } else if (cell.kind === "mux") {
      const { select, options } = cell;
      const chosen = options[this.value(select)] ?? at(options, -1);
      const clocks = Math.min(this.clocksSteady(select), this.lasts[chosen.id] ?? 1);
      this.set(output, this.slope(chosen), clocks);
    } else if (cell.kind === "slice") {
      const [value, slope, unit] = [
        this.value(cell.input),
        this.slope(cell.input),
        POWERS[cell.offset] ?? 2 ** cell.offset,
      ];
      const clocks = this.lasts[cell.input.id] ?? 1;
      const below = Math.floor(value / unit) * unit;
      if (Number.isInteger(slope / unit)) this.set(output, slope / unit, clocks);
      else
        this.set(output, 0, Math.min(clocks, clocksWithin(value, slope, below, below + unit - 1)));
    } else {
      const inputs = cell.kind === "memory" ? [cell.address] : inputsOf(cell);
      this.set(output, 0, Math.min(...inputs.map((net) => this.clocksSteady(net))));
    }
  }

  private followOperation({ operator, a, b, output }: Operation): void {
    const [x, y, dx, dy] = [this.value(a), this.value(b), this.slope(a), this.slope(b)];
    const both = Math.min(this.lasts[a.id] ?? 1, this.lasts[b.id] ?? 1);
    const isMask = operator === "and" || (operator === "or" && output.type.width === 1);
    const dominant = isMask ? Number(operator === "or") : NaN;
    if (x === dominant || y === dominant) {
      const decided = (net: Net): number =>
        this.value(net) === dominant ? this.clocksSteady(net) : 1;
      this.set(output, 0, Math.max(decided(a), decided(b)));
    } else if (dx === 0 && dy === 0) {
      this.set(output, 0, both);
    } else if (!Number.isSafeInteger(x - y)) {
      this.set(output, 0, 1);
    } else if (operator === "add" || operator === "sub") {
      this.set(output, operator === "add" ? dx + dy : dx - dy, both);
    } else if (operator === "mul" && dx * dy === 0) {
      this.set(output, dx * y + x * dy, both);
    } else if (operator === "eq" || operator === "lt") {
      // The answer holds while the difference stays on its side of zero.
      const lowest = x < y ? -Infinity : Number(operator === "eq" && x > y);
      const highest = x < y ? -1 : operator === "eq" && x === y ? 0 : Infinity;
      this.set(output, 0, Math.min(both, clocksWithin(x - y, dx - dy, lowest, highest)));
    } else {
      this.set(output, 0, 1);
    }
  }
}
