import type { ComplexType, FixedType } from "../../../src/netlist/types.js";
import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../../src/support/limits.js";
import { checkInteger, checkOptions } from "../../../src/support/options.js";
import { checkType } from "../../types.js";

/** The factors that the port `rate` may choose from. */
export interface RateRange {
  /** The lowest, which is at least 2. */
  readonly min: number;
  /** The highest. */
  readonly max: number;
}

/** The options of `cic`. */
export interface CicOptions {
  /** How many integrators, and as many combs. */
  readonly stages: number;
  /** Keeps one output in this many. With a range the port `rate` says how many, and the gain is 1. */
  readonly decimate?: number | RateRange;
  /** Gives this many outputs for each input. */
  readonly interpolate?: number;
  /** The combs' differential delay, 1 unless given. */
  readonly delay?: number;
  /** The output is rounded to it, and a decimator drops the bits that it cannot show. */
  readonly outputType?: FixedType | ComplexType<FixedType>;
}

export interface CicSettings {
  readonly stages: number;
  readonly delay: number;
  readonly up: number;
  /** Its ends are equal unless the rate is set at run time. */
  readonly down: RateRange;
  readonly outputType: FixedType | undefined;
}

const MAX_STAGES = 16;

function rangeOf(decimate: number | RateRange): RateRange {
  if (typeof decimate !== "object") {
    const factor = checkInteger("decimate", decimate, 1, LIMITS.rateFactor);
    return { min: factor, max: factor };
  }
  checkOptions("decimate", decimate, ["min", "max"]);
  const min = checkInteger("The lowest rate", decimate.min, 2, LIMITS.rateFactor - 1);
  return { min, max: checkInteger("The highest rate", decimate.max, min + 1, LIMITS.rateFactor) };
}

export function cicSettings(options: CicOptions): CicSettings {
  checkOptions("cic", options, ["stages", "decimate", "interpolate", "delay", "outputType"]);
  const stages = checkInteger("stages", options.stages, 1, MAX_STAGES);
  const up = checkInteger("interpolate", options.interpolate ?? 1, 1, LIMITS.rateFactor);
  const down = rangeOf(options.decimate ?? 1);
  if (up > 1 && down.max > 1) {
    fail("unsupported-combination", {
      message: "cic cannot both interpolate and decimate.",
      hint: "Chain two of them, or use fir() for a rational rate.",
    });
  }
  const delay = checkInteger(
    "delay",
    options.delay ?? 1,
    1,
    Math.floor(LIMITS.taps / (up * down.max)),
  );
  const given = options.outputType;
  if (given !== undefined) checkType("outputType", given, ["fixed", "complex"]);
  const outputType = given?.kind === "complex" ? given.part : given;
  if (outputType) checkType("outputType", outputType, ["fixed"]);
  return { stages, delay, up, down, outputType };
}

/** The gain at 0 Hz, when decimating by `down`. */
export function gainOf({ stages, delay, up }: CicSettings, down: number): bigint {
  return BigInt(up * down * delay) ** BigInt(stages) / BigInt(up);
}
