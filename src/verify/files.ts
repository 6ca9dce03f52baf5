import { readFileSync } from "node:fs";
import { join } from "node:path";
import { accessing } from "../files/faults.js";
import { testbench } from "../hdl/bench/testbench.js";
import { builtHdl } from "../hdl/emit.js";
import { modelFiles } from "../hdl/models.js";
import type { HdlOptions } from "../hdl/options.js";
import { quartusFiles } from "../hdl/quartus/project.js";
import { questaScript } from "../hdl/quartus/scripts.js";
import type { Netlist } from "../netlist/netlist.js";
import { lower } from "../stratix10/expand.js";
import { fail } from "../support/diagnostics/diagnostic.js";
import { exercise } from "./stimulus/stimulus.js";

/** A build must stay quick and small, so the trace of a large design is cut short. */
const BUDGET = { cellCycles: 20_000_000, leastCycles: 256, mostCycles: 100_000 };

/** Every HDL file of a build, by its path: the design, models/, sim/ and quartus/. */
export function hdlFiles(netlist: Netlist, options: HdlOptions = {}): Map<string, string> {
  const affordable = Math.floor(BUDGET.cellCycles / lower(netlist.top).cells.length);
  const limit = Math.min(Math.max(affordable, BUDGET.leastCycles), BUDGET.mostCycles);
  const design = builtHdl(netlist, options);
  const bench = testbench(netlist, exercise(netlist, {}, limit), options);
  return new Map([
    ...design.sources,
    ...design.tables,
    ...modelFiles(netlist, options),
    ...bench.files,
    // A simulator looks for a table in the folder that it runs in, which may be sim/.
    ...[...design.tables].map(([name, text]) => [`sim/${name}`, text] as const),
    questaScript(netlist, bench.name, [...design.sources.keys()], options),
    ...quartusFiles(netlist, [...design.sources.keys()], options, [...design.tables.keys()]),
  ]);
}

/** `verify` runs `source` on fresh tables, so those that it names in `folder` must be the same. */
export function checkTables(
  netlist: Netlist,
  options: HdlOptions,
  source: string,
  folder: string,
): void {
  for (const [name, text] of builtHdl(netlist, options).tables) {
    if (!source.includes(name)) continue;
    const file = join(folder, name);
    const lines = accessing("read", file, () => readFileSync(file, "utf8")).split(/\r?\n/);
    const index = text.split("\n").findIndex((word, line) => word !== (lines[line] ?? ""));
    if (index < 0) continue;
    fail("hdl-mismatch", {
      message: "This word of the table is not the design's.",
      hint: "Build the design again.",
      location: { file, line: index + 1 },
    });
  }
}
