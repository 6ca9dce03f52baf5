/** A section with a multiplier for each coefficient. */
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { BIT } from "../../../src/netlist/types.js";
import { pipelineBehind } from "../../../src/pack/pipeline/expression.js";
import {
  BLOCK_INTERVALS,
  blockPeriod,
  blockRegisters,
  meets,
  pathDelay,
} from "../../../src/stratix10/delays.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { counter, powerOfTwoAtLeast } from "../../parts/counter.js";
import { cutForClock } from "../../parts/cut.js";
import { DelayLine } from "../../parts/delay-line.js";
import { clocksBetween, UNRESET } from "../../parts/pipeline.js";
import { queue, QUEUE_LATENCY } from "../../parts/queue.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import {
  limited,
  resultTypes,
  rounded,
  weightedSum,
  type Cascade,
  type Flowing,
  type Weights,
} from "./cascade.js";

/** How many of the weights multiply inputs. The others close the loop. */
const FORWARD = 3;
/** A multiplier's own registers, which the loop takes if the stream leaves the clocks for them. */
const PRODUCT_REGISTERS = 2;

/** What every part of one section's hardware is built from. */
interface Section {
  readonly m: Scope;
  readonly format: StreamFormat;
  readonly cascade: Cascade;
  readonly weights: Weights;
}

/** A word, and the clocks on which it counts. */
type Word = Omit<Flowing, "latency">;

function forwardSum({ m, format, cascade, weights }: Section, { word, valid }: Word): Word {
  const inputs = new DelayLine(m, valid);
  const history = times(FORWARD, (k) => inputs.tap(word, k * format.channels));
  inputs.complete();
  if (blockRegisters(m.target, "chained") > PRODUCT_REGISTERS) {
    const cut = cutForClock(m, [weightedSum(m, cascade, history, weights)], valid);
    return { word: at(cut.signals, 0), valid: cut.valid };
  }
  const operands = history.map((operand) => operand.reg(UNRESET));
  const pair = weightedSum(m, cascade, operands.slice(0, 2), weights).reg(UNRESET);
  const third = weightedSum(m, cascade, operands.slice(2), weights.slice(2)).reg(UNRESET);
  return { word: pair.add(third).reg(UNRESET), valid: valid.delay(3) };
}

/** The last two of each result, from a line that `valid` advances. */
function pastOf({ m, format }: Section, results: readonly Signal[], valid: Signal): Signal[] {
  const line = new DelayLine(m, valid);
  const taps = results.flatMap((word) => [1, 2].map((k) => line.tap(word, k * format.channels)));
  line.complete();
  return taps;
}

/** The loop closes on the clock of the sample. Its products are ready by then, if there was time. */
function directLoop(section: Section, forward: Word): Word {
  const { m, format, cascade, weights } = section;
  const wires = resultTypes(cascade).map((type) => m.wire(type));
  const past = pastOf(section, wires, forward.valid);
  const feedback = weightedSum(m, cascade, past, weights.slice(FORWARD))
    .delay(Math.min(format.spacing - 1, PRODUCT_REGISTERS))
    .named("feedback");
  const results = limited(cascade, rounded(m, cascade, forward.word.add(feedback)));
  for (const [k, wire] of wires.entries()) wire.drive(at(results, k));
  return { word: at(results, 0).reg({ enable: forward.valid }), valid: forward.valid.reg() };
}

/** Whether `directLoop` fits the clock: a sum of `width` bits, its rounding, and any products that have no registers. */
function directLoopMeets({ m: { target }, format }: Section, width: number): boolean {
  const products = BLOCK_INTERVALS * blockPeriod("chained", target.speedGrade);
  const fabric = pathDelay(target.speedGrade, { adder: width, luts: 5 });
  return meets(
    target,
    format.spacing > PRODUCT_REGISTERS ? Math.max(products, fabric) : products + fabric,
  );
}

/**
 * As `pastOf`, where later channels enter the loop before a result leaves it. Each result waits in
 * a queue until `needed` says that its channel has come round again. The last results mean nothing until `primed`.
 */
function queuedPastOf(
  { m, format: { channels } }: Section,
  results: readonly Signal[],
  valid: Signal,
  needed: Signal,
  primed: Signal,
): Signal[] {
  const waiting = queue(m, powerOfTwoAtLeast(channels + 1), valid, needed.and(primed));
  const line = new DelayLine(m, needed);
  return results.flatMap((word) => {
    const last = waiting.carry(word);
    return [last, line.delay(m.mux(primed, last, 0), channels)];
  });
}

/** The loop with the registers that the clock needs, or else with `most` of them. */
function pipelinedLoop(section: Section, forward: Word, most: number): Word {
  const { m, format, cascade, weights } = section;
  const past = resultTypes(cascade).flatMap((type) => times(2, () => m.wire(type)));
  const { last } = counter(m, format.channels, forward.valid);
  const primed = m.state(BIT, (now) => now.or(last), { enable: forward.valid }).named("primed");
  const known = past.map((word, k) =>
    format.channels > 1 && k % 2 === 0 ? m.mux(primed, word, 0) : word,
  );
  const sum = forward.word.add(weightedSum(m, cascade, known, weights.slice(FORWARD)));
  const logic = limited(cascade, rounded(m, cascade, sum));
  const full = cutForClock(m, logic);
  const latency = Math.min(full.latency, most);
  const results =
    latency === full.latency
      ? full.signals
      : pipelineBehind(
          m.builder,
          logic.map(({ net }) => net),
          { latency, clocking: () => m.clocking(UNRESET, BIT) },
        ).nets.map((net) => m.signal(net));
  const valid = forward.valid.delay(latency);
  const taps =
    latency < format.spacing
      ? pastOf(section, results, valid)
      : queuedPastOf(section, results, valid, forward.valid, primed);
  for (const [k, wire] of past.entries()) wire.drive(at(taps, k));
  return { word: at(results, 0), valid };
}

export function parallelSection(section: Section, input: Flowing): Flowing {
  const { format } = section;
  const forward = forwardSum(section, input);
  // A result is needed when its channel comes round again.
  const spare = Math.max(format.spacing - 1, format.channels * format.spacing - QUEUE_LATENCY);
  const isShort = directLoopMeets(section, forward.word.named("forward").type.width);
  const { word, valid } =
    isShort || spare <= PRODUCT_REGISTERS
      ? directLoop(section, forward)
      : pipelinedLoop(section, forward, spare);
  return {
    word: word.named("section"),
    valid,
    latency: input.latency + clocksBetween(input.valid, valid),
  };
}
