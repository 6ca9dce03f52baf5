import { BUS_PORTS } from "../bus/ports.js";
import { instancesOf, modulesOf } from "../netlist/hierarchy.js";
import { checkNetlist, outermost, type Module, type Netlist } from "../netlist/netlist.js";
import { expand } from "../stratix10/expand.js";
import { at } from "../support/invariant.js";
import { checkChoice, checkOptions } from "../support/options.js";
import { generatedNotice } from "./comments.js";
import type { Lowered } from "./lower/boxes.js";
import { withFloatUnits } from "./lower/float-units.js";
import { lowerModule } from "./lower/module.js";
import { withPlainReadRegisters } from "./lower/read-registers.js";
import { Namespace, outermostName, topName } from "./names.js";
import { LANGUAGES, TARGETS, type HdlOptions, type Language, type Target } from "./options.js";
import { printVerilog } from "./print/verilog.js";
import { printVhdl } from "./print/vhdl.js";

export const EXTENSIONS = { verilog: "v", vhdl: "vhd" } as const;
const PRINTERS = { verilog: printVerilog, vhdl: printVhdl };

/** The options with their defaults. */
export function settle(options: HdlOptions): { language: Language; target: Target } {
  return {
    language: checkChoice("language", options.language ?? "verilog", LANGUAGES),
    target: checkChoice("target", options.target ?? "stratix10", TARGETS),
  };
}

function lowerHierarchy(top: Module, name: string): Map<Module, Lowered> {
  // Other files of a build declare the testbench and the wrapper.
  const suffixes = ["tb", ...Object.values(BUS_PORTS).map(({ suffix }) => suffix)];
  const namespace = new Namespace([name, ...suffixes.map((suffix) => `${name}_${suffix}`)]);
  const lowered = new Map<Module, Lowered>();
  for (const module of modulesOf(top)) {
    const moduleName = module === top ? name : namespace.claim(`${name}_${module.name}`);
    lowered.set(module, lowerModule(module, moduleName, lowered));
  }
  return lowered;
}

/** The design's file and then its bus wrapper's, if it has one, by name. */
export function designFiles(netlist: Netlist, options: HdlOptions = {}): Map<string, string> {
  const { language, target } = settle(options);
  const whole = outermost(netlist);
  const mapped = target === "generic" ? expand({ ...netlist, top: whole }).top : whole;
  const outer = withFloatUnits(withPlainReadRegisters(mapped));
  const top = netlist.wrapper ? at(instancesOf(outer), 0).module : outer;
  const lowered = lowerHierarchy(top, topName(netlist));
  const files = [
    [...lowered.values()],
    ...(top === outer ? [] : [[lowerModule(outer, outermostName(netlist), lowered)]]),
  ];
  const comments = [generatedNotice(netlist.name)];
  return new Map(
    files.map((file) => {
      const modules = file.map(({ module }) => module);
      const path = `${at(modules, -1).name}.${EXTENSIONS[language]}`;
      return [path, PRINTERS[language]({ comments, modules })];
    }),
  );
}

/** The design as one file of HDL, with the same bytes on every run. */
export function emitHdl(netlist: Netlist, options: HdlOptions = {}): string {
  checkNetlist("emitHdl", netlist);
  checkOptions("emitHdl", options, ["language", "target"]);
  return at([...designFiles(netlist, options).values()], 0);
}
