import type { CoefficientOptions } from "../files/coefficients/file.js";
import type { Exploration } from "../netlist/exploration.js";
import type { Elaboratable, Netlist } from "../netlist/netlist.js";
import type { SampleType } from "../netlist/types.js";
import { entryPoint } from "./package.js";

/** The flags that make a design of a coefficient file. */
export interface FilterFlags extends CoefficientOptions {
  readonly inputType?: SampleType;
  readonly outputType?: SampleType;
  readonly coefficientType?: SampleType;
  readonly architecture?: "systolic" | "transposed" | "direct" | "auto";
  readonly decimate?: number;
  readonly interpolate?: number;
  readonly channels?: number;
  readonly clock?: number;
  readonly sampleRate?: number;
  readonly name?: string;
}

/** What the command line needs of the DSL. dsl/tooling.ts provides it. */
export interface Tooling {
  designFromFile(path: string, flags: FilterFlags): Elaboratable;
  exploreNetlist(
    netlist: Netlist,
    options: { readonly stage?: string | undefined },
  ): Promise<Exploration>;
}

export async function loadTooling(): Promise<Tooling> {
  return ((await import(entryPoint("dsl/tooling").href)) as { tooling: Tooling }).tooling;
}
