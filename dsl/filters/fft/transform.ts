/** The hardware of a plan. */
import { at } from "../../../src/support/invariant.js";
import { grouped } from "../../../src/support/text.js";
import type { Scope } from "../../scope.js";
import { feedbackButterflies, laneButterflies } from "./butterflies.js";
import { commutated } from "./commutator.js";
import { beatsApart, type Layout } from "./layout.js";
import { dropsBits, rounded, withLead, type Pipe } from "./pipe.js";
import type { Pass, Plan } from "./plan.js";
import { inNaturalOrder } from "./reorder.js";
import { rotated } from "./rotator.js";
import { unit } from "./unit.js";

/** From four lanes on, the passes that have a rotation are feed-forward. */
export function isFeedForward({ laneBits }: Layout): boolean {
  return laneBits >= 2;
}

/**
 * Where the bits of a pass are while it works. A quarter of its twiddle factors are 1: those of the
 * samples in which both bits are 0. With the bits in the lanes, one lane in four needs no rotator.
 */
function homesOf(layout: Layout, { high, low, rotation }: Pass): readonly [number, number] {
  if (!rotation || !isFeedForward(layout) || high < layout.laneBits) return [high, low];
  return low < layout.laneBits ? [0, low] : [1, 0];
}

/** The first or the second layer of a pass's butterflies. The last one rounds. */
function butterflies(m: Scope, layout: Layout, input: Pipe, pass: Pass, layer: number): Pipe {
  const homes = homesOf(layout, pass);
  const home = at(homes, layer);
  const bit = pass.high - layer;
  const delay = home < layout.laneBits ? undefined : beatsApart(layout, home);
  const summary = `${grouped(2 ** bit)} apart${layer > 0 ? ", with −j" : ""}`;
  return unit(
    m,
    `butterfly${2 ** bit}`,
    { kind: "butterfly", summary, delay },
    input,
    (scope, pipe) => {
      const results =
        delay === undefined
          ? laneButterflies(scope, layout, pipe, home, homes[layer - 1])
          : feedbackButterflies(scope, layout, pipe, home, layer > 0);
      return bit === pass.low ? rounded(scope, results, pass.type) : results;
    },
  );
}

function passed(m: Scope, layout: Layout, input: Pipe, pass: Pass): Pipe {
  const { high, low, rotation } = pass;
  const homes = homesOf(layout, pass);
  const bits = high === low ? [high] : [high, low];
  /** Takes the pass's bits to their homes, or back. */
  const moved = (start: Pipe): Pipe =>
    bits.reduce(
      (pipe, bit, layer) =>
        bit === homes[layer] ? pipe : commutated(m, layout, pipe, bit, at(homes, layer)),
      start,
    );
  let pipe = moved(input);
  if (rotation) {
    const info = { kind: "rotator", summary: `${grouped(rotation.roots)} roots of unity` } as const;
    pipe = unit(m, `rotator${rotation.roots}`, info, pipe, (scope, given) =>
      rotated(scope, layout, given, pass, rotation, homes),
    );
  }
  return moved(bits.reduce((given, _, layer) => butterflies(m, layout, given, pass, layer), pipe));
}

/** The transform of each frame of a real or complex pipe, with `valid` and the data on one clock. */
export function transformed(m: Scope, plan: Plan, layout: Layout, input: Pipe): Pipe {
  // Exchanging the parts before and after a transform makes it the inverse.
  const oriented = (pipe: Pipe): Pipe =>
    plan.inverse ? { ...pipe, data: pipe.data.map((sample) => sample.toReversed()) } : pipe;
  const round = (scope: Scope, pipe: Pipe): Pipe => rounded(scope, pipe, plan.input);
  const info = { kind: "rounding", summary: `to ${plan.input.width} bits` } as const;
  const narrow = dropsBits(input, plan.input)
    ? unit(m, "rounding", info, input, round)
    : round(m, input);
  const data = narrow.data.map((sample) => [at(sample, 0), sample[1] ?? m.constant(0, plan.input)]);
  const bins = plan.passes.reduce(
    (pipe, pass) => passed(m, layout, pipe, pass),
    oriented({ ...narrow, data }),
  );
  return withLead(oriented(plan.natural ? inNaturalOrder(m, layout, bins) : bins), 0);
}
