import type { Net } from "../netlist/cells.js";
import { portsOf, type Module, type Netlist, type Port } from "../netlist/netlist.js";
import { narrowestType } from "../netlist/range.js";
import { IN, OUT, portName, streamPort, type StreamSignal } from "../netlist/stream-ports.js";
import { wordsPerBeat, type StreamFormat } from "../netlist/stream.js";
import { BIT, fixedType, partType, type WordType } from "../netlist/types.js";
import { present } from "../support/invariant.js";
import { times } from "../support/lists.js";
import { firIIWrapper } from "./fir-ii/wrapper.js";
import { WrapperModule } from "./module.js";
import { BUS_PORTS, controlName, FRAMING_ERROR } from "./ports.js";

class Wrapper extends WrapperModule {
  sinkInput(signal: StreamSignal, type: Net["type"] = BIT): Net {
    const stream = { name: IN, signal };
    return this.input(present(this.bus.sink[signal]), type, "data", { stream });
  }

  /** Does nothing if the bus has no such signal. */
  sourceOutput(signal: StreamSignal, net: Net): void {
    const name = this.bus.source[signal];
    if (name) this.output(name, net, { name: OUT, signal });
  }

  sinkData(format: StreamFormat, type: Net["type"]): Net {
    const { word, stride, count } = this.layoutOf(format);
    const padded = this.sinkInput("data", fixedType(false, stride * count));
    const words = times(count, (index) => this.builder.slice(padded, index * stride, word));
    return this.builder.concat(words, type);
  }

  sourceData(format: StreamFormat, data: Net): void {
    const { builder } = this;
    const { word, stride, count } = this.layoutOf(format);
    const words = times(count, (index) =>
      builder.cast(builder.slice(data, index * word.width, word), fixedType(false, stride)),
    );
    this.sourceOutput("data", builder.concat(words));
  }

  /** Follows the channel of each beat's first sample, and says where a packet starts and ends. */
  framing(
    name: string,
    format: StreamFormat,
    moves: Net,
  ): Record<"first" | "last" | "channel", Net> {
    const { builder } = this;
    const { channels } = format;
    const range = { min: 0n, max: BigInt(channels - 1) };
    const step = format.lanes % channels;
    const constant = (value: number): Net => builder.constant(BigInt(value));
    if (step === 0)
      return {
        channel: builder.constant(0n, narrowestType(range)),
        first: constant(1),
        last: constant(1),
      };
    // `beyond` is the channel plus the step, less the count. Its sign says in time whether to wrap.
    const channel = builder.wire(narrowestType(range), range);
    const beyond = builder.wire(fixedType(true, channel.type.width + 1));
    const stays = builder.slice(beyond, channel.type.width, BIT);
    const stride = builder.mux(stays, [constant(step - channels), constant(step)]);
    const advanced = (net: Net): Net => builder.operation("add", net, stride, net.type);
    builder.drive(channel, this.state(name, advanced(channel), moves));
    builder.drive(beyond, this.state(`${name}_beyond`, advanced(beyond), moves, step - channels));
    const is = (value: number): Net => builder.operation("eq", beyond, constant(value));
    const last = this.state(
      `${name}_last`,
      builder.mux(stays, [is(channels - step), is(-step)]),
      moves,
    );
    return { channel, first: this.state(`${name}_first`, last, moves, 1), last };
  }

  /** High from the first beat whose packet marks disagree with our count, until the next reset. */
  checkFraming(format: StreamFormat, moves: Net): void {
    const { builder } = this;
    const expected = this.framing("sink_channel", format, moves);
    const faults = (["first", "last"] as const).flatMap((mark) => {
      return this.bus.sink[mark]
        ? builder.operation("xor", this.sinkInput(mark), expected[mark])
        : [];
    });
    const fault = faults.reduce((a, b) => builder.operation("or", a, b));
    const misframed = builder.wire(BIT);
    const next = builder.operation("or", misframed, this.and(moves, fault));
    builder.drive(misframed, this.state("misframed", next));
    this.output(FRAMING_ERROR, misframed);
  }

  /** How the words of a beat lie on the bus. */
  private layoutOf(format: StreamFormat): { word: WordType; stride: number; count: number } {
    const word = partType(format.type);
    const stride = Math.ceil(word.width / this.bus.alignment) * this.bus.alignment;
    return { word, stride, count: wordsPerBeat(format) };
  }
}

/** The design inside a module with the ports of its bus, if it has one. */
export function busWrapper(netlist: Netlist): Module | undefined {
  const { top: core, stream } = netlist;
  if (!stream || !netlist.bus) return undefined;
  if (netlist.bus === "fir-ii") return firIIWrapper(netlist, stream);
  const bus = BUS_PORTS[netlist.bus];
  const wrapper = new Wrapper(bus, core);
  const sinkData = wrapper.sinkData(stream.input, present(streamPort(core, IN, "data")).net.type);
  const sinkValid = wrapper.sinkInput("valid");
  const outReady = { name: OUT, signal: "ready" } as const;
  const sourceReady = stream.backpressure
    ? wrapper.input(bus.source.ready, BIT, "enable", { stream: outReady })
    : undefined;
  const drive = ({ name, role, net, stream: use }: Port): Net => {
    if (role === "clock") return wrapper.clock;
    if (role === "reset") return wrapper.reset;
    if (!use) return wrapper.input(controlName(name, bus), net.type, "data", { control: name });
    return use.name === OUT ? present(sourceReady) : use.signal === "data" ? sinkData : sinkValid;
  };
  const inputs = Object.fromEntries(portsOf(core, "input").map((port) => [port.name, drive(port)]));
  const outputs = wrapper.builder.instance({ name: "core", module: core, inputs });
  const fromCore = (name: string, signal: StreamSignal): Net =>
    present(outputs[portName({ name, signal })]);

  const sinkReady = fromCore(IN, "ready");
  // The core's reset is synchronous, but a source must be silent from the moment of a reset.
  const sourceValid = wrapper.and(fromCore(OUT, "valid"), wrapper.resetLow);
  wrapper.output(bus.sink.ready, sinkReady, { name: IN, signal: "ready" });
  wrapper.sourceData(stream.output, fromCore(OUT, "data"));
  wrapper.sourceOutput("valid", sourceValid);
  // A packet is a frame if the stream has frames, and otherwise one sample of each channel.
  const moves = wrapper.and(sourceValid, sourceReady);
  const marks = {
    ...(stream.output.channels > 1 && wrapper.framing("source_channel", stream.output, moves)),
    ...(stream.output.frame && { first: fromCore(OUT, "first"), last: fromCore(OUT, "last") }),
  };
  for (const signal of ["first", "last", "channel"] as const)
    if (marks[signal]) wrapper.sourceOutput(signal, marks[signal]);
  if (stream.input.channels > 1)
    wrapper.checkFraming(stream.input, wrapper.and(sinkReady, sinkValid));

  return wrapper.finish();
}
