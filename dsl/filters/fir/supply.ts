import type { WordType } from "../../../src/netlist/types.js";
import type { Signal } from "../../signal.js";
import type { Unit } from "./plan.js";

/** What one multiplier takes from the filter's history. */
export interface Samples {
  readonly near: Signal<WordType>;
  readonly far?: Signal<WordType> | undefined;
}

/** A multiplier of a chain, which runs `skew` clocks behind the chain's head. */
export interface Placed {
  readonly unit: Unit;
  readonly skew: number;
}

/** Where in the schedule a multiplier is, for the tables that follow it. */
export interface Position {
  readonly bank: Signal;
  /** `job * steps + step`. */
  readonly slot: Signal;
}

/** Brings each multiplier its samples, at the right clock. */
export interface Supply {
  /** How many clocks a job's products take. */
  readonly steps: number;
  /** High on the clock that a chain's head is given the last products of a job. */
  readonly done: Signal;
  /** High while the head's products add to those before them. Absent if `steps` is 1. */
  readonly accumulate?: Signal | undefined;
  /** Clocks from a job's trigger to `done`, if it need not wait. */
  readonly latency: number;
  /** The most clocks that a job waits. */
  readonly wait: number;
  /** The real (0) or imaginary (1) words that the multipliers of one chain take. */
  samples(part: number, chain: readonly Placed[]): Samples[];
  /** What `read` makes of the position, on the clock that goes with samples of this skew. */
  follow<T extends WordType>(skew: number, read: (position: Position) => Signal<T>): Signal<T>;
}
