import type { WordType } from "../../../src/netlist/types.js";
import type { Signal } from "../../signal.js";
import type { MultiplierSchedule } from "./plan.js";

/** What one multiplier takes from the filter's history. */
export interface SamplePair {
  readonly sample: Signal<WordType>;
  readonly mirroredSample?: Signal<WordType> | undefined;
}

/** A multiplier of a chain, which runs `skew` clocks behind the chain's head. */
export interface ChainedMultiplier {
  readonly multiplier: MultiplierSchedule;
  readonly skew: number;
}

/** Where in the schedule a multiplier is, for the tables that follow it. */
export interface Position {
  readonly bank: Signal;
  /** `outputPhase * steps + step`. */
  readonly slot: Signal;
}

/** Brings each multiplier its samples, at the right clock. */
export interface OperandSource {
  /** How many clocks an output phase's products take. */
  readonly steps: number;
  /** High on the clock that a chain's head is given the last products of an output phase. */
  readonly done: Signal;
  /** High while the head's products add to those before them. Absent if `steps` is 1. */
  readonly accumulate?: Signal | undefined;
  /** Clocks from an output phase's trigger to `done`, if it need not wait. */
  readonly latency: number;
  /** The most clocks that an output phase waits. */
  readonly wait: number;
  /** The real (0) or imaginary (1) words that the multipliers of one chain take. */
  samples(part: number, chain: readonly ChainedMultiplier[]): SamplePair[];
  /** What `read` makes of the position, on the clock that goes with samples of this skew. */
  follow<T extends WordType>(skew: number, read: (position: Position) => Signal<T>): Signal<T>;
}
