import { expect, it } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { float32, sint } from "../../dsl/types.js";
import { elaborate } from "../../src/elaborate.js";
import { times } from "../../src/support/lists.js";
import { build } from "./support.js";

const s18 = sint(18);
const advice = (types, body) =>
  elaborate(build(types, body)).diagnostics.map(({ message }) => message);

it("adds up what one line could save, over all its instances", () => {
  const bank = circuit("bank", (m) => {
    const [x, c] = [m.input(sint(20)), m.input(s18)];
    const ys = times(8, (n) => x.delay(n).mul(c));
    return { inputs: { x, c }, outputs: { y: ys.reduce((a, b) => a.xor(b)) } };
  });
  const top = build([sint(20), s18], (x, c, m) => times(2, () => m.instance(bank, { x, c }).y));
  const multiplier = bank.module.cells.find((cell) => cell.kind === "operation");
  expect(elaborate(top).diagnostics).toMatchObject([
    {
      code: "costly-width",
      severity: "advice",
      message: "20-bit data forces 27 x 27; 19 bits would save 8 blocks.",
      location: multiplier.location,
    },
  ]);
});

it("names the operand to narrow", () => {
  expect(advice([sint(19)], (x) => x.mul(200_001))).toEqual([]);
  expect(advice([sint(19)], (x) => x.mul(-200_001))).toEqual([
    "19-bit data forces 27 x 27; 18 bits would save half a block.",
  ]);
  expect(advice([sint(28), sint(28)], (a, b) => a.mul(b))).toEqual([
    "A product of 28 x 28 bits forces 4 multipliers per product; 27 x 27 bits would save 1 block.",
  ]);
  expect(advice([sint(27), sint(27)], (a, b) => a.mul(b))).toEqual([]);
});

it("says why a register stays outside", () => {
  const causes = [
    advice([s18, s18], (a, b) => a.reg({ initial: 0 }).mul(b)),
    advice([s18, s18], (a, b) => a.mul(b).reg({ resetValue: 5 })),
    advice([s18, s18], (a, b) => a.reg({ reset: false }).mul(b.reg())),
    advice([float32], (a) =>
      a
        .reg({ reset: false })
        .mul(a.reg({ reset: false }))
        .delay(3),
    ),
  ];
  expect(causes).toEqual(
    ["power-up value", "other than 0", "does not agree", "inside a floating-point"].map((cause) => [
      expect.stringContaining(cause),
    ]),
  );
});

it("says why an adder stays outside", () => {
  const wide = sint(70);
  const accumulator = (a, b, m) => m.state(wide, (sum) => sum.add(a.mul(b)).wrap(wide));
  expect(advice([s18, s18], accumulator)).toEqual([
    "This adder stays in the fabric, because a block accumulates only 64 bits.",
  ]);
  expect(advice([s18, s18], (a, b) => [a.mul(b), a.mul(b).sub(a.mul(a))])).toEqual([
    "This adder stays in the fabric, because one of its products is read elsewhere too.",
  ]);
});
