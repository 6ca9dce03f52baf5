import { existsSync, readdirSync, readFileSync } from "node:fs";
import { modulesOf } from "../netlist/hierarchy.js";
import { present } from "../netlist/invariant.js";
import type { Netlist } from "../netlist/netlist.js";
import { settle, type HdlOptions, type Language } from "./emit.js";

/** The package's root is two folders up from src/hdl, and three from dist/src/hdl. */
function modelFolder(language: Language): URL {
  const folders = ["../../", "../../../"].map(
    (root) => new URL(`${root}models/${language}/`, import.meta.url),
  );
  return present(folders.find((folder) => existsSync(folder)));
}

/** The simulation models that a netlist's primitives need, by path, in the order to compile. */
export function modelFiles(netlist: Netlist, options: HdlOptions): Map<string, string> {
  const { language, target } = settle(options);
  if (target === "generic") return new Map();
  const used = new Set(
    modulesOf(netlist.top).flatMap(({ cells }) =>
      cells.flatMap((cell) => (cell.kind === "primitive" ? [`${cell.primitive}.v`] : [])),
    ),
  );
  const folder = modelFolder(language);
  // The VHDL files make up one library, but a spare Verilog module would be a second top.
  const needed = (name: string): boolean => (language === "vhdl" ? used.size > 0 : used.has(name));
  const names = readdirSync(folder).sort().filter(needed);
  return new Map(
    names.map((name) => [`models/${name}`, readFileSync(new URL(name, folder), "utf8")]),
  );
}
