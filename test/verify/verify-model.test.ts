import { design, elaborate, fir, gain, sint, stage, systolic } from "tapline";
import { describe, expect, it } from "vitest";
import { cyclesOf } from "../../src/hdl/bench/trace.js";
import { emitHdl } from "../../src/hdl/emit.js";
import { exercise } from "../../src/verify/stimulus/stimulus.js";
import { verifyModel } from "../../src/verify/verify-model.js";
import { verify } from "../../src/verify/verify.js";
import { refusal } from "../support/diagnostics.js";
import { ALL } from "../support/environment.js";
import { hasSimulator } from "../support/hdl.js";

/** A user's stage whose samples depend on the clock that they come on. */
const stamped = stage("stamped", (m, { valid, data: [[x]] }) => {
  const clock = m.state(sint(8), (now) => now.add(1).wrap(sint(8)));
  return { valid: valid.reg(), data: [[x.add(clock).reg()]] };
});

describe("the check of the netlist against the model", () => {
  const coefficients = {
    banks: [
      [1, 2, 3],
      [4, 5, 6],
    ],
  };

  it.each([
    ["library stages", gain(3)],
    ["a user's stage too", stamped],
  ])("passes %s, and fails a wrong tap in the second bank", (_, next) => {
    const netlist = elaborate(
      design("dut", { input: sint(8) }, fir(systolic, { coefficients }).chain(next)),
    );
    verifyModel(netlist);
    const [filter] = netlist.stream.graph.stages;
    filter.model = [
      {
        ...filter.model[0],
        taps: [
          [
            [1n, 2n, 3n],
            [4n, 5n, 5n],
          ],
        ],
      },
    ];
    expect(refusal(() => verifyModel(netlist))).toMatchObject({
      code: "model-mismatch",
      message: expect.stringContaining("output sample 2,"),
    });
  });

  it("loads taps with the promised symmetry", () => {
    const filter = fir(systolic, { taps: 5, symmetry: "antisymmetric" });
    const netlist = elaborate(design("dut", { input: sint(8) }, filter));
    verifyModel(netlist);
    netlist.stream.graph.stages[0].model[0].up = 2;
    expect(refusal(() => verifyModel(netlist)).code).toBe("model-mismatch");
  });
});

describe("a design with very many clocks a sample", () => {
  const slow = (clock: number, options = {}) =>
    elaborate(
      design(
        "slow",
        { input: sint(8), clock, sampleRate: 1, ...options },
        fir(systolic, { coefficients: [3, 5, 30_011] }),
      ),
    );

  it.runIf(ALL)("gets the whole stimulus in a short trace", () => {
    const trace = exercise(slow(1e6, { backpressure: true }), {}, Infinity);
    const outputs = trace.filter(({ inputs, outputs }) => outputs.out_valid && inputs.out_ready);
    expect(outputs.length).toBeGreaterThan(200);
    expect(cyclesOf(trace)).toBeGreaterThan(2e8);
    expect(trace.length).toBeLessThan(1e5);
  });

  for (const simulator of ["icarus", "ghdl"] as const) {
    it.runIf(ALL && hasSimulator(simulator))(
      `is compared across its idle clocks in ${simulator}`,
      async () => {
        const [netlist, cycles] = [slow(70_000), 70_100];
        const options = { simulator, cycles, target: "generic" } as const;
        // GHDL is too slow to wait for the second sample.
        if (simulator === "icarus")
          expect(await verify(netlist, options)).toMatchObject({ cycles });
        const language = simulator === "ghdl" ? "vhdl" : "verilog";
        const source = emitHdl(netlist, { language, target: "generic" }).replaceAll(
          "69999",
          "1000",
        );
        await expect(verify(netlist, { ...options, source })).rejects.toThrow(
          /In cycle 10\d\d, .* gives 1 on port in_ready/,
        );
      },
    );
  }
});
