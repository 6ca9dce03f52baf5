/** The polyphase filter in front of a channeliser's transform. One set of multipliers serves every branch in turn. */
import {
  hull,
  narrowestType,
  only,
  productRange,
  sumRange,
  type Range,
} from "../../../src/netlist/range.js";
import type { FixedType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { chunks, times } from "../../../src/support/lists.js";
import { DelayLine } from "../../parts/delay-line.js";
import { UNRESET } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { mapWords } from "../../stream.js";
import { beatsInFrame, type Layout } from "./layout.js";
import { computed, type Pipe } from "./pipe.js";
import { withWeights, type Weights } from "./weights.js";

/**
 * The taps as a list for the latest frame, one for the frame before it, and so on. Index j of a frame
 * holds the sample that is N - j before the one that completes it, which has index 0.
 */
export function branchesOf(prototype: readonly bigint[], type: FixedType, size: number): Weights {
  const lists = chunks(prototype, size).map((row) =>
    times(size, (index) => row[(size - index) % size] ?? 0n),
  );
  return { type, lists };
}

/** What a branch can give. It is narrower than the sum of the largest tap of each age would suggest. */
export function branchRange({ lists }: Weights, input: Range): Range {
  const samples = hull([input, only(0n)]);
  return hull(
    at(lists, 0).map((_, index) =>
      lists.map((row) => productRange(samples, only(at(row, index)))).reduce(sumRange),
    ),
  );
}

function balancedSum(terms: readonly Signal[]): Signal {
  if (terms.length === 1) return at(terms, 0);
  return balancedSum(chunks(terms, 2).map((pair) => pair.reduce((a, b) => a.add(b))));
}

export function filtered(
  m: Scope,
  layout: Layout,
  input: Pipe,
  branches: Weights,
  range: Range,
): Pipe {
  const { pipe, weights } = withWeights(m, layout, input, branches);
  const valid = pipe.valid.delay(pipe.lead);
  // No beat comes on the clock after a reset, so the history can take it from a register.
  const sums = m.within({ reset: m.rst.reg(UNRESET) }, () => {
    const line = new DelayLine(m, valid);
    const result = mapWords(pipe.data, (word, lane) => {
      const products = at(weights, lane).map((weight, age) =>
        line.tap(word, age * beatsInFrame(layout)).mul(weight),
      );
      return balancedSum(products).wrap(
        narrowestType(range, true, word.type.fraction + branches.type.fraction),
      );
    });
    line.complete();
    return result;
  });
  return computed(m, { ...pipe, valid: valid.reg(), lead: -1 }, sums);
}
