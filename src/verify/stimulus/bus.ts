import { BUS_PORTS, channelAfter, controlName, layoutOf } from "../../bus/ports.js";
import type { Drive, Trace } from "../../hdl/bench/trace.js";
import type { Netlist } from "../../netlist/netlist.js";
import { present } from "../../support/invariant.js";
import { times } from "../../support/lists.js";

/** The inputs that make a design's wrapper do what the design did in `trace`. */
export function* busInputs({ bus: busName, stream }: Netlist, trace: Trace): Generator<Drive> {
  const bus = BUS_PORTS[present(busName)];
  const { input: format } = present(stream);
  const { word, stride, count } = layoutOf(format, bus);
  let channel = 0;
  for (const { inputs, outputs } of trace) {
    const { rst, in_valid: valid = 0n, in_data: data = 0n, out_ready: ready, ...controls } = inputs;
    const next = channelAfter(channel, format);
    const words = times(count, (index) =>
      BigInt.asUintN(word.width, data >> BigInt(index * word.width)),
    );
    const marks = {
      ...(bus.sink.first && { [bus.sink.first]: BigInt(channel === 0) }),
      [bus.sink.last]: BigInt(next === 0),
    };
    yield {
      inputs: {
        [bus.reset]: BigInt(rst !== 1n),
        [bus.sink.valid]: valid,
        [bus.sink.data]: words.reduceRight((high, low) => (high << BigInt(stride)) | low, 0n),
        ...(ready !== undefined && { [bus.source.ready]: ready }),
        ...(format.channels > 1 && marks),
        ...Object.fromEntries(
          Object.entries(controls).map(([name, value]) => [controlName(name, bus), value]),
        ),
      },
    };
    if (rst === 1n) channel = 0;
    else if (valid === 1n && outputs.in_ready === 1n) channel = next;
  }
}
