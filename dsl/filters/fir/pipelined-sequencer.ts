/**
 * The sequencer for a fast clock. A job is one output phase of one channel. The plain sequencer
 * compares the next job's trigger with the input count, in a loop round all its state. Here the
 * input side counts the jobs that each beat makes ready, and all the rest follows in a pipeline.
 *
 *   valid ─ jobs made ready ─ jobs waiting ─ start ─ step ─ channel ─ output phase ─ trigger, age
 */
import { narrowestType } from "../../../src/netlist/range.js";
import { BIT, type FixedType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { groupBy, maxOf, times } from "../../../src/support/lists.js";
import { counter, countType, powerOfTwoAtLeast, rested } from "../../parts/counter.js";
import { heldUntil, later, type Timed } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { advances, longestWait, type Schedule } from "./schedule.js";
import { beatsWritten, type Sequencer, type SequencerLimits } from "./sequencer.js";
import { clocksToRead, registeredLookup } from "./tables.js";

/** `registeredLookup` with its time, which a table of one value does not take. */
function timedLookup(m: Scope, entries: readonly number[], index: Signal): Timed<FixedType> {
  const signal = registeredLookup(m, entries, index);
  return { signal, time: new Set(entries).size > 1 ? clocksToRead(m, entries.length) : 0 };
}

/** How many jobs each input beat makes ready, and `valid` at the same time. */
function jobsMadeReady(
  m: Scope,
  { outputPhases, repeats, period }: Schedule,
  valid: Signal,
): { valid: Signal; jobs: Signal; time: number } {
  if (outputPhases.length === 1 && period === repeats)
    return { valid, jobs: m.constant(1), time: 0 };
  // A frame has one beat for each repeat.
  const channel = counter(m, repeats, valid);
  const lag = Number(repeats > 1);
  const frame = counter(m, period / repeats, valid.and(channel.last).delay(lag)).value;
  const byFrame = groupBy(outputPhases, ({ trigger }) => trigger / repeats);
  const table = (entry: (phases: number) => number): Timed<FixedType> =>
    timedLookup(
      m,
      times(period / repeats, (index) => entry(byFrame.get(index)?.length ?? 0)),
      frame.named("input_frame"),
    );
  // A frame's first output phase follows its beats, and any others wait for its last beat.
  const onAnyBeat =
    outputPhases.length === 1
      ? { signal: later(frame.eq(at(outputPhases, 0).trigger / repeats), 1), time: 1 }
      : table((phases) => Math.min(phases, 1));
  if (byFrame.size === outputPhases.length) {
    const time = lag + onAnyBeat.time;
    return { valid: valid.delay(time), jobs: onAnyBeat.signal, time };
  }
  const onLastBeat = table((phases) => phases && 1 + (phases - 1) * repeats);
  const read = Math.max(onAnyBeat.time, onLastBeat.time);
  const jobs = m.mux(
    later(channel.last, lag + read),
    heldUntil(onLastBeat, read),
    heldUntil(onAnyBeat, read),
  );
  const time = lag + read + lag;
  return { valid: valid.delay(time), jobs: later(jobs, lag), time };
}

/** High for one clock as each job starts. */
function jobStarts(m: Scope, schedule: Schedule, input: Signal): Timed<FixedType> {
  const { valid, jobs, time } = jobsMadeReady(m, schedule, input);
  const { clocks } = schedule;
  const wait = longestWait(schedule);
  if (wait === 0) {
    const clocksToGate = Number(jobs.range.min === 0n);
    return { signal: valid.and(jobs.to(BIT)).delay(clocksToGate), time: time + clocksToGate };
  }

  // The count is kept one low, so that its sign says whether a job waits. Each clock adds
  // jobs - 1, and a carry unless a job starts, which makes the loop a single adder.
  const most = Math.max(Math.ceil(wait / clocks), Number(jobs.range.max)) + 4;
  const type = narrowestType({ min: -1n, max: BigInt(most) });
  const credit = later(jobs.sub(1).wrap(type), 1)
    .reg({ reset: m.rst.or(valid.reg().not()), resetValue: -1 })
    .named("jobs_made_ready");
  const started = m.wire(BIT);
  const count = (waiting: Signal): Signal =>
    m
      .concat(waiting, m.constant(1))
      .add(m.concat(credit, started.not()))
      .bits(type.width, 1)
      .reinterpret(type);
  const waiting = m.state(type, count, { resetValue: -1 }).named("jobs_waiting");
  const starts = m.wire(BIT);
  const none = waiting.bits(type.width - 1, type.width - 1);
  starts.drive(none.not().and(rested(m, clocks, starts)));
  const start = starts.reg();
  started.drive(clocks === 1 ? starts : start);
  return { signal: start, time: time + 4 };
}

/** Runs the same jobs in the same order as `sequencer`, a few clocks later. */
export function pipelinedSequencer(
  m: Scope,
  schedule: Schedule,
  valid: Signal,
  limits: SequencerLimits,
): Sequencer {
  const { outputPhases, repeats } = schedule;
  const { steps, reach } = limits;
  const strides = advances(schedule);
  const firstTrigger = at(outputPhases, 0).trigger;
  const start = jobStarts(m, schedule, valid);

  // Times count from a job's step 0. Each counter steps one clock after the one that it follows.
  const working = m.wire(BIT).named("working");
  const step = counter(m, steps, working);
  const continues = working.and(step.last.not());
  working.drive(start.signal.named("start").or(continues).reg());
  const jobDone = working.and(step.last).reg().named("job_done");
  const channel = counter(m, repeats, jobDone);
  const lag = Number(repeats > 1);
  const phaseTime = 1 + lag;
  const phaseDone = jobDone.and(channel.last).delay(lag).named("phase_done");
  const outputPhase = counter(m, outputPhases.length, phaseDone);
  outputPhase.value.named("output_phase");
  channel.value.named("channel");

  const stride = timedLookup(m, strides, outputPhase.value);
  const toNextPhase = timedLookup(
    m,
    strides.map((beats) => beats - (repeats - 1)),
    outputPhase.value,
  );
  const isPhased = outputPhases.length > 1;
  const time = phaseTime + Math.max(stride.time + lag, Number(isPhased));
  /** A signal of the given time, at the time of the outputs. */
  const aligned = (signal: Signal, from: number): Signal => later(signal, time - from);
  const advance = m.mux(later(channel.last, lag + stride.time), toNextPhase.signal, 1);

  const latency = start.time + time;
  const written = beatsWritten(m, schedule, valid, limits, latency);
  const last = jobDone.delay(time - 1);
  const trigger = m.state(
    written.type,
    (now) => now.add(aligned(advance, phaseTime + stride.time)).wrap(written.type),
    { enable: last, resetValue: firstTrigger },
  );

  // The age stops when its top bit is set, which takes no comparison.
  const longest = maxOf(strides, (beats) => beats);
  const ageType = countType(powerOfTwoAtLeast(Math.max(reach, firstTrigger, longest)));
  const age = m.wire(ageType);
  const isOld = age.bits(ageType.width - 1, ageType.width - 1);
  const older = age.add(aligned(stride.signal.named("stride"), phaseTime + stride.time));
  const ages = phaseDone.delay(time - phaseTime).and(isOld.not());
  age.drive(older.wrap(ageType).reg({ enable: ages, resetValue: firstTrigger }));

  const slotType = countType(outputPhases.length * steps - 1);
  const phaseBase = m.state(slotType, (base) => base.add(steps).wrap(slotType), {
    enable: phaseDone,
    reset: m.rst.or(phaseDone.and(outputPhase.last)),
  });
  const slot = later(step.value, phaseTime).add(phaseBase.named("phase_base")).wrap(slotType);
  return {
    latency,
    written,
    trigger: trigger.named("trigger"),
    age: age.named("age"),
    step: aligned(step.value, 0),
    slot: isPhased ? aligned(slot, phaseTime) : aligned(step.value, 0),
    first: aligned(later(continues.not(), 1), 0),
    last,
  };
}
