import { BIT } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { maxOf } from "../../../src/support/lists.js";
import { counter, countType, powerOfTwoAtLeast } from "../../parts/counter.js";
import { lookup } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { sint } from "../../types.js";
import { advances, type Schedule } from "./schedule.js";

/** The state of a time-shared filter: which product of which output phase is due on this clock. */
export interface Sequencer {
  /** The clocks by which it follows the input, beyond the one that any sequencer takes. */
  readonly latency: number;
  /** How many beats have come in, modulo a power of two. */
  readonly written: Signal;
  /** The output phase's trigger, in the same count. */
  readonly trigger: Signal;
  /** How many beats before the trigger came after the reset. It stops counting at `reach`. */
  readonly age: Signal;
  readonly step: Signal;
  /** `outputPhase * steps + step`. */
  readonly slot: Signal;
  readonly first: Signal;
  readonly last: Signal;
}

export interface SequencerLimits {
  readonly steps: number;
  /** The longest delay that a product has. */
  readonly reach: number;
  /** The most beats that can come in after a trigger before its output phase is over. */
  readonly ahead: (latency: number) => number;
}

/** Counts the input's beats, far enough to tell apart all that are in use at one time. */
export function beatsWritten(
  m: Scope,
  schedule: Schedule,
  valid: Signal,
  { reach, ahead }: SequencerLimits,
  latency: number,
): Signal {
  const start = at(schedule.outputPhases, 0).trigger;
  const lead = ahead(latency) + maxOf(advances(schedule), (stride) => stride) + start + 2;
  return counter(m, powerOfTwoAtLeast(reach + 2 * lead), valid).value.named("written");
}

/** Runs each output phase as soon as its trigger is in and the output phase before has had its clocks. */
export function sequencer(
  m: Scope,
  schedule: Schedule,
  valid: Signal,
  limits: SequencerLimits,
): Sequencer {
  const { steps, reach } = limits;
  const { outputPhases, repeats, clocks } = schedule;
  const strides = advances(schedule);
  const start = outputPhases[0]?.trigger ?? 0;
  const written = beatsWritten(m, schedule, valid, limits, 0);

  const running = m.wire(BIT).named("running");
  const clock = counter(m, clocks, running);
  const channelDone = running.and(clock.last);
  const channel = counter(m, repeats, channelDone);
  const phaseDone = channelDone.and(channel.last).named("phase_done");
  const outputPhase = counter(m, outputPhases.length, phaseDone);
  const stride = lookup(m, strides, outputPhase.value.named("output_phase")).named("stride");

  const toNextPhase = stride.sub(repeats - 1);
  const trigger = m
    .state(written.type, (now) => now.add(m.mux(channel.last, toNextPhase, 1)).wrap(written.type), {
      enable: channelDone,
      resetValue: start,
    })
    .named("trigger");
  const triggerIsIn = trigger.sub(written).wrap(sint(written.type.width)).lt(0);
  running.drive(triggerIsIn.or(clock.value.named("clock_in_phase").ne(0)));

  const ageType = countType(Math.max(reach, start));
  const age = m.state(ageType, (now) => now.add(stride).requantize(ageType), {
    enable: phaseDone,
    resetValue: start,
  });

  // A filter that is idle for most of its clocks keeps its RAMs and accumulators still meanwhile.
  const working = running.and(clock.value.lt(steps));
  const progress = clocks > 2 * steps ? counter(m, steps, working).value : clock.value;
  const step = steps === 1 ? m.constant(0) : progress.wrap(countType(steps - 1));
  const slotType = countType(outputPhases.length * steps - 1);
  const nextBase = (base: Signal): Signal =>
    m.mux(outputPhase.last, 0, base.add(steps).wrap(slotType));
  const phaseBase =
    outputPhases.length === 1
      ? 0
      : m.state(slotType, nextBase, { enable: phaseDone }).named("phase_base");
  channel.value.named("channel");
  return {
    latency: 0,
    written,
    trigger,
    age: age.named("age"),
    step,
    slot: outputPhases.length * steps === 1 ? step : step.add(phaseBase).wrap(slotType),
    first: progress.eq(0),
    last: running.and(clock.value.eq(steps - 1)),
  };
}
