/** The two scripts with which a user checks a build in Intel's own tools. */
import type { Netlist } from "../../netlist/netlist.js";
import { EXTENSIONS, settle } from "../emit.js";
import { topName } from "../names.js";
import type { HdlOptions } from "../options.js";
import { tclFile } from "./tcl.js";

/** The libraries that Questa Intel FPGA Edition has compiled already. */
const LIBRARIES = {
  verilog: ["altera_lnsim_ver", "fourteennm_ver"],
  vhdl: ["altera_lnsim", "fourteennm"],
};

/** `sim/NAME_questa.do`, which replays the build's vectors on Intel's models, and not on ours. */
export function questaScript(
  design: Netlist,
  bench: string,
  sources: readonly string[],
  options: HdlOptions,
): [path: string, text: string] {
  const { language, target } = settle(options);
  const path = `sim/${topName(design)}_questa.do`;
  const files = [...sources.map((file) => `../${file}`), `${bench}.${EXTENSIONS[language]}`];
  const libraries = target === "generic" ? [] : LIBRARIES[language].map((name) => `-L ${name}`);
  const text = tclFile(design.name, [
    [
      `# In the build folder, run: vsim -c -do ${path}`,
      "# It prints PASS and exits with 0, or exits with 1. It has not been tried in Questa itself.",
    ],
    ["onerror {quit -f -code 1}", "if {[file isdirectory sim]} {cd sim}"],
    ["vlib work", `${language === "vhdl" ? "vcom" : "vlog"} ${files.join(" ")}`],
    [
      ["vsim -t 1ps -onfinish exit", ...libraries, `work.${bench}`].join(" "),
      "# The testbench breaks at the first difference.",
      "onbreak {quit -f -code 1}",
      ...(language === "vhdl" ? ["set NumericStdNoWarnings 1"] : []),
      "run -all",
      "quit -f -code 0",
    ],
  ]);
  return [path, text];
}

/** Synthesis, the Fitter and the Timing Analyzer. A core on virtual pins needs no programming file. */
export function compileScript(design: Netlist): string {
  const name = topName(design);
  return tclFile(design.name, [
    [
      `# In the build folder, run: quartus_sh -t quartus/${name}_compile.tcl`,
      "# It has not been tried in Quartus itself.",
    ],
    ["load_package flow", "cd [file dirname [file normalize [info script]]]"],
    [
      `project_open ${name}`,
      ...["syn", "fit", "sta"].map((tool) => `execute_module -tool ${tool}`),
      "project_close",
    ],
    ['puts "The reports are in [file join [pwd] output_files]. Now run: tapline compare FILE"'],
  ]);
}
