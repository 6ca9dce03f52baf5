import { at } from "../../../src/support/invariant.js";
import type { Scope } from "../../scope.js";
import type { Sample } from "../../stream.js";
import { Halves, HALVES_LEAD } from "./halves.js";
import { beatsApart, laneBit, partnerOf, type Layout } from "./layout.js";
import { withLead, type Pipe } from "./pipe.js";

/**
 * A delay commutator, which exchanges a bit that chooses the beat with one that chooses the lane.
 * With A, B, C and D each half a block long:
 *
 *   upper lane   A B   becomes   A C
 *   lower lane   C D             B D
 */
export function commutated(
  m: Scope,
  layout: Layout,
  input: Pipe,
  beatBit: number,
  bit: number,
): Pipe {
  const pipe = withLead(input, HALVES_LEAD);
  const halves = new Halves(m, pipe.valid, beatsApart(layout, beatBit), 0, layout.spacing);
  const data: Sample[] = [];
  pipe.data.forEach((sample, lane) => {
    if (laneBit(layout, lane, bit)) return;
    const partner = partnerOf(layout, lane, bit);
    const pairs = sample.map((upper, part) => {
      const lower = at(at(pipe.data, partner), part);
      const { kept, leave } = halves.slot(upper, upper.type);
      return [
        m.mux(halves.draining, halves.firstHalf(lower), kept),
        m.mux(halves.draining, leave(lower), upper),
      ] as const;
    });
    data[lane] = pairs.map(([upper]) => upper);
    data[partner] = pairs.map(([, lower]) => lower);
  });
  return halves.output(pipe, data);
}
