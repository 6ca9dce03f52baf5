/** The word of each section of a CIC, and what narrowing those words does to the output. */
import { roundingNoise, type StageNoise } from "../../../src/netlist/noise.js";
import {
  bitLength,
  hull,
  narrowestType,
  only,
  productRange,
  sumRange,
} from "../../../src/netlist/range.js";
import type { StreamFormat } from "../../../src/netlist/stream.js";
import type { Section } from "../../../src/netlist/transfer-function.js";
import { fixedType, partType, typeName, type FixedType } from "../../../src/netlist/types.js";
import { pathFrom, prune } from "../../../src/response/iir/hogenauer.js";
import { problem, type Diagnostic } from "../../../src/support/diagnostics/diagnostic.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { figure } from "../../../src/support/text.js";
import { levelOf } from "../level.js";
import { gainOf, type CicSettings } from "./options.js";

export interface Widths {
  readonly integrators: readonly FixedType[];
  readonly combs: readonly FixedType[];
}

export function widthsOf(
  settings: CicSettings,
  format: StreamFormat,
  output: FixedType | undefined,
): Widths {
  const { stages, delay, up, down } = settings;
  const { fraction } = partType(format.type);
  const [least, most] = [gainOf(settings, down.min), gainOf(settings, down.max)];
  // A rate set at run time is scaled down after the combs, and its lowest shows their errors most.
  const scaling = down.max > down.min ? bitLength(least) - 1 : 0;
  const excess = output && up === 1 ? fraction - output.fraction + scaling : 0;
  const exact = productRange(hull([format.range, only(0n)]), only(most));
  const usable = Math.min(excess, narrowestType(exact, true).width);
  const { dropped, worstError } = prune(stages, down.min * delay, usable);
  // An error must not take a full-scale output round to the other end of its word.
  const error = (BigInt(Math.ceil(worstError)) * most) / least;
  const full = narrowestType(sumRange(exact, { min: -error, max: error }), true, fraction);
  const types = dropped.map((bits) => fixedType(true, full.width - bits, fraction - bits));
  if (up === 1) return { integrators: types.slice(0, stages), combs: types.slice(stages) };
  const differences = Math.min(full.width, narrowestType(format.range, true).width + stages);
  return {
    integrators: times(stages, () => full),
    combs: times(stages, () => ({ ...full, width: differences })),
  };
}

/** The truncation before each section of a decimator, and the rounding to `output`. */
export function noiseOf(
  { integrators, combs }: Widths,
  movingSum: Section,
  output: FixedType,
): StageNoise {
  const types = [...integrators, ...combs];
  const truncations = types.flatMap(({ fraction }, section) => {
    const before = types[section - 1]?.fraction ?? fraction;
    if (before === fraction) return [];
    return {
      ...roundingNoise(before, fraction, "floor"),
      path: pathFrom(section, combs.length, movingSum),
    };
  });
  const last = roundingNoise(at(types, -1).fraction, output.fraction, "halfEven");
  return { sources: [...truncations, last], overflow: "saturate" };
}

/** Warns if a constant of full scale, times `gain`, does not fit `output`. */
export function checkOutputType(
  output: FixedType,
  format: StreamFormat,
  gain: number,
): Diagnostic[] {
  const { min, max, amplitude } = levelOf(format);
  const peak = gain * amplitude;
  const fits = peak <= 2 ** (output.width - output.fraction - Number(output.signed));
  if (fits && (output.signed || min >= 0)) return [];
  const signed = output.signed || min < 0;
  const wanted = fixedType(
    signed,
    output.width,
    output.width - Number(signed) - Math.ceil(Math.log2(peak)),
  );
  return [
    problem("output-type-too-small", {
      message: `cic has a gain of ${figure(gain)}, so its output runs from ${figure(gain * min)} to ${figure(gain * max)}, and ${typeName(output)} saturates.`,
      hint: `Use an outputType of ${typeName(wanted)}${gain > 1 ? `, and chain gain(2 ** -${Math.ceil(Math.log2(gain))}) to move its binary point back` : ""}.`,
    }),
  ];
}
