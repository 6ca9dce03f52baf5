/** The rate change between a CIC's two halves, at any number of samples a clock. */
import { clocksFor, type StreamFormat } from "../../../src/netlist/stream.js";
import { BIT } from "../../../src/netlist/types.js";
import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { at, present } from "../../../src/support/invariant.js";
import { LIMITS } from "../../../src/support/limits.js";
import { chunks, times } from "../../../src/support/lists.js";
import { gcd } from "../../../src/support/numbers.js";
import { checkInteger } from "../../../src/support/options.js";
import { counted } from "../../../src/support/text.js";
import { counter, powerOfTwoAtLeast, rested } from "../../parts/counter.js";
import { cutForClock, registeredForClock } from "../../parts/cut.js";
import { later, registered } from "../../parts/pipeline.js";
import { queue, QUEUE_LATENCY } from "../../parts/queue.js";
import { downsample, serialize, upsample, type Resampled } from "../../parts/rate.js";
import { lookup } from "../../parts/table.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import { mapWords, type Sample, type Stream, type ValidBeat } from "../../stream.js";
import { laneLayout, sampleAt } from "../lane-layout.js";

/** Of a stream whose beats each hold at most one sample of a channel, as if a beat were one sample. */
function beatwise(format: StreamFormat, turns: number): StreamFormat {
  return { ...format, lanes: 1, channels: turns };
}

/** A sample taken from some beats, and the clocks on which there is one. */
interface Taken {
  readonly sample: Sample;
  readonly push: Signal;
}

/** For each list of `sources`, the lane that it names for each beat in turn. A lane past the last is none. */
function fromLanes(
  m: Scope,
  { valid, data }: ValidBeat,
  sources: readonly (readonly number[])[],
): { lanes: Taken[]; latency: number } {
  const beat = counter(m, at(sources, 0).length, valid).value;
  const tables = cutForClock(
    m,
    sources.map((entries) => lookup(m, entries, beat)),
  );
  // The tables' second register is that of a block memory's output.
  const wait = tables.latency + 1;
  const late = mapWords(data, (word) => later(word, wait));
  const chosen = registeredForClock(m, {
    valid: valid.delay(wait),
    data: sources.map((entries, k) => {
      const source = later(at(tables.signals, k), 1).named("source");
      const named = new Set(entries);
      // A lane that is never named needs no input of the multiplexer.
      const spare = at(late, present(entries.find((lane) => lane < late.length)));
      const samples = late.map((sample, lane) => (named.has(lane) ? sample : spare));
      const words = spare.map((_, part) =>
        m.select(
          source,
          samples.map((sample) => at(sample, part)),
        ),
      );
      return [...words, source.lt(data.length)];
    }),
  });
  const lanes = chosen.data.map((words) => ({
    sample: words.slice(0, -1).map((word) => later(word, 1)),
    push: chosen.valid.and(at(words, -1)).reg(),
  }));
  return { lanes, latency: wait + chosen.latency + 1 };
}

/** Where `factor` exceeds the samples in a beat and is no multiple of them, the kept one moves along the lanes. */
function fromMovingLane(m: Scope, input: Stream, factor: number): Resampled {
  const { lanes, columns, samples } = laneLayout(input.format);
  const places = times(
    factor / gcd(factor, samples),
    (beat) => (factor - ((beat * samples) % factor)) % factor,
  );
  const sources = times(columns, (column) =>
    places.map((place) => Math.min(place * columns + column, lanes)),
  );
  const { lanes: taken, latency } = fromLanes(m, input, sources);
  return {
    valid: at(taken, 0).push,
    data: taken.map(({ sample }) => sample),
    spacing: clocksFor(input.format, Math.floor(factor / samples)),
    latency,
    drain: latency,
  };
}

/**
 * Where the kept samples fall on no regular lanes, they are dealt in turn to a queue for each lane.
 * A beat leaves once the last queue has a sample.
 */
function throughQueues(m: Scope, { valid, data, format }: Stream, factor: number): Resampled {
  const layout = laneLayout(format);
  const { lanes, channels } = layout;
  // That many beats hold a whole number of beats of kept samples.
  const beats = factor * layout.turns;
  checkInteger(
    "The number of beats after which cic keeps the same lanes",
    beats,
    1,
    LIMITS.rateFactor,
  );
  // For each queue and beat, the lane that it takes, or `lanes` if it takes none.
  const sources = times(lanes, () => times(beats, () => lanes));
  let dealt = 0;
  for (let beat = 0; beat < beats; beat++) {
    for (let lane = 0; lane < lanes; lane++)
      if (sampleAt(layout, beat, lane) % factor === 0) at(sources, dealt++ % lanes)[beat] = lane;
  }
  const chosen = fromLanes(m, { valid, data }, sources);
  const spacing = clocksFor(format, factor);
  const backlog = 2 * (Math.ceil(channels / lanes) + QUEUE_LATENCY);
  const sent = m.wire(BIT);
  const queues = chosen.lanes.map((lane) => ({
    ...lane,
    ...queue(m, powerOfTwoAtLeast(backlog + 2), lane.push, sent),
  }));
  sent.drive(at(queues, -1).valid.and(rested(m, spacing, sent)));
  const output = registered({
    valid: sent,
    data: queues.map(({ sample, carry }) => sample.map(carry)),
  });
  const latency = chosen.latency + QUEUE_LATENCY + 1;
  return { ...output, spacing, latency, drain: latency + backlog * spacing };
}

function kept(m: Scope, input: Stream, factor: number): Resampled {
  const { valid, data, format } = input;
  const { columns, samples, turns, isEven } = laneLayout(format);
  if (isEven && factor % samples === 0) {
    const first = { valid, data: data.slice(0, columns), format: beatwise(format, turns) };
    return downsample(m, first, factor / samples);
  }
  if (factor === 1 || (isEven && samples % factor === 0)) {
    const lanes = data.filter((_, lane) => Math.floor(lane / columns) % factor === 0);
    return { valid, data: lanes, spacing: format.spacing, latency: 0, drain: 0 };
  }
  return (isEven && factor > samples ? fromMovingLane : throughQueues)(m, input, factor);
}

/** Keeps samples 0, `factor`, 2 * `factor` and so on of each channel, on one lane if there is time. */
export function decimated(m: Scope, input: Stream, factor: number): Resampled {
  const wide = kept(m, input, factor);
  const lanes = wide.data.length;
  if (lanes === 1 || wide.spacing < lanes) return wide;
  const spacing = Math.floor(wide.spacing / lanes);
  const narrow = registeredForClock(m, serialize(m, wide, spacing));
  const added = 1 + narrow.latency;
  return {
    ...narrow,
    spacing,
    latency: wide.latency + added,
    drain: wide.drain + added + (lanes - 1) * spacing,
  };
}

/** Puts `factor - 1` zeros after each sample: on the clocks between beats, and then on further lanes. */
export function zeroStuffed(m: Scope, input: Stream, factor: number): Resampled {
  const { valid, data, format } = input;
  const { columns, samples, turns } = laneLayout(format);
  const clocks = samples > 1 ? 1 : Math.min(format.spacing, factor);
  const inTime = present(times(clocks, (k) => clocks - k).find((count) => factor % count === 0));
  const inSpace = factor / inTime;
  if (inSpace > 1 && turns > 1) {
    fail("unsupported-combination", {
      message: `cic cannot interpolate ${format.channels} channels that take turns to more than ${counted(format.lanes, "sample")} a clock.`,
      hint: "Raise the clock, or let a fir() take the part of the work that is faster than it.",
    });
  }
  checkInteger("The number of samples a clock", format.lanes * inSpace, 1, LIMITS.lanes);
  const spread =
    inTime > 1
      ? upsample(m, { ...input, format: beatwise(format, turns) }, inTime)
      : { valid, data, spacing: format.spacing, latency: 0, drain: 0 };
  const zeros = mapWords(spread.data.slice(0, columns), ({ type }) => m.constant(0, type));
  const stuffed = chunks(spread.data, columns).flatMap((beat) => [
    beat,
    ...times(inSpace - 1, () => zeros),
  ]);
  return { ...spread, data: stuffed.flat() };
}
