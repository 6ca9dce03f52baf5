/** Integrators and combs, a clock each. Sums wrap, which is harmless once the last one fits. */
import type { FixedType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { groupBy, times } from "../../../src/support/lists.js";
import { registeredForClock } from "../../parts/cut.js";
import { DelayLine } from "../../parts/delay-line.js";
import { UNRESET } from "../../parts/pipeline.js";
import { deskew, ripple, skew, truncated, type Piece } from "../../parts/skewed.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import { mapWords, type Beat, type ValidBeat } from "../../stream.js";
import { laneLayout } from "../lane-layout.js";

/** `word` modulo `type`. One that is narrower stays so. */
function within(word: Signal, type: FixedType): Signal {
  const isLonger = word.type.width > type.width || word.type.fraction > type.fraction;
  return isLonger ? word.wrap(type) : word;
}

/** The word of the sample that is `back` places before `lane` in the stream, and how many beats ago it came. */
function earlier(data: Beat, lane: number, part: number, back: number): [Signal, number] {
  const beats = Math.max(Math.ceil((back - lane) / data.length), 0);
  return [at(at(data, lane - back + beats * data.length), part), beats];
}

function primeFactors(count: number): number[] {
  for (let factor = 2; factor <= count; factor++)
    if (count % factor === 0) return [factor, ...primeFactors(count / factor)];
  return [];
}

/** Each sample plus the `length - 1` before it in its channel, as sums of pairs where it can be. */
function movingSum(
  m: Scope,
  input: ValidBeat,
  channels: number,
  length: number,
  type: FixedType,
): ValidBeat {
  let stride = channels;
  return primeFactors(length).reduce((beat, terms) => {
    const line = new DelayLine(m, beat.valid);
    const sums = mapWords(beat.data, (_, lane, part) =>
      times(terms, (k) => line.tap(...earlier(beat.data, lane, part, k * stride))).reduce((a, b) =>
        a.add(b),
      ),
    );
    line.complete();
    stride *= terms;
    return registeredForClock(m, { ...beat, data: sums }, (sum) => within(sum, type), "moving_sum");
  }, input);
}

/** Sections of one kind in a row, each of which first drops the bits that its type has not. */
function inPieces(
  m: Scope,
  input: ValidBeat,
  types: readonly FixedType[],
  section: (pieces: readonly Piece[]) => Piece[],
): ValidBeat {
  const first = at(types, 0);
  const pieces = skew(
    m,
    { ...input, data: mapWords(input.data, (word) => within(word, first)) },
    first,
  );
  return deskew(
    m,
    types.reduce((now, { fraction }) => section(truncated(now, fraction)), pieces),
  );
}

/**
 * With K samples of a channel in a beat, 1 / (1 - z^-1) is a moving sum of K samples and then
 * 1 / (1 - z^-K), which is a loop for each lane. Between two truncations the moving sums go first,
 * where the words are narrow.
 */
export function integrators(
  m: Scope,
  input: ValidBeat,
  channels: number,
  types: readonly FixedType[],
): ValidBeat {
  const { samples, turns } = laneLayout({ channels, lanes: input.data.length });
  const integrate = (pieces: readonly Piece[]): Piece[] =>
    ripple(m, pieces, "add", ({ valid, type }) => {
      const line = new DelayLine(m, valid);
      return (plus) => {
        const before = m.wire(type);
        const sum = plus(before).wrap(type).reg({ enable: valid }).named("integrator");
        before.drive(line.delay(sum, turns - 1));
        return sum;
      };
    });
  const runs = samples > 1 ? [...groupBy(types, ({ fraction }) => fraction).values()] : [types];
  return runs.reduce((beat, run) => {
    const narrowed = { ...beat, data: mapWords(beat.data, (word) => within(word, at(run, 0))) };
    const summed = run.reduce<ValidBeat>(
      (now, type) => movingSum(m, now, channels, samples, type),
      narrowed,
    );
    return inPieces(m, summed, run, integrate);
  }, input);
}

/** Each takes from a sample the one that came `back` places before it in the stream. */
export function combs(
  m: Scope,
  input: ValidBeat,
  back: number,
  types: readonly FixedType[],
): ValidBeat {
  return inPieces(m, input, types, (pieces) =>
    ripple(m, pieces, "sub", ({ valid, data }) => {
      const line = new DelayLine(m, valid);
      return (minus, lane, part) =>
        minus(line.delay(...earlier(data, lane, part, back)))
          .reg(UNRESET)
          .named("comb");
    }),
  );
}
