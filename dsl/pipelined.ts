import { inputsOf, isBox, type Cell, type Net, type WordCell } from "../src/netlist/cells.js";
import { checkLoops } from "../src/netlist/checks/loops.js";
import { checkStructure } from "../src/netlist/checks/structure.js";
import { flatten, modulesOf } from "../src/netlist/hierarchy.js";
import { portsOf, type FlatModule, type Module, type Port } from "../src/netlist/netlist.js";
import { BIT, type WordType } from "../src/netlist/types.js";
import { insertPipeline } from "../src/pack/pipeline/insert.js";
import { fail, throwErrors } from "../src/support/diagnostics/diagnostic.js";
import { present } from "../src/support/invariant.js";
import { LIMITS } from "../src/support/limits.js";
import { mapValues } from "../src/support/lists.js";
import { callSite } from "../src/support/location.js";
import { checkChoice, checkInteger, checkOptions, show } from "../src/support/options.js";
import { Circuit } from "./circuit.js";
import type { Signals } from "./instance.js";
import { Scope } from "./scope.js";
import { Signal, type RegisterOptions } from "./signal.js";

/** How deep `pipelined` makes a pipeline. */
export interface LatencyOption {
  /** The registers on every path. `"full"` gives each adder and each stage of a block its own. */
  readonly latency: number | "full";
}

/** The options of `pipelined` for a whole circuit. */
export interface PipelineOptions extends LatencyOption {
  /** Adds the input `ena`, which stalls every register while it is low. */
  readonly enable?: boolean;
  /** Lets `rst` clear every register. */
  readonly reset?: boolean;
}

/** The registers are on the current clock and enable, but have no reset unless one is given. */
export type ExpressionOptions = LatencyOption &
  Pick<RegisterOptions, "clock" | "enable" | "reset" | "resetKind">;

/** A signal or a circuit from `pipelined`, with the latency that it was given. */
export type Pipelined<T> = T & { readonly latency: number };

function checkLatency(latency: unknown): number | "full" {
  if (typeof latency === "string") return checkChoice("latency", latency, ["full"]);
  return checkInteger("latency", latency, 0, LIMITS.delay);
}

function isStateless(cell: Cell): cell is WordCell {
  return !isBox(cell) && cell.kind !== "register" && (cell.kind !== "memory" || !cell.write);
}

/** The logic that makes `net`, back to the nearest ports, wires, registers, RAMs and instances. */
function expressionOf({ owner, net }: Signal<WordType>): { logic: FlatModule; leaves: Net[] } {
  const cells: WordCell[] = [];
  const leaves: Net[] = [];
  // A set visits what is added during iteration, which makes it a work list.
  const reached = new Set([net]);
  for (const next of reached) {
    const cell = owner.builder.driver(next);
    if (!cell || !isStateless(cell)) leaves.push(next);
    else {
      cells.push(cell);
      for (const input of inputsOf(cell)) reached.add(input);
    }
  }
  const ports = [
    ...leaves.map((leaf, n): Port => ({
      name: String(n),
      direction: "input",
      net: leaf,
      role: "data",
    })),
    { name: "value", direction: "output", net, role: "data" } as const,
  ];
  return {
    logic: { name: "", location: undefined, ports, cells, names: new Map(), notes: [] },
    leaves,
  };
}

function pipelinedSignal(
  signal: Signal<WordType>,
  options: ExpressionOptions,
): Pipelined<Signal<WordType>> {
  checkOptions("pipelined", options, ["latency", "clock", "enable", "reset", "resetKind"]);
  const { latency: asked, ...registers } = options;
  const { owner } = signal;
  const { logic, leaves } = expressionOf(signal);
  const { latency, outputs } = insertPipeline(
    owner.builder,
    logic,
    Object.fromEntries(leaves.entries()),
    {
      latency: checkLatency(asked),
      clocking: () => owner.clocking({ ...registers, reset: registers.reset ?? false }, BIT),
    },
  );
  return Object.assign(new Signal<WordType>(owner, present(outputs.value)), { latency });
}

function logicOf(module: Module): FlatModule {
  throwErrors(modulesOf(module).flatMap(checkStructure));
  const flat = flatten(module);
  const held = flat.cells.find((cell: Cell): boolean => !isStateless(cell));
  if (held) {
    const what = { register: "a register", memory: "a RAM" }[held.kind as string] ?? "a DSP block";
    fail("not-feed-forward", {
      message: `${show(module.name)} has ${what} in it, but pipelined() places every register itself.`,
      hint: "Keep the state outside, and pipeline the arithmetic alone.",
      related: [{ message: "it is made here", location: held.location }],
    });
  }
  throwErrors(checkLoops(flat as FlatModule));
  return flat as FlatModule;
}

function pipelinedCircuit(source: Circuit, options: PipelineOptions): Pipelined<Circuit> {
  checkOptions("pipelined", options, ["latency", "enable", "reset"]);
  const asked = checkLatency(options.latency);
  for (const name of ["enable", "reset"] as const)
    if (options[name] !== undefined) checkChoice(name, show(options[name]), ["true", "false"]);
  const logic = logicOf(source.module);
  const location = callSite();
  const m = new Scope(() => location);
  for (const note of modulesOf(source.module).flatMap(({ notes }) => notes)) m.builder.note(note);
  const inputs: Record<string, Signal<WordType>> = Object.fromEntries(
    portsOf(logic, "input").map(({ name, role, net }) => [name, m.port(role, net.type, net.range)]),
  );
  if (options.enable && "ena" in inputs) {
    fail("invalid-port", {
      message: `${show(logic.name)} has an input "ena" already, so pipelined() cannot add its own.`,
      hint: "Rename that input.",
    });
  }
  const enable = options.enable ? m.enable() : undefined;
  const clocking = { enable, ...(!options.reset && { reset: false as const }) };
  const { latency, outputs } = insertPipeline(
    m.builder,
    logic,
    mapValues(inputs, ({ net }) => net),
    {
      latency: asked,
      clocking: () => m.clocking(clocking, BIT),
    },
  );
  const module = m.finish(
    { name: logic.name, location, packing: logic.packing },
    {
      inputs: { ...inputs, ...(enable && { ena: enable }) },
      outputs: mapValues(outputs, (net) => m.signal(net)),
    },
  );
  return Object.assign(new Circuit(() => module, source.idleInputs), { latency });
}

/**
 * The same circuit or expression, `latency` clocks later, with its registers spread through the
 * logic and into DSP blocks. An expression reaches back to the nearest ports and registers.
 */
export function pipelined<T extends WordType>(
  expression: Signal<T>,
  options: ExpressionOptions,
): Pipelined<Signal<T>>;
export function pipelined<Inputs extends Signals, Outputs extends Signals>(
  circuit: Circuit<Inputs, Outputs>,
  options: PipelineOptions,
): Pipelined<Circuit<Inputs & { ena?: Signal }, Outputs>>;
export function pipelined(
  target: unknown,
  options: ExpressionOptions | PipelineOptions,
): Pipelined<Signal<WordType> | Circuit> {
  if (target instanceof Signal)
    return pipelinedSignal(target as Signal<WordType>, options as ExpressionOptions);
  if (target instanceof Circuit)
    return pipelinedCircuit(target as Circuit, options as PipelineOptions);
  return fail("invalid-option", {
    message: `pipelined() takes a circuit or a signal, not ${show(target)}.`,
    hint: "Pass what circuit() returns, or an expression such as a.mul(b).add(c).",
  });
}
