import { modulesOf } from "../netlist/hierarchy.js";
import type { Module, Netlist } from "../netlist/netlist.js";
import { expand } from "../stratix10/expand.js";
import { generatedNotice } from "./comments.js";
import type { Lowered } from "./lower/boxes.js";
import { withFloatUnits } from "./lower/float-units.js";
import { lowerModule } from "./lower/module.js";
import { Namespace, topName } from "./names.js";
import { printVerilog } from "./print/verilog.js";
import { printVhdl } from "./print/vhdl.js";
import type { HdlModule } from "./tree.js";

export const LANGUAGES = ["verilog", "vhdl"] as const;
export type Language = (typeof LANGUAGES)[number];

export const TARGETS = ["stratix10", "generic"] as const;
export type Target = (typeof TARGETS)[number];

export interface HdlOptions {
  /** `verilog` unless given. */
  readonly language?: Language | undefined;
  /** `stratix10` unless given. `generic` has plain logic in place of every DSP block. */
  readonly target?: Target | undefined;
}

export const EXTENSIONS = { verilog: "v", vhdl: "vhd" } as const;
const PRINTERS = { verilog: printVerilog, vhdl: printVhdl };

function lowerHierarchy(top: Module, name: string): HdlModule[] {
  // The other files of a build declare these.
  const namespace = new Namespace([
    name,
    ...["tb", "avalon_st", "axis"].map((end) => `${name}_${end}`),
  ]);
  const lowered = new Map<Module, Lowered>();
  for (const module of modulesOf(top)) {
    const moduleName = module === top ? name : namespace.claim(`${name}_${module.name}`);
    lowered.set(module, lowerModule(module, moduleName, lowered));
  }
  return [...lowered.values()].map(({ module }) => module);
}

/** The whole design as one file of HDL, with the same bytes on every run. */
export function emitHdl(netlist: Netlist, options: HdlOptions = {}): string {
  const { language = "verilog", target = "stratix10" } = options;
  const { top } = target === "generic" ? expand(netlist) : netlist;
  return PRINTERS[language]({
    comments: [generatedNotice(netlist.name)],
    modules: lowerHierarchy(withFloatUnits(top), topName(netlist)),
  });
}
