import { readFirIIProject } from "../../src/files/fir-ii/project.js";
import { locate } from "../../src/files/whole-file.js";
import type { FixedType } from "../../src/netlist/types.js";
import { withSourceLocation } from "../../src/support/location.js";
import { checkOptions } from "../../src/support/options.js";
import { auto } from "../filters/fir/architectures.js";
import { fir } from "../filters/fir/fir.js";
import type { FirOptions } from "../filters/fir/options.js";
import { requantize } from "../filters/requantize.js";
import { design, type Design, type DesignOptions } from "../streams/design.js";
import { coreOf, type FirIICore } from "./arithmetic.js";

/** The options of `readFirII`. */
export interface FirIIOptions {
  /** Which core, by its name in a Platform Designer system that has several. */
  readonly module?: string | null | undefined;
}

/** The options of `fir` beside its taps, where they are not the defaults. */
export function filterOptionsOf({ settings }: FirIICore): FirOptions {
  const { interpolate, decimate, symmetry, coefficientPort } = settings;
  return {
    ...(interpolate > 1 && { interpolate }),
    ...(decimate > 1 && { decimate }),
    ...(coefficientPort && coefficientPort.access !== "none" && { reloadable: true, symmetry }),
  };
}

export function designOptionsOf({ settings, input }: FirIICore): DesignOptions<FixedType> {
  const { channels, clock, sampleRate, backpressure, coefficientPort } = settings;
  return {
    input,
    ...(channels > 1 && { channels }),
    clock,
    sampleRate,
    ...(backpressure && { backpressure }),
    bus: "fir-ii",
    ...(coefficientPort && { coefficientPort }),
  };
}

export function designOf(core: FirIICore, options = designOptionsOf(core)): Design {
  const { project, banks, coefficientType, outputSteps } = core;
  const step = 2 ** -coefficientType.fraction;
  const { file, line } = project.instance;
  return withSourceLocation({ file, line }, () => {
    const filter = fir(auto, {
      ...filterOptionsOf(core),
      coefficients: { banks: banks.map((bank) => bank.map((tap) => tap * step)) },
      coefficientType,
    });
    const output = outputSteps.map(({ type, ...modes }) => requantize(type, modes));
    return design(project.module, options, filter.chain(...output));
  });
}

/**
 * The design that a FIR II core's .qsys, .ip, or generated top-level .v or .vhd file describes. It
 * has FIR II's taps, widths and rounding, and a wrapper with the core's name and ports.
 */
export function readFirII(path: string | URL, options: FirIIOptions = {}): Design {
  checkOptions("readFirII", options, ["module"]);
  const file = locate("readFirII", path);
  return designOf(coreOf(readFirIIProject(file, options.module ?? undefined)));
}
