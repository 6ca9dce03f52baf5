import { join } from "node:path";
import { design, elaborate, fir, lowpass, requantize, sfix, systolic } from "tapline";
import { describe, expect, it } from "vitest";
import { testbench } from "../../src/hdl/bench/testbench.js";
import { hdlFiles } from "../../src/verify/files.js";
import { analyse, lint, run, writeFiles, yosys } from "../hdl/tools.js";
import { hasTool } from "../support/environment.js";

const build = () =>
  elaborate(
    design(
      "receiver",
      { input: sfix(16, 15), backpressure: true, bus: "avalon-st" },
      fir(systolic, { coefficients: lowpass({ taps: 9, cutoff: 0.2 }) }).chain(
        requantize(sfix(18, 16)),
        fir(systolic, { taps: 4 }),
      ),
    ),
  );
const netlist = build();

describe("the HDL files of a build", () => {
  it("are the design, its wrapper, the models that it needs, a bench and a project", () => {
    expect([...hdlFiles(netlist).keys()]).toEqual([
      "receiver.v",
      "receiver_avalon_st.v",
      "models/fourteennm_mac.v",
      "sim/receiver_tb.v",
      "sim/receiver_vectors.txt",
      "sim/receiver_questa.do",
      ...".qpf .qsf .sdc .qip _hw.tcl _compile.tcl _power_up.sv"
        .split(" ")
        .map((end) => `quartus/receiver${end}`),
    ]);
  });

  it.each(["verilog", "vhdl"] as const)("in %s are the same on every build", (language) => {
    const files = hdlFiles(netlist, { language });
    expect(hdlFiles(build(), { language })).toEqual(files);
    const text = [...files.values()].join();
    expect(text).toMatch(/from files\.test\.ts:\d+/);
    expect(text).not.toContain(import.meta.dirname);
  });

  it.each(["verilog", "vhdl"] as const)("in generic %s name no primitive", (language) => {
    const files = hdlFiles(netlist, { language, target: "generic" });
    expect([...files].join()).not.toContain("fourteennm");
  });

  it.runIf(hasTool("verilator") && hasTool("yosys") && hasTool("ghdl"))("pass every lint", () => {
    for (const target of ["stratix10", "generic"] as const) {
      expect(lint(netlist, target) + yosys(netlist, target) + analyse(netlist, target)).toBe("");
    }
    expect(yosys(netlist, "generic", "flatten; check -assert")).toBe("");
  });
});

it.runIf(hasTool("verilator"))("gives plain Verilator no warning to stop at in the bench", () => {
  const files = hdlFiles(netlist);
  const sources = [...files.keys()].filter((path) => path.endsWith(".v"));
  const result = run(writeFiles(files), "verilator", "--lint-only", "--timing", ...sources);
  expect(result).toEqual({ status: 0, output: "" });
});

const RUNNERS = [
  {
    tool: "iverilog",
    language: "verilog",
    start(folder: string, paths: string[]) {
      run(folder, "iverilog", ...paths.filter((path) => path.endsWith(".v")));
      return run(folder, "vvp", "a.out");
    },
  },
  {
    tool: "ghdl",
    language: "vhdl",
    start(folder: string, paths: string[]) {
      const sources = paths.filter((path) => path.endsWith(".vhd"));
      const isModel = (path: string) => path.includes("models/");
      run(folder, "ghdl", "-a", "--std=08", "--work=fourteennm", ...sources.filter(isModel));
      run(folder, "ghdl", "-a", "--std=08", ...sources.filter((path) => !isModel(path)));
      return run(folder, "ghdl", "--elab-run", "--std=08", "receiver_tb");
    },
  },
] as const;

for (const { tool, language, start } of RUNNERS) {
  describe.runIf(hasTool(tool))(`the bench under plain ${tool}`, () => {
    const files = hdlFiles(netlist, { language });
    const paths = [...files.keys()];
    const vectors = "sim/receiver_vectors.txt";

    it("passes from the build folder and from sim/", () => {
      const folder = writeFiles(files);
      const passed = { status: 0, output: expect.stringMatching(/PASS: \d+ cycles/) };
      expect(start(folder, paths)).toEqual(passed);
      const fromSim = paths.map((path) => `../${path}`);
      expect(start(join(folder, "sim"), fromSim)).toEqual(passed);
    });

    const unchecked = testbench(netlist, [{ inputs: {}, outputs: {} }], { language }).files;
    const firstRows = files.get(vectors)?.split("\n").slice(0, 4).join("\n");
    it.each([
      ["the vectors end in cycle 3", [[vectors, `${firstRows}\n`]] as const],
      ["cannot read receiver_vectors.txt", [[vectors, "tapline-vectors 2 clk\n"]] as const],
      ["nothing was compared", [...unchecked]],
    ])("fails if %s", (reason, changes) => {
      const { status, output } = start(writeFiles([...files, ...changes]), paths);
      expect(output).toContain(`FAIL: ${reason}`);
      expect(status).not.toBe(0);
    });
  });
}
