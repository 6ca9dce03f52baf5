import { describe, expect, it } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { nativeBlock } from "../../dsl/cores/native-blocks.js";
import { sint, uint } from "../../dsl/types.js";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { BUILD } from "../../src/netlist/netlist.js";
import { fixedBlock } from "../../src/pack/generated/site.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { ALL } from "../support/environment.js";
import { build, compare, countsOf, packed } from "./support.js";

const s16 = sint(16);
const placed = (design) => countsOf(packed(design)).placed;
const products = (count: number, options = {}) =>
  build(
    [s16],
    (x) =>
      times(count, (n) =>
        x
          .delay(n + 1)
          .mul(x.reg())
          .reg(),
      ),
    options,
  );

describe("lone multipliers", () => {
  it("each have a block while there is room", () => {
    expect(countsOf(packed(products(5)))).toEqual({ placed: 5, needed: 3 });
    expect(placed(products(5, { dspBudget: 5 }))).toBe(5);
  });

  it("merge when asked, by the module or an ancestor", () => {
    expect(placed(products(5, { merge: true }))).toBe(3);
    expect(
      placed(
        build([s16], (x0, m) => Object.values(m.instance(products(4), { x0 })), { merge: true }),
      ),
    ).toBe(2);
  });

  it("merge across instances to meet a budget", () => {
    const one = products(1);
    const four = (options) =>
      build([s16], (x, m) => times(4, (n) => m.instance(one, { x0: x.delay(n) }).y0), options);
    expect(placed(four({}))).toBe(4);
    expect(placed(four({ dspBudget: 2 }))).toBe(2);
  });

  it.runIf(ALL)(
    "merge to fit the device, and only then",
    () => {
      const word = elaborateUnpacked(products(650));
      const on = (device: string) => elaborate({ [BUILD]: () => ({ ...word, device }) });
      expect(countsOf(on("GX 650")).placed).toBe(650);
      const tight = on("GX 400");
      expect(countsOf(tight).placed).toBe(325);
      expect(compare(word, tight, 0, 12)).toBeGreaterThan(0);
    },
    60_000,
  );

  it("merge with a block that the user placed", () => {
    const parameters = {
      operation_mode: "m18x18_full",
      signed_max: true,
      signed_may: true,
      result_a_width: 32,
    } as const;
    const design = build(
      [s16, s16],
      (ax, ay, m) => [nativeBlock(m, fixedBlock, parameters, { ax, ay }).resulta, ax.mul(ax)],
      { merge: true },
    );
    expect(placed(design)).toBe(1);
  });

  it("stay apart if their enables differ, until a budget pushes the registers out", () => {
    const design = (options) =>
      build([s16, uint(1)], (x, enable) => [x.mul(x).reg({ enable }), x.mul(77).reg()], options);
    expect(placed(design({ merge: true }))).toBe(2);
    expect(placed(design({ dspBudget: 1 }))).toBe(1);
  });

  it("stay apart if one feeds the other within a clock", () => {
    const cube = (clocks) =>
      build([sint(8)], (x) => x.mul(x).delay(clocks).mul(x).delay(clocks), { merge: true });
    expect([placed(cube(0)), placed(cube(1))]).toEqual([2, 1]);
  });

  it("give up their accumulators to meet a budget", () => {
    const sum = sint(40);
    const design = (options) =>
      build(
        [s16, s16],
        (a, b, m) => [a, b].map((x) => m.state(sum, (total) => total.add(x.mul(x)).wrap(sum))),
        options,
      );
    expect([placed(design({})), placed(design({ dspBudget: 1 }))]).toEqual([2, 1]);
  });
});

it("a budget that cannot be met is an error, by amount", () => {
  const design = circuit(
    "tight",
    (m) => {
      const x = m.input(sint(54));
      return { inputs: { x }, outputs: { y: x.mul(x) } };
    },
    { dspBudget: 1 },
  );
  expect(refusal(() => elaborate(design))).toMatchObject({
    code: "dsp-budget-exceeded",
    message: '"tight" needs 4 DSP blocks even when merged: 3 more than its dspBudget of 1.',
    location: design.module.location,
  });
});
