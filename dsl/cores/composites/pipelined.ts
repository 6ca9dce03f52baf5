import type { Circuit } from "../../circuit.js";
import type { Signals } from "../../instance.js";

/** A circuit whose results come `latency` clocks after the inputs that complete them. */
export type PipelinedCore<Inputs extends Signals, Outputs extends Signals> = Circuit<
  Inputs,
  Outputs
> & {
  readonly latency: number;
};
