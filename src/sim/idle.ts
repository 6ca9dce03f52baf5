/**
 * Finds how many clocks a design can jump, while its inputs hold and nothing but counters change.
 * It supposes that each register goes on changing by as much as it will on the next clock, and
 * finds the first clock on which that could fail.
 */
import { combinationalInputs, type Net, type Register, type WordCell } from "../netlist/cells.js";
import { components, readersOf } from "../netlist/graph.js";
import { present } from "../support/invariant.js";
import { RegisterProcess } from "./event/processes.js";
import { Values } from "./event/values.js";
import { WIDE } from "./formula.js";
import { gateOf, Slopes, type Gate } from "./slopes.js";

/** With more registers changing than this, a design is busy. */
const MOST_COUNTERS = 64;
const MOST_CONES = 256;

interface Jump {
  readonly clocks: number;
  /** What each counter holds after them. */
  readonly counters: readonly (readonly [Net, number])[];
}

/** A register, with its nets' ids. */
interface State {
  readonly net: Net;
  readonly process: RegisterProcess;
  readonly output: number;
  readonly input: number;
  readonly enable: number | undefined;
  readonly clear: number | undefined;
}

/** What some counters reach before the next clock edge. */
interface Cone {
  /** Drivers first. */
  readonly gates: readonly Gate[];
  readonly registers: readonly State[];
}

export class IdleClocks {
  private readonly next: Values;
  private readonly slopes: Slopes;
  private readonly registers = new Map<WordCell, State>();
  private readonly writeEnables: readonly number[];
  private readonly readers: ReadonlyMap<Net, readonly WordCell[]>;
  private readonly cones = new Map<string, Cone>();

  constructor(
    cells: readonly WordCell[],
    private readonly values: Values,
  ) {
    this.next = new Values(values.numbers.length);
    this.slopes = new Slopes(values.numbers);
    for (const cell of cells)
      if (cell.kind === "register") this.registers.set(cell, this.stateOf(cell));
    this.writeEnables = cells.flatMap((cell) =>
      cell.kind === "memory" && cell.write ? cell.write.enable.id : [],
    );
    this.readers = readersOf(cells);
  }

  /** The longest jump from the present, settled values in which no `watched` net changes. */
  jump(most: number, watched: readonly Net[]): Jump | undefined {
    const { slopes, writeEnables } = this;
    const counters = writeEnables.every((net) => slopes.value(net) === 0) && this.changing();
    if (!counters) return undefined;
    for (const { output } of counters)
      slopes.set(output, (this.next.numbers[output] ?? NaN) - slopes.value(output));
    const { gates, registers } = this.coneOf(counters);
    for (const gate of gates) slopes.follow(gate);
    let clocks = most;
    for (const register of registers) clocks = Math.min(clocks, this.clocksAlike(register));
    for (const net of writeEnables) clocks = Math.min(clocks, slopes.steady(net));
    for (const { id } of watched) clocks = Math.min(clocks, slopes.steady(id));
    const after = counters.map(
      ({ net, output }) => [net, slopes.value(output) + clocks * slopes.slope(output)] as const,
    );
    for (const { output } of counters) slopes.set(output, 0);
    for (const { output } of gates) slopes.set(output, 0);
    return clocks > 1 ? { clocks, counters: after } : undefined;
  }

  private stateOf(cell: Register): State {
    const { output: net, input, enable, clear } = cell;
    const process = new RegisterProcess(cell, this.values, this.next);
    return {
      net,
      process,
      output: net.id,
      input: input.id,
      enable: enable?.id,
      clear: clear?.net.id,
    };
  }

  /** The registers that the next edge changes, unless one of them cannot be a counter. */
  private changing(): State[] | undefined {
    const { values, next } = this;
    const found: State[] = [];
    for (const register of this.registers.values()) {
      if (!register.process.sample()) continue;
      const { output } = register;
      const now = values.numbers[output] ?? NaN;
      const then = next.numbers[output] ?? NaN;
      if (now === then && (now !== WIDE || values.read(output) === next.read(output))) continue;
      if (Number.isNaN(now) && Number.isNaN(then)) continue;
      if (!Number.isSafeInteger(then - now) || found.push(register) > MOST_COUNTERS)
        return undefined;
    }
    return found;
  }

  private coneOf(counters: readonly State[]): Cone {
    const key = counters.map(({ output }) => output).join();
    const known = this.cones.get(key);
    if (known) return known;
    const [logic, registers] = [new Set<WordCell>(), new Set(counters)];
    const nets = new Set(counters.map(({ net }) => net));
    for (const net of nets) {
      for (const cell of this.readers.get(net) ?? []) {
        if (cell.kind === "register") registers.add(present(this.registers.get(cell)));
        else if (combinationalInputs(cell).includes(net)) {
          logic.add(cell);
          nets.add(cell.output);
        }
      }
    }
    const ordered = components([...logic], combinationalInputs).flatMap(({ cells }) => cells);
    const cone = { gates: ordered.map(gateOf), registers: [...registers] };
    if (this.cones.size === MOST_CONES) this.cones.clear();
    this.cones.set(key, cone);
    return cone;
  }

  /** For how many clocks the edges do to a register what the next one does. */
  private clocksAlike({ output, input, enable, clear }: State): number {
    const { slopes } = this;
    const loads =
      (enable === undefined || slopes.value(enable) === 1) &&
      (clear === undefined || slopes.value(clear) === 0);
    if (slopes.slope(output) !== (loads ? slopes.slope(input) : 0)) return 1;
    return Math.min(
      loads ? slopes.lasts(input) : Infinity,
      enable === undefined ? Infinity : slopes.steady(enable),
      clear === undefined ? Infinity : slopes.steady(clear),
    );
  }
}
