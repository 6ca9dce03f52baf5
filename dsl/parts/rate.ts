import { clocksFor, type StreamFormat } from "../../src/netlist/stream.js";
import { BIT, type FixedType, type WordType } from "../../src/netlist/types.js";
import { isFast } from "../../src/stratix10/delays.js";
import { at, present } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { checkInteger } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import { Signal } from "../signal.js";
import { mapWords, type Stream, type ValidBeat } from "../stream.js";
import { counter, powerOfTwoAtLeast, rested } from "./counter.js";
import { registered } from "./pipeline.js";
import { QUEUE_LATENCY, queueForClock } from "./queue.js";
import { refuseLanes } from "./refusals.js";

/** A stream after a change of rate. The body of a stage can return it as it is. */
export interface Resampled<T extends WordType = FixedType> extends ValidBeat<T> {
  /** The fewest clocks between its beats. */
  readonly spacing: number;
  /** Clocks from an input to its first output. */
  readonly latency: number;
  /** Clocks from an input to its last output, at worst. */
  readonly drain: number;
}

/** Refuses a rate change that would have, before it or after it, more than one sample a clock. */
function checkFactor(
  owner: string,
  { lanes, spacing }: StreamFormat,
  factor: number,
  up: number,
): void {
  checkInteger(`The factor of ${owner}`, factor, 1, LIMITS.rateFactor);
  refuseLanes(owner, Math.max(lanes, Math.ceil(up / spacing)));
}

/** Room for one sample of each channel being read, and the next of each arriving. */
function channelQueueDepth(channels: number): number {
  return powerOfTwoAtLeast(2 * (channels + QUEUE_LATENCY));
}

/** High during the first of every `factor` turns of the channels. `step` is high as a sample passes. */
function firstTurn(m: Scope, factor: number, channels: number, step: Signal): Signal {
  if (!isFast(m.target))
    return counter(m, factor * channels, step)
      .value.named("position")
      .lt(channels);
  const turned = step.and(counter(m, channels, step).last);
  return counter(m, factor, turned).last.reg({ enable: turned, resetValue: 1 }).named("first_turn");
}

/** Keeps samples 0, `factor`, 2 * `factor` and so on of each channel, and spreads them out evenly. */
export function downsample<T extends WordType>(
  m: Scope,
  { valid, data, format }: Stream<T>,
  factor: number,
): Resampled<T> {
  checkFactor("downsample", format, factor, 1);
  const { channels } = format;
  const spacing = clocksFor(format, factor);
  const kept = valid.and(firstTurn(m, factor, channels, valid)).named("kept");
  if (channels === 1) return { valid: kept, data, spacing, latency: 0, drain: 0 };

  const sent = m.wire(BIT);
  const { latency, ...waiting } = queueForClock<T>(m, channelQueueDepth(channels), kept, sent);
  sent.drive(waiting.valid.and(rested(m, spacing, sent)));
  const drain = latency + channels * spacing;
  return { valid: sent, data: mapWords(data, waiting.carry), spacing, latency, drain };
}

/** Puts `factor - 1` zeros after each sample of each channel. The input's spacing must allow for them. */
export function upsample<T extends WordType>(
  m: Scope,
  { valid, data, format }: Stream<T>,
  factor: number,
): Resampled<T> {
  checkFactor("upsample", format, factor, factor);
  const { channels } = format;
  const spacing = Math.floor(format.spacing / factor);
  const sent = m.wire(BIT);
  const real = firstTurn(m, factor, channels, sent);
  const waiting = queueForClock<T>(m, channelQueueDepth(channels), valid, sent.and(real));
  sent.drive(waiting.valid.or(real.not()).and(rested(m, spacing, sent)));
  const stuffed = {
    valid: sent,
    data: mapWords(data, (word) => m.mux(real, waiting.carry(word), 0)),
  };
  const fast = isFast(m.target);
  const latency = waiting.latency + Number(fast);
  const drain = latency + channels * factor * spacing;
  return { ...(fast ? registered(stuffed) : stuffed), spacing, latency, drain };
}

/** Sends the lanes of each beat one after another, `spacing` clocks apart. It takes one clock. */
export function serialize<T extends WordType>(
  m: Scope,
  { valid, data }: ValidBeat<T>,
  spacing: number,
): ValidBeat<T> {
  const sent = m.wire(BIT);
  const lane = counter(m, data.length, sent);
  const pending = m.state(BIT, (now) => valid.or(now.and(sent.and(lane.last).not())));
  sent.drive(pending.named("pending").and(rested(m, spacing, sent)));
  if (isFast(m.target)) {
    // A shift register gives the same words, with no multiplexer between it and the next stage.
    const shifting = { enable: valid.or(sent), reset: false } as const;
    const sample = at(data, 0).map((_, part) =>
      data.reduceRight<Signal<T> | undefined>((behind, words) => {
        const word = at(words, part);
        return (behind ? m.mux(valid, word, behind) : word).reg(shifting).named("held");
      }, undefined),
    );
    return { valid: sent, data: [sample.map((word) => present(word))] };
  }
  const held = mapWords(data, (word) => word.reg({ enable: valid, reset: false }).named("held"));
  const sample = at(held, 0).map((_, part) =>
    m.select(
      lane.value.named("lane"),
      held.map((words) => at(words, part)),
    ),
  );
  return { valid: sent, data: [sample] };
}
