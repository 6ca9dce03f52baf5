import type { Language } from "../hdl/options.js";
import type { Command } from "./tools.js";

export const SIMULATORS = ["icarus", "verilator", "ghdl"] as const;
/** The outside simulators that `verify` can run. */
export type SimulatorName = (typeof SIMULATORS)[number];

/** Paths are relative to the folder in which the commands run. */
interface Compilation {
  readonly bench: string;
  readonly models: readonly string[];
  readonly sources: readonly string[];
}

interface OutsideSimulator {
  readonly title: string;
  readonly language: Language;
  readonly installation: string;
  readonly commands: (compilation: Compilation) => Command[];
}

/** A bench is short, so compiling it takes far longer than running it. */
const QUICK_BUILD = [
  // One translation unit reads the headers once, rather than once for each constant.
  ...["-j", "2", "-MAKEFLAGS", "VM_PARALLEL_BUILDS=0"],
  ...["-MAKEFLAGS", "OPT_FAST=-O0 OPT_SLOW=-O0 OPT_GLOBAL=-O0"],
  // Verilator's makefile refuses a folder with a space in its path, though it never uses the path.
  ...["-MAKEFLAGS", "CURDIR=."],
];

export const OUTSIDE_SIMULATORS: Readonly<Record<SimulatorName, OutsideSimulator>> = {
  icarus: {
    title: "Icarus Verilog",
    language: "verilog",
    installation: "`apt install iverilog` or `brew install icarus-verilog`",
    commands: ({ bench, models, sources }) => [
      ["iverilog", "-g2005", "-s", bench, "-o", "bench.vvp", ...models, ...sources],
      ["vvp", "-n", "bench.vvp"],
    ],
  },
  verilator: {
    title: "Verilator",
    language: "verilog",
    installation: "`apt install verilator g++ make` or `brew install verilator` (version 5)",
    commands: ({ bench, models, sources }) => [
      [
        "verilator",
        ...["--binary", "-Wno-fatal", "--top-module", bench, "--prefix", "Vbench"],
        ...QUICK_BUILD,
        ...models,
        ...sources,
      ],
      ["obj_dir/Vbench"],
    ],
  },
  ghdl: {
    title: "GHDL",
    language: "vhdl",
    installation: "`apt install ghdl` or `brew install ghdl`",
    commands: ({ bench, models, sources }) => [
      ...(models.length > 0 ? [["ghdl", "-a", "--work=fourteennm", ...models] as const] : []),
      ["ghdl", "-a", ...sources],
      // Registers power up unknown, of which numeric_std would warn at every step.
      ["ghdl", "--elab-run", bench, "--ieee-asserts=disable"],
    ],
  },
};
