import { describe, expect, it } from "vitest";
import { ALL, conformanceFolder, hasTool, scratchFolder } from "../support/environment.js";
import { fixedConfigurations, floatConfigurations } from "./configurations.js";
import { fixedArithmetic } from "./fixed-arithmetic.js";
import type { Block, Scenario } from "./scenario.js";
import { modelFiles, run, SIMULATORS, writeBenches } from "./simulators.js";

const idle = (block: Block): Scenario => ({
  name: "idle",
  blocks: [block],
  steps: [{ drive: {} }, { drive: {} }],
});

function benchOf(blocks: Block[]) {
  const folder = scratchFolder();
  writeBenches(folder, blocks.map(idle));
  return folder;
}

const conformance = conformanceFolder();
const published = conformance
  ? [
      ...fixedConfigurations(conformance),
      ...floatConfigurations(conformance).map(({ block }) => block),
    ]
  : [];

const MISSPELT: [Block["primitive"], Block["parameters"], string][] = [
  ["fourteennm_mac", { operation_mode: "m18x18_full_top" }, "m27x27"],
  ["fourteennm_mac", { clear_type: "async" }, "aclr or sclr"],
  ["fourteennm_mac", { signed_may: "yes" }, "true or false"],
  ["fourteennm_mac", { operand_source_max: "preadder" }, "coef"],
  ["fourteennm_mac", { output_clock: "3" }, "none, 0, 1 or 2"],
  ["fourteennm_fp_mac", { operation_mode: "sp_vector" }, "vector1,vector2"],
  ["fourteennm_fp_mac", { ay_clock: "no_reg" }, "none, 0, 1 or 2"],
];

// Verilator elaborates the same blocks in the lint test, which spares a C++ build.
for (const { name, tool, start } of SIMULATORS.filter(({ tool }) => tool !== "verilator"))
  describe.runIf(hasTool(tool))(name, () => {
    it.runIf(ALL && conformance)("elaborates every published configuration", async () => {
      expect(await start(benchOf(published))).toBe("");
    });

    it.each(MISSPELT)("stops for %s with %j", async (primitive, parameters, cure) => {
      const block = { primitive, parameters, ports: ["ay", "resulta"] };
      expect(await start(benchOf([block]))).toContain(cure);
    });
  });

describe.runIf(hasTool("verilator"))("verilator --lint-only -Wall", () => {
  it.each(modelFiles("verilog").map((file) => [file.replace(/.*\//, ""), file]))(
    "passes %s on its own, as Verilog-2005",
    async (_, file) => {
      const options = ["--lint-only", "-Wall", "--language", "1364-2005"];
      expect(await run(scratchFolder(), "verilator", ...options, file)).toBe("");
    },
  );

  it("finds nothing in the models, however they are configured", async () => {
    const folder = benchOf([...fixedArithmetic.flatMap(({ blocks }) => blocks), ...published]);
    const options = ["--lint-only", "-Wall", "-Wno-fatal", "--timing", "--top-module", "bench"];
    const report = await run(folder, "verilator", ...options, "bench.v", ...modelFiles("verilog"));
    const findings = report.split("\n").filter((line) => /^%|failed$/.test(line));
    expect(findings.filter((line) => !/^%Warning-\w+: bench\.v:/.test(line))).toEqual([]);
  });
});

it.runIf(hasTool("yosys"))(
  "Yosys reads the Verilog models, as black boxes and in full",
  async () => {
    for (const reader of ["verilog -lib", "verilog"]) {
      const options = ["-q", "-f", reader, "-p", "proc"];
      expect(await run(scratchFolder(), "yosys", ...options, ...modelFiles("verilog"))).toBe("");
    }
  },
);
