import type { Specification } from "../../src/netlist/transfer-function.js";

/** One design that meets a specification, with its cost. ALMs and M20Ks are estimates. */
export interface Candidate {
  readonly description: string;
  readonly dspBlocks: number;
  readonly alms: number;
  readonly m20ks: number;
  /** Clocks from an input to the first output that it completes. */
  readonly latency: number;
  /** In decibels, of the whole chain with its rounded coefficients. */
  readonly attenuation: number;
}

export interface Exploration {
  readonly version: 1;
  /** The name of the filter that was explored. */
  readonly stage: string;
  readonly specification: Specification;
  /** That filter as it stands. */
  readonly baseline: Candidate;
  /** How many designs were elaborated and met the specification. */
  readonly tried: number;
  /** Those that no other beats on every count, cheapest first. */
  readonly best: readonly (Candidate & { readonly source: string })[];
  /** A design file for the cheapest. */
  readonly source: string;
}
