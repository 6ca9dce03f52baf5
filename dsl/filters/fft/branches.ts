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
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { mapWords } from "../../stream.js";
import { beatsInFrame, type Layout } from "./layout.js";
import { computed, READ_CLOCKS, withLead, type Pipe } from "./pipe.js";
import { weightReader } from "./weights.js";

export interface Branches {
  readonly type: FixedType;
  /** Stored integers, as `taps[age][index]`: the weight of that index in the frame `age` frames ago. */
  readonly taps: readonly (readonly bigint[])[];
}

/** Index j of a frame holds the sample that is N - j before the frame's own, which is at index 0. */
export function branchesOf(prototype: readonly bigint[], type: FixedType, size: number): Branches {
  const taps = chunks(prototype, size).map((row) =>
    times(size, (index) => row[(size - index) % size] ?? 0n),
  );
  return { type, taps };
}

/** What a branch can give. It is narrower than the sum of the largest tap of each age would suggest. */
export function branchRange({ taps }: Branches, input: Range): Range {
  const samples = hull([input, only(0n)]);
  return hull(
    at(taps, 0).map((_, index) =>
      taps.map((row) => productRange(samples, only(at(row, index)))).reduce(sumRange),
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
  branches: Branches,
  range: Range,
): Pipe {
  const pipe = withLead(input, READ_CLOCKS);
  const weightOf = weightReader(m, layout, pipe.valid, branches.type);
  const line = new DelayLine(m, pipe.valid.delay(pipe.lead));
  const sums = mapWords(pipe.data, (word, lane) => {
    const products = branches.taps.map((row, age) =>
      line.tap(word, age * beatsInFrame(layout)).mul(weightOf(row, lane)),
    );
    const sum = balancedSum(products);
    return sum.wrap(narrowestType(range, true, word.type.fraction + branches.type.fraction));
  });
  line.complete();
  return computed(m, pipe, sums);
}
