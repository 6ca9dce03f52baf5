import type { Range } from "./range.js";
import { partCount, type SampleType, type WordType } from "./types.js";

/** From any beat to the nth after it, at least floor(n * clocks / beats) clocks pass. */
export interface Pace {
  /** How many clocks `beats` beats take. */
  readonly clocks: number;
  /** 1 unless the spacing has a fraction. */
  readonly beats: number;
}

/**
 * What flows between stages. A beat is a clock on which `valid` is high. It carries `lanes`
 * samples, the earliest in the lowest bits, and consecutive samples cycle through the channels.
 */
export interface StreamFormat {
  /** The type of one sample. */
  readonly type: SampleType;
  /** Proven for each word of a sample. */
  readonly range: Range;
  /** How many samples a beat carries. */
  readonly lanes: number;
  /** The fewest clocks from one beat to the next. A stage may share its hardware over them. */
  readonly spacing: number;
  /** The same over many beats, which can be a fraction more. `spacing` is its whole part. */
  readonly pace: Pace;
  /** How many channels take turns, starting with channel 0 after reset. */
  readonly channels: number;
  /** How many samples of each channel make a frame, if there are frames. The first starts at reset. */
  readonly frame: number | undefined;
  /** Of each channel, in hertz, if the design says. */
  readonly sampleRate: number | undefined;
}

/** N samples of each channel become ceil(N * up / down). */
export interface RateChange {
  /** The interpolation factor. */
  readonly up: number;
  /** The decimation factor. */
  readonly down: number;
  /**
   * Only whole blocks of this many input samples of each channel count.
   * @internal
   */
  readonly block?: number | undefined;
}

/** How many samples of each channel `count` samples of each channel give. */
export function outputCount(count: number, rateChanges: readonly RateChange[]): number {
  return rateChanges.reduce(
    (total, { up, down, block = 1 }) => Math.ceil(((total - (total % block)) * up) / down),
    count,
  );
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

/** How many output samples of each channel there are for each input sample. */
export function rateRatio(rateChanges: readonly RateChange[]): number {
  return rateChanges.reduce((ratio, { up, down }) => (ratio * up) / down, 1);
}

/** How many words a beat has: one for each real sample, and two for each complex one. */
export function wordsPerBeat({ lanes, type }: StreamFormat): number {
  return lanes * partCount(type);
}

/** How many beats a frame takes, with all its channels. */
export function beatsPerFrame({ frame, channels, lanes }: StreamFormat): number | undefined {
  return frame && (frame * channels) / lanes;
}

/** Whether beats on these clocks, in order, keep to a pace. It is `onPace` in software. */
export class PaceChecker {
  /** The earliest time for the next beat, in 1 / `beats` of a clock. */
  private due = 0;

  constructor(private readonly pace: Pace) {}

  /** The first clock on which a beat may come. */
  get earliest(): number {
    return Math.floor(this.due / this.pace.beats);
  }

  /** Notes a beat, and says whether it kept to the pace. */
  accepts(clock: number): boolean {
    const onTime = clock >= this.earliest;
    this.due = Math.max(this.due, clock * this.pace.beats) + this.pace.clocks;
    return onTime;
  }
}
