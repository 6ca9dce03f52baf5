import type { Drive, Trace } from "../../src/hdl/bench/trace.js";
import { ModuleBuilder } from "../../src/netlist/builder.js";
import { portsOf, type Netlist, type Port } from "../../src/netlist/netlist.js";
import { replay, type ReplayOptions } from "../../src/verify/replay.js";
import type { SimulatorName } from "../../src/verify/simulators.js";
import { hasTool } from "./environment.js";

export type { Cycle, Trace } from "../../src/hdl/bench/trace.js";
export { record } from "../../src/verify/record.js";
/** `await replay(netlist, trace, { simulator, target })` rejects at the first difference. */
export { replay };

const PROGRAMS = { icarus: "iverilog", verilator: "verilator", ghdl: "ghdl" } as const;

/** For `describe.runIf(hasSimulator("icarus"))`. */
export const hasSimulator = (simulator: SimulatorName) => hasTool(PROGRAMS[simulator]);

/** The netlists side by side in one top. Port `p` of the nth is called `dn_p`. */
export function sideBySide(netlists: readonly Netlist[]): Netlist {
  const builder = new ModuleBuilder();
  const ports = netlists.flatMap(({ top: module }, n): Port[] => {
    const inputs = Object.fromEntries(
      portsOf(module, "input").map(({ name, net }) => [name, builder.input(net.type)]),
    );
    const nets = { ...inputs, ...builder.instance({ name: `d${n}`, module, inputs }) };
    return module.ports.map((port) => ({
      ...port,
      name: `d${n}_${port.name}`,
      net: nets[port.name],
    }));
  });
  const top = builder.finish({ name: "batch", location: undefined, ports });
  return { name: "batch", top, diagnostics: [] };
}

/**
 * Replays many traces for the price of one compilation. A mismatch on port `d7_y` is on port `y`
 * of case 7.
 */
export function replayAll(
  cases: readonly { netlist: Netlist; trace: Trace }[],
  options?: ReplayOptions,
) {
  const length = Math.max(...cases.map(({ trace }) => trace.length));
  const merged = <Group extends keyof Drive | "outputs">(cycle: number, group: Group) =>
    Object.fromEntries(
      cases.flatMap(({ trace }, n) =>
        Object.entries(trace[cycle]?.[group] ?? {}).map(([port, value]) => [
          `d${n}_${port}`,
          value,
        ]),
      ),
    );
  const trace = Array.from({ length }, (_, cycle) => ({
    inputs: merged(cycle, "inputs"),
    outputs: merged(cycle, "outputs"),
    clocks: merged(cycle, "clocks"),
  }));
  return replay(sideBySide(cases.map(({ netlist }) => netlist)), trace, options);
}
