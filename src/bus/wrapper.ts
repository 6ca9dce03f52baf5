import { topName } from "../hdl/names.js";
import { ModuleBuilder } from "../netlist/builder.js";
import type { Net, Pins } from "../netlist/cells.js";
import { portsOf, type Module, type Netlist, type Port } from "../netlist/netlist.js";
import { narrowestType } from "../netlist/range.js";
import type { StreamFormat, StreamInterface } from "../netlist/stream.js";
import { BIT, fixedType } from "../netlist/types.js";
import { present } from "../support/invariant.js";
import { times } from "../support/lists.js";
import {
  BUS_PORTS,
  channelAfter,
  controlName,
  FRAMING_ERROR,
  layoutOf,
  STREAM_INPUTS,
  type Bus,
} from "./ports.js";

class Wrapper {
  readonly builder: ModuleBuilder;
  readonly ports: Port[] = [];
  readonly clock: Net;
  readonly resetLow: Net;
  readonly reset: Net;

  constructor(
    private readonly bus: Bus,
    core: Module,
  ) {
    this.builder = new ModuleBuilder(() => core.location);
    this.clock = this.input(bus.clock, BIT, "clock");
    // The role `reset` is for ports that are active high.
    this.resetLow = this.input(bus.reset, BIT);
    this.reset = this.builder.name(this.not(this.resetLow), "rst");
  }

  input(name: string, type: Net["type"] = BIT, role: Port["role"] = "data"): Net {
    const net = this.builder.input(type);
    this.ports.push({ name, direction: "input", net, role });
    return net;
  }

  output(name: string, net: Net): void {
    this.ports.push({ name, direction: "output", net, role: "data" });
  }

  and(a: Net, b: Net | undefined): Net {
    return b ? this.builder.operation("and", a, b) : a;
  }

  sinkData(format: StreamFormat, type: Net["type"]): Net {
    const { word, stride, count } = layoutOf(format, this.bus);
    const padded = this.input(this.bus.sink.data, fixedType(false, stride * count));
    const words = times(count, (index) => this.builder.slice(padded, index * stride, word));
    return this.builder.concat(words, type);
  }

  sourceData(format: StreamFormat, data: Net): void {
    const { builder } = this;
    const { word, stride, count } = layoutOf(format, this.bus);
    const words = times(count, (index) =>
      builder.cast(builder.slice(data, index * word.width, word), fixedType(false, stride)),
    );
    this.output(this.bus.source.data, builder.concat(words));
  }

  /** Follows the channel of each beat's first sample, and says where a packet starts and ends. */
  framing(
    name: string,
    format: StreamFormat,
    moves: Net,
  ): Record<"first" | "last" | "channel", Net> {
    const { builder } = this;
    const range = { min: 0n, max: BigInt(format.channels - 1) };
    const type = narrowestType(range);
    const constant = (value: number): Net => builder.constant(BigInt(value));
    const step = channelAfter(0, format);
    const channel = step === 0 ? builder.constant(0n, type) : builder.wire(type, range);
    const wraps = builder.operation("lt", constant(format.channels - step - 1), channel);
    const next = builder.mux(wraps, [
      builder.operation("add", channel, constant(step), type),
      builder.operation("sub", channel, constant(format.channels - step), type),
    ]);
    if (step !== 0) builder.drive(channel, this.state(name, next, moves));
    const is = (net: Net): Net => builder.operation("eq", net, constant(0));
    return { channel, first: is(channel), last: is(next) };
  }

  /** High from the first beat whose packet marks disagree with our count, until the next reset. */
  checkFraming(format: StreamFormat, moves: Net): void {
    const { builder } = this;
    const expected = this.framing("sink_channel", format, moves);
    const faults = (["first", "last"] as const).flatMap((mark) => {
      const name = this.bus.sink[mark];
      return name ? [builder.operation("xor", this.input(name), expected[mark])] : [];
    });
    const fault = faults.reduce((a, b) => builder.operation("or", a, b));
    this.output(
      FRAMING_ERROR,
      this.state("misframed", builder.constant(1n), this.and(moves, fault)),
    );
  }

  private not(bit: Net): Net {
    return this.builder.operation("xor", bit, this.builder.constant(1n));
  }

  private state(name: string, next: Net, enable: Net): Net {
    const clear = { kind: "sync", net: this.reset, value: 0n } as const;
    return this.builder.name(
      this.builder.register(next, { clock: this.clock, enable, clear }),
      name,
    );
  }
}

function wrapperModule(name: string, core: Module, stream: StreamInterface, bus: Bus): Module {
  const wrapper = new Wrapper(bus, core);
  const { sink, source } = bus;
  const coreInputs = portsOf(core, "input");
  const dataType = present(coreInputs.find((port) => port.name === "in_data")).net.type;
  const controls = coreInputs.filter((port) => !STREAM_INPUTS.includes(port.name));
  const inputs: Pins = {
    clk: wrapper.clock,
    rst: wrapper.reset,
    in_data: wrapper.sinkData(stream.input, dataType),
    in_valid: wrapper.input(sink.valid),
    ...(stream.backpressure && { out_ready: wrapper.input(source.ready, BIT, "enable") }),
    ...Object.fromEntries(
      controls.map(({ name, net }) => [name, wrapper.input(controlName(name, bus), net.type)]),
    ),
  };
  const outputs = wrapper.builder.instance({ name: "core", module: core, inputs });
  const ready = present(outputs.in_ready);
  // The core's reset is synchronous, but a source must be silent from the moment of a reset.
  const valid = wrapper.and(present(outputs.out_valid), wrapper.resetLow);
  wrapper.output(sink.ready, ready);
  wrapper.sourceData(stream.output, present(outputs.out_data));
  wrapper.output(source.valid, valid);
  if (stream.input.channels > 1) {
    const marks = wrapper.framing(
      "source_channel",
      stream.output,
      wrapper.and(valid, inputs.out_ready),
    );
    for (const mark of ["first", "last", "channel"] as const) {
      if (source[mark]) wrapper.output(source[mark], marks[mark]);
    }
    wrapper.checkFraming(stream.input, wrapper.and(ready, inputs.in_valid));
  }
  const ports = wrapper.ports.toSorted((a, b) => a.direction.localeCompare(b.direction));
  return wrapper.builder.finish({ name, location: core.location, ports });
}

/** The design inside a module with its bus's port names, if it asks for a bus. */
export function busWrapper(netlist: Netlist): Netlist | undefined {
  const { top, stream, bus, ...common } = netlist;
  if (!bus || !stream) return undefined;
  const name = `${topName(netlist)}_${BUS_PORTS[bus].suffix}`;
  return { ...common, name, top: wrapperModule(name, top, stream, BUS_PORTS[bus]) };
}

/** What a testbench drives and Quartus compiles: the wrapper or else the design, by its HDL name. */
export function outermost(netlist: Netlist): Pick<Netlist, "name" | "top"> {
  return busWrapper(netlist) ?? { name: topName(netlist), top: netlist.top };
}
