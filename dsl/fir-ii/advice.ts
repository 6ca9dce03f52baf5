/** What would be cheaper or more accurate, for a user who need not match the old core's bits. */
import { elaborate } from "../../src/elaborate.js";
import { estimate } from "../../src/estimate/estimate.js";
import { bitLength } from "../../src/netlist/range.js";
import { at } from "../../src/support/invariant.js";
import { sumOf } from "../../src/support/lists.js";
import { counted, figure } from "../../src/support/text.js";
import { COEFFICIENT_BITS } from "../filters/coefficient-type.js";
import type { FirIICore } from "./arithmetic.js";
import { designOf, designOptionsOf } from "./design.js";

function blocksOf(core: FirIICore): number {
  const options = { ...designOptionsOf(core), bus: undefined, coefficientPort: undefined };
  return estimate(elaborate(designOf(core, options))).dspBlocks.placed;
}

/** The typed taps, rounded to nearest in `width` bits with the same full scale. */
function rounded(core: FirIICore, width: number): FirIICore {
  const { settings, coefficientType } = core;
  const limit = 2 ** (width - 1);
  const factors = core.factors.map((factor) => factor * 2 ** (width - coefficientType.width));
  const banks = settings.banks.map((bank, index) =>
    bank.map((tap) => {
      const size = Math.min(Math.round(Math.abs(tap) * at(factors, index)), limit - 1);
      return Math.sign(tap) * size + 0;
    }),
  );
  const fraction = coefficientType.fraction + width - coefficientType.width;
  return { ...core, banks, factors, coefficientType: { ...coefficientType, width, fraction } };
}

/** The power of the taps' errors, in decibels below that of the typed taps. */
function accuracyOf({ settings, banks, factors }: FirIICore): number {
  const errors = settings.banks.flatMap((bank, index) =>
    bank.map((tap, k) => tap - at(at(banks, index), k) / at(factors, index)),
  );
  const power = (values: readonly number[]): number => sumOf(values, (value) => value ** 2);
  return 10 * Math.log10(power(settings.banks.flat()) / power(errors));
}

/** Beyond this, the errors are those of double precision. */
const EXACT_DECIBELS = 250;

function tapAdvice(core: FirIICore): string[] {
  const { width } = core.coefficientType;
  const [accuracy, blocks] = [accuracyOf(core), blocksOf(core)];
  const errors = (decibels: number): string =>
    decibels < EXACT_DECIBELS ? `errors ${decibels.toFixed(1)} dB below the taps` : "no error";
  const trials = [...new Set([width, COEFFICIENT_BITS])].flatMap((bits) => {
    const trial = rounded(core, bits);
    const better = accuracy < EXACT_DECIBELS && accuracyOf(trial) >= accuracy + 1;
    // Halves that round apart would break a promise of symmetry.
    const loose = { ...trial, settings: { ...trial.settings, symmetry: "none" as const } };
    const cost =
      better || bits < width
        ? blocksOf(core.settings.symmetry === "none" || isMirrored(trial) ? trial : loose)
        : blocks;
    if (!(better || cost < blocks)) return [];
    return `Rounded to nearest in ${bits} bits, they would have ${errors(accuracyOf(trial))}, on ${counted(cost, "DSP block")}.`;
  });
  if (trials.length === 0) return [];
  const now = `FIR II truncates the taps to ${width} bits, with ${errors(accuracy)}, on ${counted(blocks, "DSP block")}.`;
  return [[now, ...trials, "Give fir() the taps as you typed them, and it rounds them."].join(" ")];
}

function isMirrored({ banks }: FirIICore): boolean {
  return banks.every((bank) =>
    bank.every((tap, k) => Math.abs(tap) === Math.abs(at(bank, -1 - k))),
  );
}

function outputAdvice({ settings, peak, outputSteps }: FirIICore): string[] {
  const { lowBits, highBits } = settings;
  const { type, overflow } = at(outputSteps, -1);
  const half = lowBits.rounded ? (1n << BigInt(lowBits.removed)) >> 1n : 0n;
  const needed = bitLength((peak + half) >> BigInt(lowBits.removed)) + 1;
  return [
    needed < type.width &&
      `The output has ${type.width} bits, but no input can fill more than ${needed}. A narrower type in requantize() loses nothing.`,
    needed > type.width &&
      overflow === "wrap" &&
      highBits.removed > 0 &&
      `The output wraps around on loud inputs, which can need ${needed} bits where it has ${type.width}. overflow: "saturate" would clip them instead.`,
    lowBits.removed > 0 &&
      !lowBits.rounded &&
      `Dropping ${counted(lowBits.removed, "low bit")} lowers the output by up to half a step on average. round: "halfEven" has no such offset.`,
  ].filter((sentence) => sentence !== false);
}

function scalingAdvice({ settings, factors, coefficientType }: FirIICore): string[] {
  const gains = factors.map((factor) => factor * 2 ** -coefficientType.fraction);
  const [least, most] = [
    gains.reduce((a, b) => Math.min(a, b)),
    gains.reduce((a, b) => Math.max(a, b)),
  ];
  if (!settings.autoScaled || gains.every((gain) => Number.isInteger(Math.log2(gain)))) return [];
  const by = least === most ? figure(most) : `${figure(least)} to ${figure(most)}, by bank`;
  return [
    `FIR II's automatic scaling multiplies the filter's gain by ${by}. Given the taps as you typed them, fir() keeps their gain.`,
  ];
}

export function adviceOn(core: FirIICore): string[] {
  return [...tapAdvice(core), ...scalingAdvice(core), ...outputAdvice(core)];
}
