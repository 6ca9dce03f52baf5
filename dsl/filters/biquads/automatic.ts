/** Chooses the scaling, the order and the widths of a cascade that was given no `type`. */
import { fullRange } from "../../../src/netlist/range.js";
import { fixedType, type FixedType } from "../../../src/netlist/types.js";
import { tiling } from "../../../src/pack/fixed/tiling.js";
import { arrangeSections } from "../../../src/response/iir/arrange.js";
import { factorsOf, isFaithful, type Biquad } from "../../../src/response/iir/biquad.js";
import { errorShaping } from "../../../src/response/iir/errors.js";
import { roundingNorms, signalNorms, type Norms } from "../../../src/response/iir/norms.js";
import { roundSections, spreadGain, type ScaledCascade } from "../../../src/response/iir/scale.js";
import { MOST_SECTIONS } from "../../../src/response/noise/follow.js";
import { finestType } from "../../../src/response/quantize.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { fail, problem, type Diagnostic } from "../../../src/support/diagnostics/diagnostic.js";
import { at, present } from "../../../src/support/invariant.js";
import { LIMITS } from "../../../src/support/limits.js";
import { bestOf, sumOf, times } from "../../../src/support/lists.js";
import { checkInteger } from "../../../src/support/options.js";
import type { Level } from "../level.js";
import type { Cascade } from "./cascade.js";
import { responseWarning } from "./forced.js";
import { checkFit, checkStable, checkVanishing } from "./sections.js";

/** The inputs of the two multipliers, and then steps up to all that a double has. */
const COEFFICIENT_WIDTHS = [
  MULTIPLIERS[18].x.signed,
  ...times(10, (k) => MULTIPLIERS[27].x.signed + 3 * k),
];
/** The share of the input's own noise that the roundings may add. */
const NOISE_SHARE = 0.5;
/** An input of a few bits is treated as one of eight, so that errors stay small beside the signal. */
const COARSEST_STEP = 2 ** -7;

export interface Chosen {
  readonly cascade: Cascade;
  /** No error of rounding at the output can be larger, so no limit cycle can be. */
  readonly deadBand: number;
}

/** The fewest fraction bits that keep a cascade's rounding errors below those of its input. */
function sized(
  sections: readonly Biquad[],
  coefficientType: FixedType,
  { integerBits, exponent }: ScaledCascade,
  level: Level,
): Chosen[] {
  const step = Math.min(level.step, COARSEST_STEP * level.amplitude);
  // The input's noise is filtered too, and a narrow filter leaves little of it.
  const passed = Math.min(1, at(signalNorms(sections), -1).noiseGain * 4 ** exponent);
  const total = (norms: readonly Norms[]): Norms => ({
    worstGain: sumOf(norms, ({ worstGain }) => worstGain),
    noiseGain: sumOf(norms, ({ noiseGain }) => noiseGain),
  });
  const plain = total(roundingNorms(sections));
  const shaped = total(roundingNorms(sections, errorShaping));

  return [false, true].map((feedsBack) => {
    for (let fraction = level.fraction; ; fraction++) {
      if (fraction > LIMITS.fraction) {
        fail("limit-exceeded", {
          message: `These sections need words with more than ${LIMITS.fraction} fraction bits.`,
          hint: "Give the filter a gain nearer 1, or its input a binary point nearer its word.",
        });
      }
      const type = fixedType(true, Math.max(integerBits + 1 + fraction, 2), fraction);
      const errorBits = feedsBack ? Math.max(Math.min(coefficientType.fraction, type.width), 0) : 0;
      // What is not fed back is under 2^-errorBits of a step, and its two weights sum to at most 3.
      const leak = errorBits === coefficientType.fraction ? 0 : 3 * 2 ** -errorBits;
      const [gains, lost] = errorBits > 0 ? [shaped, leak] : [plain, 0];
      const own = 2 ** (exponent - fraction);
      const deadBand = own * (gains.worstGain / 2 + lost * plain.worstGain);
      const noise = own ** 2 * (gains.noiseGain + lost ** 2 * plain.noiseGain);
      if (deadBand > step || noise > NOISE_SHARE * passed * step ** 2) continue;
      const rounding = { round: "halfUp", overflow: "saturate" } as const;
      return {
        cascade: { sections, coefficientType, type, errorBits, exponent, ...rounding },
        deadBand,
      };
    }
  });
}

/** Fewer multipliers for a product are better, and then more bits of its coefficient. */
function merits({ cascade: { type, coefficientType } }: Chosen): number[] {
  const { halves, tiles } = tiling(fullRange(type), fullRange(coefficientType));
  return [-halves, -tiles.length, coefficientType.width];
}

/** The cheapest cascade that is true to `ideal`. Error feedback must save a multiplier to be used. */
export function chooseCascade(
  ideal: readonly Biquad[],
  level: Level,
  givenType: FixedType | undefined,
): Chosen & { readonly notes: readonly Diagnostic[] } {
  checkInteger("The number of sections, without a type,", ideal.length, 1, MOST_SECTIONS);
  checkStable(ideal, ideal);
  const scaled = spreadGain(arrangeSections(ideal), level.amplitude);
  const { sections } = scaled;
  // The last numerator is trimmed after the others are rounded, and must still fit.
  const factors = [
    ...sections.flatMap(factorsOf),
    ...at(sections, -1).numerator.map((b) => 1.01 * b),
    1,
  ];
  const types = COEFFICIENT_WIDTHS.map((width) => finestType(factors, width));
  const serves = (type: FixedType): boolean => isFaithful(sections, roundSections(sections, type));
  const cheapest = (choices: readonly FixedType[]): Chosen =>
    present(
      bestOf(
        choices.flatMap((type) => sized(roundSections(sections, type), type, scaled, level)),
        merits,
      ),
    );

  if (givenType) {
    const rounded = roundSections(sections, givenType);
    const hint = "Leave out coefficientType.";
    checkVanishing(rounded, givenType, () => hint);
    checkFit(rounded, givenType);
    checkStable(sections, rounded, givenType);
    const notes = responseWarning(sections, rounded, givenType).map((message) =>
      problem("coefficient-rounded-away", { message, hint }),
    );
    return { ...cheapest([givenType]), notes };
  }
  const least =
    types.find(serves) ??
    fail("unstable-filter", {
      message: `A pole lies too near the unit circle for ${at(types, -1).width}-bit coefficients to place it.`,
      hint: "Decimate first, so that the filter's corner is a larger share of its sample rate.",
    });
  // A word too wide for the small multiplier has the large one anyway, and its coefficient may fill it.
  const larger = least === types[0] ? types.slice(1, 2).filter(serves) : [];
  return { ...cheapest([least, ...larger]), notes: [] };
}
