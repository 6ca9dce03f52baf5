import type { WordType } from "../../../src/netlist/types.js";
import type { Signal } from "../../signal.js";
import type { MultiplierSchedule, PastSample } from "./plan.js";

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

/** The past samples of a filter whose multipliers each have one product. */
export interface SampleHistory {
  /** A past sample's real (0) or imaginary (1) word, while the input is valid. */
  past(part: number, sample: PastSample): Signal<WordType>;
  /** The input's `valid`, `clocks` later. */
  validAfter(clocks: number): Signal;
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
  /** How many clocks before the samples the bank is known: `skew` can be that far below zero. */
  readonly lead: number;
  /** Present where a chain may read the history itself, and use its own registers as delays. */
  readonly history?: SampleHistory;
  /** The real (0) or imaginary (1) words that the multipliers of one chain take. */
  samples(part: number, chain: readonly ChainedMultiplier[]): SamplePair[];
  /** The bank that goes with the samples which an output lane's chain heads had `skew` clocks ago. */
  bank(lane: number, skew: number): Signal;
  /** `outputPhase * steps + step`, likewise. */
  slot(skew: number): Signal;
}
