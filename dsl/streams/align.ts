import type { StreamHistory } from "../../src/netlist/stream-graph.js";
import { BIT, type WordType } from "../../src/netlist/types.js";
import { at } from "../../src/support/invariant.js";
import { maxOf } from "../../src/support/lists.js";
import { powerOfTwoAtLeast } from "../parts/counter.js";
import { UNRESET } from "../parts/pipeline.js";
import { queue, QUEUE_LATENCY } from "../parts/queue.js";
import { Scope } from "../scope.js";
import { Signal } from "../signal.js";
import { mapWords, type Beat, type Stream } from "../stream.js";

export interface AlignedStreams {
  readonly valid: Signal;
  /** The nth beat of each stream, on one clock. */
  readonly beats: readonly Beat<WordType>[];
  /** Clocks after the slowest stream. */
  readonly latency: number;
}

/**
 * Lines up streams that parted at `fork`: by registers if each has a fixed latency since then, and
 * otherwise by queues.
 *
 *   clock        0  1  2  3  4
 *   latency 1    .  a  b  .  .      two more registers
 *   latency 3    .  .  .  a  b      its valid is the result's
 */
export function alignStreams(
  m: Scope,
  streams: readonly Stream<WordType>[],
  histories: readonly StreamHistory[],
  fork: StreamHistory,
): AlignedStreams {
  const isFixed = ({ rateChanges, drain, latency, backlog }: StreamHistory): boolean =>
    rateChanges.length === fork.rateChanges.length &&
    drain - latency === fork.drain - fork.latency &&
    backlog === fork.backlog;
  if (histories.every(isFixed)) {
    const latencies = histories.map(({ latency }) => latency);
    const slowest = maxOf(latencies, (latency) => latency);
    const beats = streams.map(({ data }, index) =>
      mapWords(data, (word) =>
        word.delay(slowest - at(latencies, index), UNRESET).named("balanced"),
      ),
    );
    return { valid: at(streams, latencies.indexOf(slowest)).valid, beats, latency: 0 };
  }
  const clocks = maxOf(histories, ({ drain }) => drain) - fork.drain + QUEUE_LATENCY;
  const backlog = maxOf(histories, (history) => history.backlog);
  const ready = m.wire(BIT).named("branches_ready");
  const queues = streams.map(({ valid, format: { spacing, channels, lanes } }) => {
    const lead = Math.ceil(clocks / spacing) + channels + lanes + backlog;
    return queue<WordType>(m, powerOfTwoAtLeast(2 * lead), valid, ready);
  });
  ready.drive(queues.map(({ valid }) => valid).reduce((all, valid) => all.and(valid)));
  const beats = streams.map(({ data }, index) => mapWords(data, at(queues, index).carry));
  return { valid: ready, beats, latency: QUEUE_LATENCY };
}
