import { clocksFor } from "../../src/netlist/stream.js";
import { BIT, type WordType } from "../../src/netlist/types.js";
import { at } from "../../src/support/invariant.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { mapWords, type Beat, type Stream } from "../streams/stream.js";
import { counter, powerOfTwoAtLeast, rested } from "./counter.js";
import { queue, QUEUE_LATENCY } from "./queue.js";

/** A single-lane stream after a change of rate. */
export interface Resampled<T extends WordType> {
  readonly valid: Signal;
  readonly data: Beat<T>;
  readonly spacing: number;
  readonly latency: number;
  readonly drain: number;
}

/** Room for a frame being read and the next one arriving. */
function frameQueueDepth(channels: number): number {
  return powerOfTwoAtLeast(2 * (channels + QUEUE_LATENCY));
}

/** Keeps frames 0, `factor`, 2 * `factor` and so on, and spreads their channels out evenly. */
export function downsample<T extends WordType>(
  m: Scope,
  { valid, data, format }: Stream<T>,
  factor: number,
): Resampled<T> {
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
  const frame = queue<T>(m, frameQueueDepth(channels), kept, sent);
  sent.drive(frame.valid.and(rested(m, spacing, sent)));
  const drain = QUEUE_LATENCY + channels * spacing;
  return { valid: sent, data: mapWords(data, frame.carry), spacing, latency: QUEUE_LATENCY, drain };
}

/** Puts `factor - 1` frames of zeros after each frame. The input's spacing must allow for them. */
export function upsample<T extends WordType>(
  m: Scope,
  { valid, data, format }: Stream<T>,
  factor: number,
): Resampled<T> {
  const { channels } = format;
  const spacing = Math.floor(format.spacing / factor);
  const sent = m.wire(BIT);
  const real = counter(m, factor * channels, sent)
    .value.named("position")
    .lt(channels);
  const frame = queue<T>(m, frameQueueDepth(channels), valid, sent.and(real));
  sent.drive(frame.valid.or(real.not()).and(rested(m, spacing, sent)));
  return {
    valid: sent,
    data: mapWords(data, (word) => m.mux(real, frame.carry(word), 0)),
    spacing,
    latency: QUEUE_LATENCY,
    drain: QUEUE_LATENCY + channels * factor * spacing,
  };
}

/** Sends the lanes of each beat one after another, `spacing` clocks apart. It takes one clock. */
export function serialize<T extends WordType>(
  m: Scope,
  { valid, data }: Pick<Stream<T>, "valid" | "data">,
  spacing: number,
): Pick<Stream<T>, "valid" | "data"> {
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
