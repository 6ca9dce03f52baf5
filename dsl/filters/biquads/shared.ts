/**
 * Several sections on one multiplier. A job is one section's work on one sample, a product on each
 * clock. The newest input comes last, so a job can start while the one before it is being rounded.
 *
 *   clock     0   1   2   3   4   5   6   7   8   9  10  11  12  13  14
 *   start     1   0   0   0   0   0   0   0   0   1   0   0   0   0   0
 *   operand       x1  x2  y2  y1  x0                  x1  x2  y2  y1  x0
 *   result                                            y ...
 */
import { hull, narrowestType, only, productRange, sumRange } from "../../../src/netlist/range.js";
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { BIT, type FixedType } from "../../../src/netlist/types.js";
import { tiling } from "../../../src/pack/fixed/tiling.js";
import {
  affords,
  blockRegisters,
  NO_CLOCK,
  type PathShape,
  type Target,
} from "../../../src/stratix10/delays.js";
import { at } from "../../../src/support/invariant.js";
import { chunks } from "../../../src/support/lists.js";
import { counter } from "../../parts/counter.js";
import { cutForClock, type Cut } from "../../parts/cut.js";
import { DelayLine } from "../../parts/delay-line.js";
import { clocksBetween, UNRESET } from "../../parts/pipeline.js";
import { deskew, ripple, skew } from "../../parts/skewed.js";
import { rom } from "../../parts/table.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import {
  limited,
  resultTypes,
  rounded,
  type Cascade,
  type Flowing,
  type Weights,
} from "./cascade.js";

/** From the start of one job to that of the next, unless the clock needs more. */
const CLOCKS_PER_JOB = 9;
/** The input, product and accumulator registers. */
const FEWEST_REGISTERS = 3;

/** The places in `Weights`, in the order of the products: the oldest first, and x[n] last. */
const orderOf = ({ length }: Weights): number[] => [1, 2, 4, 6, 5, 3, 0].filter((k) => k < length);

/** What several sections on one multiplier are built from. */
interface Group {
  readonly m: Scope;
  readonly format: StreamFormat;
  readonly cascade: Cascade;
  /** The clock that they are pipelined for. */
  readonly target: Target;
  readonly sections: readonly Weights[];
}

/**
 * The sum of the products while `busy` is high, `latency` clocks after the last. One block
 * accumulates by itself. Several need an accumulator in the fabric, which a fast clock cuts up.
 */
function accumulate(
  { m, target }: Group,
  [operand, coefficient]: readonly [Signal, Signal],
  type: FixedType,
  { first, busy }: Record<"first" | "busy", Signal>,
): { sum: Signal; latency: number } {
  const isOneBlock = tiling(operand.range, coefficient.range).tiles.length <= 1;
  if (isOneBlock || affords(target, { luts: 6, adder: type.width })) {
    const latency = Math.max(blockRegisters(target, "plain"), FEWEST_REGISTERS);
    const product = operand
      .reg(UNRESET)
      .named("operand")
      .mul(coefficient.reg(UNRESET).named("coefficient"));
    // Restarting while idle too lets the datapath stand still.
    const restart = first.or(busy.not()).delay(latency - 1, UNRESET);
    const next = (total: Signal): Signal =>
      m
        .mux(restart, 0, total)
        .add(product.delay(latency - 2, UNRESET))
        .wrap(type);
    return { sum: m.state(type, next, UNRESET).named("accumulator"), latency };
  }
  const product = cutForClock(m, [operand.mul(coefficient)], busy);
  const pieces = skew(m, { valid: product.valid, data: [product.signals] }, type);
  const sums = ripple(
    m,
    pieces,
    "add",
    (piece) => (plus) =>
      m
        .state(piece.type, (total) => plus(total).wrap(piece.type), { reset: piece.valid.not() })
        .named("accumulator"),
  );
  const { data, valid } = deskew(m, sums);
  return { sum: at(data.flat(), 0), latency: clocksBetween(busy, valid) };
}

/** The signals by which the jobs are stored. */
interface Jobs {
  /** High as a job reads x[n]. `opening` is the same for the first section alone. */
  readonly newest: Signal;
  readonly opening: Signal;
  /** The job is that of the last section. */
  readonly last: Signal;
  /** x[n], while `newest` is high. */
  readonly input: Signal;
  /** y[n] and e[n] of the latest job to finish. */
  readonly results: readonly Signal[];
}

/**
 * x[n-1], x[n-2], y[n-1], y[n-2], e[n-1] and e[n-2]. A job's input and the results of the job before
 * it go onto delay lines together, so every job finds its operands at the same taps.
 */
function pastOperands({ m, format, sections }: Group, jobs: Jobs): Signal[] {
  const { input, results } = jobs;
  const [line, outputs] = [new DelayLine(m, jobs.newest), new DelayLine(m, jobs.opening)];
  const stride = sections.length * format.channels;
  const ages = [1, 2];
  const resultsAt = (word: Signal): Signal[] => ages.map((age) => line.tap(word, age * stride - 1));
  // A section's outputs are the inputs of the next, so only the last needs a line for its own.
  const ownOutputs = (y: Signal): Signal[] =>
    resultsAt(input).map((next, k) =>
      m.mux(jobs.last, outputs.tap(y, at(ages, k) * format.channels), next),
    );
  const operands = [
    ...ages.map((age) => line.tap(input, age * stride)),
    ...results.flatMap((word, k) =>
      k === 0 && sections.length > 1 ? ownOutputs(word) : resultsAt(word),
    ),
  ];
  line.complete();
  outputs.complete();
  return operands;
}

/** `signals` after as many registers as the clock needs, unless the logic behind them has `shape`. */
function inTime(
  { m, target }: Group,
  signals: Signal[],
  shape: PathShape,
): Pick<Cut<FixedType>, "signals" | "latency"> {
  return affords(target, shape) ? { signals, latency: 0 } : cutForClock(m, signals);
}

/** The output of a group, and the fewest clocks that it needs between samples. */
interface Built extends Flowing {
  readonly spacing: number;
}

function sharedGroup(group: Group, input: Flowing): Built {
  const { m, format, cascade, sections } = group;
  const order = orderOf(at(sections, 0));
  const [start, newest, opening, passed] = [m.wire(BIT), m.wire(BIT), m.wire(BIT), m.wire(BIT)];
  const busy = m
    .state(BIT, (now) => start.or(now.and(start.delay(order.length).not())))
    .named("busy");
  const step = counter(m, order.length, busy).value.named("step");
  const slot = counter(m, sections.length * order.length, busy).value.named("slot");
  const section = counter(m, sections.length, newest);

  const held = input.word.reg({ enable: input.valid, reset: false }).named("held");
  const results = resultTypes(cascade).map((type) => m.wire(type));
  const either = m.mux(passed, at(results, 0), held);
  const operand = m.wire(either.type);
  const jobs = { newest, opening, last: section.last, input: operand, results };
  const operands = [held, ...pastOperands(group, jobs)];
  const stored = sections.flatMap((weights) => order.map((k) => at(weights, k)));
  const chosen = inTime(
    group,
    [
      m.select(
        step,
        order.map((k) => at(operands, k)),
      ),
      rom(m, cascade.coefficientType, stored, slot),
    ],
    { luts: 5, toPin: true },
  );
  operand.drive(m.mux(passed, at(results, 0), at(chosen.signals, 0)));

  const toNewest = order.length + chosen.latency;
  const [soon, isFirst] = [start.delay(toNewest - 1), section.value.eq(0)];
  newest.drive(soon.reg().named("newest"));
  opening.drive(soon.and(isFirst).reg().named("opening"));
  passed.drive(soon.and(isFirst.not()).reg().named("passed"));

  const sums = sections.map((weights) =>
    weights.map((weight) => productRange(only(weight), either.range)).reduce(sumRange),
  );
  const fraction = either.type.fraction + cascade.coefficientType.fraction;
  const total = accumulate(
    group,
    [operand, at(chosen.signals, 1)],
    narrowestType(hull(sums), true, fraction),
    {
      first: start.delay(1 + chosen.latency),
      busy: busy.delay(chosen.latency),
    },
  );
  const unlimited = rounded(m, cascade, total.sum);
  const rounding =
    group.target === NO_CLOCK
      ? { signals: unlimited.map((word) => word.reg(UNRESET)), latency: 1 }
      : cutForClock(m, unlimited);
  const limiting = inTime(group, limited(cascade, rounding.signals), { luts: 3 });
  const toResult = total.latency + rounding.latency + limiting.latency + 1;
  const done = newest.delay(toResult - 1).named("done");
  for (const [k, wire] of results.entries())
    wire.drive(at(limiting.signals, k).reg({ enable: done }).named("result"));

  const period = Math.max(CLOCKS_PER_JOB, toNewest, toResult);
  start.drive(input.valid.or(newest.and(section.last.not()).delay(period - toNewest)));
  // A lone section of one channel reads its own results, before it reads x[n].
  const isAlone = sections.length * format.channels === 1;
  return {
    word: at(results, 0),
    valid: newest.and(section.last).delay(toResult),
    latency: input.latency + toNewest + (sections.length - 1) * period + toResult,
    spacing: Math.max(
      sections.length * period,
      isAlone ? toResult + chosen.latency + results.length : 0,
    ),
  };
}

/** The sections on as few multipliers as the clocks between samples allow, if those are enough for one. */
export function sharedSections(all: Omit<Group, "target">, input: Flowing): Flowing | undefined {
  const { spacing } = all.format;
  const build = (size: number, target: Target): Built =>
    chunks(all.sections, size).reduce<Built>(
      (now, sections) => {
        const next = sharedGroup({ ...all, sections, target }, now);
        return { ...next, spacing: Math.max(now.spacing, next.spacing) };
      },
      { ...input, spacing: 1 },
    );
  const most = Math.min(Math.floor((spacing - 1) / CLOCKS_PER_JOB), all.sections.length);
  // Only the built pipeline tells how long a job takes. A module leaves out the cells that nothing reads.
  for (let size = most; size > 0;) {
    const built = build(size, all.m.target);
    if (built.spacing <= spacing) return built;
    size = Math.floor((size * spacing) / built.spacing);
  }
  // More multipliers would not shorten a loop that is longer than the time between samples.
  return most > 0 ? build(most, NO_CLOCK) : undefined;
}
