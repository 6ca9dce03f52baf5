import type { FlatModule } from "../../netlist/netlist.js";
import type { StreamInterface } from "../../netlist/stream-graph.js";
import { IN, OUT, streamPort, type StreamSignal } from "../../netlist/stream-ports.js";
import { evenSpacing, wordsPerBeat, type StreamFormat } from "../../netlist/stream.js";
import { partType } from "../../netlist/types.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { at, invariant, present } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import {
  fieldsOf,
  piecesPerSample,
  valueAt,
  type Column,
  type Field,
  type Machine,
  type PortFields,
} from "../machine.js";
import { firstUnknown, gather, isHighOn, listNonzero, scatter } from "./columns.js";
import { probesOf, StreamMonitor } from "./monitor.js";
import { RunLengths } from "./run-lengths.js";
import { mostPadding, Tally, WholeUnits, type SampleDriver } from "./tally.js";

/** The output field of `out_valid`. */
const VALID = 1;
/** Zeros go in for about this long, before the outputs are counted again. */
const PADDING_CLOCKS = 1024;

/** The handshake comes first, then the pieces of each word of a beat, and last the monitor's probes. */
export function streamFields(flat: FlatModule, stream: StreamInterface): PortFields {
  const handshake = (name: string, signal: StreamSignal): Field[] =>
    fieldsOf(present(streamPort(flat, name, signal)));
  const data = (name: string, format: StreamFormat): Field[] =>
    fieldsOf(present(streamPort(flat, name, "data")), partType(format.type), wordsPerBeat(format));
  const probes = probesOf(flat).flatMap((net) => fieldsOf({ net }));
  return {
    inputs: [...handshake(IN, "valid"), ...data(IN, stream.input)],
    outputs: [
      ...handshake(IN, "ready"),
      ...handshake(OUT, "valid"),
      ...data(OUT, stream.output),
      ...probes,
    ],
  };
}

/**
 * Offers beats evenly, as fast as the input's pace allows, and collects the valid outputs. With a
 * receiver that never stalls, that is just when `in_ready` is high, so whole runs can be planned
 * ahead.
 */
export class StreamDriver implements SampleDriver {
  private readonly beatSize: number;
  private readonly columns: Float64Array[];
  private readonly valid: Float64Array;
  private readonly ones: Float64Array;
  private readonly idle: number[];
  private readonly validCycles: Int32Array;
  private readonly collected: Float64Array;
  private readonly beats: WholeUnits;
  private readonly tally: Tally;
  private readonly runs: RunLengths;
  /** The first output field after the data. */
  private readonly dataEnd: number;
  /** Clocks until the design can take the next beat. */
  private rest = 0;

  constructor(
    private readonly machine: Machine,
    private readonly stream: StreamInterface,
    private readonly monitor?: StreamMonitor,
  ) {
    const { input, output } = stream;
    const { runLength } = machine;
    this.beatSize = input.lanes * piecesPerSample(input.type);
    this.beats = new WholeUnits(this.beatSize);
    this.tally = new Tally(stream);
    this.runs = new RunLengths(machine, stream.latency);
    this.dataEnd = 2 + output.lanes * piecesPerSample(output.type);
    this.idle = times(1 + this.beatSize, () => 0);
    this.ones = new Float64Array(runLength).fill(1);
    this.columns = times(this.beatSize, () => new Float64Array(runLength));
    this.valid = new Float64Array(runLength);
    this.validCycles = new Int32Array(runLength);
    this.collected = new Float64Array(runLength * output.lanes * piecesPerSample(output.type));
  }

  *push(chunk: Float64Array): Generator<Float64Array> {
    this.tally.take(chunk.length);
    yield* this.offer(this.beats.of(chunk));
  }

  *finish(): Generator<Float64Array> {
    this.tally.close();
    if (this.stream.needsPadding) yield* this.pad();
    yield* this.drain();
  }

  /** Waits for the outputs of the last whole beat. */
  *drain(): Generator<Float64Array> {
    for (const chunk of this.wait(this.stream.drain)) {
      yield chunk;
      if (this.tally.isComplete) break;
    }
    // Only the monitor looks at these clocks: an output on any of them is later than was stated.
    Array.from(this.wait(this.monitor?.overtime ?? 0), () => undefined);
  }

  /** Sends a beat of zeros for each channel, and flushes it, only to see that nothing is refused. */
  probeForUnknowns(): void {
    const zeros = new Float64Array(this.beatSize * this.stream.input.channels);
    Array.from(this.push(zeros));
    Array.from(this.finish());
  }

  /** Zeros, until the last real sample has filled a beat of every stream on its way. */
  private *pad(): Generator<Float64Array> {
    const { input } = this.stream;
    const most = mostPadding(this.stream);
    const beats = Math.ceil(Math.min(this.machine.runLength, PADDING_CLOCKS) / input.spacing);
    const zeros = new Float64Array(beats * this.beatSize);
    for (let padded = 0; padded < most && !this.tally.isComplete; padded += beats) {
      zeros.fill(0).set(padded === 0 ? this.beats.partial : []);
      yield* this.offer(zeros);
    }
  }

  private *wait(clocks: number): Generator<Float64Array> {
    for (let left = clocks; left > 0;) {
      const cycles = Math.min(left, this.runs.next(left));
      yield this.collect(cycles, this.machine.run(cycles, this.idle));
      left -= cycles;
      left -= this.skip(left);
    }
  }

  /** Jumps as many as it can of `most` clocks with no input, and gives their number. */
  private skip(most: number): number {
    if (most < this.machine.shortestSkip) return 0;
    const { cycles = 0, outputs = [] } = this.machine.skip(most, this.idle, VALID) ?? {};
    this.runs.noteSkip(cycles);
    if (cycles > 0) this.monitor?.observe(cycles, outputs.slice(this.dataEnd));
    return cycles;
  }

  private *offer(pieces: Float64Array): Generator<Float64Array> {
    const { beatSize, machine } = this;
    const spacing = evenSpacing(this.stream.input);
    for (let start = 0; start < pieces.length;) {
      const first = (this.rest -= this.skip(this.rest));
      const left = (pieces.length - start) / beatSize;
      const cycles = Math.min(this.runs.next(spacing), first + (left - 1) * spacing + 1);
      const beats = Math.max(0, Math.ceil((cycles - first) / spacing));
      const offered = pieces.subarray(start, (start += beats * beatSize));
      const outputs = machine.run(cycles, this.schedule(offered, cycles));
      this.rest = first + beats * spacing - cycles;
      const chunk = this.collect(cycles, outputs);
      const taken = isHighOn(at(outputs, 0), first, spacing, cycles);
      invariant(taken, "a design is ready once its spacing has passed");
      yield chunk;
    }
  }

  /** The inputs of a run. Between beats they are zero, so only the beats cost anything. */
  private schedule(offered: Float64Array, cycles: number): Column[] {
    const { beatSize, rest, valid, columns } = this;
    const spacing = evenSpacing(this.stream.input);
    if (offered.length === 0) return this.idle;
    if (spacing === 1 && beatSize === 1) return [1, offered];
    columns.forEach((column, piece) => {
      scatter(offered.subarray(piece), beatSize, column.fill(0, 0, cycles), rest, spacing);
    });
    if (spacing === 1) return [1, ...columns];
    scatter(
      this.ones.subarray(0, offered.length / beatSize),
      1,
      valid.fill(0, 0, cycles),
      rest,
      spacing,
    );
    return [valid, ...columns];
  }

  private collect(cycles: number, outputs: readonly Column[]): Float64Array {
    const { dataEnd } = this;
    const valid = at(outputs, VALID);
    const data = outputs.slice(2, dataEnd);
    this.monitor?.observe(cycles, outputs.slice(dataEnd));
    const [only] = data;
    const all =
      valid === 1 && data.length === 1 && typeof only === "object"
        ? only.subarray(0, cycles)
        : this.validBeats(cycles, valid, data);
    const { given } = this.tally;
    const pieces = this.tally.give(all);
    const unknown = this.machine.mayBeUnknown ? firstUnknown(pieces) : undefined;
    if (unknown !== undefined) this.refuseUnknown(given + unknown);
    return pieces;
  }

  /** A beat whose `valid` is unknown is given as unknown. */
  private validBeats(cycles: number, valid: Column, data: readonly Column[]): Float64Array {
    const { collected } = this;
    const beats = this.validCycles.subarray(0, listNonzero(valid, cycles, this.validCycles));
    data.forEach((column, piece) => {
      gather(column, beats, collected.subarray(piece), data.length);
    });
    const maybeUnknown = valid === 1 ? -1 : beats.findIndex((cycle) => valueAt(valid, cycle) !== 1);
    if (maybeUnknown >= 0) collected[maybeUnknown * data.length] = NaN;
    return collected.subarray(0, beats.length * data.length);
  }

  private refuseUnknown(piece: number): never {
    const { output, reloads } = this.stream;
    const sample = Math.floor(piece / piecesPerSample(output.type));
    const loading = reloads.length > 0 ? "Give the run-time coefficients, and give" : "Give";
    return fail("unknown-output", {
      message: `Output sample ${sample} is unknown: it depends on state that nothing has set.`,
      hint: `${loading} each register and memory on its way a reset or an initial value. A waveform shows where the unknown starts.`,
    });
  }
}
