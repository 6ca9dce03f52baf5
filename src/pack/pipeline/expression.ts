/** Pipelines the logic behind some nets of a module that is still being built. */
import type { ModuleBuilder } from "../../netlist/builder.js";
import { inputsOf, isBox, type Cell, type Net, type WordCell } from "../../netlist/cells.js";
import type { Port } from "../../netlist/netlist.js";
import { present } from "../../support/invariant.js";
import { insertPipeline } from "./insert.js";

export function isStateless(cell: Cell): cell is WordCell {
  return !isBox(cell) && cell.kind !== "register" && (cell.kind !== "memory" || !cell.write);
}

function portsFor(nets: readonly Net[], direction: Port["direction"]): Port[] {
  return nets.map((net, index) => ({ name: `${direction}${index}`, direction, net, role: "data" }));
}

/** The logic reaches back to the nearest ports, wires, registers, RAMs and instances. */
export function pipelineBehind(
  builder: ModuleBuilder,
  nets: readonly Net[],
  request: Parameters<typeof insertPipeline>[3],
): { latency: number; nets: Net[] } {
  const cells: WordCell[] = [];
  const leaves: Net[] = [];
  // A set visits what is added during iteration, which makes it a work list.
  const reached = new Set(nets);
  for (const next of reached) {
    const cell = builder.driver(next);
    if (!cell || !isStateless(cell)) leaves.push(next);
    else {
      cells.push(cell);
      for (const input of inputsOf(cell)) reached.add(input);
    }
  }
  const [inputs, results] = [portsFor(leaves, "input"), portsFor(nets, "output")];
  const ports = [...inputs, ...results];
  const { latency, outputs } = insertPipeline(
    builder,
    { name: "", location: undefined, ports, cells, names: new Map(), notes: [] },
    Object.fromEntries(inputs.map(({ name, net }) => [name, net])),
    request,
  );
  return { latency, nets: results.map(({ name }) => present(outputs[name])) };
}
