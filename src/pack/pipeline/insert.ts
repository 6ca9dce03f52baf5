import type { ModuleBuilder } from "../../netlist/builder.js";
import {
  constantValue,
  inputsOf,
  mapInputs,
  type Clocking,
  type Net,
  type Pins,
} from "../../netlist/cells.js";
import { components } from "../../netlist/graph.js";
import { portsOf, type FlatModule } from "../../netlist/netlist.js";
import { contains, hull, only, type Range } from "../../netlist/range.js";
import { remake } from "../../netlist/rewrite.js";
import type { Target } from "../../stratix10/delays.js";
import { at, present } from "../../support/invariant.js";
import { balanced } from "./balance.js";
import { scheduleForClock } from "./for-clock.js";
import { schedule, type Schedule } from "./schedule.js";

export interface Pipeline {
  readonly latency: number;
  readonly outputs: Pins;
}

/** A number of registers, one for each adder and each stage of a block, or what a clock needs. */
export type Depth = number | "full" | Target;

function scheduled(logic: FlatModule, depth: Depth): Schedule & { readonly module: FlatModule } {
  if (typeof depth === "object") return scheduleForClock(logic, depth);
  const module = balanced(logic) as FlatModule;
  return { module, ...schedule(module, depth) };
}

/** An adder in pieces no longer proves its range, on which the widths of later hardware depend. */
function withRange(builder: ModuleBuilder, net: Net, proven: Range): Net {
  const range = hull([proven, only(0n)]);
  if (contains(range, net.range)) return net;
  const wire = builder.wire(net.type, range);
  builder.drive(wire, net);
  return wire;
}

/**
 * Builds `logic`, which has no state and no loop, with the same number of registers on every path
 * from `inputs` to an output.
 */
export function insertPipeline(
  builder: ModuleBuilder,
  logic: FlatModule,
  inputs: Pins,
  request: { readonly latency: Depth; readonly clocking: () => Clocking },
): Pipeline {
  const ordered = components(logic.cells, inputsOf).flatMap(({ cells }) => cells);
  const { module, latency, stages } = scheduled({ ...logic, cells: ordered }, request.latency);
  const clocking = latency > 0 ? request.clocking() : undefined;

  /** Each net's copy at the stage where it is made, and then at each later one so far. */
  const lines = new Map<Net, { readonly stage: number; readonly taps: Net[] }>();
  const tap = (net: Net, wanted: number): Net => {
    const { stage, taps } = present(lines.get(net));
    if (constantValue(net) !== undefined) return at(taps, 0);
    while (stage + taps.length <= wanted)
      taps.push(builder.register(at(taps, -1), present(clocking)));
    return at(taps, wanted - stage);
  };
  for (const { name, net } of portsOf(module, "input"))
    lines.set(net, { stage: 0, taps: [present(inputs[name])] });
  const { locate } = builder;
  for (const cell of module.cells) {
    builder.locate = () => cell.location;
    const stage = present(stages.get(cell));
    const copy = remake(
      builder,
      mapInputs(cell, (net) => tap(net, stage)),
    );
    const name = module.names.get(cell.output);
    lines.set(cell.output, { stage, taps: [name === undefined ? copy : builder.name(copy, name)] });
  }
  builder.locate = locate;
  const written = portsOf(logic, "output");
  const outputs = portsOf(module, "output").map(({ name, net }, index) => {
    const { range } = at(written, index).net;
    const last = tap(net, latency);
    return [
      name,
      typeof request.latency === "object" ? withRange(builder, last, range) : last,
    ] as const;
  });
  return { latency, outputs: Object.fromEntries(outputs) };
}
