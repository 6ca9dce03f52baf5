import type { Netlist } from "../../netlist/netlist.js";
import { EXTENSIONS, settle } from "../emit.js";
import type { HdlOptions } from "../options.js";
import { planBench } from "./plan.js";
import type { Trace } from "./trace.js";
import { vectorText } from "./vectors.js";
import { verilogBench } from "./verilog.js";
import { vhdlBench } from "./vhdl.js";

const BENCHES = { verilog: verilogBench, vhdl: vhdlBench };

export interface Testbench {
  /** The bench's module or entity. */
  readonly name: string;
  /** The bench and its vectors, by their paths in the build folder. */
  readonly files: ReadonlyMap<string, string>;
}

/** A self-checking testbench that replays `trace` on the design, or on its bus wrapper if it has one. */
export function testbench(netlist: Netlist, trace: Trace, options: HdlOptions): Testbench {
  const { language } = settle(options);
  const plan = planBench(netlist, trace);
  return {
    name: plan.name,
    files: new Map([
      [`sim/${plan.name}.${EXTENSIONS[language]}`, BENCHES[language](plan)],
      [`sim/${plan.vectorFile}`, vectorText(plan, trace)],
    ]),
  };
}
