import type { Drive, Trace } from "../hdl/bench/trace.js";
import { portsOf, type Netlist } from "../netlist/netlist.js";
import { Simulator } from "../sim/event/simulator.js";

/** What Tapline's own simulator makes of these inputs, with every clock pulsing in every cycle. */
export function record(netlist: Netlist, stimulus: readonly Pick<Drive, "inputs">[]): Trace {
  const simulator = new Simulator(netlist);
  const ports = portsOf(netlist.top, "output");
  return stimulus.map(({ inputs }) => {
    for (const [port, value] of Object.entries(inputs)) simulator.set(port, value);
    const outputs = Object.fromEntries(ports.map(({ name }) => [name, simulator.get(name)]));
    simulator.tick();
    return { inputs, outputs };
  });
}
