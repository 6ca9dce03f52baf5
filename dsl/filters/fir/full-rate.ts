import type { WordType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { DelayLine } from "../../parts/delay-line.js";
import { heldUntil, later } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import type { Beat } from "../../stream.js";
import type { ChainedMultiplier, OperandSource, SampleHistory, SamplePair } from "./operands.js";
import type { MultiplierSchedule, PastSample, Product } from "./plan.js";

export function soleProduct(multiplier: MultiplierSchedule): Product {
  return at(at(multiplier, 0), 0);
}

/** The operands of a filter in which each multiplier has one product for each input beat. */
export class FullRateOperands implements OperandSource, SampleHistory {
  readonly history = this;
  readonly steps = 1;
  readonly latency = 0;
  readonly wait = 0;
  readonly done: Signal;
  private readonly skewedLines = new Map<number, DelayLine>();

  constructor(
    private readonly m: Scope,
    private readonly line: DelayLine,
    private readonly data: Beat<WordType>,
    private readonly earlyBank: Signal,
    readonly lead: number,
  ) {
    this.done = line.valid;
  }

  past(part: number, { lane, delay }: PastSample): Signal<WordType> {
    return this.line.tap(at(at(this.data, lane), part), delay);
  }

  validAfter(clocks: number): Signal {
    return clocks === 0 ? this.done : this.done.delay(clocks).named(`valid${clocks}`);
  }

  samples(part: number, chain: readonly ChainedMultiplier[]): SamplePair[] {
    const late = (source: PastSample, skew: number): Signal<WordType> =>
      later(this.past(part, source), skew);
    const behind = new Map<number, { signal: Signal<WordType>; time: number; delay: number }>();
    return chain.map(({ multiplier, skew }) => {
      const { sample, mirroredSample } = soleProduct(multiplier);
      // Carrying on from the multiplier before keeps the registers linear in the chain's length.
      const before = behind.get(sample.lane);
      const older =
        before && this.lineAfter(before.time).delay(before.signal, sample.delay - before.delay);
      const signal = older
        ? heldUntil({ signal: older, time: before.time }, skew)
        : late(sample, skew);
      behind.set(sample.lane, { signal, time: skew, delay: sample.delay });
      return {
        sample: signal.named(`sample${sample.delay}`),
        mirroredSample: mirroredSample && late(mirroredSample, skew),
      };
    });
  }

  bank(_lane: number, skew: number): Signal {
    return later(this.earlyBank, this.lead + skew);
  }

  slot(): Signal {
    return this.m.constant(0);
  }

  private lineAfter(clocks: number): DelayLine {
    const line = this.skewedLines.get(clocks) ?? new DelayLine(this.m, this.validAfter(clocks));
    this.skewedLines.set(clocks, line);
    return line;
  }
}
