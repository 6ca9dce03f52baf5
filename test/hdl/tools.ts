import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { designFiles } from "../../src/hdl/emit.js";
import { modelFiles } from "../../src/hdl/models.js";
import type { HdlOptions } from "../../src/hdl/options.js";
import type { Netlist } from "../../src/netlist/netlist.js";
import { scratchFolder } from "../support/environment.js";

export function writeFiles(files: Iterable<readonly [string, string]>, folder = scratchFolder()) {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export function run(folder: string, program: string, ...args: string[]) {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(program, args, options);
  return { status, output: stdout + stderr };
}

/** What a tool that should succeed in silence says. */
function complaints(folder: string, program: string, ...args: string[]) {
  const { status, output } = run(folder, program, ...args);
  return status === 0 ? output : `${output}${program} failed`;
}

function written(netlist: Netlist, options: HdlOptions) {
  const [models, design] = [modelFiles(netlist, options), designFiles(netlist, options)];
  return {
    folder: writeFiles([...models, ...design]),
    models: [...models.keys()],
    design: [...design.keys()],
  };
}

export function lint(netlist: Netlist, target?: HdlOptions["target"], ...flags: string[]) {
  const { folder, models, design } = written(netlist, { target });
  return complaints(folder, "verilator", "--lint-only", "-Wall", ...flags, ...design, ...models);
}

/** Elaborates the Verilog, and then runs `script`. */
export function yosys(netlist: Netlist, target?: HdlOptions["target"], script = "") {
  const { folder, models, design } = written(netlist, { target });
  const steps = [
    ...models.map((model) => `read_verilog -lib ${model}`),
    `read_verilog ${design.join(" ")}`,
    "proc",
    ...(models.length > 0 ? [] : ["hierarchy -check -auto-top"]),
    script,
  ];
  return complaints(folder, "yosys", "-q", "-p", steps.join("; "));
}

/** Analyses the VHDL as VHDL-93 and as VHDL-2008. */
export function analyse(netlist: Netlist, target?: HdlOptions["target"]) {
  const { folder, models, design } = written(netlist, { language: "vhdl", target });
  return ["--std=93c", "--std=08"]
    .flatMap((standard) => [
      models.length > 0
        ? complaints(folder, "ghdl", "-a", standard, "--work=fourteennm", ...models)
        : "",
      complaints(folder, "ghdl", "-a", standard, ...design),
    ])
    .join("");
}
