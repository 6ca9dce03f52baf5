/** Choices that change the compiled engine's speed, and never its results. */
export interface Tuning {
  /** A longer scalar loop takes too long to optimise. Feedback loops are never cut. */
  readonly clusterCells: number;
  /** What passing a net into or out of a scalar loop costs, in cells that SIMD speeds up. */
  readonly crossingCost: number;
  /** Compiling again without the tracking of unknowns pays only after about this many cycles. */
  readonly firstLook: number;
}

export const TUNING: Tuning = { clusterCells: 600, crossingCost: 12, firstLook: 2 ** 16 };
