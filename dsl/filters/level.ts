import type { StreamFormat } from "../../src/netlist/stream.js";
import { partType, realValue } from "../../src/netlist/types.js";

/** The real values that a stream's words can take. */
export interface Level {
  readonly min: number;
  readonly max: number;
  /** The largest magnitude, and at least a step. */
  readonly amplitude: number;
  readonly fraction: number;
  readonly step: number;
}

export function levelOf({ type, range }: StreamFormat): Level {
  const word = partType(type);
  const [min, max, step] = [
    realValue(range.min, word),
    realValue(range.max, word),
    realValue(1n, word),
  ];
  return { min, max, amplitude: Math.max(-min, max, step), fraction: word.fraction, step };
}
