import { parse } from "node:path";
import type { FilterFlags, Tooling } from "../src/cli/tooling.js";
import { readCoefficients } from "../src/files/coefficients/read.js";
import { fail } from "../src/netlist/diagnostics/diagnostic.js";
import { present } from "../src/netlist/invariant.js";
import { partType, type FixedType, type SampleType } from "../src/netlist/types.js";
import { exploreNetlist } from "./explore/explore.js";
import { biquads } from "./filters/biquads/biquads.js";
import { fir } from "./filters/fir/fir.js";
import { ARCHITECTURES } from "./filters/fir/options.js";
import { requantize } from "./filters/requantize.js";
import { design, type Design } from "./streams/design.js";
import type { Stage } from "./streams/stage.js";
import { sfix, ufix } from "./types.js";

/** Holds a type from the command line to the limits of one that is written in TypeScript. */
function checked(type: SampleType): SampleType {
  const part = partType(type);
  if (part.kind === "fixed") (part.signed ? sfix : ufix)(part.width, part.fraction);
  return type;
}

function filterOf(path: string, flags: FilterFlags, input: SampleType): Stage {
  const { radix, width, encoding, column, layout, banks, decimal, decimate, interpolate } = flags;
  const file = readCoefficients(path, { radix, width, encoding, column, layout, banks, decimal });
  const coefficientType = flags.coefficientType && checked(flags.coefficientType);
  // Each stage refuses a type of the wrong kind by itself.
  const output = flags.outputType && (partType(checked(flags.outputType)) as FixedType);
  if (!file.sections) {
    const filter = fir(ARCHITECTURES[flags.architecture ?? "systolic"], {
      coefficients: file,
      coefficientType,
      decimate,
      interpolate,
    });
    return output ? filter.chain(requantize(output)) : filter;
  }
  if (!output || decimate !== undefined || interpolate !== undefined) {
    fail("invalid-coefficients", {
      message: "The file holds the sections of an IIR filter, not a FIR's taps.",
      hint: `To build biquads, give the type that each section rounds to, such as --output-type s${partType(input).width + 2}.${partType(input).fraction}, and no rate change.`,
    });
  }
  return biquads({
    sections: file,
    type: output,
    coefficientType: coefficientType as FixedType | undefined,
  });
}

function designFromFile(path: string, flags: FilterFlags): Design {
  const { name = parse(path).name, channels, clock, sampleRate } = flags;
  const input = checked(present(flags.inputType));
  return design(
    name,
    { input, channels, clock, sampleRate },
    filterOf(path, flags, input) as Stage<never>,
  );
}

/** What the command line needs of the DSL. It is no part of the package's interface. */
export const tooling: Tooling = { designFromFile, exploreNetlist };
