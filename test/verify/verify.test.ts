import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { circuit, design, elaborate, fir, requantize, sfix, sint, systolic, uint } from "tapline";
import { afterEach, describe, expect, it, vi } from "vitest";
import { emitHdl } from "../../src/hdl/emit.js";
import type { DesignError } from "../../src/support/diagnostics/diagnostic.js";
import { times } from "../../src/support/lists.js";
import { exercise } from "../../src/verify/stimulus/stimulus.js";
import { verify } from "../../src/verify/verify.js";
import { ALL, scratchFolder } from "../support/environment.js";
import { hasSimulator, replay } from "../support/hdl.js";

const rejection = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable("Expected a DesignError."),
    (error: DesignError) => error.diagnostics[0],
  );

/** Unrelated taps, of which the last is easy to find in the HDL. */
const taps = (count: number) => [...times(count - 1, (k) => ((k * 7919) % 2001) - 1000), 30_011];
const filter = (options: object, rates = {}) =>
  elaborate(design("filter", { input: sint(16), ...rates }, fir(systolic, options)));
const small = filter({ coefficients: taps(5) });

afterEach(() => vi.unstubAllEnvs());

describe.runIf(hasSimulator("icarus"))("verify in Icarus", () => {
  it.runIf(ALL).each([
    ["a long filter", filter({ coefficients: taps(70) })],
    ["a time-shared filter", filter({ coefficients: taps(24) }, { clock: 12, sampleRate: 1 })],
    ["a decimator", filter({ coefficients: taps(17), decimate: 3 })],
    ["an interpolator", filter({ coefficients: taps(17), interpolate: 3 })],
    ["the last of three banks", filter({ coefficients: [[1, 2, 4], [3, 5, 9], taps(3)] })],
    [
      "the first taps of a reloadable filter",
      filter({ coefficients: taps(6), coefficientType: sint(18), reloadable: true }),
    ],
    [
      "a filter whose output is rounded",
      elaborate(
        design(
          "rounded",
          { input: sint(16) },
          fir(systolic, { coefficients: taps(9) }).chain(requantize(sfix(16, -16))),
        ),
      ),
    ],
  ])("passes %s, and fails it when its last tap is off by one", async (_, netlist) => {
    const source = emitHdl(netlist);
    expect((await verify(netlist, { source })).values).toBeGreaterThan(500);
    const altered = source.replace("30011", "30012");
    expect(altered).not.toBe(source);
    expect(await rejection(verify(netlist, { source: altered }))).toMatchObject({
      code: "hdl-mismatch",
      message: expect.stringMatching(/^In cycle \d+, Icarus Verilog gives -?\d+ on port out_data/),
    });
  });

  it("runs exactly the cycles that are asked for, and the generic target", async () => {
    expect(await verify(small, { cycles: 900, seed: 7, target: "generic" })).toMatchObject({
      cycles: 900,
    });
  });

  it("quotes the simulator on HDL that does not compile", async () => {
    expect(await rejection(verify(small, { source: "module filter(" }))).toMatchObject({
      code: "simulator-failed",
      message: expect.stringContaining("syntax error"),
    });
  });

  it("does not take a run that ends early for a pass", async () => {
    const source = emitHdl(small).replace(/endmodule\n$/, "initial #30 $finish;\nendmodule\n");
    expect((await rejection(verify(small, { source }))).code).toBe("simulator-failed");
  });

  it("stops at the time limit, and leaves no folder behind", async () => {
    const folder = scratchFolder();
    vi.stubEnv("TMPDIR", folder);
    const source = emitHdl(small).replace(/endmodule\n$/, "initial forever #0;\nendmodule\n");
    expect(await rejection(verify(small, { source, timeout: 0.5 }))).toMatchObject({
      code: "simulator-timeout",
      message: "Icarus Verilog did not finish within 0.5 seconds.",
    });
    expect(readdirSync(folder)).toEqual([]);
  });
});

const unreset = elaborate(
  circuit("unreset", (m) => {
    const x = m.input(sint(8));
    return { inputs: { x }, outputs: { y: x.reg({ reset: false }) } };
  }),
);

for (const simulator of ["icarus", "ghdl", "verilator"] as const) {
  describe.runIf(hasSimulator(simulator))(simulator, () => {
    it("names the cycle, port and values of a mismatch, in a folder with spaces", async () => {
      const folder = join(scratchFolder(), "my designs");
      mkdirSync(folder);
      vi.stubEnv("TMPDIR", folder);
      const trace = [-5n, -6n, 0n].map((x, cycle) => ({
        inputs: { x },
        outputs: { y: [undefined, -5n, 100n][cycle] },
      }));
      expect((await rejection(replay(unreset, trace, { simulator }))).message).toMatch(
        /^In cycle 2, .* gives -6 on port y, where 100 is expected\.$/,
      );
    });

    // Verilator has no unknown values.
    if (simulator === "verilator") return;
    it("fails an unknown where a value is expected", async () => {
      const trace = [{ inputs: { x: 0n }, outputs: { y: 0n } }];
      expect((await rejection(replay(unreset, trace, { simulator }))).message).toContain(
        "gives an unknown value on port y",
      );
    });
  });
}

describe("verify's refusals", () => {
  it.each([
    ["icarus", "apt install iverilog"],
    ["verilator", "apt install verilator"],
    ["ghdl", "apt install ghdl"],
  ] as const)("say how to install %s", async (simulator, command) => {
    vi.stubEnv("PATH", scratchFolder());
    expect(await rejection(verify(small, { simulator }))).toMatchObject({
      code: "simulator-missing",
      hint: expect.stringContaining(command),
    });
  });

  it("include a design whose outputs are never known", async () => {
    const lost = circuit("lost", (m) => ({
      inputs: {},
      outputs: { y: m.state(uint(1), (bit) => bit.not(), { reset: false }) },
    }));
    expect((await rejection(verify(elaborate(lost)))).code).toBe("nothing-compared");
  });

  it.each([
    { simulator: "modelsim" },
    { cycles: 0 },
    { timeout: -1 },
    { seed: 0.5 },
    { source: 1 },
  ])("include the option %o", async (options) => {
    expect((await rejection(verify(small, options as never))).code).toBe("invalid-option");
  });

  it("include a trace with a misspelt port", async () => {
    const trace = [{ inputs: { x: 0n }, outputs: { z: 0n } }];
    expect((await rejection(replay(unreset, trace))).code).toBe("invalid-port");
  });
});

describe("the stimulus of a stream", () => {
  it("reaches both extremes of the output", () => {
    const coefficients = [3, -5, 7, 2, -9, 4, 1];
    const trace = exercise(filter({ coefficients, decimate: 2 }), {});
    const outputs = trace.flatMap(({ outputs }) => (outputs.out_valid ? [outputs.out_data] : []));
    expect(outputs).toContain(17n * 32767n + 14n * 32768n);
    expect(outputs).toContain(-17n * 32768n - 14n * 32767n);
  });

  it("loads every tap, idles, stalls until the input blocks, and resets with data in flight", () => {
    const trace = exercise(filter({ taps: 5 }, { backpressure: true }), {});
    const writes = trace.filter(({ inputs }) => inputs.coef_write === 1n);
    expect(writes.map(({ inputs }) => inputs.coef_address)).toEqual([0n, 1n, 2n, 3n, 4n]);
    const running = trace.filter(({ inputs }) => inputs.rst === 0n);
    expect(running.some(({ inputs }) => inputs.in_valid === 0n)).toBe(true);
    expect(running.some(({ outputs }) => outputs.in_ready === 0n)).toBe(true);
    const interrupts = (cycle: number) =>
      trace[cycle].inputs.rst === 1n && trace[cycle - 1]?.inputs.in_valid === 1n;
    expect([...trace.keys()].some(interrupts)).toBe(true);
  });

  it("depends on the seed alone", () => {
    expect(exercise(small, { seed: 3 })).toEqual(exercise(small, { seed: 3 }));
    expect(exercise(small, { seed: 3 })).not.toEqual(exercise(small, { seed: 4 }));
  });
});
