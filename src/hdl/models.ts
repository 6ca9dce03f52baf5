import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { modulesOf } from "../netlist/hierarchy.js";
import type { Netlist } from "../netlist/netlist.js";
import { PACKAGE_ROOT } from "../support/package.js";
import { settle } from "./emit.js";
import type { HdlOptions } from "./options.js";

/** The simulation models that a netlist's primitives need, by path, in the order to compile. */
export function modelFiles(netlist: Netlist, options: HdlOptions): Map<string, string> {
  const { language, target } = settle(options);
  if (target === "generic") return new Map();
  const used = new Set(
    modulesOf(netlist.top).flatMap(({ cells }) =>
      cells.flatMap((cell) => (cell.kind === "primitive" ? [`${cell.primitive}.v`] : [])),
    ),
  );
  const folder = join(PACKAGE_ROOT, "models", language);
  // The VHDL files make up one library, but a spare Verilog module would be a second top.
  const needed = (name: string): boolean => (language === "vhdl" ? used.size > 0 : used.has(name));
  const names = readdirSync(folder).sort().filter(needed);
  return new Map(names.map((name) => [`models/${name}`, readFileSync(join(folder, name), "utf8")]));
}
