import type { Range } from "./range.js";
import type { Specification, TransferFunction } from "./transfer-function.js";
import type { SampleType, WordType } from "./types.js";

/** From any beat to the nth after it, at least floor(n * clocks / beats) clocks pass. */
export interface Pace {
  readonly clocks: number;
  readonly beats: number;
}

/**
 * What flows between stages. A beat is a clock on which `valid` is high. It carries `lanes`
 * samples, the earliest in the lowest bits, and consecutive samples cycle through the channels.
 */
export interface StreamFormat {
  readonly type: SampleType;
  /** Proven for each word of a sample. */
  readonly range: Range;
  readonly lanes: number;
  /** The fewest clocks from one beat to the next. A stage may share its hardware over them. */
  readonly spacing: number;
  /** The same over many beats, which can be a fraction more. `spacing` is its whole part. */
  readonly pace: Pace;
  readonly channels: number;
  /** Of each channel, in hertz, if the design says. */
  readonly sampleRate: number | undefined;
}

/** N samples of each channel become ceil(N * up / down). */
export interface RateChange {
  readonly up: number;
  readonly down: number;
}

/** What a linear stage does between its upsampling and its downsampling, in real values. */
export interface StageResponse {
  readonly ideal: TransferFunction;
  readonly quantized: TransferFunction;
  readonly specification?: Specification | undefined;
}

/** Describes the module of one stage, for estimates and reports. */
export interface StageInfo extends RateChange {
  /** The function that made it: "fir", "requantize". */
  readonly kind: string;
  /** One line for people: "47 taps, systolic, folded". */
  readonly summary: string;
  readonly input: StreamFormat;
  readonly output: StreamFormat;
  /** Clocks from an input beat to the first output that it completes. */
  readonly latency: number;
  /** Absent if the stage is not linear and time-invariant, or its taps come at run time. */
  readonly response?: StageResponse | undefined;
}

/** The top-level ports through which one filter takes coefficients. */
export interface ReloadPort {
  readonly write: string;
  /** Counts through the taps of bank 0 in natural order, then those of bank 1, and so on. */
  readonly address: string;
  readonly data: string;
  readonly type: SampleType;
  readonly taps: number;
  readonly banks: number;
  /** What the filter takes for granted of the taps: 1 if symmetric, -1 if antisymmetric, else 0. */
  readonly mirror: number;
}

/**
 * How to drive a design with the ports `clk`, `rst`, `in_valid`, `in_ready`, `in_data`,
 * `out_valid`, `out_data` and, with back-pressure, `out_ready`. A data port has the sample's own
 * type if it carries one word, and is otherwise the unsigned concatenation of its words.
 */
export interface StreamInterface {
  readonly input: StreamFormat;
  readonly output: StreamFormat;
  /** In the order of the stages. */
  readonly rateChanges: readonly RateChange[];
  /** Clocks from the first input beat to the first output beat, at the full input rate. */
  readonly latency: number;
  /** After its last input beat, the design has no output left once this many clocks pass. */
  readonly drain: number;
  /** Some stream has several lanes, so the last samples come out only if zeros fill its beat. */
  readonly needsPadding: boolean;
  readonly backpressure: boolean;
  readonly reloads: readonly ReloadPort[];
}

/** How many samples of each channel `count` samples of each channel give. */
export function outputCount(count: number, rateChanges: readonly RateChange[]): number {
  return rateChanges.reduce((total, { up, down }) => Math.ceil((total * up) / down), count);
}

/** The type of a port that carries `words` words of `type`. */
export function packedType(type: WordType, words: number): WordType {
  return words === 1
    ? type
    : { kind: "fixed", signed: false, width: type.width * words, fraction: 0 };
}

/** The timing of a stream whose beats are at least `spacing` clocks apart. */
export function spacedBy(spacing: number): Pick<StreamFormat, "spacing" | "pace"> {
  return { spacing, pace: { clocks: spacing, beats: 1 } };
}

/** The fewest clocks that `beats` beats of a stream take. */
export function clocksFor({ pace }: StreamFormat, beats: number): number {
  return Math.floor((beats * pace.clocks) / pace.beats);
}

/** The shortest even spacing that a stream's pace allows. */
export function evenSpacing({ pace }: StreamFormat): number {
  return Math.ceil(pace.clocks / pace.beats);
}
