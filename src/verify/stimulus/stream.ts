import type { Cycle, Drive, PortValues } from "../../hdl/bench/trace.js";
import { outermost, type Module, type Netlist, type Port } from "../../netlist/netlist.js";
import { fullRange } from "../../netlist/range.js";
import type { StreamInterface } from "../../netlist/stream-graph.js";
import {
  controlsOf,
  IN,
  OUT,
  resetOf,
  streamPort,
  type StreamSignal,
} from "../../netlist/stream-ports.js";
import { partCount, partType, storedValue, type WordType } from "../../netlist/types.js";
import { chainWeights } from "../../response/chain.js";
import { present } from "../../support/invariant.js";
import { maxOf, times } from "../../support/lists.js";
import type { Stimulus } from "../record.js";
import type { Random } from "./random.js";
import { longestBlock, spanOf } from "./reach.js";

/** Outputs in a passage: enough that rounding does not hide a wrong tap in all of them. */
const OUTPUTS = 48;
/** A control of more bits than this is a value, such as a frequency, rather than a choice. */
const WIDEST_SWEEP = 10;
const CONTROL_TRIALS = 8;
/** From this many clocks on, a wait holds all inputs, so that the simulation can jump over it. */
const LONG_WAIT = 2 ** 16;

/** A word of the nth sample of each channel. */
type Wave = (n: number) => bigint;

function packed(words: readonly bigint[], { width }: WordType, stride = width): bigint {
  return words.reduceRight(
    (high, low) => (high << BigInt(stride)) | BigInt.asUintN(width, low),
    0n,
  );
}

/** Plays the sender, the receiver and the host of a streaming design. */
export class StreamStimulus {
  private readonly word: WordType;
  private readonly controls: readonly Port[];
  /** Input samples of each channel: to fill every delay line, and to give one output. */
  private readonly span: number;
  private readonly period: number;
  /** The chances in each clock that the sender idles, and that the receiver stalls. */
  private traffic = { idle: 0, stall: 0 };
  /** Inputs that change with the next clock. */
  private pending: PortValues = {};
  /** The channel of the next beat's first sample. */
  private channel = 0;
  private clock = 0;
  private lastBeat = -Infinity;
  private readonly module: Module;
  private readonly resetPort: ReturnType<typeof resetOf>;
  /** The input stream's ports, by role. */
  private readonly ports: Partial<Record<StreamSignal, Port>>;
  private readonly outReady: Port | undefined;

  constructor(
    netlist: Netlist,
    private readonly stream: StreamInterface,
    private readonly random: Random,
  ) {
    const loaders = stream.reloads.flatMap(({ write, address, data }) => [write, address, data]);
    this.module = outermost(netlist);
    this.resetPort = resetOf(this.module);
    this.ports = Object.fromEntries(
      this.module.ports.flatMap((port) =>
        port.stream?.name === IN ? [[port.stream.signal, port]] : [],
      ),
    );
    this.outReady = streamPort(this.module, OUT, "ready");
    this.word = partType(stream.input.type);
    this.controls = [...controlsOf(this.module)].flatMap(([name, port]) =>
      loaders.includes(name) ? [] : port,
    );
    this.span = spanOf(netlist.top, stream.graph);
    this.period = Math.ceil(stream.rateChanges.reduce((n, { up, down }) => (n * down) / up, 1));
  }

  /** What matters most comes first, in case the run is cut short. */
  *run(): Stimulus {
    const passage = Math.max(OUTPUTS * this.period, 2 * longestBlock(this.stream.rateChanges));
    this.setControls(({ net }) =>
      net.type.width > WIDEST_SWEEP ? this.random.noise(net.type) : 0n,
    );
    yield* this.reset(2);
    yield* this.send(this.span + passage, () => this.random.noise(this.word));
    yield* this.tryControls();
    if (this.stream.reloads.length > 0) {
      yield* this.load();
      // Random taps have a high gain, which would saturate whatever follows them.
      yield* this.send(passage + this.span, () => this.quiet());
      yield* this.tryControls();
    }
    yield* this.idle(this.stream.drain);
    yield* this.reset(1);
    yield* this.worstCase();
    yield* this.roughTraffic(passage);
    yield* this.reset(1);
    yield* this.roughTraffic(passage);
    this.traffic = { idle: 0, stall: 0 };
    yield* this.idle(this.stream.drain + 1);
  }

  private quiet(): bigint {
    const noise = this.random.noise(this.word);
    return this.word.kind === "fixed" ? noise >> BigInt(Math.floor(this.word.width / 3)) : noise;
  }

  private setControls(valueOf: (port: Port) => bigint): void {
    this.pending = Object.fromEntries(this.controls.map((port) => [port.name, valueOf(port)]));
  }

  /** Every value of a narrow control, so that each bank of taps is used, and some of a wide one. */
  private *tryControls(): Stimulus {
    const choices = ({ net: { type } }: Port): number =>
      type.width > WIDEST_SWEEP ? 0 : 2 ** type.width;
    const trials = maxOf(this.controls, (port) => choices(port) || CONTROL_TRIALS);
    const phases = maxOf(this.stream.rateChanges, ({ down }) => down);
    const hold = Math.max(phases, this.period) * Math.max(3, Math.ceil(OUTPUTS / trials));
    for (let trial = 1; trial <= trials; trial++) {
      this.setControls((port) =>
        choices(port) > 0 ? BigInt(trial % choices(port)) : this.random.word(port.net.type),
      );
      yield* this.send(hold, () => this.random.noise(this.word));
    }
  }

  private *load(): Stimulus {
    const controls = controlsOf(this.module);
    const portOf = (control: string): string => present(controls.get(control)).name;
    for (const { type, taps, banks, ...names } of this.stream.reloads) {
      const [write, address, data] = [
        portOf(names.write),
        portOf(names.address),
        portOf(names.data),
      ];
      const part = partType(type);
      for (let index = 0; index < taps * banks; index++) {
        const words = times(partCount(type), () => this.random.noise(part));
        this.pending = { [write]: 1n, [address]: BigInt(index), [data]: packed(words, part) };
        yield* this.idle(1);
      }
      this.pending = { [write]: 0n };
      yield* this.idle(1);
    }
  }

  /** Full-scale samples with the signs of the impulse response, and then the opposite ones. */
  private *worstCase(): Stimulus {
    const weights = chainWeights(this.stream.graph.stages);
    const { min, max } =
      this.word.kind === "fixed"
        ? fullRange(this.word)
        : { min: storedValue(-1, this.word), max: storedValue(1, this.word) };
    // Each peak must fall on an output that no decimator drops.
    const length = Math.ceil(weights.length / this.period) * this.period;
    yield* this.send(2 * length + 1, (n) => {
      const [peak, sign] = n <= length ? [length, 1] : [2 * length, -1];
      return sign * (weights[peak - n] ?? 0) < 0 ? min : max;
    });
  }

  private *roughTraffic(samples: number): Stimulus {
    const wave = (): bigint =>
      this.word.kind === "fixed" ? this.random.word(this.word) : this.quiet();
    this.traffic = { idle: 0.4, stall: 0.3 };
    yield* this.send(samples, wave);
    if (!this.stream.backpressure) return;
    // A long stall fills the output queue.
    this.traffic = { idle: 0, stall: 1 };
    const clocks = 4 * this.stream.drain + 16 * Math.min(this.stream.output.spacing, OUTPUTS);
    const { spacing } = this.stream.input;
    for (const end = this.clock + clocks; this.clock < end;) {
      yield* this.drive(1n, this.beat(wave));
      if (spacing >= LONG_WAIT) yield* this.idle(spacing);
    }
    this.traffic = { idle: 0, stall: 0.5 };
    yield* this.send(samples, wave);
  }

  private *send(samples: number, wave: Wave): Stimulus {
    const { lanes, channels, spacing } = this.stream.input;
    for (let first = 0; first < samples * channels; first += lanes) {
      // An idle clock counts only if it outlasts the design's own pause between samples.
      if (this.random.chance(this.traffic.idle)) yield* this.idle(spacing);
      while (this.random.chance(this.traffic.idle / 2)) yield* this.idle(1);
      const data = this.beat((lane) => wave(Math.floor((first + lane) / channels)));
      const wait = this.lastBeat + spacing - this.clock;
      if (wait >= LONG_WAIT) yield* this.drive(1n, data, false, wait);
      for (let taken = false; !taken;) taken = yield* this.drive(1n, data);
    }
  }

  private beat(wordOf: (lane: number) => bigint): bigint {
    const { lanes, type } = this.stream.input;
    const parts = partCount(type);
    const words = times(lanes * parts, (index) => wordOf(Math.floor(index / parts)));
    return packed(words, this.word, this.port("data").net.type.width / words.length);
  }

  /** The data is rubbish, which must not reach the output. */
  private *idle(clocks: number, resetting = false): Stimulus {
    const rubbish = this.beat(() => this.random.noise(this.word));
    if (clocks >= LONG_WAIT) yield* this.drive(0n, rubbish, resetting, clocks);
    else for (let clock = 0; clock < clocks; clock++) yield* this.drive(0n, rubbish, resetting);
  }

  private reset(clocks: number): Stimulus {
    return this.idle(clocks, true);
  }

  private port(signal: StreamSignal): Port {
    return present(this.ports[signal]);
  }

  /** One clock, or several that take no beat. It gives whether the design took a beat. */
  private *drive(
    valid: bigint,
    data: bigint,
    resetting = false,
    clocks = 1,
  ): Generator<Drive, boolean, Cycle["outputs"]> {
    const { stream, random, traffic, resetPort, ports, outReady } = this;
    const next = (this.channel + stream.input.lanes) % stream.input.channels;
    const inputs = { ...this.pending };
    inputs[resetPort.port.name] = resetting ? resetPort.asserted : 1n - resetPort.asserted;
    inputs[this.port("valid").name] = valid;
    inputs[this.port("data").name] = data;
    if (ports.first) inputs[ports.first.name] = BigInt(this.channel === 0);
    if (ports.last) inputs[ports.last.name] = BigInt(next === 0);
    if (outReady) inputs[outReady.name] = BigInt(!random.chance(traffic.stall));
    this.pending = {};

    const outputs = yield { inputs, repeats: clocks - 1 };
    this.clock += clocks;
    const taken = valid === 1n && outputs[this.port("ready").name] !== 0n;
    if (resetting || taken) this.channel = resetting ? 0 : next;
    if (resetting || taken) this.lastBeat = resetting ? -Infinity : this.clock - 1;
    return taken;
  }
}
