import type { StreamInterface } from "../../netlist/stream-graph.js";
import { wordsPerBeat } from "../../netlist/stream.js";

/** From these on the model engine is several times as fast, and the wait is long enough to matter. */
const WORTHWHILE = { spacing: 4, clocks: 10_000_000 };

/** Whether the model engine runs the design with no clocks at all. */
export function isFullyModelled({ graph }: StreamInterface): boolean {
  return graph.stages.every(({ model }) => model);
}

/** Passes on the chunks of a clocked simulation, and advises once if the model would be much sooner. */
export function* advisingModel<Chunk extends ArrayLike<unknown>>(
  stream: StreamInterface,
  chunks: Iterable<Chunk>,
  advise: (text: string) => void,
): Generator<Chunk> {
  const { input } = stream;
  const helps = input.spacing >= WORTHWHILE.spacing && isFullyModelled(stream);
  let clocks = 0;
  for (const chunk of chunks) {
    const before = clocks;
    clocks += (chunk.length / wordsPerBeat(input)) * input.spacing;
    if (helps && before < WORTHWHILE.clocks && clocks >= WORTHWHILE.clocks)
      advise(
        `This design takes ${input.spacing} clocks a sample. --engine model gives the same samples much sooner.`,
      );
    yield chunk;
  }
}
