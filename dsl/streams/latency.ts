import { inputsOf, type Net } from "../../src/netlist/cells.js";
import { checkStructure } from "../../src/netlist/checks/structure.js";
import { components } from "../../src/netlist/graph.js";
import { modulesOf } from "../../src/netlist/hierarchy.js";
import type { Module } from "../../src/netlist/netlist.js";
import { lower } from "../../src/stratix10/expand.js";
import { fail, throwErrors } from "../../src/support/diagnostics/diagnostic.js";
import { present } from "../../src/support/invariant.js";
import { maxOf } from "../../src/support/lists.js";
import { show } from "../../src/support/options.js";

/** The most registers on any path from `in_valid` to `out_valid`. A loop on the way has no bound. */
export function validLatency(module: Module): number {
  throwErrors(modulesOf(module).flatMap(checkStructure));
  const flat = lower(module);
  const net = (name: string): Net => present(flat.ports.find((port) => port.name === name)).net;
  const depths = new Map([[net("in_valid"), 0]]);
  for (const { cells, cyclic } of components(flat.cells, inputsOf)) {
    const reached = cells.flatMap(inputsOf).flatMap((input) => depths.get(input) ?? []);
    for (const cell of reached.length > 0 ? cells : []) {
      const own = cyclic ? Infinity : Number(cell.kind === "register");
      depths.set(cell.output, own + maxOf(reached, (depth) => depth));
    }
  }
  const latency = depths.get(net("out_valid"));
  if (latency !== undefined && Number.isFinite(latency)) return latency;
  return fail("latency-unknown", {
    message: `The latency of ${show(module.name)} cannot be measured: its out_valid is not a plain delay of in_valid.`,
    hint: "Build it in stage(), and return its latency from the body.",
  });
}
