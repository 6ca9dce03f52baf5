/** The phase of each lane: n times its channel's step, where n counts that channel's samples from the reset. */
import { BIT, type FixedType } from "../../../src/netlist/types.js";
import { isFast } from "../../../src/stratix10/delays.js";
import { at } from "../../../src/support/invariant.js";
import { chunks, times } from "../../../src/support/lists.js";
import type { Signals } from "../../instance.js";
import { counter, countType } from "../../parts/counter.js";
import { cutForClock, registeredForClock } from "../../parts/cut.js";
import { DelayLine } from "../../parts/delay-line.js";
import { clocksBetween, later, UNRESET } from "../../parts/pipeline.js";
import { deskew, ripple, skew } from "../../parts/skewed.js";
import { lookup, rom } from "../../parts/table.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import type { ValidBeat } from "../../stream.js";
import { sint, uint } from "../../types.js";
import { channelAt, sampleAt, type LaneLayout } from "../lane-layout.js";
import { ditherWords } from "./dither.js";
import type { OscillatorSettings } from "./options.js";
import type { Accumulated } from "./plan.js";
import { usedPhaseBits } from "./waves.js";

/** Below the table's bits. Spurs from the bits below these are 36 dB under those of the plain table. */
const DITHER_BITS = 6;

/** Starting half a table entry ahead makes dropping the low bits round to the nearest entry. Dither has that mean itself. */
export function startingPhase({ phaseBits, method }: Accumulated): bigint {
  return method.kind === "dither" ? 0n : (1n << BigInt(phaseBits - method.tableBits)) >> 1n;
}

/** What the method adds to the phases of the next `count` samples. */
export function dithers(
  m: Scope,
  { phaseBits, method }: Accumulated,
  count: number,
  enable?: Signal,
): Signal[] {
  if (method.kind !== "dither") return times(count, () => m.constant(0));
  const below = phaseBits - method.tableBits;
  const bits = Math.min(DITHER_BITS, below);
  return ditherWords(m, count, bits, enable).map((word) => word.scale(below - bits));
}

/** The bits of the sum of `terms` that the method reads. */
export function topOfSum(plan: Accumulated, bits: number, terms: readonly Signal[]): Signal {
  const { phaseBits, method } = plan;
  const sum = terms.reduce((a, b) => a.add(b).wrap(uint(phaseBits)));
  return sum
    .wrap(uint(phaseBits))
    .bits(phaseBits - 1, phaseBits - usedPhaseBits(method, phaseBits, bits));
}

/** A step for each accumulator, and the clocks on which they count. */
interface StepSource {
  readonly valid: Signal;
  readonly steps: readonly Signal[];
  readonly controls: Signals;
}

/** The steps of the channels in the present beat, from memories that the ports write. */
function writtenSteps(
  m: Scope,
  valid: Signal,
  layout: LaneLayout,
  type: FixedType,
  stored: readonly (readonly bigint[])[],
): StepSource {
  const { channels, turns } = layout;
  const controls = {
    step_write: m.input(BIT),
    step_channel: m.input(countType(channels - 1)),
    phase_step: m.input({ ...type, signed: true }),
  };
  const { step_write, step_channel, phase_step } = controls;
  // Every value of the port is decoded, so that one past the last channel writes nothing.
  const places = stored.flatMap((_, column) => {
    const turnOf = new Map(times(turns, (turn) => [channelAt(layout, turn, column), turn]));
    const entries = times(2 ** step_channel.type.width, (channel) => turnOf.get(channel));
    const isOwn = entries.map((turn) => Number(turn !== undefined));
    return [lookup(m, entries, step_channel), lookup(m, isOwn, step_channel)];
  });
  const decoded = cutForClock(m, [phase_step.wrap(type), ...places]);
  const data = at(decoded.signals, 0);
  // A write reaches the samples that come after it, however long it takes to decode.
  const due = valid.delay(decoded.latency);
  // Nothing may be written at power-up, in the two clocks that a registered reset takes to act.
  const isAwake = m.constant(1).delay(2, { reset: false, initial: 0 }).named("awake");
  const writes = step_write.delay(decoded.latency).and(isAwake);
  const turn = counter(m, turns, due).value;
  const steps = stored.map((contents, column) => {
    const address = at(decoded.signals, 1 + 2 * column);
    const enable = writes.and(at(decoded.signals, 2 + 2 * column));
    const step =
      turns === 1
        ? data.reg({ enable, reset: false, initial: at(contents, 0) })
        : m.memory(type, { contents, write: { address, data, enable } }).read(turn);
    return step.delay(2, UNRESET);
  });
  return { valid: due.delay(2), steps, controls };
}

function stepSource(
  m: Scope,
  valid: Signal,
  layout: LaneLayout,
  plan: Accumulated,
  reloadable: boolean,
): StepSource {
  const type = uint(plan.phaseBits);
  if (!plan.steps) {
    const port = m.input(sint(plan.phaseBits));
    return { valid, steps: [port.wrap(type)], controls: { phase_step: port } };
  }
  const { steps } = plan;
  const isShared = steps.length === 1;
  const stored = times(isShared ? 1 : layout.columns, (column) =>
    times(layout.turns, (turn) => at(steps, isShared ? 0 : channelAt(layout, turn, column))),
  );
  if (reloadable) return writtenSteps(m, valid, layout, type, stored);
  if (isShared || layout.turns === 1)
    return { valid, steps: steps.map((step) => m.constant(step, type)), controls: {} };
  // The second register is that of a block memory's output.
  const turn = counter(m, layout.turns, valid).value;
  const read = cutForClock(
    m,
    stored.map((entries) => rom(m, type, entries, turn)),
    valid,
  );
  return {
    valid: read.valid.reg(),
    steps: read.signals.map((step) => later(step, 1)),
    controls: {},
  };
}

/** Each accumulator's value before the step. One serves `turns` channels in turn. */
function accumulated(
  m: Scope,
  steps: ValidBeat,
  type: FixedType,
  turns: number,
  start: bigint,
): { phases: Signal[]; latency: number } {
  const pieces = skew(m, steps, type);
  const sums = ripple(m, pieces, "add", ({ valid, type: own }) => {
    const line = new DelayLine(m, valid);
    const resetValue =
      BigInt.asUintN(own.width, start >> BigInt(-own.fraction)) << BigInt(-own.fraction);
    return (plus) => {
      const before = m.wire(own);
      const sum = plus(before).wrap(own);
      before.drive(line.delay(sum.reg({ enable: valid, resetValue }).named("phase"), turns - 1));
      return before;
    };
  });
  return { phases: deskew(m, sums).data.flat(), latency: pieces.length - 1 };
}

/** The bits of each lane's phase that the method reads, in registers. */
export function lanePhases(
  m: Scope,
  input: Signal,
  layout: LaneLayout,
  plan: Accumulated,
  { reloadable, phaseInput, bits }: OscillatorSettings,
): ValidBeat & { readonly controls: Signals } {
  const { lanes, samples, turns } = layout;
  const type = uint(plan.phaseBits);
  const source = stepSource(m, input, layout, plan, reloadable);
  const multiples = source.steps.flatMap((step) =>
    times(samples + 1, (count) => step.mul(count, { style: "logic" }).wrap(type)),
  );
  const needsCut =
    isFast(m.target) && samples > 2 && !source.steps.every(({ range }) => range.min === range.max);
  const ready = needsCut
    ? cutForClock(m, multiples, source.valid)
    : { signals: multiples, valid: source.valid };
  const [valid, strides] = [ready.valid, chunks(ready.signals, samples + 1)];

  // Channels of one frequency share an accumulator, which moves on after the last of them.
  const isShared = (plan.steps?.length ?? 1) === 1;
  const roundEnds = valid.and(counter(m, turns, valid).last);
  const ownTurns = isShared ? 1 : turns;
  // A delay line starts from zeros, so channels that take turns get their starting phase later.
  const start = startingPhase(plan);
  const steps = {
    valid: isShared ? roundEnds : valid,
    data: strides.map((words) => [at(words, samples)]),
  };
  const { phases, latency } = accumulated(m, steps, type, ownTurns, ownTurns > 1 ? 0n : start);

  const port = phaseInput ? m.input(sint(plan.phaseBits)) : undefined;
  const due = valid.delay(latency);
  const offset = port ? later(port, clocksBetween(input, due)) : m.constant(0);
  const noise = dithers(m, plan, samples, roundEnds.delay(latency));
  const turn = counter(m, turns, due).value;
  const tops = times(lanes, (lane) => {
    const own = lane % phases.length;
    const forSample = (words: readonly Signal[]): Signal =>
      m.select(
        turn,
        times(turns, (beat) => at(words, sampleAt(layout, beat, lane))),
      );
    const ahead = forSample(at(strides, own).map((stride) => later(stride, latency)));
    return [
      topOfSum(plan, bits, [
        at(phases, own),
        ahead.add(ownTurns > 1 ? start : 0),
        offset,
        forSample(noise),
      ]),
    ];
  });
  return {
    ...registeredForClock(m, { valid: due, data: tops }),
    controls: { ...source.controls, ...(port && { phase_offset: port }) },
  };
}
