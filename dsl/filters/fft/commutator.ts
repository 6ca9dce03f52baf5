import { at } from "../../../src/support/invariant.js";
import type { Scope } from "../../scope.js";
import type { Sample } from "../../stream.js";
import { Halves, leadFor } from "./halves.js";
import { beatsApart, laneBit, partnerOf, type Layout } from "./layout.js";
import { withLead, type Pipe } from "./pipe.js";
import { unit } from "./unit.js";

/**
 * A delay commutator on each pair of lanes that differ in `bit`. A, B, C and D each last `length` beats:
 *
 *   upper lane   A B   becomes   A C
 *   lower lane   C D             B D
 */
function commutators(m: Scope, layout: Layout, input: Pipe, length: number, bit: number): Pipe {
  const pipe = withLead(input, leadFor(m, length));
  const halves = new Halves(m, pipe.valid, length, 0, layout.spacing);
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

/** Exchanges a bit of the index that chooses the beat with one that chooses the lane. */
export function commutated(
  m: Scope,
  layout: Layout,
  input: Pipe,
  beatBit: number,
  bit: number,
): Pipe {
  const delay = beatsApart(layout, beatBit);
  const info = {
    kind: "commutator",
    summary: `lanes ${layout.abreast * 2 ** bit} apart`,
    delay,
  } as const;
  return unit(m, `commutator${delay}`, info, input, (scope, pipe) =>
    commutators(scope, layout, pipe, delay, bit),
  );
}
