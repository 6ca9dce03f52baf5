/** What every engine's driver does with the counts of samples. */
import type { StreamInterface } from "../../netlist/stream-graph.js";
import { outputCount } from "../../netlist/stream.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { LIMITS } from "../../support/limits.js";
import { piecesPerSample } from "../machine.js";

/** Samples come and go as interleaved pieces, cut anywhere. Each chunk lasts until the next. */
export interface SampleDriver {
  push(chunk: Float64Array): Iterable<Float64Array>;
  /** Flushes the design after its last sample. */
  finish(): Iterable<Float64Array>;
}

/** Counts pieces in and out, and drops the outputs that only padding made. */
export class Tally {
  given = 0;
  private taken = 0;
  private wanted = Infinity;

  constructor(private readonly stream: StreamInterface) {}

  get isComplete(): boolean {
    return this.given >= this.wanted;
  }

  take(pieces: number): void {
    this.taken += pieces;
  }

  /** Those of `pieces` that are wanted. */
  give(pieces: Float64Array): Float64Array {
    const kept = pieces.subarray(0, Math.min(pieces.length, this.wanted - this.given));
    this.given += kept.length;
    return kept;
  }

  /** The input has ended. */
  close(): void {
    const { input, output, needsPadding, rateChanges } = this.stream;
    const samples = this.taken / piecesPerSample(input.type);
    if (samples % input.channels !== 0) {
      fail("sample-layout", {
        message: `The input ends after ${samples} samples, which is not a whole number for each of ${input.channels} channels.`,
        hint: "Give every channel the same number of whole samples, interleaved.",
      });
    }
    if (!needsPadding) return;
    const count = outputCount(samples / input.channels, rateChanges) * output.channels;
    this.wanted = Math.max(this.given, count * piecesPerSample(output.type));
  }
}

/** After this many beats of zeros, the last real sample has filled a beat of every stream. */
export function mostPadding({ input, rateChanges }: StreamInterface): number {
  const slowest = rateChanges.reduce((factor, { down }) => factor * down, input.channels);
  return LIMITS.lanes * slowest * (rateChanges.length + 1);
}

/** Regroups chunks so that each holds whole units of `size` pieces. */
export class WholeUnits {
  /** The start of a unit that the last chunk did not fill. */
  partial = new Float64Array(0);

  constructor(private readonly size: number) {}

  of(chunk: Float64Array): Float64Array {
    let pieces = chunk;
    if (this.partial.length > 0) {
      pieces = new Float64Array(this.partial.length + chunk.length);
      pieces.set(this.partial);
      pieces.set(chunk, this.partial.length);
    }
    const whole = pieces.length - (pieces.length % this.size);
    this.partial = pieces.slice(whole);
    return pieces.subarray(0, whole);
  }
}
