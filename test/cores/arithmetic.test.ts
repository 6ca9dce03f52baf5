import { describe, expect, it } from "vitest";
import { complexMultiplier } from "../../dsl/cores/complex-multiplier.js";
import { lpmDivide } from "../../dsl/cores/lpm-divide.js";
import { lpmMult } from "../../dsl/cores/lpm-mult.js";
import { sint } from "../../dsl/types.js";
import { elaborate } from "../../src/elaborate.js";
import { inputsOf } from "../../src/netlist/cells.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { maxOf } from "../../src/support/lists.js";
import { blocksOf, build, cellsOf, countsOf, fabricOf } from "../pack/support.js";
import { refusal } from "../support/diagnostics.js";
import { Random } from "../support/random.js";
import { anyWidth, delayed, expectLike, read } from "./arithmetic-support.js";

const SEEDS = Number(process.env.TAPLINE_SEEDS ?? 40);
const randoms = () => Array.from({ length: SEEDS }, (_, seed) => new Random(seed));
const spelt = (signed: boolean) => (signed ? "SIGNED" : "unsigned");

describe("lpmMult", { timeout: 300_000 }, () => {
  it("agrees with integer arithmetic for random parameters", () => {
    for (const random of randoms()) {
      const [signed, square] = [random.chance(), random.chance(0.1)];
      const a = anyWidth(random);
      const b = square ? a : anyWidth(random);
      const p = random.pick([a + b, random.integer(1, Math.min(a + b + 9, 512))]);
      const constant =
        !square && random.chance(0.2) ? random.word({ signed, width: b }) : undefined;
      const parameters = {
        ...{ lpm_widtha: a, lpm_widthb: b, lpm_widthp: p, lpm_representation: spelt(signed) },
        lpm_pipeline: random.integer(0, 7),
        clear_type: random.pick([undefined, undefined, "NONE", "ACLR", "SCLR"]),
        lpm_hint: `DEDICATED_MULTIPLIER_CIRCUITRY=${random.pick(["AUTO", "AUTO", "YES", "NO"])}`,
        square,
        constant_b: constant,
      };
      const model = delayed(parameters.lpm_pipeline, undefined, ({ dataa, datab = dataa }) => ({
        result:
          (read(dataa, a, signed) * (constant ?? read(datab, b, signed))) >>
          BigInt(Math.max(a + b - p, 0)),
      }));
      expectLike(lpmMult(parameters), model, random, parameters);
    }
  });

  it("is one block and nothing else, once it is known to have one clear", () => {
    const parameters = {
      lpm_widtha: 18,
      lpm_widthb: 18,
      lpm_representation: "SIGNED",
      lpm_pipeline: 4,
    } as const;
    const instance = build(
      [sint(18), sint(18)],
      (dataa, datab, m) => m.instance(lpmMult(parameters), { dataa, datab, aclr: m.rst }).result,
    );
    for (const design of [lpmMult({ ...parameters, clear_type: "SCLR" }), instance]) {
      const netlist = elaborate(design);
      expect([blocksOf(netlist).length, fabricOf(netlist)]).toEqual([1, []]);
    }
    const registers = cellsOf(elaborate(lpmMult(parameters))).filter(
      ({ kind }) => kind === "register",
    );
    expect(registers.map(({ output }) => output.type.width)).toEqual([1, 1, 1, 1]);
  });

  it("takes names and values in any case", () => {
    const { ports } = lpmMult({ LPM_WIDTHA: 5, lpm_representation: "signed" }).module;
    expect(ports.find(({ name }) => name === "result").net.type).toEqual(sint(13));
  });
});

describe("lpmDivide", { timeout: 300_000 }, () => {
  it("agrees with integer arithmetic for random parameters", () => {
    for (const random of randoms()) {
      const [n, d] = [anyWidth(random, 130), anyWidth(random)];
      const [signedN, signedD, positive] = [random.chance(), random.chance(), random.chance()];
      const parameters = {
        ...{ lpm_widthn: n, lpm_widthd: d, lpm_remainderpositive: positive },
        ...{ lpm_nrepresentation: spelt(signedN), lpm_drepresentation: spelt(signedD) },
        lpm_pipeline: random.integer(0, Math.min(n, 20)),
        power_up: random.pick(["zero", "zero", "unknown"]),
      };
      const model = delayed(
        parameters.lpm_pipeline,
        parameters.power_up === "zero" ? 0n : undefined,
        (inputs) => {
          const [numer, denom] = [read(inputs.numer, n, signedN), read(inputs.denom, d, signedD)];
          if (denom === 0n) return {};
          const low = positive && numer % denom < 0n;
          const quotient = numer / denom - (low ? (denom < 0n ? -1n : 1n) : 0n);
          return { quotient, remain: numer - quotient * denom };
        },
      );
      expectLike(lpmDivide(parameters), model, random, parameters);
    }
  });

  it("spreads its rows evenly between its registers", () => {
    const cells = cellsOf(
      elaborate(lpmDivide({ lpm_widthn: 32, lpm_widthd: 32, lpm_pipeline: 8 })),
    );
    const depths = new Map();
    for (const cell of cells.filter(({ kind }) => kind !== "register")) {
      const isRow = cell.kind === "operation" && cell.operator === "sub";
      depths.set(cell.output, maxOf(inputsOf(cell), (net) => depths.get(net) ?? 0) + Number(isRow));
    }
    expect(Math.max(...depths.values())).toBe(4);
  });

  it("truncates under a hint that does not ask otherwise, like Intel's model", () => {
    const remainder = (hint) => {
      const simulator = new Simulator(
        elaborate(lpmDivide({ lpm_nrepresentation: "SIGNED", ...hint })),
      );
      simulator.set("numer", -7);
      simulator.set("denom", 3);
      return simulator.get("remain");
    };
    expect([remainder({}), remainder({ lpm_hint: "UNUSED" })]).toEqual([2n, -1n]);
  });
});

describe("complexMultiplier", { timeout: 300_000 }, () => {
  it("agrees with integer arithmetic for random parameters", () => {
    for (const random of randoms()) {
      const [width_a, width_b] = [anyWidth(random, 100), anyWidth(random, 100)];
      const [signedA, signedB] = [random.chance(0.8), random.chance(0.8)];
      const parameters = {
        ...{ width_a, width_b, representation_a: spelt(signedA), representation_b: spelt(signedB) },
        width_result: random.pick([width_a + width_b + 1, anyWidth(random)]),
        pipeline: random.integer(0, 11),
        implementation_style: random.pick(["AUTO", "CANONICAL"]),
        clear_type: random.pick([undefined, "NONE", "ACLR", "SCLR"]),
        power_up: random.pick(["zero", "zero", "unknown"]),
      };
      const model = delayed(
        parameters.pipeline,
        parameters.power_up === "zero" ? 0n : undefined,
        (inputs) => {
          const [a, b] = [inputs.dataa_real, inputs.dataa_imag].map((part) =>
            read(part, width_a, signedA),
          );
          const [c, d] = [inputs.datab_real, inputs.datab_imag].map((part) =>
            read(part, width_b, signedB),
          );
          return { result_real: a * c - b * d, result_imag: a * d + b * c };
        },
      );
      expectLike(complexMultiplier(parameters), model, random, parameters);
    }
  });

  it("takes Intel's number of blocks, and no fabric if it may power up unknown", () => {
    const netlist = elaborate(
      complexMultiplier({ width_b: 19, width_result: 38, clear_type: "ACLR", power_up: "unknown" }),
    );
    expect([countsOf(netlist).placed, fabricOf(netlist)]).toEqual([2, []]);
    const wide = complexMultiplier({
      width_a: 27,
      width_b: 27,
      width_result: 55,
      clear_type: "NONE",
      power_up: "unknown",
    });
    expect([countsOf(elaborate(wide)).placed, fabricOf(elaborate(wide))]).toEqual([4, []]);
  });
});

it.each([
  [() => lpmMult({ lpm_widtha: 257 }), "lpm_widtha is 257, above the limit of 256."],
  [() => lpmMult({ lpm_width_a: 8 }), 'lpmMult has no option "lpm_width_a".'],
  [() => lpmMult({ lpm_representation: "SINGED" }), 'lpm_representation cannot be "SINGED".'],
  [() => lpmMult({ lpm_hint: "MAXIMISE_SPEED=5" }), 'lpm_hint has no option "maximise_speed".'],
  [
    () => lpmMult({ constant_b: 256 }),
    "constant_b is 256, which has more than the 8 bits of its operand.",
  ],
  [
    () => lpmMult({ square: true, constant_b: 3 }),
    "square multiplies dataa by itself, so it cannot take constant_b.",
  ],
  [
    () => lpmMult({ lpm_widtha: 3, LPM_WIDTHA: 4 }),
    "lpmMult is given lpm_widtha twice, in different cases.",
  ],
  [() => lpmMult(null), "lpmMult takes an object of options, not null."],
  [
    () => lpmDivide({ lpm_pipeline: 9 }),
    "lpm_pipeline is 9, but a divider with lpm_widthn = 8 has only 8 rows.",
  ],
  [() => complexMultiplier({ width_a: 0 }), "width_a cannot be 0."],
])("bad parameters %# are refused at the user's line", (make, message) => {
  expect(refusal(make)).toMatchObject({ message, location: { file: import.meta.filename } });
});
