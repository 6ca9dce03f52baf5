import { at } from "../../support/invariant.js";
import { checkFinite, checkPositive } from "../../support/options.js";
import { fromDecibels } from "../frequency-response.js";
import { IirDesign } from "./design.js";
import { checkDecibels, readFrequencies, readOptions, type ResponseOptions } from "./options.js";
import { bilinear, prewarped, sectionRow } from "./sections.js";

/** The options of `peaking`, `lowShelf` and `highShelf`. */
export interface EqualizerOptions extends ResponseOptions {
  /** The centre of a peak, or the midpoint of a shelf's slope. */
  readonly frequency: number;
  /** The boost, or if negative the cut. */
  readonly decibels: number;
  /** The sharpness. The default, the root of a half, is the steepest shelf without a bump. */
  readonly q?: number;
}

type Quadratic = readonly [s2: number, s1: number, s0: number];

/** An analogue section at 1 radian per second, from the square root of its boost. */
type Analogue = (root: number, q: number) => { above: Quadratic; below: Quadratic };

function equalizer(owner: string, options: EqualizerOptions, analogue: Analogue): IirDesign {
  const { given, gain } = readOptions(owner, options, ["frequency", "decibels", "q"]);
  const centre = readFrequencies(owner, given, [
    checkFinite(`${owner}'s frequency`, given.frequency),
  ]);
  const decibels = checkDecibels(`${owner}'s decibels`, given.decibels, checkFinite);
  const q = checkPositive(`${owner}'s q`, given.q ?? Math.SQRT1_2);
  const { above, below } = analogue(fromDecibels(decibels / 2), q);
  return new IirDesign((context) => {
    const w = prewarped(at(centre(context), 0));
    const digital = ([s2, s1, s0]: Quadratic): number[] => bilinear(s2, s1 * w, s0 * w * w);
    return {
      sections: [sectionRow({ numerator: digital(above), denominator: digital(below) }, gain)],
    };
  });
}

/** One section that boosts or cuts around `frequency`. */
export function peaking(options: EqualizerOptions): IirDesign {
  return equalizer("peaking", options, (root, q) => ({
    above: [1, root / q, 1],
    below: [1, 1 / (root * q), 1],
  }));
}

/** One section that boosts or cuts below `frequency`. */
export function lowShelf(options: EqualizerOptions): IirDesign {
  return equalizer("lowShelf", options, (root, q) => ({
    above: [1, Math.sqrt(root) / q, root],
    below: [1, 1 / (Math.sqrt(root) * q), 1 / root],
  }));
}

/** One section that boosts or cuts above `frequency`. */
export function highShelf(options: EqualizerOptions): IirDesign {
  return equalizer("highShelf", options, (root, q) => ({
    above: [root, Math.sqrt(root) / q, 1],
    below: [1 / root, 1 / (Math.sqrt(root) * q), 1],
  }));
}
