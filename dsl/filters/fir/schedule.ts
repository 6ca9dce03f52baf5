import { clocksFor, type RateChange, type StreamFormat } from "../../../src/netlist/stream.js";
import { at } from "../../../src/support/invariant.js";
import { LIMITS } from "../../../src/support/limits.js";
import { times } from "../../../src/support/lists.js";
import { gcd } from "../../../src/support/numbers.js";
import { checkInteger } from "../../../src/support/options.js";

/** One output sample: taps `phase`, `phase + up`, ... meet input `newest` and those before it. */
export interface OutputSample {
  readonly phase: number;
  /** Counted in samples from the start of the period, through every lane and channel. */
  readonly newest: number;
}

/** The work of one output beat. */
export interface OutputPhase {
  /** The input beat, counted from the start of the period, that it must wait for. */
  readonly trigger: number;
  /** One for each output lane. */
  readonly outputs: readonly OutputSample[];
}

/** Which outputs a filter computes, in which order and how often. It repeats every period. */
export interface Schedule extends RateChange {
  readonly input: StreamFormat;
  readonly outputPhases: readonly OutputPhase[];
  /** Each output phase runs this often, on consecutive input beats: once for each channel. */
  readonly repeats: number;
  /** In input beats. */
  readonly period: number;
  /** The clocks that each output phase has, which is also the spacing of the output. */
  readonly clocks: number;
  /** A multiplier may read several input lanes, through a multiplexer. */
  readonly sharesLanes?: boolean;
}

/** `lanes` outputs are computed side by side: unless given, the fewest that keep up. */
export function scheduleOf(
  input: StreamFormat,
  { up, down }: RateChange,
  lanes = Math.ceil((input.lanes * up * input.pace.beats) / (input.pace.clocks * down)),
): Schedule {
  checkInteger("The number of output samples a clock", lanes, 1, LIMITS.lanes);
  const clocks = Math.floor(clocksFor(input, lanes * down) / (input.lanes * up));

  // Without a rate change every channel does the same thing, so one stands for all.
  const channels = up === down ? 1 : input.channels;
  const repeats = lanes === 1 && input.lanes === 1 ? channels : 1;
  const outputs = (up / gcd(up, down)) * channels;
  const inputs = (down / gcd(up, down)) * channels;
  const toFillOutput = lanes / gcd(lanes, outputs);
  const toFillInput = input.lanes / gcd(input.lanes, inputs);
  const cycles = (toFillOutput * toFillInput) / gcd(toFillOutput, toFillInput);
  checkInteger(
    "The number of outputs before the schedule repeats",
    cycles * outputs,
    1,
    LIMITS.memoryWords,
  );

  const output = (index: number): OutputSample => {
    const time = Math.floor(index / channels) * down;
    return { phase: time % up, newest: Math.floor(time / up) * channels + (index % channels) };
  };
  let trigger = 0;
  const outputPhases = times((cycles * outputs) / (lanes * repeats), (outputPhase) => {
    const beat = times(lanes, (lane) => output(outputPhase * repeats * lanes + lane));
    trigger = Math.max(trigger, ...beat.map(({ newest }) => Math.floor(newest / input.lanes)));
    return { trigger, outputs: beat };
  });
  return {
    input,
    up,
    down,
    outputPhases,
    repeats,
    period: (cycles * inputs) / input.lanes,
    clocks,
  };
}

/** Beyond this many phases side by side, each one's last block is likely to be half empty. */
const MOST_PHASE_LANES = 8;

/**
 * Other schedules for an interpolator, which give phases multipliers of their own. They pay when
 * the phases differ in length, as a half-band's do. Their lanes must then be sent one by one.
 */
export function phaseParallelSchedules(serial: Schedule): Schedule[] {
  const { input, up, down, outputPhases } = serial;
  if (down > 1 || input.channels > 1 || input.lanes > 1 || at(outputPhases, 0).outputs.length > 1)
    return [];
  const counts = times(MOST_PHASE_LANES - 1, (index) => index + 2).filter(
    (lanes) => up % lanes === 0,
  );
  return counts.map((lanes) => scheduleOf(input, serial, lanes));
}

/** Whether each input beat starts one output phase, and always the same one. */
export function isSingleRate({ outputPhases, period }: Schedule): boolean {
  return outputPhases.length === 1 && period === 1;
}

/** How many input beats lie between each output phase's trigger and the next output phase's. */
export function advances({ outputPhases, period }: Schedule): number[] {
  return outputPhases.map(
    ({ trigger }, outputPhase) =>
      (outputPhases[outputPhase + 1]?.trigger ?? at(outputPhases, 0).trigger + period) - trigger,
  );
}

/**
 * The most clocks that an output phase waits for its turn after its trigger is in. Inputs at the full rate
 * are the worst case, and the backlog repeats from the second period on.
 */
export function longestWait({ input, outputPhases, repeats, period, clocks }: Schedule): number {
  // Time counts in 1 / pace.beats of a clock, so that every beat comes at a whole time.
  const { pace } = input;
  let free = 0;
  let longest = 0;
  for (const start of [0, period]) {
    for (const { trigger } of outputPhases) {
      for (let repeat = 0; repeat < repeats; repeat++) {
        const ready = (start + trigger + repeat) * pace.clocks;
        longest = Math.max(longest, free - ready);
        free = Math.max(free, ready) + clocks * pace.beats;
      }
    }
  }
  return Math.ceil(longest / pace.beats);
}
