import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { complexMultiplier } from "../../dsl/cores/complex-multiplier.js";
import { lpmDivide } from "../../dsl/cores/lpm-divide.js";
import { lpmMult } from "../../dsl/cores/lpm-mult.js";
import { multiplyAdder } from "../../dsl/cores/multiply-adder/multiply-adder.js";
import { elaborate } from "../../src/elaborate.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { ALL, conformanceFolder } from "../support/environment.js";
import { hasSimulator, replayAll } from "../support/hdl.js";

const CORES = {
  lpm_mult: lpmMult,
  lpm_divide: lpmDivide,
  altera_mult_add: multiplyAdder,
  altmult_complex: complexMultiplier,
};

function load(folder: string, file: string) {
  const json = JSON.parse(readFileSync(join(folder, file), "utf8"));
  const values = (ports: string[], row: string[]) =>
    Object.fromEntries(
      ports.map((port, n) => [port, row[n] === "x" ? undefined : BigInt(`0x${row[n]}`)]),
    );
  const trace = json.cycles.map((row: string[]) => ({
    inputs: values(json.inputs, row),
    outputs: values(json.outputs, row.slice(json.inputs.length)),
  }));
  let netlist;
  const build = () => (netlist ??= elaborate(CORES[json.core](json.parameters)));
  return { file, trace, widths: json.widths, build };
}

const conformance = conformanceFolder();
const folder = conformance && join(conformance, "traces");
const traces = folder ? readdirSync(folder).map((file) => load(folder, file)) : [];

describe.runIf(folder)("the traces of Intel's models", { timeout: 300_000 }, () => {
  it.each(traces)("$file matches in our simulator", ({ trace, widths, build }) => {
    const netlist = build();
    expect(netlist.diagnostics.filter(({ severity }) => severity !== "advice")).toEqual([]);
    const ports = netlist.top.ports.map(({ name, net }) => [name, net.type.width]);
    expect(Object.fromEntries(ports)).toMatchObject(widths);
    const simulator = new Simulator(netlist);
    trace.forEach(({ inputs, outputs }, row) => {
      for (const [port, value] of Object.entries(inputs)) simulator.set(port, value);
      for (const [port, wanted] of Object.entries(outputs)) {
        const got = simulator.get(port);
        const bits = got === undefined ? got : BigInt.asUintN(widths[port], got);
        if (wanted !== undefined) expect(bits, `${port} in row ${row}`).toBe(wanted);
      }
      simulator.tick();
    });
  });

  for (const simulator of ["icarus", "ghdl"] as const) {
    it.runIf(ALL && hasSimulator(simulator))(
      `all match in the emitted HDL, in ${simulator}`,
      async () => {
        await replayAll(
          traces.map(({ trace, build }) => ({ netlist: build(), trace })),
          { simulator },
        );
      },
    );
  }
});
