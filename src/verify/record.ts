import type { Cycle, Drive, PortValues, Trace } from "../hdl/bench/trace.js";
import { portsOf, type Netlist, type Port } from "../netlist/netlist.js";
import { Simulator } from "../sim/event/simulator.js";
import { StreamMonitor } from "../sim/stream/monitor.js";
import { lower } from "../stratix10/expand.js";
import { at, invariant } from "../support/invariant.js";

/** Yields each cycle's inputs, and is told that cycle's outputs, so that it can wait for `ready`. */
export type Stimulus = Generator<Drive, void, Cycle["outputs"]>;

/** Bounds the memory for a design that never stands still. */
const MOST_ROWS = 2_000_000;
/** While inputs hold, a jump is tried once in this many cycles. */
const JUMP_INTERVAL = 16;

function bitsAreKnown(ports: readonly Port[], outputs: Cycle["outputs"]): boolean {
  return ports.every(({ name, net }) => net.type.width > 1 || outputs[name] !== undefined);
}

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
  if (!previous) return values;
  for (const port in values) if (values[port] !== previous[port]) return values;
  return Object.keys(previous).length === Object.keys(values).length ? previous : values;
}

/**
 * What Tapline's own simulator makes of a stimulus, for at most `limit` cycles. A cycle that
 * chooses its clocks lists every clock port, and pulses bits of one. One that repeats pulses all.
 */
export function record(
  netlist: Netlist,
  stimulus: Iterable<Drive, unknown, Cycle["outputs"]>,
  limit = Infinity,
  monitor?: StreamMonitor,
): Trace {
  const simulator = new Simulator(netlist);
  const ports = portsOf(lower(netlist.top), "output");
  const unread = Object.fromEntries(
    ports.map(({ name }) => [name, undefined as bigint | undefined]),
  );
  const drives = stimulus[Symbol.iterator]();
  const trace: Cycle[] = [];
  const watched = [...ports.map(({ net }) => net), ...(monitor?.probes ?? [])];
  let cycles = 0;
  for (let next = drives.next(); !next.done && cycles < limit && trace.length < MOST_ROWS;) {
    const { inputs, clocks, repeats = 0 } = next.value;
    for (const [port, value] of Object.entries(inputs)) simulator.set(port, value);
    for (
      const end = Math.min(cycles + 1 + repeats, limit);
      cycles < end && trace.length < MOST_ROWS;
    ) {
      const outputs = { ...unread };
      for (const { name, net } of ports) outputs[name] = simulator.probe(net);
      const probes = monitor?.probes.map((net) => Number(simulator.probe(net) ?? NaN)) ?? [];
      const mayJump =
        end - cycles > JUMP_INTERVAL &&
        cycles % JUMP_INTERVAL === 0 &&
        bitsAreKnown(ports, outputs);
      const jumped = mayJump ? simulator.jump(end - cycles, watched) : 0;
      if (clocks) pulse(simulator, clocks);
      else if (jumped === 0) simulator.tick();
      monitor?.observe(jumped || 1, probes);
      cycles += jumped || 1;
      const last = trace.at(-1);
      trace.push({
        inputs: shared(inputs, last?.inputs),
        outputs: shared(outputs, last?.outputs),
        clocks,
        ...(jumped > 0 && { repeats: jumped - 1 }),
      });
    }
    next = drives.next(at(trace, -1).outputs);
  }
  return trace;
}
