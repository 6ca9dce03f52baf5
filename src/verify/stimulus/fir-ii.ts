/** Plays the neighbours of a FIR II core: packets on consecutive clocks, and a host for its taps. */
import { COEFFICIENT_PORTS, wordsPerBank } from "../../bus/fir-ii/coefficient-port.js";
import { wiresOf } from "../../bus/fir-ii/wires.js";
import { ERROR_PORTS } from "../../bus/fir-ii/wrapper.js";
import type { PortValues } from "../../hdl/bench/trace.js";
import { outermost, portsOf, type Netlist } from "../../netlist/netlist.js";
import type { StreamInterface } from "../../netlist/stream-graph.js";
import { IN, OUT, resetOf, streamPort, type StreamSignal } from "../../netlist/stream-ports.js";
import { rateRatio } from "../../netlist/stream.js";
import { present } from "../../support/invariant.js";
import type { Stimulus } from "../record.js";
import type { Random } from "./random.js";
import { spanOf } from "./reach.js";

/** Outputs of each channel in a passage, after the delay line has filled. */
const OUTPUTS = 24;

export function* firIIStimulus(
  netlist: Netlist,
  stream: StreamInterface,
  random: Random,
): Stimulus {
  const module = outermost(netlist);
  const { sink } = wiresOf(netlist, stream);
  const inputs = new Map(portsOf(module, "input").map((port) => [port.name, port]));
  const nameOf = (name: string, signal: StreamSignal): string =>
    streamPort(module, name, signal)?.name ?? "";
  const noise = (name: string): bigint => random.noise(present(inputs.get(name)).net.type);
  const resting = Object.fromEntries(
    [...inputs.values()].flatMap(({ name, role }) =>
      role === "data" && name !== nameOf(IN, "data") ? [[name, 0n]] : [],
    ),
  ) as PortValues;
  const held = Object.fromEntries(
    [...inputs.values()].flatMap(({ name, control }) => (control ? [[name, noise(name)]] : [])),
  ) as PortValues;
  const [reset, data] = [resetOf(module).port.name, nameOf(IN, "data")];
  let stalls = 0;

  /** Leaves out the ports that this core does not have. */
  const cycle = (values: PortValues = {}): { inputs: PortValues } => {
    const ready = { [nameOf(OUT, "ready")]: BigInt(!random.chance(stalls)) };
    const all = Object.entries({ ...resting, ...held, [reset]: 1n, ...ready, ...values });
    return { inputs: Object.fromEntries(all.filter(([name]) => inputs.has(name))) };
  };
  function* idle(clocks: number, values?: PortValues): Stimulus {
    yield cycle({ [data]: noise(data), ...values });
    for (let clock = 1; clock < clocks; clock++) yield cycle(values);
  }
  function* send(packets: number, faults: number): Stimulus {
    for (let packet = 0; packet < packets; packet++) {
      const { length } = sink.packet;
      for (let slot = 0; slot < length; slot++) {
        const beat = {
          [nameOf(IN, "valid")]: 1n,
          [data]: noise(data),
          [nameOf(IN, "first")]: BigInt((slot === 0) !== random.chance(faults)),
          [nameOf(IN, "last")]: BigInt((slot === length - 1) !== random.chance(faults)),
          [ERROR_PORTS.sink]: random.chance(faults) ? noise(ERROR_PORTS.sink) : 0n,
        };
        while ((yield cycle(beat))[nameOf(IN, "ready")] === 0n);
      }
      const rest = sink.clocks - length + Number(random.chance(faults));
      if (rest > 0) yield* idle(rest);
    }
  }
  function* access(strobe: string): Stimulus {
    const [reload] = stream.reloads;
    if (!reload || !inputs.has(strobe)) return;
    const { address, writeData } = COEFFICIENT_PORTS;
    const words = wordsPerBank(reload) * reload.banks;
    for (let word = 0; word < words; word++) {
      const place = BigInt((netlist.coefficientPort?.baseAddress ?? 0) + word);
      yield cycle({
        [strobe]: 1n,
        [address]: place,
        [writeData]: inputs.has(writeData) ? noise(writeData) : 0n,
      });
    }
    yield* idle(words + OUTPUTS);
  }

  const passage = Math.ceil(OUTPUTS / rateRatio(stream.rateChanges));
  const filled = Math.ceil(
    ((spanOf(netlist.top, stream.graph) + passage) * stream.input.channels) / sink.samples,
  );
  yield* idle(2, { [reset]: 0n });
  yield* send(filled, 0);
  yield* access(COEFFICIENT_PORTS.read);
  if (inputs.has(COEFFICIENT_PORTS.write)) {
    yield* access(COEFFICIENT_PORTS.write);
    yield* access(COEFFICIENT_PORTS.read);
    yield* send(passage, 0);
  }
  yield* idle(1, { [reset]: 0n });
  stalls = 0.6;
  yield* send(passage, 0.1);
  stalls = 0;
  yield* idle(stream.drain + 2 * sink.clocks + OUTPUTS);
}
