import { describe, expect, it } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { float32, sfix, sint, uint } from "../../dsl/types.js";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { instancesOf } from "../../src/netlist/hierarchy.js";
import { pack } from "../../src/pack/pack.js";
import { times } from "../../src/support/lists.js";
import { blocksOf, build, countsOf, fabricOf, packed } from "./support.js";

const [s16, s18, bit] = [sint(16), sint(18), uint(1)];
const bare = { reset: false } as const;
const modesOf = (netlist) => blocksOf(netlist).map(({ parameters }) => parameters.operation_mode);

/** The parameters of the one block that does all of a design's work. */
function onlyBlock(design, fabric: string[] = []) {
  const netlist = packed(design);
  expect(fabricOf(netlist)).toEqual(fabric);
  expect(blocksOf(netlist)).toHaveLength(1);
  const [{ parameters, inputs }] = blocksOf(netlist);
  return { ...parameters, pins: Object.keys(inputs) };
}

describe("the choice of multiplier", () => {
  it.each([
    [sint(18), sint(19), "m18x18_full"],
    [sint(19), sint(18), "m18x18_full"],
    [uint(18), uint(18), "m18x18_full"],
    [uint(19), uint(18), "m27x27"],
    [sint(19), sint(19), "m27x27"],
    [uint(27), sint(27), "m27x27"],
    [sint(8), sint(8), "m18x18_full"],
  ])("of %o and %o is %s", (a, b, mode) => {
    expect(onlyBlock(build([a, b], (x, y) => x.mul(y))).operation_mode).toBe(mode);
  });

  it("follows the proven range, not the type", () => {
    const design = build([s16, s16], (a, b) => a.to(sint(40)).mul(b.to(sfix(40, 12))));
    expect(onlyBlock(design).operation_mode).toBe("m18x18_full");
  });

  it("leaves small multipliers and powers of two to logic, unless told otherwise", () => {
    const fabric = (types, body) => fabricOf(packed(build(types, body)));
    expect(fabric([sint(7), uint(7)], (a, b) => a.mul(b))).toEqual(["mul"]);
    expect(fabric([s18], (a) => a.mul(64))).toEqual([]);
    expect(fabric([s18], (a) => a.mul(-64))).toEqual(["sub"]);
    expect(fabric([s18, s18], (a, b) => a.mul(b, { style: "logic" }))).toEqual(["mul"]);
    onlyBlock(build([sint(4), sint(4)], (a, b) => a.mul(b, { style: "dsp" })));
    onlyBlock(build([s18], (a) => a.mul(64, { style: "dsp" })));
  });
});

describe("one block takes", () => {
  it("a difference of two products, with all four stages", () => {
    const design = build([s18, s18, s18, s18], (a, b, c, d) =>
      a.reg().mul(b.reg()).reg().sub(c.reg().mul(d.reg()).reg()).delay(2),
    );
    expect(onlyBlock(design)).toMatchObject({
      operation_mode: "m18x18_sumof2",
      clear_type: "sclr",
      ...{ ax_clock: "0", by_clock: "0", input_pipeline_clock: "0", second_pipeline_clock: "0" },
      pins: expect.arrayContaining(["sub", "clr0", "clr1"]),
    });
  });

  it("two products with different binary points", () => {
    const design = build([sfix(12, 4), s16, s16, s16], (a, b, c, d) =>
      a.mul(b).add(c.mul(d.bits(9, 0))),
    );
    expect(onlyBlock(design).operation_mode).toBe("m18x18_sumof2");
  });

  it("pre-adders and constants", () => {
    const design = build([s18, s18, s18, s18], (a, b, c, d) =>
      a.sub(b).reg().mul(-77).add(c.sub(d).reg().mul(1001)).reg(),
    );
    expect(onlyBlock(design)).toMatchObject({
      preadder_subtract_b: true,
      coef_a_0: -77,
      coef_b_0: 1001,
      az_clock: "0",
    });
  });

  it("a ROM of eight coefficients", () => {
    const contents = [3, -5, 7, 900, -11, 13, 17, -19];
    const design = build([s18, uint(3)], (x, n, m) =>
      x.reg().mul(m.memory(s16, { contents }).read(n).reg()).reg(),
    );
    expect(onlyBlock(design)).toMatchObject({
      coef_a_3: 900,
      coef_a_7: -19,
      coef_sel_a_clock: "0",
    });
  });

  it("no table of coefficients beside a constant, since a cleared select is not a zero", () => {
    const design = build([uint(2)], (n, m) => m.select(n, [301, -5, 7, 900]).mul(1001).delay(2));
    expect(onlyBlock(design, ["mux"])).toMatchObject({ coef_a_0: 1001 });
  });

  it("a 36-bit addend, but not a wider one", () => {
    const design = (bits) => build([s18, s18, sint(bits)], (a, b, c) => a.mul(b).add(c).reg());
    expect(onlyBlock(design(36)).operation_mode).toBe("m18x18_plus36");
    expect(onlyBlock(design(37), ["add", "register"]).operation_mode).toBe("m18x18_full");
  });

  it("the registers after a sum, by moving them into its pipeline", () => {
    const design = build([s18, s18, s18], (a, b, c) => a.mul(b).add(c).delay(4));
    expect(onlyBlock(design)).toMatchObject({ by_clock: "0", second_pipeline_clock: "0" });
  });

  it("a rounding constant", () => {
    const round = { round: "halfUp", overflow: "wrap" } as const;
    const design = build([sfix(24, 23), sfix(24, 23)], (a, b) =>
      a.mul(b).requantize(sfix(24, 22), round).reg(),
    );
    expect(onlyBlock(design)).toMatchObject({ load_const_value: 23, output_clock: "0" });
  });

  it("an accumulator, however its restart is written", () => {
    const total = sint(48);
    const accumulator = (next) =>
      build([s18, s18, bit], (a, b, more, m) =>
        m.state(total, (sum) => next(m, more.reg(), sum, a.reg().mul(b.reg())).wrap(total)),
      );
    const forms = [
      (m, more, sum, p) => m.mux(more, sum.add(p), p),
      (m, more, sum, p) => m.mux(more, sum, 0).add(p),
      (m, more, sum, p) => m.mux(more, sum, 1024).sub(p),
    ];
    for (const form of forms)
      expect(onlyBlock(accumulator(form))).toMatchObject({ accumulate_clock: "0" });
    onlyBlock(
      accumulator((m, first, sum, p) => m.mux(first, p, sum.add(p))),
      ["register", "xor"],
    );
    const interleaved = accumulator((m, more, sum, p) => sum.reg().add(p));
    expect(onlyBlock(interleaved).enable_double_accum).toBe(true);
  });

  it("a clear that ignores the enable, by raising the enable with it", () => {
    const design = (resetKind) =>
      build([s18, s18, bit], (a, b, enable) => a.mul(b).reg({ enable, resetKind }));
    expect(onlyBlock(design("sync"), ["or"]).clear_type).toBe("sclr");
    expect(onlyBlock(design("gated")).clear_type).toBe("sclr");
    expect(onlyBlock(design("async")).clear_type).toBe("aclr");
  });

  it("no register that has a power-up value or resets to another value than zero", () => {
    for (const options of [{ initial: 0 }, { resetValue: 1 }]) {
      const design = build([s18, s18], (a, b) => a.mul(b).reg(options));
      expect(onlyBlock(design, ["register"])).not.toHaveProperty("output_clock");
    }
  });

  it.each([
    ["sp_mult", (a, b) => a.reg(bare).mul(b.reg(bare)).delay(3, bare)],
    ["sp_mult", (a, b, c, m) => a.reg().mul(m.constant(-1.5, float32).reg())],
    ["sp_add", (a, b) => a.sub(b).delay(3, bare)],
    ["sp_mult_add", (a, b, c) => a.mul(b).sub(c).delay(5, bare)],
    ["sp_mult_add", (a, b, c) => a.reg().mul(b.reg()).add(c.reg()).reg()],
    ["sp_mult_acc", (a, b, c, m) => m.state(float32, (sum) => sum.add(a.reg().mul(b.reg())))],
  ])("binary32 in %s", (mode, body) => {
    expect(onlyBlock(build([float32, float32, float32], body)).operation_mode).toBe(mode);
  });
});

describe("chains", () => {
  const transposed = (taps: number, options = {}) =>
    build(
      [s16],
      (x) =>
        times(taps, (n) => x.reg().mul(1001 + 2 * n))
          .reduce((sum, p) => sum.reg().add(p))
          .reg(),
      options,
    );

  it("make a transposed filter systolic, two taps to a block", () => {
    const netlist = packed(transposed(16));
    expect(modesOf(netlist)).toEqual(times(8, () => "m18x18_systolic"));
    expect(fabricOf(netlist)).toEqual([]);
  });

  it("stop at the cascade limit, which the user may raise", () => {
    const limited = packed(transposed(20));
    expect(countsOf(limited).placed).toBe(10);
    expect(fabricOf(limited).filter((kind) => kind === "add")).toHaveLength(2);
    expect(limited.diagnostics.map(({ message }) => message)).toContain(
      "This adder stays in the fabric, because its cascade is at the limit of 8 blocks.",
    );
    expect(fabricOf(packed(transposed(20, { cascadeLimit: 10 })))).toEqual([]);
  });

  it("are made from a flat sum, when its products have registers to spare", () => {
    const design = build(
      times(12, () => s18),
      (...xs) =>
        times(6, (n) =>
          xs[2 * n]
            .reg()
            .mul(xs[2 * n + 1].reg())
            .delay(2),
        )
          .reduce((a, b) => a.add(b))
          .reg(),
    );
    const netlist = packed(design);
    expect(blocksOf(netlist).map(({ parameters }) => parameters.use_chainadder)).toEqual([
      undefined,
      true,
      true,
    ]);
    expect(fabricOf(netlist)).toEqual([]);
  });

  it("give a chainout to one reader only", () => {
    const design = build(
      times(6, () => sint(27)),
      (a, b, c, d, e, f) => {
        const first = a.mul(b).reg();
        return [first.add(c.mul(d)).reg(), first.add(e.mul(f)).reg()];
      },
    );
    expect(blocksOf(packed(design)).filter(({ inputs }) => inputs.chainin)).toHaveLength(1);
  });
});

describe("tiling", () => {
  const count = (types, body = (a, b) => a.mul(b)) => countsOf(packed(build(types, body))).placed;

  it.each([
    [sint, 19, 36, 1],
    [uint, 18, 36, 1],
    [sint, 36, 36, 2],
    [uint, 36, 36, 2],
    [sint, 54, 54, 4],
    [uint, 54, 54, 4],
    [sint, 64, 64, 7],
  ])("%o %i x %i takes %i", (type, a, b, blocks) => {
    expect([count([type(a), type(b)]), count([type(b), type(a)])]).toEqual([blocks, blocks]);
  });

  it("skips what is never read, and what a constant makes zero", () => {
    expect(count([sint(64), sint(64)], (a, b) => a.mul(b).reg().wrap(sint(16)))).toBe(1);
    expect(count([sint(54), sint(54)], (a, b) => a.mul(b).wrap(sint(54)))).toBe(3);
    expect(count([s18], (a) => a.mul(12345n << 70n))).toBe(1);
    expect(count([s18], (a) => a.mul((12345n << 90n) + 77n))).toBe(1);
  });

  it("shares the registers after a product between its blocks and its adder tree", () => {
    const netlist = packed(build([sint(54), sint(54)], (a, b) => a.reg().mul(b.reg()).delay(5)));
    for (const { parameters } of blocksOf(netlist))
      expect(parameters.second_pipeline_clock).toBe("0");
    expect(fabricOf(netlist)).toEqual([...times(3, () => "add"), ...times(3, () => "register")]);
  });
});

describe("the packer", () => {
  it("leaves a module that has nothing to pack as it is", () => {
    const adder = build([s16, s16], (a, b) => a.add(b).reg());
    const top = build([s16], (x, m) => m.instance(adder, { x0: x, x1: 1 }).y0.mul(x));
    expect(instancesOf(elaborate(top).top)[0].module).toBe(adder.module);
    expect(pack(elaborateUnpacked(adder)).top).toBe(adder.module);
  });

  it("packs a shared module once", () => {
    const square = build([s16], (a) => a.mul(a));
    const top = build([s16, s16], (a, b, m) => [a, b].map((x0) => m.instance(square, { x0 }).y0));
    const [first, second] = instancesOf(elaborate(top).top);
    expect(first.module).toBe(second.module);
  });

  it("names a block after the user's signal, and gives it the line of the multiplier", () => {
    const design = circuit("named", (m) => {
      const x = m.input(s16);
      const power = x.mul(x).named("power");
      return { inputs: { x }, outputs: { y: power.reg() } };
    });
    const written = design.module.cells.find((cell) => cell.kind === "operation");
    expect(blocksOf(elaborate(design))[0]).toMatchObject({
      name: "power_dsp",
      location: written.location,
    });
  });
});
