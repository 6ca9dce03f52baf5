/** Measures when a stage gives its outputs, from the logic behind its handshake alone. */
import { inputsOf, type Net } from "../../src/netlist/cells.js";
import { checkLoops } from "../../src/netlist/checks/loops.js";
import { observedNets, portsOf, type FlatModule, type Module } from "../../src/netlist/netlist.js";
import {
  IN,
  isHandshake,
  OUT,
  portName,
  streamPort,
  type StreamSignal,
} from "../../src/netlist/stream-ports.js";
import {
  evenSpacing,
  PaceChecker,
  type RateChange,
  type StreamFormat,
} from "../../src/netlist/stream.js";
import { tidy } from "../../src/netlist/tidy.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { lower } from "../../src/stratix10/expand.js";
import { at } from "../../src/support/invariant.js";

/** What happened between a reset and the moment that the stage had nothing more to give. */
export interface Run {
  /** The clock of each beat. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  /** The places among `outputs` of the beats with each packet mark. */
  readonly marks: Readonly<Record<"first" | "last", readonly number[]>>;
  /** A beat came while the stage was not ready. */
  readonly refused: boolean;
}

export interface Measurement {
  /** Each input came only once the stage had finished with the one before. */
  readonly sparse: Run;
  /** As many inputs at the full rate, and again with irregular gaps. */
  readonly busy: readonly Run[];
  /** So many inputs give so many outputs for ever. Absent if the stage was not seen to repeat. */
  readonly cycle: { readonly inputs: number; readonly outputs: number } | undefined;
}

/** Measuring stops here, and leaves the stage to its assertions. */
const BUDGET = { clocks: 100_000, cellClocks: 5_000_000, beats: 8192 };
const LEAST_BEATS = 64;
const RESET_CLOCKS = 4;
const EXTRA_GAPS = [0, 1, 0, 0, 3, 2, 0, 5, 1, 1, 0, 9, 0];

class OutOfBudget extends Error {}

/** Drives `in_valid` of the handshake logic, and notes what comes of it. */
class Bench implements Run {
  readonly inputs: number[] = [];
  readonly outputs: number[] = [];
  readonly marks = { first: [] as number[], last: [] as number[] };
  refused = false;
  clock = 0;
  /** The last idle clock changed no register, so no later one will. */
  settled = false;
  private readonly simulator: Simulator;
  private readonly registers: readonly Net[];
  private clocksLeft: number;

  constructor(private readonly logic: Module) {
    this.simulator = new Simulator({ name: logic.name, top: logic, diagnostics: [] });
    const { cells } = lower(logic);
    this.registers = cells.flatMap((cell) => (cell.kind === "register" ? cell.output : []));
    this.clocksLeft = Math.min(BUDGET.clocks, BUDGET.cellClocks / cells.length);
    const reset = logic.ports.find(({ role }) => role === "reset");
    if (reset) this.simulator.set(reset.name, 1);
    for (let clock = 0; clock < RESET_CLOCKS; clock++) this.simulator.tick();
    if (reset) this.simulator.set(reset.name, 0);
  }

  get state(): string {
    return this.registers.map((net) => this.simulator.probe(net)).join();
  }

  beat(): void {
    this.inputs.push(this.clock);
    this.step(1);
    this.settled = false;
  }

  /** Waits for `clocks`, or less if `untilSettled`. Clocks on which nothing can change are skipped. */
  idle(clocks: number, untilSettled = false): void {
    const end = this.clock + clocks;
    while (this.clock < end && !this.settled) {
      const [state, outputs] = [this.state, this.outputs.length];
      this.step(0);
      this.settled = this.state === state && this.outputs.length === outputs;
    }
    if (!untilSettled) this.clock = Math.max(this.clock, end);
  }

  private step(valid: number): void {
    if (this.clocksLeft-- <= 0) throw new OutOfBudget();
    this.simulator.set(portName({ name: IN, signal: "valid" }), valid);
    if (valid === 1 && this.level(IN, "ready") === 0n) this.refused = true;
    if (this.level(OUT, "valid") === 1n) {
      for (const mark of ["first", "last"] as const)
        if (this.level(OUT, mark) === 1n) this.marks[mark].push(this.outputs.length);
      this.outputs.push(this.clock);
    }
    this.simulator.tick();
    this.clock++;
  }

  private level(name: string, signal: StreamSignal): bigint | undefined {
    const port = streamPort(this.logic, name, signal);
    return port && this.simulator.get(port.name);
  }
}

/** The logic behind the handshake, unless samples or controls have a say in it. */
function handshakeLogic(flat: FlatModule): Module | undefined {
  const logic = tidy(
    {
      ...flat,
      ports: flat.ports.filter((port) => port.direction === "input" || isHandshake(port)),
    },
    new Set(),
  );
  const read = new Set([...logic.cells.flatMap(inputsOf), ...observedNets(logic)]);
  const steered = portsOf(logic, "input").some(
    (port) => port.role === "data" && !isHandshake(port) && read.has(port.net),
  );
  return steered || checkLoops(logic as FlatModule).length > 0 ? undefined : logic;
}

/** Gives one input at a time, until the stage is back in a state that it has been in before. */
function sparseRun(
  logic: Module,
  spacing: number,
  leastBeats: number,
  wait: number,
): Omit<Measurement, "busy"> {
  const bench = new Bench(logic);
  const seen = new Map<string, { inputs: number; outputs: number }>();
  let cycle: Measurement["cycle"];
  bench.idle(wait, true);
  for (let inputs = 0; ; inputs++) {
    const [state, outputs] = [bench.state, bench.outputs.length];
    const before = bench.settled ? seen.get(state) : undefined;
    if (before) cycle ??= { inputs: inputs - before.inputs, outputs: outputs - before.outputs };
    seen.set(state, { inputs, outputs });
    const searching = bench.settled && inputs < BUDGET.beats;
    // Two whole cycles show a frame's length, and leave no frame half full.
    const done = cycle ? inputs % cycle.inputs === 0 && inputs >= 2 * cycle.inputs : !searching;
    if (done && inputs >= leastBeats) return { sparse: bench, cycle };
    bench.beat();
    bench.idle(spacing - 1);
    bench.idle(wait, true);
  }
}

function busyRun(
  logic: Module,
  { pace }: StreamFormat,
  beats: number,
  gaps: readonly number[],
  wait: number,
): Run {
  const bench = new Bench(logic);
  const pacing = new PaceChecker(pace);
  for (let beat = 0; beat < beats; beat++) {
    bench.idle(Math.max(pacing.earliest - bench.clock, 0) + at(gaps, beat % gaps.length));
    pacing.accepts(bench.clock);
    bench.beat();
  }
  bench.idle(2 * wait, true);
  return bench;
}

/** `drain` is a guess at how long the stage works on one input. */
export function measureStage(
  flat: FlatModule,
  input: StreamFormat,
  { down }: RateChange,
  drain: number,
): Measurement | undefined {
  const logic = handshakeLogic(flat);
  if (!logic) return undefined;
  const wait = 2 * (drain + input.spacing) + logic.cells.length + 256;
  try {
    const { sparse, cycle } = sparseRun(
      logic,
      evenSpacing(input),
      Math.max(LEAST_BEATS, 2 * down * input.channels),
      wait,
    );
    const busy = [[0], EXTRA_GAPS].map((gaps) =>
      busyRun(logic, input, sparse.inputs.length, gaps, wait),
    );
    return { sparse, cycle, busy };
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}
