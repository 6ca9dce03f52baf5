import { BIT } from "../../../src/netlist/types.js";
import { holds, MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { at } from "../../../src/support/invariant.js";
import { maxOf, times } from "../../../src/support/lists.js";
import { later } from "../../parts/pipeline.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import type { Sample } from "../../stream.js";
import type { Layout } from "./layout.js";
import { advanced, cut, isConstant, rounded, withLead, type Pipe } from "./pipe.js";
import type { Pass, Rotation } from "./plan.js";
import { indexBits } from "./position.js";
import { twiddlesFor } from "./twiddles.js";

interface Product {
  readonly words: Sample;
  readonly clocks: number;
}

function isZero({ range }: Signal): boolean {
  return range.min === 0n && range.max === 0n;
}

/**
 * (re + j im)(cos - j sin). Four 18 x 19 products take two blocks. Wider words take a block for each
 * product, so as long as they fit its pre-adder, one product is traded for three additions. If lanes
 * may share a twiddle factor, its sum and difference are made once, in the fabric.
 */
function product(m: Scope, sample: Sample, factor: Sample, mayShare: boolean): Product {
  const [re, im, cos, sin] = [at(sample, 0), at(sample, 1), at(factor, 0), at(factor, 1)];
  if (isZero(sin) && isConstant(cos) && cos.range.min > 0n) return { words: sample, clocks: 0 };
  const after = (wait: number, parts: Sample): Product => {
    const { words, clocks } = cut(m, [parts]);
    return { words: at(words, 0), clocks: wait + clocks };
  };
  const wide = !holds(MULTIPLIERS[18].y, re.type) && holds(MULTIPLIERS[27].preAdded, re.type);
  if (!wide || [...sample, ...factor].some(isZero))
    return after(0, [re.mul(cos).add(im.mul(sin)), im.mul(cos).sub(re.mul(sin))]);

  const wait = Number(mayShare);
  const held = (word: Signal): Signal => later(word, wait);
  const common = held(re).add(held(im)).mul(held(cos));
  return after(wait, [
    common.add(held(sin.sub(cos)).mul(held(im))),
    common.sub(held(sin.add(cos)).mul(held(re))),
  ]);
}

/** Multiplies each sample by its twiddle factor. The pass's two bits are now the bits `high` and `low`. */
export function rotated(
  m: Scope,
  layout: Layout,
  input: Pipe,
  { high: top }: Pass,
  rotation: Rotation,
  [high, low]: readonly [number, number],
): Pipe {
  // How far ahead the tables must be addressed is known only once they are built.
  const valid = m.wire(BIT);
  const bitOf = indexBits(m, layout, valid, Math.max(high, low) < layout.laneBits ? top + 1 : low);
  const places = input.data.map((_, lane) => ({
    digit: m.concat(bitOf(lane, high), bitOf(lane, low)),
    // The earlier passes have left the bin's number above the pass's bits, in reverse.
    frequency: m.concat(...times(layout.bits - top - 1, (bit) => bitOf(lane, top + 1 + bit))),
  }));
  const twiddles = twiddlesFor(m, rotation, places);
  const pipe = withLead(input, twiddles.clocks);
  valid.drive(pipe.valid);
  const lanes = pipe.data.map((sample, lane) =>
    product(m, sample, at(twiddles.words, lane), pipe.data.length > 1),
  );
  const clocks = maxOf(lanes, (lane) => lane.clocks);
  const data = lanes.map((lane) => lane.words.map((word) => later(word, clocks - lane.clocks)));
  return rounded(m, advanced(pipe, data, clocks), rotation.type);
}
