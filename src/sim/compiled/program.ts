/**
 * Restates a running event-driven simulation as what the compiler takes: a synchronous, two-state
 * module that starts where the simulation stands. Inputs that no field drives become constants.
 */
import { ModuleBuilder } from "../../netlist/builder.js";
import {
  combinationalInputs,
  inputsOf,
  type Net,
  type Register,
  type WordCell,
} from "../../netlist/cells.js";
import { components, readersOf } from "../../netlist/graph.js";
import { portsOf, type FlatModule, type Port } from "../../netlist/netlist.js";
import { BIT, fixedType } from "../../netlist/types.js";
import { present } from "../../support/invariant.js";
import { groupBy, times } from "../../support/lists.js";
import type { Kernel } from "../event/kernel.js";
import type { Value } from "../event/values.js";
import type { PortFields } from "../machine.js";
import { TrackedBuilder, type Lookup, type Tracked } from "./tracked.js";

/** The name of each port that is a bit for unknown. */
export const UNKNOWN = "unknown";

/** Its ports are the input fields, and for each output field its value and its bit for unknown. */
export interface Program {
  readonly flat: FlatModule;
  /** The state that only tracks unknowns. */
  readonly shadows: ReadonlySet<Net>;
  /** A constant zero. */
  readonly low: Net;
  /** Whether any output may ever be unknown. */
  readonly hasUnknowns: boolean;
}

/** Every net that `seeds` reach by way of the pins that `inputs` lists. */
function reached(
  seeds: readonly Net[],
  readers: ReadonlyMap<Net, readonly WordCell[]>,
  inputs: (cell: WordCell) => readonly Net[] | undefined,
): Set<Net> {
  const nets = new Set(seeds);
  for (const net of nets) {
    for (const cell of readers.get(net) ?? []) {
      if (inputs(cell)?.includes(net) ?? true) nets.add(cell.output);
    }
  }
  return nets;
}

/** Gives a net's translation, or wires that stand in for it until it is set. */
class Translation {
  private readonly done = new Map<Net, Tracked>();

  constructor(
    private readonly tracked: TrackedBuilder,
    private readonly maybeUnknown: ReadonlySet<Net>,
  ) {}

  readonly get: Lookup = (net) => {
    const known = this.done.get(net);
    if (known) return known;
    const { builder, low } = this.tracked;
    const unknown = this.maybeUnknown.has(net) ? builder.wire(BIT) : low;
    const wires = { value: builder.wire(net.type, net.range), unknown };
    this.done.set(net, wires);
    return wires;
  };

  set(net: Net, { value, unknown }: Tracked): void {
    const { builder, low } = this.tracked;
    const wires = this.done.get(net);
    if (wires) builder.drive(wires.value, value);
    if (wires && wires.unknown !== low) builder.drive(wires.unknown, unknown);
    this.done.set(net, { value: this.tracked.bare(value), unknown });
  }
}

class Translator {
  readonly tracked = new TrackedBuilder(new ModuleBuilder());
  readonly now: Translation;
  /** The same nets just after an edge, before the inputs change. */
  private readonly early: Translation;
  /** The nets that depend on both inputs and state, and so may pulse between the two. */
  private readonly mixed = new Set<Net>();

  constructor(
    private readonly kernel: Kernel,
    driven: readonly Net[],
  ) {
    const { cells } = kernel.flat;
    const state = cells.filter(({ kind }) => kind === "register" || kind === "memory");
    const unknown = state.filter((cell) => this.stateOf(cell).includes(undefined));
    const hasAsync = state.some((cell) => cell.kind === "register" && cell.clear?.kind === "async");
    const readers = readersOf(unknown.length > 0 || hasAsync ? cells : []);
    const outputs = (some: WordCell[]): Net[] => some.map(({ output }) => output);
    const maybeUnknown = reached(outputs(unknown), readers, () => undefined);
    this.now = new Translation(this.tracked, maybeUnknown);
    this.early = new Translation(this.tracked, maybeUnknown);
    if (!hasAsync) return;
    const ofState = reached(outputs(state), readers, combinationalInputs);
    const ofInputs = reached(driven, readers, combinationalInputs);
    for (const net of ofInputs) if (ofState.has(net)) this.mixed.add(net);
  }

  translate(): void {
    const { tracked, kernel, now, early } = this;
    const { flat } = kernel;
    const pulsing = flat.cells.some((cell) => cell.kind === "register" && this.mayPulse(cell));
    for (const { net } of pulsing ? portsOf(flat, "input") : []) {
      early.set(net, tracked.register(now.get(net), net.type, { initial: kernel.read(net) }));
    }
    const places = new Map(flat.cells.map((cell, place) => [cell, place]));
    const byPlace = (a: WordCell, b: WordCell): number =>
      present(places.get(a)) - present(places.get(b));
    for (const component of components(flat.cells, inputsOf)) {
      for (const cell of component.cells.toSorted(byPlace)) {
        if (cell.kind === "register") this.register(cell, pulsing);
        else for (const side of pulsing ? [now, early] : [now]) this.logic(cell, side);
      }
    }
  }

  private stateOf(cell: WordCell): Value[] {
    if (cell.kind !== "memory") return [this.kernel.read(cell.output)];
    const words = present(this.kernel.memories.get(cell));
    return times(cell.depth, (address) => words.read(address));
  }

  private mayPulse({ clear }: Register): boolean {
    return clear?.kind === "async" && this.mixed.has(clear.net);
  }

  private logic(cell: Exclude<WordCell, Register>, side: Translation): void {
    const { tracked, now } = this;
    const { output } = cell;
    if (cell.kind === "constant") side.set(output, tracked.constant(cell.value, output.type));
    else if (cell.kind !== "memory") side.set(output, tracked.logic(cell, side.get));
    else
      side.set(output, tracked.memory(cell, this.stateOf(cell), side.get(cell.address), now.get));
  }

  /** An asynchronous clear is a synchronous one that also overrides the output. */
  private register(cell: Register, pulsing: boolean): void {
    const { tracked, now, early } = this;
    const { clear, output } = cell;
    const overridden = (state: Tracked, side: Translation): Tracked =>
      clear?.kind === "async"
        ? tracked.mux(
            side.get(clear.net),
            [state, tracked.constant(clear.value, output.type)],
            output.type,
          )
        : state;
    let enable = cell.enable && now.get(cell.enable);
    let input = now.get(cell.input);
    if (enable && this.mayPulse(cell)) {
      // What it holds is what it shows, which a pulse may have cleared.
      input = tracked.mux(enable, [now.get(output), input], output.type);
      enable = undefined;
    }
    const state = tracked.register(input, output.type, {
      enable,
      clear: clear && {
        value: clear.value,
        net: now.get(clear.net),
        gated: clear.kind === "gated",
      },
      initial: this.kernel.read(output),
    });
    if (pulsing) early.set(output, overridden(state, early));
    now.set(output, overridden(this.mayPulse(cell) ? early.get(output) : state, now));
  }
}

export function programOf(kernel: Kernel, { inputs, outputs }: PortFields): Program {
  kernel.settle();
  const translator = new Translator(
    kernel,
    inputs.map(({ port }) => port.net),
  );
  const { tracked, now } = translator;
  const { builder } = tracked;
  const fields = inputs.map((field) => ({ ...field, net: builder.input(field.type) }));
  const byPort = groupBy(fields, ({ port }) => port.net);
  for (const { net } of portsOf(kernel.flat, "input")) {
    const parts = byPort.get(net)?.flatMap((field, index, all) => {
      const gap = (all[index + 1]?.offset ?? net.type.width) - field.offset - field.type.width;
      return gap > 0 ? [field.net, builder.constant(0n, fixedType(false, gap))] : field.net;
    });
    const value = parts && tracked.known(builder.concat(parts, net.type));
    now.set(net, value ?? tracked.constant(kernel.read(net), net.type));
  }
  translator.translate();

  const port = (name: string, direction: Port["direction"], net: Net): Port => ({
    name,
    direction,
    net,
    role: "data",
  });
  const results = outputs.flatMap((field) => {
    const { value, unknown } = now.get(field.port.net);
    const bits = builder.slice(value, field.offset, field.type);
    return [port("value", "output", bits), port(UNKNOWN, "output", unknown)];
  });
  const ports = [...fields.map(({ net }) => port("field", "input", net)), ...results];
  const flat = builder.finish({ name: kernel.flat.name, location: undefined, ports }) as FlatModule;
  const { shadows, low } = tracked;
  const hasUnknowns = results.some(({ name, net }) => name === UNKNOWN && net !== low);
  return { flat, shadows, low, hasUnknowns };
}
