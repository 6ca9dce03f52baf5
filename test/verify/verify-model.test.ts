import { design, elaborate, fir, gain, sint, stage, systolic } from "tapline";
import { describe, expect, it } from "vitest";
import { verifyModel } from "../../src/verify/verify-model.js";
import { refusal } from "../support/diagnostics.js";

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
