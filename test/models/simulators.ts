import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { verilogBench, vhdlBench } from "./benches.js";
import { type Net, netsOf, type Scenario, type Value, type Values } from "./scenario.js";

export function modelFiles(language: "verilog" | "vhdl") {
  const folder = fileURLToPath(new URL(`../../models/${language}`, import.meta.url));
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}

/** Everything that the command prints, and a last line if it fails. */
export function run(folder: string, command: string, ...args: string[]) {
  return new Promise<string>((resolve) => {
    execFile(command, args, { cwd: folder, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve(stdout + stderr + (error ? `${command} failed` : "")),
    );
  });
}

async function icarus(folder: string) {
  const built = await run(
    folder,
    "iverilog",
    "-g2005",
    "-s",
    "bench",
    "bench.v",
    ...modelFiles("verilog"),
  );
  return built + (await run(folder, "vvp", "-n", "a.out"));
}

async function verilator(folder: string) {
  const options = ["--binary", "-Wno-PINMISSING", "--top-module", "bench"];
  const unoptimised = [
    "-MAKEFLAGS",
    "OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0",
    "--output-split",
    "1000000000",
  ];
  const built = await run(
    folder,
    "verilator",
    ...options,
    ...unoptimised,
    "bench.v",
    ...modelFiles("verilog"),
  );
  return built.endsWith("failed") ? built : run(folder, "obj_dir/Vbench");
}

const ghdl = (standard: string) => async (folder: string) =>
  (await run(folder, "ghdl", "-a", standard, "--work=fourteennm", ...modelFiles("vhdl"))) +
  (await run(folder, "ghdl", "-a", standard, "bench.vhd")) +
  (await run(folder, "ghdl", "--elab-run", standard, "bench"));

export const SIMULATORS = [
  { name: "Icarus", tool: "iverilog", start: icarus },
  { name: "Verilator", tool: "verilator", start: verilator },
  { name: "GHDL, VHDL-93", tool: "ghdl", start: ghdl("--std=93c") },
  { name: "GHDL, VHDL-2008", tool: "ghdl", start: ghdl("--std=08") },
] as const;

const digits = (value: Value, width: number) =>
  value === "x" ? "x".repeat(width) : BigInt.asUintN(width, value).toString(2).padStart(width, "0");

function stimulus(scenario: Scenario) {
  const { inputs } = netsOf(scenario);
  const lines = scenario.steps.map(({ drive }, cycle) => {
    const tick = cycle === 0 ? 0 : (scenario.steps[cycle - 1].tick ?? 0b111);
    const values: Values = { ena: 0b111n, ...drive };
    const fields = inputs.map(({ name, width }) => digits(values[name] ?? 0n, width));
    return digits(BigInt(tick), 3) + fields.join("");
  });
  return `${lines.join("\n")}\n`;
}

export function writeBenches(folder: string, scenarios: Scenario[]) {
  writeFileSync(join(folder, "bench.v"), verilogBench(scenarios));
  writeFileSync(join(folder, "bench.vhd"), vhdlBench(scenarios));
  scenarios.forEach((scenario, n) => writeFileSync(join(folder, `${n}.in`), stimulus(scenario)));
}

function fieldsOf(line: string, nets: Net[]) {
  let end = 0;
  return new Map(nets.map(({ name, width }) => [name, line.slice(end, (end += width))]));
}

export function mismatches(scenario: Scenario, lines: string[], hasUnknowns: boolean) {
  const { outputs } = netsOf(scenario);
  return scenario.steps.flatMap(({ expect: wanted = {} }, cycle) => {
    const fields = fieldsOf(lines[cycle], outputs);
    return Object.entries(wanted).flatMap(([net, value]) => {
      const found = fields.get(net) ?? "no such net";
      const shown = digits(value, found.length);
      const agrees = value === "x" ? !hasUnknowns || /x/i.test(found) : found === shown;
      return agrees ? [] : [`cycle ${cycle}: ${net} is ${found}, not ${shown}`];
    });
  });
}
