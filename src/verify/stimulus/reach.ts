/** How far back a streaming design remembers, and which past inputs drive it hardest. */
import { inputsOf, outputsOf, type Net } from "../../netlist/cells.js";
import { instancesOf } from "../../netlist/hierarchy.js";
import type { Module } from "../../netlist/netlist.js";
import type { StageResponse, StreamInterface } from "../../netlist/stream.js";
import { impulseResponse } from "../../response/frequency-response.js";
import { maxOf, sumOf } from "../../support/lists.js";

/** How much of an endless impulse response is taken to matter. */
const RECURSIVE_TAPS = 256;
/** A DSP block's scan path holds this many samples. */
const SAMPLES_IN_BLOCK = 4;
const LONGEST_WORST_CASE = 8192;

function tapCount({ quantized }: StageResponse): number {
  const recursive = quantized.some(({ denominator }) => denominator !== undefined);
  return (
    1 + sumOf(quantized, ({ numerator }) => numerator.length - 1) + (recursive ? RECURSIVE_TAPS : 0)
  );
}

/** The words that a module can hold, which no delay through it can exceed. */
export function capacity({ cells }: Module): number {
  return sumOf(cells, (cell) => {
    if (cell.kind === "instance") return capacity(cell.module);
    if (cell.kind === "primitive") return SAMPLES_IN_BLOCK;
    return cell.kind === "memory" ? cell.depth : Number(cell.kind === "register");
  });
}

/** In samples of one channel at the stage's own input. */
function stageSpan(module: Module, { reloads }: StreamInterface): number {
  const { stage, ports } = module;
  if (stage?.response) return tapCount(stage.response) / stage.up;
  const loaded = ports.some(({ name }) => name === "coef_write") && reloads.length > 0;
  return loaded ? maxOf(reloads, ({ taps }) => taps) / (stage?.up ?? 1) : capacity(module);
}

/** How many input samples of each channel it takes to reach the last tap of the last stage. */
export function spanOf(top: Module, stream: StreamInterface): number {
  const inputsPerSample = new Map<Net, number>();
  let span = 0;
  for (const cell of top.cells) {
    const before = maxOf(inputsOf(cell), (net) => inputsPerSample.get(net) ?? 1);
    const stage = cell.kind === "instance" ? cell.module.stage : undefined;
    if (cell.kind === "instance") span += before * stageSpan(cell.module, stream);
    const after = stage ? (before * stage.down) / stage.up : before;
    for (const net of outputsOf(cell)) inputsPerSample.set(net, after);
  }
  return Math.ceil(span);
}

/** The weight in one output of the input that completes it, of the one before, and so on. */
export function weightsOf(top: Module): Float64Array {
  const stages = instancesOf(top).flatMap(({ module }) => module.stage ?? []);
  return stages.reduceRight((later, { response, up, down }) => {
    const taps = response ? impulseResponse(response.quantized, tapCount(response)).real : [1];
    const length = Math.floor(((later.length - 1) * down + taps.length - 1) / up) + 1;
    const earlier = new Float64Array(Math.min(length, LONGEST_WORST_CASE));
    later.forEach((weight, lag) => {
      for (let to = Math.ceil((lag * down) / up); to < earlier.length; to++) {
        const tap = taps[to * up - lag * down];
        if (tap === undefined) break;
        earlier[to] = (earlier[to] ?? 0) + weight * tap;
      }
    });
    return earlier;
  }, Float64Array.of(1));
}
