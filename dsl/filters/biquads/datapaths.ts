import { hull, narrowestType, only, productRange, sumRange } from "../../../src/netlist/range.js";
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { BIT, type FixedType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { counter, countType } from "../../parts/counter.js";
import { DelayLine } from "../../parts/delay-line.js";
import { clocksBetween, registered, UNRESET } from "../../parts/pipeline.js";
import { rom } from "../../parts/table.js";
import { limit, round, type RequantizeOptions } from "../../rounding.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import type { Weights } from "./sections.js";

/** Both datapaths are direct form I with one rounding a section, and give the same bits. */
export interface Cascade extends Required<RequantizeOptions> {
  readonly m: Scope;
  readonly format: StreamFormat;
  readonly type: FixedType;
  readonly coefficientType: FixedType;
}

/** One word of the stream, `latency` clocks after it entered the cascade. */
export interface Flowing {
  readonly word: Signal;
  readonly valid: Signal;
  readonly latency: number;
}

/** One section with a multiplier for each coefficient. */
export function parallelSection(cascade: Cascade, input: Flowing, weights: Weights): Flowing {
  const { m, format, type, coefficientType, round: rounding, overflow } = cascade;
  const { channels, spacing } = format;
  const times = (word: Signal, k: number): Signal =>
    word.mul(m.signal(m.builder.constant(at(weights, k), coefficientType)));

  const inputs = new DelayLine(m, input.valid);
  const history = [0, 1, 2].map((k) => inputs.tap(input.word, k * channels));
  const operands = registered({ valid: input.valid, data: [history] });
  const products = at(operands.data, 0).map(times);
  const halves = registered({
    ...operands,
    data: [[at(products, 0).add(at(products, 1)), at(products, 2)]],
  });
  const forward = registered({
    ...halves,
    data: [[at(halves.data, 0).reduce((a, b) => a.add(b))]],
  });
  const sum = at(at(forward.data, 0), 0).named("forward");
  inputs.complete();

  // Clocks that the stream leaves free go to pipelining the loop.
  const { valid } = forward;
  const outputs = new DelayLine(m, valid);
  const y = m.wire(type);
  const back = [1, 2].map((k) => times(outputs.tap(y, k * channels), 2 + k));
  const feedback = at(back, 0)
    .add(at(back, 1))
    .delay(Math.min(spacing - 1, 2))
    .named("feedback");
  const result = sum.add(feedback).requantize(type, { round: rounding, overflow });
  y.drive(result);
  outputs.complete();
  return {
    word: result.reg({ enable: valid }).named("section"),
    valid: valid.reg(),
    latency: input.latency + clocksBetween(input.valid, valid.reg()),
  };
}

const PRODUCTS = 5;
/** Operand, product, accumulator and rounding registers. */
const MAC_REGISTERS = 4;
const CLOCKS_PER_SECTION = PRODUCTS + MAC_REGISTERS;

/** How many sections one multiplier can work through between two samples. */
export function sectionsPerMultiplier(spacing: number): number {
  return Math.floor((spacing - 1) / CLOCKS_PER_SECTION);
}

/**
 * Several sections on one multiplier. Each sample and each section's result is written in turn to
 * one delay line, on which every section then finds its five operands at the same five taps.
 */
export function sharedSections(
  cascade: Cascade,
  input: Flowing,
  sections: readonly Weights[],
): Flowing {
  const { m, format, type, coefficientType, round: rounding, overflow } = cascade;
  const [result, done] = [m.wire(type), m.wire(BIT)];
  const line = new DelayLine(m, input.valid.or(done).named("write"));
  const written = m.mux(done, result, input.word).named("written");
  const stride = (sections.length + 1) * format.channels;
  const operands = [1, stride + 1, 2 * stride + 1, stride, 2 * stride].map((beats) =>
    line.tap(written, beats),
  );
  line.complete();

  const finished = done.and(counter(m, sections.length, done).last).named("finished");
  const start = line.valid.and(finished.not());
  const first = start.reg().named("first");
  const nextStep = (step: Signal): Signal =>
    m.mux(step.eq(PRODUCTS - 1), 0, step.add(first.or(step.ne(0))).wrap(step.type));
  const step = m.state(countType(PRODUCTS - 1), nextStep).named("step");
  const slot = counter(m, sections.length * PRODUCTS, first.or(step.ne(0))).value.named("slot");

  const coefficient = rom(m, coefficientType, sections.flat(), slot)
    .reg(UNRESET)
    .named("coefficient");
  const product = m
    .select(step, operands)
    .reg(UNRESET)
    .named("operand")
    .mul(coefficient)
    .reg(UNRESET);
  const sums = sections.map((weights) =>
    weights.map((weight) => productRange(only(weight), written.range)).reduce(sumRange),
  );
  const sumType = narrowestType(hull(sums), true, product.type.fraction);
  const restart = first.delay(2, UNRESET);
  const sum = m
    .state(sumType, (total) => m.mux(restart, 0, total).add(product).wrap(sumType), UNRESET)
    .named("accumulator");
  const rounded = m
    .signal(round(m.builder, sum.net, type.fraction, rounding))
    .reg(UNRESET)
    .named("rounded");
  const limited = m.signal(limit(m.builder, rounded.net, type, overflow));
  result.drive(limited);
  done.drive(start.delay(CLOCKS_PER_SECTION).named("done"));
  return {
    word: limited.reg(UNRESET),
    valid: finished.reg(),
    latency: input.latency + sections.length * CLOCKS_PER_SECTION + 1,
  };
}
