import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { emitHdl } from "tapline";
import { topName } from "../../src/hdl/names.js";
import { ROOT } from "../support/cli.js";
import { scratchFolder } from "../support/environment.js";

/** The share of an ALM that each of Yosys's cells takes. */
const ALMS = {
  ALUT2: 0.5,
  ALUT3: 0.5,
  ALUT4: 0.5,
  ALUT5: 0.5,
  ALUT6: 1,
  ALUT_ARITH: 0.5,
};

/** What `synth_intel_alm` makes of the fabric of a design, with the DSP blocks as black boxes. */
export function synthesize(netlist) {
  const cwd = scratchFolder();
  const models = readdirSync(join(ROOT, "models/verilog")).map((name) =>
    readFileSync(join(ROOT, "models/verilog", name), "utf8"),
  );
  writeFileSync(join(cwd, "models.v"), models.join("\n"));
  writeFileSync(join(cwd, "design.v"), emitHdl(netlist));
  const top = topName(netlist);
  const script = `read_verilog -lib models.v; read_verilog design.v; synth_intel_alm -family cyclonev -nodsp -noiopad -noclkbuf -top ${top}; write_json out.json`;
  execFileSync("yosys", ["-q", "-p", script], { cwd, stdio: "pipe" });

  const cells = Object.values(
    JSON.parse(readFileSync(join(cwd, "out.json"), "utf8")).modules[top].cells,
  );
  const share = (cell) => ALMS[cell.type.replace("MISTRAL_", "")] ?? 0;
  const fromLogic = new Set(
    cells
      .filter((cell) => share(cell) || cell.type === "MISTRAL_MLAB")
      .flatMap(({ connections }) => connections.Q ?? connections.SO ?? connections.B1DATA),
  );
  const flipFlops = cells.filter(({ type }) => type === "MISTRAL_FF");
  // Yosys does not pack ALMs, so a register with no logic before it is given a quarter of one.
  const alone = flipFlops.filter(({ connections }) => !fromLogic.has(connections.DATAIN[0]));
  return {
    alms: Math.ceil(cells.reduce((sum, cell) => sum + share(cell), alone.length / 4)),
    registers: flipFlops.length,
  };
}
