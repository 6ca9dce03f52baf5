import { outermost, type Netlist } from "../../netlist/netlist.js";
import type { StreamInterface } from "../../netlist/stream-graph.js";
import { partType } from "../../netlist/types.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import type { Engine } from "../engines.js";
import { Timeline } from "../event/timeline.js";
import { joinWords, splitWords } from "../machine.js";
import { StreamDriver } from "./driver.js";
import { chooseEngine, type EngineOptions } from "./engine.js";
import { StreamMonitor } from "./monitor.js";
import { isWide, type Words } from "./samples.js";
import { setUp, type SimulationSetup } from "./setup.js";

type RunnerOptions = SimulationSetup & EngineOptions;

export function streamOf({ name, stream }: Netlist): StreamInterface {
  return (
    stream ??
    fail("not-a-stream", {
      message: `${JSON.stringify(name)} is a circuit with ports of its own, so it takes no samples.`,
      hint: "Drive it with new Simulator(netlist), or make it a stage of a design with an input type.",
    })
  );
}

/**
 * Runs any number of samples through a design in constant memory. Samples are interleaved stored
 * words that fit their type, cut anywhere. Each chunk that comes out lasts until the next.
 */
export class StreamRunner {
  readonly stream: StreamInterface;
  readonly engine: Engine;
  /** Why the event-driven engine was chosen, unless it was asked for. */
  readonly reason: string | undefined;

  private readonly timeline: Timeline;
  private readonly driver: StreamDriver;

  constructor(netlist: Netlist, options: RunnerOptions = {}) {
    this.stream = streamOf(netlist);
    // Waveforms are of the design's own ports, with or without a bus.
    const top = options.vcd ? netlist.top : outermost(netlist);
    this.timeline = new Timeline({ ...netlist, top }, options.vcd);
    setUp(this.timeline, this.stream, options);
    const { machine, engine, reason } = chooseEngine(this.timeline, this.stream, options);
    this.engine = engine;
    this.reason = reason;
    this.driver = new StreamDriver(
      machine,
      this.stream,
      new StreamMonitor(this.timeline.kernel.flat, this.stream),
    );
  }

  *push(words: Words): Generator<Words> {
    const type = partType(this.stream.input.type);
    yield* this.emit(
      this.driver.push(words instanceof Float64Array ? words : splitWords(words, type)),
    );
  }

  /** Flushes the design after its last sample. */
  *finish(): Generator<Words> {
    yield* this.emit(this.driver.finish());
    this.timeline.flush();
  }

  private *emit(chunks: Iterable<Float64Array>): Generator<Words> {
    const type = partType(this.stream.output.type);
    for (const pieces of chunks) {
      if (pieces.length > 0) yield isWide(type) ? joinWords(pieces, type) : pieces;
    }
  }
}
