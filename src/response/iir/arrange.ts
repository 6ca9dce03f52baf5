/** Which zeros go with which poles, and the order of the sections. */
import { present } from "../../support/invariant.js";
import { bestOf, maxOf, sumOf } from "../../support/lists.js";
import { magnitudeAt, outerPole, poleRadius } from "../frequency-response.js";
import { probeFrequencies, type Biquad } from "./biquad.js";

/** From the sharpest resonance down, each pair of poles takes the zeros that cancel it best. */
function paired(sections: readonly Biquad[]): Biquad[] {
  const free = [...sections];
  return sections
    .toSorted((a, b) => poleRadius(b.denominator) - poleRadius(a.denominator))
    .map(({ denominator }) => {
      const { frequency } = outerPole(denominator);
      const nearest = present(
        bestOf(free, ({ numerator }) => [
          Math.log(maxOf(numerator, Math.abs) / (magnitudeAt([{ numerator }], frequency) || 1e-99)),
        ]),
      );
      free.splice(free.indexOf(nearest), 1);
      return { numerator: nearest.numerator, denominator };
    })
    .reverse();
}

/** The logarithm of a null, kept finite so that it can be subtracted again. */
const DEEPEST = -200;

/**
 * Between two sections a word must hold the peak gain of those before it, and its rounding is then
 * raised by the peak gain of those after it. Each next section is the one that keeps that product,
 * the `spread`, least. Gains are logarithms here.
 */
function ordered(sections: readonly Biquad[]): { sections: Biquad[]; spread: number } {
  const frequencies = probeFrequencies(sections);
  const left = sections.map((section) => ({
    section,
    gains: frequencies.map((f) => Math.max(Math.log(magnitudeAt([section], f)), DEEPEST)),
  }));
  const whole = frequencies.map((_, k) => sumOf(left, ({ gains }) => gains[k] ?? 0));
  const peak = (gains: readonly number[]): number => gains.reduce((a, b) => Math.max(a, b));
  let [before, worst] = [frequencies.map(() => 0), -Infinity];
  const order = sections.map(() => {
    const choices = left.map(({ section, gains }, place) => {
      const upTo = before.map((gain, k) => gain + (gains[k] ?? 0));
      const spread = peak(upTo) + peak(whole.map((gain, k) => gain - (upTo[k] ?? 0)));
      return { section, place, upTo, spread };
    });
    const next = present(bestOf(choices, ({ spread }) => [-spread]));
    left.splice(next.place, 1);
    [before, worst] = [next.upTo, Math.max(worst, next.spread)];
    return next.section;
  });
  return { sections: order, spread: worst };
}

/** The same transfer function, in the sections and the order that need the narrowest words. */
export function arrangeSections(sections: readonly Biquad[]): Biquad[] {
  return present(bestOf([sections, paired(sections)].map(ordered), ({ spread }) => [-spread]))
    .sections;
}
