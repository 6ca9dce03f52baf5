/** Builds and runs a design's Verilog in Verilator and in Icarus. */
import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { emitHdl } from "../src/hdl/emit.js";
import { modelFiles } from "../src/hdl/models.js";
import { portNames, topName } from "../src/hdl/names.js";
import type { Target } from "../src/hdl/options.js";
import { idleValue, portsOf, type Netlist } from "../src/netlist/netlist.js";
import { streamOf } from "../src/sim/stream/runner.js";
import { times } from "../src/support/lists.js";
import { portWidth, type Beats } from "./beats.js";
import { childCpuSeconds, run, type Settings } from "./measure.js";

export interface Outcome {
  readonly seconds: number;
  readonly beats: Beats;
}

/** A built simulation. Each call starts from power-up. */
export type Model = (input: Beats) => Outcome;

const HARNESS = fileURLToPath(new URL("harness.cpp", import.meta.url));
const VERILATOR = [
  ...["verilator", "--cc", "--exe", "--prefix", "Vtop", "-o", "harness"],
  ...["-O3", "--x-assign", "fast", "--x-initial", "fast", "--noassert", "-Wno-fatal"],
];
const MAKE = [
  "make",
  "-f",
  "Vtop.mk",
  `-j${availableParallelism()}`,
  "OPT_FAST=-O3",
  "OPT_GLOBAL=-O3",
];
const RUNTIME = /^verilated.*\.o$/;

function sources(netlist: Netlist, target: Target): Map<string, string> {
  const models = [...modelFiles(netlist, { target })];
  return new Map([
    ["design.v", emitHdl(netlist, { target })],
    ...models.map(([path, text]) => [basename(path), text] as const),
  ]);
}

function writeAll(folder: string, files: ReadonlyMap<string, string>): string[] {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return [...files.keys()];
}

/** Verilator's own library is compiled once for each cache. */
function make(folder: string, cache: string): void {
  const copyRuntime = (from: string, to: string): void => {
    for (const name of readdirSync(from).filter((file) => RUNTIME.test(file))) {
      copyFileSync(join(from, name), join(to, name));
    }
  };
  copyRuntime(cache, folder);
  run(MAKE, folder);
  copyRuntime(folder, cache);
}

export function verilator(netlist: Netlist, target: Target, { cache, scratch }: Settings): Model {
  const { drain, backpressure } = streamOf(netlist);
  const files = sources(netlist, target).set("harness.cpp", readFileSync(HARNESS, "utf8"));
  const command = [...VERILATOR, "--top-module", topName(netlist)];
  // Otherwise each constant of each block's model is compiled as a file of its own.
  if (target === "stratix10") command.push("--output-split", "1000000000");
  if (backpressure) command.push("-CFLAGS", "-DBACKPRESSURE");
  const key = createHash("sha256").update(JSON.stringify([command, ...files]));
  const folder = join(cache, key.digest("hex").slice(0, 16));
  const program = join(folder, "obj_dir", "harness");
  if (!existsSync(program)) {
    run([...command, ...writeAll(folder, files)], folder);
    make(dirname(program), cache);
  }
  return (input) => {
    writeFileSync(join(scratch, "in.bin"), input);
    const { stdout } = run([program, "in.bin", "out.bin", String(drain)], scratch);
    const { buffer } = Uint8Array.from(readFileSync(join(scratch, "out.bin")));
    return { seconds: Number(stdout), beats: new Uint32Array(buffer) };
  };
}

const STREAM_PORTS = ["clk", "rst", "in_valid", "in_ready", "in_data", "out_valid", "out_data"];

/** With +beats=0 it only loads and resets, which is the time to take away. */
function testbench(netlist: Netlist): string {
  const { input, output, drain } = streamOf(netlist);
  const names = portNames(netlist.top, topName(netlist));
  const idle = portsOf(netlist.top, "input")
    .filter(({ name }) => !STREAM_PORTS.includes(name))
    .map((port) => `.${names.get(port.name) ?? ""}(${port.net.type.width}'d${idleValue(port)})`);
  const pins = [...STREAM_PORTS.map((name) => `.${name}(${name})`), ...idle];
  return `module bench;
  reg clk = 0, rst = 1, in_valid = 0;
  reg [${portWidth(input) - 1}:0] in_data = 0;
  wire in_ready, out_valid;
  wire [${portWidth(output) - 1}:0] out_data;
  integer left, drain = ${drain}, source, sink, found;
  ${topName(netlist)} dut (${pins.join(", ")});
  initial begin
    found = $value$plusargs("beats=%d", left);
    source = $fopen("in.hex", "r");
    sink = $fopen("out.hex", "w");
    repeat (8) #1 clk = !clk;
    rst = 0;
    if (left == 0) drain = 0;
    while (left > 0 || drain > 0) begin
      #1 in_valid = left > 0 && in_ready;
      if (in_valid) found = $fscanf(source, "%h", in_data);
      if (left == 0) drain = drain - 1;
      left = left - in_valid;
      #1 if (out_valid) $fdisplay(sink, "%h", out_data);
      clk = 1;
      #1 clk = 0;
    end
    $fclose(sink);
  end
endmodule
`;
}

export function icarus(netlist: Netlist, target: Target, { scratch }: Settings): Model {
  const { input, output } = streamOf(netlist);
  const inSize = Math.ceil(portWidth(input) / 32);
  const outSize = Math.ceil(portWidth(output) / 32);
  const folder = mkdtempSync(join(scratch, "icarus-"));
  const files = sources(netlist, target).set("bench.v", testbench(netlist)).set("in.hex", "");
  const verilog = writeAll(folder, files).filter((name) => name.endsWith(".v"));
  run(["iverilog", "-s", "bench", "-o", "bench.vvp", ...verilog], folder);
  const simulate = (beats: number): number =>
    childCpuSeconds(["vvp", "bench.vvp", `+beats=${beats}`], folder);
  const loading = simulate(0);
  return (beats) => {
    const lines = times(beats.length / inSize, (beat) =>
      Array.from(beats.subarray(beat * inSize, (beat + 1) * inSize), (word) =>
        word.toString(16).padStart(8, "0"),
      )
        .reverse()
        .join("")
        .slice(-Math.ceil(portWidth(input) / 4)),
    );
    writeFileSync(join(folder, "in.hex"), lines.join("\n"));
    const seconds = simulate(lines.length) - loading;
    const words = readFileSync(join(folder, "out.hex"), "utf8")
      .split("\n")
      .filter((line) => line !== "")
      .flatMap((line) =>
        times(outSize, (part) =>
          Number(BigInt.asUintN(32, BigInt(`0x${line}`) >> BigInt(32 * part))),
        ),
      );
    return { seconds, beats: Uint32Array.from(words) };
  };
}
