import { describe, expect, it } from "vitest";
import { multiplyAdder } from "../../dsl/cores/multiply-adder/multiply-adder.js";
import { elaborate } from "../../src/elaborate.js";
import { emitHdl } from "../../src/hdl/emit.js";
import { times } from "../../src/support/lists.js";
import { blocksOf, cellsOf, fabricOf } from "../pack/support.js";
import { refusal } from "../support/diagnostics.js";
import { ALL } from "../support/environment.js";
import { Random } from "../support/random.js";
import { anyWidth, expectLike, read, type Model, type Values } from "./arithmetic-support.js";

function randomParameters(random: Random) {
  const count = random.integer(1, 4);
  const [kind, disorder] = [random.pick(["aclr", "sclr"]), random.pick([0, 0, 0.3])];
  const p = { number_of_multipliers: count, latency: random.pick([0, 0, 1, 2]) };
  const register = (stem: string, clock: string, suffix = "", always = false) => {
    const odd = random.chance(disorder);
    const other = random.pick(["CLOCK1", "CLOCK2", always ? "CLOCK0" : "UNREGISTERED"]);
    p[`${stem}_${clock}${suffix}`] = odd ? other : "CLOCK0";
    const clear = `${kind}${odd ? random.integer(0, 1) : 0}`.toUpperCase();
    p[`${stem}_${kind}${suffix}`] = random.chance(disorder) ? "NONE" : clear;
  };
  const path = (stem: string, suffix = "") => {
    register(stem, "register", suffix);
    register(`${stem}_latency`, "clock", suffix);
  };
  const direction = () => random.pick(["ADD", "SUB"]);
  for (const bus of ["a", "b", "c"]) p[`width_${bus}`] = anyWidth(random, 40);
  Object.assign(p, {
    width_coef: random.integer(1, 27),
    width_result: random.pick([20, 44, 64, 90]),
    width_chainin: random.pick([16, 64]),
    preadder_mode: random.pick(["SIMPLE", "SIMPLE", "COEF", "INPUT", "SQUARE", "CONSTANT"]),
    use_subnadd: random.pick(["YES", "NO"]),
  });
  const scans = random.chance(0.2);
  times(count, (n) => {
    for (const bus of ["a", "b", "c"]) {
      register("input", "register", `_${bus}${n}`);
      register(`input_${bus}${n}_latency`, "clock");
    }
    path(`coefsel${n}`);
    p[`preadder_direction_${n}`] = direction();
    p[`input_source_a${n}`] = scans ? "SCANA" : "DATAA";
    times(
      8,
      (slot) => (p[`coef${n}_${slot}`] = random.word({ signed: false, width: p.width_coef })),
    );
  });
  for (const sign of ["a", "b"]) {
    p[`representation_${sign}`] = random.pick(["SIGNED", "SIGNED", "UNSIGNED", "VARIABLE"]);
    path("signed", `_${sign}`);
  }
  for (const pair of [1, 3].filter((one) => one < count)) {
    p[`multiplier${pair}_direction`] = random.pick(["ADD", "SUB", "VARIABLE"]);
    path("addnsub_multiplier", `${pair}`);
  }
  if (scans && random.chance()) register("scanouta", "register");
  const [accumulates, systolic] = [random.chance(0.4), count % 2 === 0 && random.chance(0.2)];
  if (accumulates || systolic || random.chance(0.8)) register("output", "register", "", true);
  if (systolic) for (const n of ["1", "3"]) register("systolic", "delay", n, true);
  if (accumulates) {
    Object.assign(p, {
      accumulator: "YES",
      accum_direction: direction(),
      loadconst_value: random.pick([3, 30, 64, 64]),
    });
    Object.assign(p, {
      double_accum: random.chance(0.3),
      use_sload_accum_port: random.chance(0.3),
    });
    path("accum_sload");
  }
  if (!systolic && random.chance(0.3)) {
    Object.assign(p, { chainout_adder: "YES", chainout_adder_direction: direction() });
    p.port_negate = random.pick(["PORT_USED", "PORT_UNUSED"]);
    path("negate");
  }
  return p;
}

/** The core in plain integers: every register is where Intel's description puts it, and starts at 0. */
function reference(p): Model {
  const state = new Map<string, bigint>();
  let next = new Map<string, bigint>();
  function evaluate(inputs: Values) {
    next = new Map();
    const register = (value: bigint, stem: string, clock: string, suffix = "", copy = "") => {
      const source = p[`${stem}_${clock}${suffix}`] ?? "UNREGISTERED";
      if (source === "UNREGISTERED") return value;
      const clear = (kind: string) => inputs[p[`${stem}_${kind}${suffix}`]?.toLowerCase()];
      const key = `${stem} ${suffix} ${copy}`;
      const held = clear("aclr") ? 0n : (state.get(key) ?? 0n);
      const loads = inputs[`ena${source.at(-1)}`] && !clear("aclr");
      next.set(key, loads ? (clear("sclr") ? 0n : value) : held);
      return held;
    };
    const latency = (value: bigint, stem: string, suffix = "") =>
      times(p.latency, String).reduce(
        (x, copy) => register(x, `${stem}_latency`, "clock", suffix, copy),
        value,
      );
    const control = (port: string, stem: string, suffix = "") =>
      latency(register(inputs[port] ?? 0n, stem, "register", suffix), stem, suffix);
    const isSigned = (sign: string) =>
      p[`representation_${sign}`] === "VARIABLE"
        ? control(`sign${sign}`, "signed", `_${sign}`) === 1n
        : p[`representation_${sign}`] === "SIGNED";
    const [signedA, signedB] = [isSigned("a"), isSigned("b")];

    let tap = inputs.scanina;
    const products = times(p.number_of_multipliers, (n) => {
      const first = (bus: string, value = inputs[`data${bus}_${n}`] ?? 0n) =>
        register(value, "input", "register", `_${bus}${n}`);
      const late = (bus: string, value: bigint, signed: boolean) =>
        read(latency(value, `input_${bus}${n}`), p[`width_${bus}`], signed);
      if (tap !== undefined) tap = first("a", register(tap, "scanouta", "register", "", `${n}`));
      const a = late("a", tap ?? first("a"), signedA);
      const b = late("b", first("b"), p.preadder_mode === "SIMPLE" ? signedB : signedA);
      const c = late("c", first("c"), signedB);
      const coefficient = read(
        p[`coef${n}_${control(`coefsel${n}`, `coefsel${n}`)}`],
        p.width_coef,
        signedB,
      );
      const sum = read(
        p[`preadder_direction_${n}`] === "SUB" ? a - b : a + b,
        Math.max(p.width_a, p.width_b) + 1,
        signedA,
      );
      return {
        SIMPLE: a * b,
        COEF: sum * coefficient,
        INPUT: sum * c,
        SQUARE: sum * sum,
        CONSTANT: a * coefficient,
      }[p.preadder_mode];
    }).map((product, n) => {
      const adds = () =>
        (control(`addnsub${n}`, "addnsub_multiplier", `${n}`) === 1n) !== (p.use_subnadd === "YES");
      const direction = p[`multiplier${n}_direction`];
      return direction === "SUB" || (direction === "VARIABLE" && !adds()) ? -product : product;
    });

    const systolic = (total: bigint, n: number) =>
      n === 0 ? total : register(total, "systolic", "delay", n === 1 ? "1" : "3", `${n}`);
    let sum = products.reduce(
      (total, product, n) => systolic(total, n) + product,
      p.systolic_delay1 ? inputs.chainin : 0n,
    );
    if (p.chainout_adder) {
      const negates =
        p.port_negate === "PORT_USED"
          ? control("negate", "negate")
          : p.chainout_adder_direction === "SUB";
      sum = inputs.chainin + (negates ? -sum : sum);
    }
    if (p.accumulator) {
      const port = p.use_sload_accum_port ? "sload_accum" : "accum_sload";
      const loads = (control(port, "accum_sload") === 1n) !== p.use_sload_accum_port;
      const total = register(0n, "output", "register");
      const feedback = p.double_accum ? register(total, "output", "register", "", "second") : total;
      const subtracts = p.accum_direction === "SUB" && !p.chainout_adder;
      sum = (loads ? 1n << BigInt(p.loadconst_value) : feedback) + (subtracts ? -sum : sum);
    }
    const scanouta = tap === undefined ? tap : register(tap, "scanouta", "register", "", "last");
    return { result: register(sum, "output", "register"), scanouta };
  }
  return {
    outputs: evaluate,
    tick() {
      for (const [key, value] of next) state.set(key, value);
    },
  };
}

const registered = {
  ...{ representation_a: "SIGNED", representation_b: "SIGNED", number_of_multipliers: 2 },
  ...{ input_register_a0: "CLOCK0", input_register_b0: "CLOCK0", output_register: "CLOCK0" },
  ...{ input_register_a1: "CLOCK0", input_register_b1: "CLOCK0", width_result: 48 },
} as const;

describe("multiplyAdder", { timeout: 300_000 }, () => {
  it.runIf(ALL)("agrees with integer arithmetic from power-up, for random parameters", () => {
    for (let seed = 0; seed < Number(process.env.TAPLINE_SEEDS ?? 120); seed++) {
      const random = new Random(seed);
      const parameters = randomParameters(random);
      expectLike(multiplyAdder(parameters), reference(parameters), random, { seed });
    }
  });

  it("keeps its data registers and its accumulator in the block, though it powers up at zero", () => {
    const netlist = elaborate(multiplyAdder({ ...registered, accumulator: "YES", latency: 2 }));
    expect(blocksOf(netlist).map(({ parameters }) => parameters)).toMatchObject([
      {
        operation_mode: "m18x18_sumof2",
        ax_clock: "0",
        second_pipeline_clock: "0",
        output_clock: "0",
      },
    ]);
    const registers = cellsOf(netlist).filter(({ kind }) => kind === "register");
    expect(new Set(registers.map(({ output }) => output.type.width))).toEqual(new Set([1]));
  });

  it("is one block and nothing else if it may power up unknown", () => {
    const netlist = elaborate(multiplyAdder({ ...registered, power_up: "unknown" }));
    expect([blocksOf(netlist).length, fabricOf(netlist)]).toEqual([1, []]);
  });

  const systolic = { ...registered, systolic_delay1: "CLOCK0", systolic_delay3: "CLOCK0" } as const;
  const four = {
    ...systolic,
    number_of_multipliers: 4,
    ...{ input_register_a2: "CLOCK0", input_register_b2: "CLOCK0" },
    ...{ input_register_a3: "CLOCK0", input_register_b3: "CLOCK0" },
  } as const;

  it.each([
    [systolic, 1],
    [{ ...four, latency: 2 }, 2],
  ])(
    "is systolic blocks, and only chainin has registers outside them (%#)",
    (parameters, blocks) => {
      const netlist = elaborate(multiplyAdder(parameters));
      expect(blocksOf(netlist).map((block) => block.parameters.operation_mode)).toEqual(
        times(blocks, () => "m18x18_systolic"),
      );
      const registers = cellsOf(netlist).filter(({ kind }) => kind === "register");
      const widths = registers.map(({ output }) => output.type.width).sort((a, b) => a - b);
      expect(widths).toEqual([1, ...times(2 * blocks, () => 48)]);
    },
  );

  it("adds chainin once to a systolic sum with the chainout adder, and says so", () => {
    const netlist = elaborate(multiplyAdder({ ...systolic, chainout_adder: "YES" }));
    expect(netlist.diagnostics).toMatchObject([{ code: "chain-is-added-once" }]);
    expect(emitHdl(netlist).replace(/:\d+/g, "")).toBe(
      emitHdl(elaborate(multiplyAdder(systolic))).replace(/:\d+/g, ""),
    );
  });

  it("takes gui_pipelining if it agrees with latency", () => {
    const build = (latency) =>
      elaborate(multiplyAdder({ ...registered, gui_pipelining: "Yes", latency }));
    expect(blocksOf(build(1))[0].parameters).toMatchObject({ input_pipeline_clock: "0" });
    expect(refusal(() => build(0)).message).toBe("gui_pipelining is on, but latency is 0.");
  });

  it("takes one block for a pair whose direction varies", () => {
    expect(
      blocksOf(elaborate(multiplyAdder({ ...registered, multiplier1_direction: "VARIABLE" }))),
    ).toHaveLength(1);
  });

  it("warns that a preload of 64 is not zero in a wider accumulator", () => {
    const codes = (width_result) =>
      elaborate(multiplyAdder({ ...registered, accumulator: true, width_result }))
        .diagnostics.filter(({ severity }) => severity === "warning")
        .map(({ code }) => code);
    expect([codes(64), codes(65)]).toEqual([[], ["preload-is-not-zero"]]);
  });

  it.each([
    [{ accumulator: "YES" }, "The accumulator needs the output register."],
    [{ double_accum: "YES" }, "double_accum needs the accumulator."],
    [{ port_addnsub3: "PORT_USED" }, "addnsub3 needs 4 multipliers, but there is 1."],
    [{ port_negate: "PORT_USED" }, "port_negate needs the chainout adder."],
    [
      { systolic_delay1: "CLOCK0", output_register: "CLOCK0" },
      "The systolic registers take 2 or 4 multipliers, not 1.",
    ],
    [
      { ...registered, output_aclr: "ACLR0", input_sclr_a0: "SCLR0" },
      "output_aclr and input_sclr_a0 are both set, but the core takes only one kind of clear.",
    ],
    [
      { preadder_mode: "CONSTANT", width_coef: 4, coef0_2: 16 },
      "coef0_2 is 16, which has more than the 4 bits of its operand.",
    ],
    [{ input_register_a4: "CLOCK0" }, 'multiplyAdder has no option "input_register_a4".'],
  ])("refuses %o", (parameters, message) => {
    expect(refusal(() => elaborate(multiplyAdder(parameters))).message).toBe(message);
  });
});
