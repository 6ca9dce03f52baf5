/** FIR II's own way from typed taps to integers, and from their sum to its output. */
import type { FirIIProject } from "../../src/files/fir-ii/project.js";
import { refuseSetting, settingsOf, type FirIISettings } from "../../src/files/fir-ii/settings.js";
import { bitLength } from "../../src/netlist/range.js";
import { fixedType, type FixedType } from "../../src/netlist/types.js";
import { at } from "../../src/support/invariant.js";
import { maxOf, sumOf, times } from "../../src/support/lists.js";
import { MIRROR_SIGNS } from "../filters/fir/taps.js";
import type { RequantizeOptions } from "../rounding.js";

export interface OutputStep extends Required<RequantizeOptions> {
  readonly type: FixedType;
}

/** All that a design needs to compute what a FIR II core does. */
export interface FirIICore {
  readonly project: FirIIProject;
  readonly settings: FirIISettings;
  readonly input: FixedType;
  readonly coefficientType: FixedType;
  /** Stored integers. */
  readonly banks: readonly (readonly number[])[];
  /** What each bank's typed taps were multiplied by. */
  readonly factors: readonly number[];
  /** No sum of products is larger in magnitude. */
  readonly peak: bigint;
  readonly outputSteps: readonly OutputStep[];
}

const WIDEST_TAP = 32;

const lowest = (taps: readonly number[]): number => taps.reduce((a, b) => Math.min(a, b));
const highest = (taps: readonly number[]): number => taps.reduce((a, b) => Math.max(a, b));

/** Fractional taps get integer bits only for a positive peak: a larger negative one gets none. */
function tapWidth({ coefficient, banks }: FirIISettings): number {
  if ("width" in coefficient) return coefficient.width;
  const [low, high] = [Math.trunc(lowest(banks.flat())), Math.trunc(highest(banks.flat()))];
  return 1 + coefficient.fraction + (high > 0 && high >= -low ? bitLength(BigInt(high)) : 0);
}

/** Stretches a bank until its peak is at full scale. */
function autoFactor(bank: readonly number[], width: number): number {
  const [low, high] = [Math.abs(lowest(bank)), Math.abs(highest(bank))];
  if (low > high) return 2 ** (width - 1) / low;
  return high === 0 ? 1 : (2 ** (width - 1) - 1) / high;
}

/**
 * FIR II keeps only the first half of a symmetric filter. Halves that were typed alike but for
 * their last digit can be a step apart once they are truncated.
 */
function mirrored(
  taps: readonly number[],
  project: FirIIProject,
  { symmetry }: FirIISettings,
): readonly number[] {
  if (symmetry === "none") return taps;
  return taps.map((tap, k) => {
    const partner = taps.length - 1 - k;
    const expected = MIRROR_SIGNS[symmetry] * at(taps, partner) + 0;
    if (Math.abs(tap - expected) > 1)
      refuseSetting(
        project,
        "symmetryMode",
        `but tap ${k} becomes ${tap} and tap ${partner} becomes ${at(taps, partner)}`,
        "Correct the taps, or choose no symmetry.",
      );
    return k <= partner ? tap : expected;
  });
}

function checkBand(taps: readonly number[], project: FirIIProject, { band }: FirIISettings): void {
  const centre = (taps.length - 1) / 2;
  const stray = taps.findIndex((tap, k) => tap !== 0 && k !== centre && (k - centre) % band === 0);
  if (band === 1 || stray < 0) return;
  refuseSetting(
    project,
    "L_bandsFilter",
    `but tap ${stray}, which FIR II would leave out, is not zero`,
    "Correct the taps, or choose all taps.",
  );
}

/**
 * Low bits go first, and then high bits. FIR II does not check unscaled taps against their width,
 * so with those the sum can outgrow its own word, and wraps. Its rounding holds at the maximum.
 */
function outputSteps(
  { lowBits, highBits }: FirIISettings,
  sum: FixedType,
  peak: bigint,
): OutputStep[] {
  const rounded = fixedType(true, sum.width - lowBits.removed, sum.fraction - lowBits.removed);
  const type = { ...rounded, width: rounded.width - highBits.removed };
  const round = lowBits.rounded && lowBits.removed > 0 ? "halfAwayFromZero" : "floor";
  const overflow = highBits.saturated && highBits.removed > 0 ? "saturate" : "wrap";
  const fits = bitLength(peak + ((1n << BigInt(lowBits.removed)) >> 1n)) < sum.width;
  if (fits || (round === "floor" && overflow === "wrap")) return [{ type, round, overflow }];
  return [
    { type: sum, round: "floor", overflow: "wrap" },
    { type: rounded, round, overflow: "saturate" },
    { type, round: "floor", overflow },
  ];
}

export function coreOf(project: FirIIProject): FirIICore {
  const settings = settingsOf(project);
  const { coefficient, autoScaled, interpolate, lowBits, highBits, coefficientPort } = settings;
  const width = tapWidth(settings);
  const fraction = "fraction" in coefficient ? coefficient.fraction : 0;
  const factors = settings.banks.map((bank) =>
    autoScaled ? autoFactor(bank, width) : 2 ** fraction,
  );
  const scaled = settings.banks.map((bank, index) =>
    bank.map((tap) => Math.trunc(tap * at(factors, index)) + 0),
  );
  if (width > WIDEST_TAP || !scaled.flat().every((tap) => Math.abs(tap) < 2 ** WIDEST_TAP))
    refuseSetting(
      project,
      "coeffSetRealValue",
      `whose taps need more than FIR II's ${WIDEST_TAP} bits`,
      "Scale them down.",
    );
  const banks = scaled.map((bank) => mirrored(bank, project, settings));
  for (const bank of banks) checkBand(bank, project, settings);
  const needed = maxOf(banks.flat(), (tap) => bitLength(BigInt(tap)) + 1);
  const coefficientType = fixedType(true, Math.max(width, needed), fraction);

  const input = fixedType(true, settings.input.width, settings.input.fraction);
  const products = Math.ceil(at(banks, 0).length / interpolate);
  const sum = fixedType(
    true,
    input.width + width + bitLength(BigInt(products - 1)),
    input.fraction + fraction,
  );
  if (sum.width - lowBits.removed - highBits.removed < 1)
    refuseSetting(
      project,
      "outLsbBitRem",
      `which with outMsbBitRem leaves none of the output's ${sum.width} bits`,
      "Remove fewer bits.",
    );
  const phaseWeights = banks.flatMap((bank) =>
    times(interpolate, (phase) =>
      sumOf(
        bank.filter((_, k) => k % interpolate === phase),
        Math.abs,
      ),
    ),
  );
  const writable = coefficientPort?.access?.includes("write") === true;
  const weight = writable ? products * 2 ** (coefficientType.width - 1) : highest(phaseWeights);
  const peak = BigInt(weight) << BigInt(input.width - 1);
  return {
    project,
    settings,
    input,
    coefficientType,
    banks,
    factors,
    peak,
    outputSteps: outputSteps(settings, sum, peak),
  };
}
