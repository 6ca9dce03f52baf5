import { BIT, type WordType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { maxOf, times } from "../../../src/support/lists.js";
import { countType, powerOfTwoAtLeast } from "../../parts/counter.js";
import type { DelayLine } from "../../parts/delay-line.js";
import { later, UNRESET } from "../../parts/pipeline.js";
import { lookup } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import type { Beat } from "../../stream.js";
import type {
  ChainedMultiplier,
  MultiplierPlace,
  OperandSource,
  Position,
  SamplePair,
} from "./operands.js";
import { mostProducts, type MultiplierSchedule, type PastSample, type Product } from "./plan.js";
import { longestWait, type Schedule } from "./schedule.js";
import { sequencer, type Sequencer } from "./sequencer.js";

/**
 * The clock, after the sequencer's, on which each part of a read is in its register.
 *
 *   clock       0     1      2       3        4
 *   sequencer   step
 *   registers         index  offset  address  word, which goes to the multiplier
 */
const READ = { index: 1, offset: 2, address: 3, word: 4 } as const;

/** No chain runs further behind its head than this many clocks for each of its multipliers. */
const SKEW_PER_MULTIPLIER = 3;

/** `pick` of each product of a multiplier, by slot. Idle slots have none. */
export function bySlot<T>(
  multiplier: MultiplierSchedule,
  steps: number,
  pick: (product: Product) => T,
): (T | undefined)[] {
  return multiplier.flatMap((products) =>
    times(steps, (step) => {
      const product = products[step];
      return product && pick(product);
    }),
  );
}

/**
 * The operands of a filter whose multipliers take several products in turn. Each input of a
 * multiplier has a small RAM, a window on just the stretch of history that it reads. The RAM also
 * queues the samples that arrive while an output phase runs, so idle clocks and bursts need nothing more.
 */
export class TimeSharedOperands implements OperandSource {
  readonly steps: number;
  readonly latency: number;
  readonly wait: number;
  readonly done: Signal;
  readonly accumulate: Signal | undefined;
  private readonly state: Sequencer;

  constructor(
    private readonly m: Scope,
    private readonly line: DelayLine,
    private readonly data: Beat<WordType>,
    private readonly bank: Signal,
    private readonly schedule: Schedule,
    multipliers: readonly MultiplierSchedule[],
    /** An idle multiplier's tap is zero, and so is its product whatever sample it reads. */
    private readonly idleTapsAreZero: boolean,
  ) {
    // A filter whose kept phases have no taps still takes a clock to give each zero.
    this.steps = Math.max(maxOf(multipliers, mostProducts), 1);
    this.wait = longestWait(schedule);
    this.latency = this.steps + READ.word;
    const reach = maxOf(
      multipliers.flat(2),
      ({ sample, mirroredSample }) => (mirroredSample ?? sample).delay,
    );
    const ahead = this.beatsAhead(SKEW_PER_MULTIPLIER * multipliers.length);
    this.state = sequencer(m, schedule, line.valid, { steps: this.steps, reach, ahead });
    this.done = this.state.last.delay(READ.word).named("done");
    this.accumulate = this.steps === 1 ? undefined : later(this.state.first.not(), READ.word);
  }

  samples(part: number, chain: readonly ChainedMultiplier[]): SamplePair[] {
    return chain.map(({ multiplier, skew }) => {
      const read = (side: "sample" | "mirroredSample"): Signal<WordType> | undefined =>
        this.read(
          part,
          bySlot(multiplier, this.steps, (product) => product[side]),
          skew,
          side === "sample" && this.idleTapsAreZero,
        )?.named(side === "sample" ? "sample" : "mirrored_sample");
      return {
        sample: read("sample") ?? this.m.constant(0),
        mirroredSample: read("mirroredSample"),
      };
    });
  }

  follow<T extends WordType>(
    { skew, lane }: MultiplierPlace,
    read: (position: Position) => Signal<T>,
  ): Signal<T> {
    const slot = later(this.state.slot, READ.address + skew);
    return later(read({ bank: later(this.bankOf(lane), skew), slot }), 1);
  }

  /** The bank is queued with the samples, so that each output takes that of the sample that completes it. */
  private bankOf(lane: number): Signal {
    const { bank, schedule, state, steps } = this;
    if (bank.range.max === 0n) return bank;
    const ages = schedule.outputPhases.map(
      ({ trigger, outputs }) =>
        trigger - Math.floor(at(outputs, lane).newest / schedule.input.lanes),
    );
    const oldest = maxOf(ages, (age) => age);
    const age = this.table(ages.flatMap((beats) => times(steps, () => beats)));
    const [beat, time] =
      oldest === 0 ? [state.trigger, 0] : [later(state.trigger, READ.offset).sub(age), READ.offset];
    return later(this.window(bank, this.beatsAhead(0) + oldest + 1, beat), READ.address - time);
  }

  /** The most beats that come in between an output phase's trigger and its last read. */
  private beatsAhead(skew: number): number {
    return Math.floor((this.wait + this.steps + READ.address + skew) / this.schedule.input.spacing);
  }

  /** The word of `signal` that came with beat `beat`, if that is among the last `length`. */
  private window<T extends WordType>(
    signal: Signal<T>,
    length: number,
    beat: Signal,
    clocks = 0,
  ): Signal<T> {
    if (length === 1) return signal.reg({ ...UNRESET, enable: this.line.valid });
    const address = countType(powerOfTwoAtLeast(length) - 1);
    const write = {
      address: this.state.written.wrap(address),
      data: signal,
      enable: this.line.valid,
    };
    return this.m.memory(signal.type, { write }).read(later(beat.wrap(address), clocks));
  }

  /** `entries[slot]`, from a table of one output phase's length if every output phase's is the same. */
  private table(entries: readonly (number | undefined)[]): Signal {
    const { m, steps, state } = this;
    const merged = times<number | undefined>(steps, () => undefined);
    entries.forEach((entry, slot) => (merged[slot % steps] ??= entry));
    const alike = entries.every(
      (entry, slot) => entry === undefined || entry === merged[slot % steps],
    );
    const index = later(alike ? state.step : state.slot, READ.index);
    return later(lookup(m, alike ? merged : entries, index), READ.offset - READ.index);
  }

  /** The sample that each slot names, or zero if it names none or one from before the reset. */
  private read(
    part: number,
    sources: readonly (PastSample | undefined)[],
    skew: number,
    anyWhenIdle: boolean,
  ): Signal<WordType> | undefined {
    const used = sources.filter((source) => source !== undefined);
    const [first] = used;
    if (!first) return undefined;
    const nearest = used.reduce((least, { delay }) => Math.min(least, delay), first.delay);
    const span = maxOf(used, ({ delay }) => delay - nearest);

    const offset = this.table(sources.map((source) => source && source.delay - nearest));
    const named = this.table(
      sources.map((source) => Number(anyWhenIdle || source !== undefined)),
    ).to(BIT);
    const blank = named.and(offset.le(later(this.state.age, READ.offset))).not();
    const beat = later(this.state.trigger, READ.offset).sub(offset);

    const toAddress = READ.address - READ.offset + skew;
    const signal = this.line.tap(at(at(this.data, first.lane), part), nearest);
    const word = this.window(signal, span + this.beatsAhead(skew) + 1, beat, toAddress);
    return word.reg({ reset: later(blank, toAddress) });
  }
}
