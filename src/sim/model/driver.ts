/** The model engine: samples go through the stream graph a block at a time, with no clocks. */
import type { Module } from "../../netlist/netlist.js";
import type { StageInfo, StreamEdge, StreamInterface } from "../../netlist/stream-graph.js";
import { rateRatio } from "../../netlist/stream.js";
import { present } from "../../support/invariant.js";
import { groupBy, maxOf } from "../../support/lists.js";
import { piecesPerSample } from "../machine.js";
import { clearNegativeZeros } from "../stream/columns.js";
import type { CheckedSetup } from "../stream/setup.js";
import { mostPadding, Tally, WholeUnits, type SampleDriver } from "../stream/tally.js";
import { NetlistNode } from "./netlist-node.js";
import { BLOCK_SAMPLES, Scratch, type Block, type ModelNode } from "./node.js";
import { placeStages } from "./placement.js";
import { isModelled, modelNode } from "./stage-node.js";

/** A join keeps all that one block of input gives on a branch, so that is at most about this. */
const MOST_WAITING = 32 * BLOCK_SAMPLES;

class ModelDriver implements SampleDriver {
  private readonly readers: ReadonlyMap<StageInfo | undefined, readonly StreamEdge[]>;
  private readonly tally: Tally;
  private readonly samples: WholeUnits;
  private readonly pieces: number;
  private readonly blockSamples: number;
  private readonly offered = new Scratch();
  private readonly given = new Scratch();

  constructor(
    private readonly stream: StreamInterface,
    private readonly nodes: ReadonlyMap<StageInfo, ModelNode>,
  ) {
    const { edges } = stream.graph;
    this.readers = groupBy(edges, ({ from }) => from.stage);
    this.tally = new Tally(stream);
    this.pieces = piecesPerSample(stream.input.type);
    this.samples = new WholeUnits(this.pieces);
    const growth = maxOf(edges, ({ rateChanges }) => rateRatio(rateChanges));
    this.blockSamples = Math.min(BLOCK_SAMPLES, Math.ceil(MOST_WAITING / growth));
  }

  *push(chunk: Float64Array): Generator<Float64Array> {
    this.tally.take(chunk.length);
    yield* this.offer(this.samples.of(chunk));
  }

  *finish(): Generator<Float64Array> {
    const { stream, nodes, tally } = this;
    const { needsPadding, input } = stream;
    tally.close();
    // Only a stage that runs as netlist has beats to fill.
    if (needsPadding && [...nodes.values()].some((node) => node instanceof NetlistNode)) {
      const beats = Math.ceil(this.blockSamples / input.lanes);
      const zeros = new Float64Array(beats * input.lanes * input.channels * this.pieces);
      for (
        let padded = 0;
        padded < mostPadding(stream) && !tally.isComplete;
        padded += beats * input.channels
      )
        yield* this.offer(zeros);
    }
    for (const [stage, node] of nodes)
      for (const block of node.flush?.() ?? []) yield* this.deliver(stage, block);
  }

  private *offer(pieces: Float64Array): Generator<Float64Array> {
    const size = this.blockSamples * this.pieces;
    for (let from = 0; from < pieces.length; from += size) {
      const block = this.offered.separate(pieces.subarray(from, from + size), this.pieces);
      yield* this.deliver(undefined, block);
    }
  }

  /** Takes a block from a stage, or from the design's input, as far as it can go. */
  private *deliver(source: StageInfo | undefined, block: Block): Generator<Float64Array> {
    for (const { to } of this.readers.get(source) ?? []) {
      if (!to.stage) {
        const pieces = this.tally.give(this.given.interleave(block));
        clearNegativeZeros(pieces);
        yield pieces;
        continue;
      }
      const input = Object.keys(to.stage.inputs).indexOf(to.name);
      for (const next of present(this.nodes.get(to.stage)).push(block, input))
        yield* this.deliver(to.stage, next);
    }
  }
}

/**
 * A stage with no model runs as netlist on its own. That takes one input and one output, so with
 * any other such stage there is no driver, and the whole design has to run as netlist.
 */
export function modelDriver(
  top: Module,
  stream: StreamInterface,
  setup: CheckedSetup,
  asNetlist = false,
): SampleDriver | undefined {
  const placements = placeStages(top, setup);
  const nodes = new Map<StageInfo, ModelNode>();
  for (const stage of stream.graph.stages) {
    const placed = placements.get(stage);
    if (!placed || Object.keys(stage.outputs).length > 1) return undefined;
    const joins = Object.keys(stage.inputs).length > 1;
    if ((joins || !asNetlist) && isModelled(placed)) nodes.set(stage, modelNode(placed));
    else if (joins) return undefined;
    else nodes.set(stage, new NetlistNode(placed, stream));
  }
  return new ModelDriver(stream, nodes);
}
