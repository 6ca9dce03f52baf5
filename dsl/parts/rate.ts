import { clocksFor, type StreamFormat } from "../../src/netlist/stream.js";
import { BIT, type FixedType, type WordType } from "../../src/netlist/types.js";
import { at } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { checkInteger } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import { mapWords, type Stream, type ValidBeat } from "../stream.js";
import { counter, powerOfTwoAtLeast, rested } from "./counter.js";
import { queue, QUEUE_LATENCY } from "./queue.js";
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

/** Keeps samples 0, `factor`, 2 * `factor` and so on of each channel, and spreads them out evenly. */
export function downsample<T extends WordType>(
  m: Scope,
  { valid, data, format }: Stream<T>,
  factor: number,
): Resampled<T> {
  checkFactor("downsample", format, factor, 1);
  const { channels } = format;
  const spacing = clocksFor(format, factor);
  const kept = valid
    .and(
      counter(m, factor * channels, valid)
        .value.named("position")
        .lt(channels),
    )
    .named("kept");
  if (channels === 1) return { valid: kept, data, spacing, latency: 0, drain: 0 };

  const sent = m.wire(BIT);
  const waiting = queue<T>(m, channelQueueDepth(channels), kept, sent);
  sent.drive(waiting.valid.and(rested(m, spacing, sent)));
  const drain = QUEUE_LATENCY + channels * spacing;
  return {
    valid: sent,
    data: mapWords(data, waiting.carry),
    spacing,
    latency: QUEUE_LATENCY,
    drain,
  };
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
  const real = counter(m, factor * channels, sent)
    .value.named("position")
    .lt(channels);
  const waiting = queue<T>(m, channelQueueDepth(channels), valid, sent.and(real));
  sent.drive(waiting.valid.or(real.not()).and(rested(m, spacing, sent)));
  return {
    valid: sent,
    data: mapWords(data, (word) => m.mux(real, waiting.carry(word), 0)),
    spacing,
    latency: QUEUE_LATENCY,
    drain: QUEUE_LATENCY + channels * factor * spacing,
  };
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
  const held = mapWords(data, (word) => word.reg({ enable: valid, reset: false }).named("held"));
  const sample = at(held, 0).map((_, part) =>
    m.select(
      lane.value.named("lane"),
      held.map((words) => at(words, part)),
    ),
  );
  return { valid: sent, data: [sample] };
}
