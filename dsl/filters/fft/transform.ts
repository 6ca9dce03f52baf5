/** The hardware of a plan. */
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import type { Scope } from "../../scope.js";
import { feedbackButterflies, laneButterflies } from "./butterflies.js";
import { commutated } from "./commutator.js";
import type { Layout } from "./layout.js";
import { rounded, withLead, type Pipe } from "./pipe.js";
import type { Pass, Plan } from "./plan.js";
import { inNaturalOrder } from "./reorder.js";
import { rotated } from "./rotator.js";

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

function passed(m: Scope, layout: Layout, input: Pipe, pass: Pass): Pipe {
  const homes = homesOf(layout, pass);
  const moved = (pipe: Pipe): Pipe =>
    [pass.high, pass.low].reduce(
      (now, bit, layer) =>
        bit === homes[layer] ? now : commutated(m, layout, now, bit, at(homes, layer)),
      pipe,
    );
  const butterflies = (pipe: Pipe, layer: number): Pipe => {
    const bit = at(homes, layer);
    return bit < layout.laneBits
      ? laneButterflies(m, layout, pipe, bit, homes[layer - 1])
      : feedbackButterflies(m, layout, pipe, bit, layer > 0);
  };
  const turned = pass.rotation
    ? rotated(m, layout, moved(input), pass, pass.rotation, homes)
    : input;
  const summed = times(pass.high - pass.low + 1, (layer) => layer).reduce(butterflies, turned);
  return moved(rounded(m, summed, pass.type));
}

/** The transform of each frame of a real or complex pipe, with `valid` and the data on one clock. */
export function transformed(m: Scope, plan: Plan, layout: Layout, input: Pipe): Pipe {
  // Exchanging the parts before and after a transform makes it the inverse.
  const oriented = (pipe: Pipe): Pipe =>
    plan.inverse ? { ...pipe, data: pipe.data.map((sample) => sample.toReversed()) } : pipe;
  const data = input.data.map((sample) => [at(sample, 0), sample[1] ?? m.constant(0, plan.input)]);
  const first = oriented(rounded(m, { ...input, data }, plan.input));
  const bins = plan.passes.reduce((pipe, pass) => passed(m, layout, pipe, pass), first);
  return withLead(oriented(plan.natural ? inNaturalOrder(m, layout, bins) : bins), 0);
}
