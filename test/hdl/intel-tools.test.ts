/** What Intel's tools ask of the HDL, as far as other tools can show it. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import {
  circuit,
  design,
  dotProduct,
  elaborate,
  emitHdl,
  fir,
  sint,
  systolic,
  uint,
  verify,
} from "tapline";
import { describe, expect, it } from "vitest";
import { designFiles } from "../../src/hdl/emit.js";
import { modelFiles } from "../../src/hdl/models.js";
import { outermostName } from "../../src/hdl/names.js";
import { withNaturalCoefficients } from "../../src/stratix10/fixed/natural-coefficients.js";
import { checkBlocks } from "../../src/stratix10/legality/check.js";
import { hdlFiles } from "../../src/verify/files.js";
import { ROOT } from "../support/cli.js";
import { hasTool } from "../support/environment.js";
import { run, writeFiles } from "./tools.js";

const VHDL = { language: "vhdl" } as const;

describe("a negative coefficient in VHDL", () => {
  const filter = elaborate(
    design("taps", { input: sint(12) }, fir(systolic, { coefficients: [3, -5, 77, -900, 11] })),
  );
  const table = elaborate(
    circuit("weights", (m) => {
      const [x, choice] = [m.input(sint(16)), m.input(uint(2))];
      const words = [-77, 900, -19, 5].map((value) => m.constant(value, sint(11)));
      return {
        inputs: { x, choice },
        outputs: { y: x.reg().mul(m.select(choice.reg(), words)).reg() },
      };
    }),
  );

  it.each([filter, table])("comes through the x port of a block that is as legal", (netlist) => {
    expect(emitHdl(netlist)).toMatch(/\.coef_[ab]_\d +\(-\d+\)/);
    expect(emitHdl(netlist, VHDL)).not.toMatch(/coef_[ab]_\d +=> (-|\d{6})/);
    expect(checkBlocks(withNaturalCoefficients(netlist.top))).toEqual(checkBlocks(netlist.top));
  });

  it.runIf(hasTool("ghdl")).each([filter, table])("gives the same results", async (netlist) => {
    expect((await verify(netlist, { simulator: "ghdl" })).values).toBeGreaterThan(100);
  });

  it.runIf(hasTool("ghdl"))("leaves every example to elaborate with natural generics", async () => {
    const models = [...modelFiles(filter, VHDL)].map(
      ([path, text]) => [path, text.replace(/(coef_[ab]_7 : )integer/g, "$1natural")] as const,
    );
    expect(models.join()).toContain("coef_b_7 : natural");
    const folder = writeFiles(models);
    const ghdl = (...args: string[]) => run(folder, "ghdl", ...args);
    expect(ghdl("-a", "--work=fourteennm", ...models.map(([path]) => path)).status).toBe(0);
    for (const file of readdirSync(join(ROOT, "examples"))) {
      const netlist = elaborate((await import(join(ROOT, "examples", file))).default);
      const sources = designFiles(netlist, VHDL);
      writeFiles(sources, folder);
      expect(ghdl("-a", ...sources.keys()), file).toEqual({ status: 0, output: "" });
      expect(ghdl("--elab-run", outermostName(netlist), "--no-run").status, file).toBe(0);
    }
  });
});

it("ties a floating-point block's spare enables low", () => {
  const enables = emitHdl(elaborate(dotProduct({ length: 4, form: "systolic" }))).match(
    /\.ena +\(.*\)/g,
  );
  expect(enables).toHaveLength(4);
  for (const enable of enables) expect(enable).toContain("({1'b0, 1'b0, ");
});

it.each([
  ["narrowed", (a, b) => a.mul(b, { style: "logic" })],
  ["of mixed signs", (a, b) => a.mul(b.bits(4, 0), { style: "logic" })],
  ["by a constant", (a) => a.mul(5, { style: "logic" })],
])("assigns a product in logic, %s, directly to the signal with multstyle", (_, product) => {
  const netlist = elaborate(
    circuit("soft", (m) => {
      const [a, b] = [m.input(sint(8)), m.input(sint(8))];
      return { inputs: { a, b }, outputs: { y: product(a, b).wrap(sint(10)).reg() } };
    }),
  );
  const text = emitHdl(netlist, VHDL);
  const [, name] = /attribute multstyle of (\w+) : signal is "logic"/.exec(text);
  expect(text.match(/^.* \* .*$/gm)).toEqual([expect.stringMatching(`^ +${name} <= a \\* `)]);
});

describe("a Verilog build", () => {
  const netlist = elaborate(
    design("rx", { input: sint(8), bus: "avalon-st", channels: 3 }, fir(systolic, { taps: 2 })),
  );
  const files = hdlFiles(netlist);
  const own = ["rx.v", "rx_avalon_st.v", "models/fourteennm_mac.v"];

  it("has a timescale in every file, and nothing of SystemVerilog", () => {
    const texts = [...files].filter(([path]) => path.endsWith(".v")).map(([, text]) => text);
    expect(texts).toHaveLength(5);
    for (const text of texts) {
      expect(text).toContain("`timescale 1ns / 1ps");
      expect(text).not.toContain("$fatal");
    }
  });

  it.runIf(hasTool("verilator")).each(["`timescale 1ps / 1ps\n", ""])(
    "lints before and after a user's file that starts with %j",
    (start) => {
      const folder = writeFiles([...files, ["mine.v", `${start}module mine;\nendmodule\n`]]);
      for (const order of [["mine.v", ...own], own.concat("mine.v")]) {
        const { output } = run(folder, "verilator", "--lint-only", "-Wno-MULTITOP", ...order);
        expect(output).toBe("");
      }
    },
  );

  it.runIf(hasTool("iverilog"))("passes its bench through the component's own top", () => {
    const bench = files.get("sim/rx_tb.v").replace("rx_avalon_st dut", "rx_component dut");
    expect(bench).toContain("rx_component dut");
    const folder = writeFiles([...files, ["sim/rx_tb.v", bench]]);
    run(folder, "iverilog", ...own, "quartus/rx_component.v", "sim/rx_tb.v");
    expect(run(folder, "vvp", "a.out").output).toMatch(/^PASS/);
  });

  it.runIf(hasTool("ghdl"))("has a twin in VHDL whose component elaborates", () => {
    const twin = hdlFiles(netlist, VHDL);
    const folder = writeFiles(twin);
    run(folder, "ghdl", "-a", "--work=fourteennm", ...modelFiles(netlist, VHDL).keys());
    run(folder, "ghdl", "-a", "rx.vhd", "rx_avalon_st.vhd", "quartus/rx_component.vhd");
    expect(run(folder, "ghdl", "--elab-run", "rx_component", "--no-run").status).toBe(0);
  });

  it.runIf(hasTool("iverilog"))("is reset, and takes no taps, until the device is awake", () => {
    const bench = `
      module altera_s10_user_rst_clkgate (output reg ninit_done = 1);
        initial #22 ninit_done = 0;
      endmodule
      module bench;
        reg clk = 0, reset_n = 1;
        rx_power_up dut (.clk(clk), .reset_n(reset_n), .coef_write(1'b1));
        always #5 clk = !clk;
        always @(negedge clk) if ($time > 0) $write("%b%b ", dut.u_design.reset_n, dut.u_design.coef_write);
        initial begin #61 reset_n = 0; #10 $finish; end
      endmodule`;
    const folder = writeFiles([...files, ["bench.v", bench]]);
    run(folder, "iverilog", "-g2005", ...own, "quartus/rx_power_up.sv", "bench.v");
    // The last pair is a write during the user's own reset.
    expect(run(folder, "vvp", "a.out").output).toMatch(/^00 00 00 00 11 11 01 /);
  });
});
