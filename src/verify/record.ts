import type { Cycle, Drive, PortValues, Trace } from "../hdl/bench/trace.js";
import { portsOf, type Netlist } from "../netlist/netlist.js";
import { Simulator } from "../sim/event/simulator.js";
import { StreamMonitor } from "../sim/stream/monitor.js";
import { invariant } from "../support/invariant.js";

/** Yields each cycle's inputs, and is told that cycle's outputs, so that it can wait for `ready`. */
export type Stimulus = Generator<Drive, void, Cycle["outputs"]>;

function pulse(simulator: Simulator, clocks: PortValues): void {
  const pulsing = Object.entries(clocks).filter(([, bits]) => bits !== 0n);
  invariant(pulsing.length <= 1, "clocks that pulse together belong to one port");
  for (const [port, bits] of pulsing) {
    simulator.set(port, bits);
    simulator.set(port, 0n);
  }
}

/** `values`, or `previous` if that is the same: a time-shared design repeats itself for ages. */
function shared<T extends PortValues<bigint | undefined>>(values: T, previous: T | undefined): T {
  if (!previous || Object.keys(previous).length !== Object.keys(values).length) return values;
  return Object.entries(values).every(([port, value]) => previous[port] === value)
    ? previous
    : values;
}

/**
 * What Tapline's own simulator makes of a stimulus, for at most `limit` cycles. A cycle that
 * chooses its clocks lists every clock port, and pulses bits of one.
 */
export function record(
  netlist: Netlist,
  stimulus: Iterable<Drive, unknown, Cycle["outputs"]>,
  limit = Infinity,
  monitor?: StreamMonitor,
): Trace {
  const simulator = new Simulator(netlist);
  const ports = portsOf(netlist.top, "output");
  const drives = stimulus[Symbol.iterator]();
  const trace: Cycle[] = [];
  for (let next = drives.next(); !next.done && trace.length < limit;) {
    const { inputs, clocks } = next.value;
    for (const [port, value] of Object.entries(inputs)) simulator.set(port, value);
    const outputs = Object.fromEntries(ports.map(({ name }) => [name, simulator.get(name)]));
    monitor?.observe(
      1,
      monitor.probes.map((net) => Number(simulator.probe(net) ?? NaN)),
    );
    if (clocks) pulse(simulator, clocks);
    else simulator.tick();
    const last = trace.at(-1);
    trace.push({
      inputs: shared(inputs, last?.inputs),
      outputs: shared(outputs, last?.outputs),
      clocks,
    });
    next = drives.next(outputs);
  }
  return trace;
}
