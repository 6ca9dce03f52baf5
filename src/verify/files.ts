import { testbench } from "../hdl/bench/testbench.js";
import { designFiles } from "../hdl/emit.js";
import { modelFiles } from "../hdl/models.js";
import type { HdlOptions } from "../hdl/options.js";
import { quartusFiles } from "../hdl/quartus/project.js";
import type { Netlist } from "../netlist/netlist.js";
import { lower } from "../stratix10/expand.js";
import { exercise } from "./stimulus/stimulus.js";

/** A build must stay quick and small, so the trace of a large design is cut short. */
const BUDGET = { cellCycles: 20_000_000, leastCycles: 256, mostCycles: 100_000 };

/** Every HDL file of a build, by its path: the design, models/, sim/ and quartus/. */
export function hdlFiles(netlist: Netlist, options: HdlOptions = {}): Map<string, string> {
  const affordable = Math.floor(BUDGET.cellCycles / lower(netlist.top).cells.length);
  const limit = Math.min(Math.max(affordable, BUDGET.leastCycles), BUDGET.mostCycles);
  const design = designFiles(netlist, options);
  return new Map([
    ...design,
    ...modelFiles(netlist, options),
    ...testbench(netlist, exercise(netlist, {}, limit), options).files,
    ...quartusFiles(netlist, [...design.keys()], options),
  ]);
}
