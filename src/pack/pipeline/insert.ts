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
import { remake } from "../../netlist/rewrite.js";
import { at, present } from "../../support/invariant.js";
import { balanced } from "./balance.js";
import { schedule } from "./schedule.js";

export interface Pipeline {
  readonly latency: number;
  readonly outputs: Pins;
}

/**
 * Builds `logic`, which has no state and no loop, with the same number of registers on every path
 * from `inputs` to an output.
 */
export function insertPipeline(
  builder: ModuleBuilder,
  logic: FlatModule,
  inputs: Pins,
  request: { readonly latency: number | "full"; readonly clocking: () => Clocking },
): Pipeline {
  const ordered = components(logic.cells, inputsOf).flatMap(({ cells }) => cells);
  const module = balanced({ ...logic, cells: ordered }) as FlatModule;
  const { latency, stages } = schedule(module, request.latency);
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
  const outputs = portsOf(module, "output").map(
    ({ name, net }) => [name, tap(net, latency)] as const,
  );
  return { latency, outputs: Object.fromEntries(outputs) };
}
