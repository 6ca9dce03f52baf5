import {
  circuit,
  complex,
  design,
  elaborate,
  fir,
  float32,
  requantize,
  sfix,
  simulate,
  sint,
  stage,
  systolic,
  uint,
} from "tapline";
import { describe, expect, it } from "vitest";
import { ENGINES } from "../../src/sim/engines.js";
import { StreamRunner } from "../../src/sim/stream/runner.js";
import { times } from "../../src/support/lists.js";
import { refusal } from "../support/diagnostics.js";
import { Random } from "../support/random.js";
import { perChannel, upfirdn } from "../support/streams.js";

const build = (options, filter) => elaborate(design("dut", options, filter));
const noise = (count: number, type = sint(16)) => {
  const random = new Random(count);
  return times(count, () => random.word(type));
};

const TAPS = times(37, (k) => ((k * 7919) % 2001) - 1000);
const through = (input) => build({ input }, fir(systolic, { coefficients: [1] }));
const narrow = through(sfix(4, 2));
const loadable = build({ input: sint(8) }, fir(systolic, { taps: 3 }));

/** A stage whose output is `word` of its input, on the same clock. */
const custom = (word) =>
  build(
    { input: uint(4) },
    stage("custom", (m, { valid, data }) => ({
      valid,
      data: [[word(m, data[0][0], valid)]],
      latency: 0,
    })),
  );

const SHAPES = [
  { name: "full rate", options: {} },
  { name: "time-shared", options: { clock: 7e6, sampleRate: 1e6 } },
  { name: "channels and back-pressure", options: { channels: 3, backpressure: true } },
  { name: "lanes, decimating", options: { clock: 1e6, sampleRate: 4e6 }, decimate: 3 },
  { name: "a rational rate", options: {}, interpolate: 3, decimate: 2 },
  { name: "wide words", options: { input: sint(60) } },
].map(({ name, options, ...rates }) => ({
  name,
  rates,
  netlist: build({ input: sint(16), ...options }, fir(systolic, { coefficients: TAPS, ...rates })),
}));

describe.each(ENGINES)("simulate on the %s engine", (engine) => {
  it.each(SHAPES)("equals convolution: $name", ({ netlist, rates }) => {
    const { type, channels } = netlist.stream.input;
    for (const count of [0, 1, engine === "event" ? 101 : 5003]) {
      const input = noise(count * channels, type);
      const filter = (list: bigint[]) =>
        upfirdn(TAPS.map(BigInt), list, rates.interpolate, rates.decimate);
      expect(simulate(netlist, input, { raw: true, engine })).toEqual(
        perChannel(input, channels, filter),
      );
    }
  });

  it.each(SHAPES)("gives the same however the input is cut: $name", ({ netlist }) => {
    const input = noise(120, netlist.stream.input.type);
    const runner = new StreamRunner(netlist, { engine });
    const random = new Random(3);
    const output: bigint[] = [];
    const keep = (chunks) => {
      for (const chunk of chunks) output.push(...Array.from(chunk, BigInt));
    };
    for (let start = 0; start < input.length;) {
      keep(runner.push(input.slice(start, (start += random.integer(0, 9)))));
    }
    keep(runner.finish());
    expect(output).toEqual(simulate(netlist, input, { raw: true, engine }));
  });

  it("loads coefficients", () => {
    expect(simulate(loadable, [4, 0, 0], { engine, coefficients: [0.5, -0.25, 0] })).toEqual([
      2, -1, 0,
    ]);
    const options = { engine, raw: true, coefficients: { coef_data: [[3, -2, 1]] } };
    expect(simulate(loadable, [1, 0, 10], options)).toEqual([3, -2, 31]);
  });

  it("loads banks, and holds a control", () => {
    const banked = build(
      { input: sint(8) },
      fir(systolic, {
        coefficients: {
          banks: [
            [0.1, 0.2],
            [0.3, 0.4],
          ],
        },
        reloadable: true,
      }),
    );
    const coefficients = {
      banks: [
        [1, 2],
        [3, 4],
      ],
    };
    expect(
      simulate(banked, [1, 0], { engine, raw: true, coefficients, controls: { bank: 1 } }),
    ).toEqual([3, 4]);
  });

  it("names the first unknown output, however late it comes", () => {
    const table = custom((m, x, enable) =>
      m
        .memory(uint(4), { write: { address: x.wrap(uint(1)).and(0), data: x, enable } })
        .read(x)
        .reg({ enable, reset: x.eq(0) }),
    );
    expect(
      refusal(() => simulate(table, [...times(3000, () => 0), 5, 0], { engine })),
    ).toMatchObject({
      code: "unknown-output",
      message: expect.stringContaining("sample 3001 "),
    });
  });
});

describe("simulate", () => {
  it("rounds real values to nearest even, and gives no negative zero", () => {
    expect(simulate(narrow, [0.125, 0.375, -0.125, -2, 1.8])).toEqual([0, 0.5, 0, -2, 1.75]);
    expect(
      simulate(build({ input: sint(8) }, fir(systolic, { coefficients: [-3] })), [1, 0, 2]),
    ).toEqual([-3, 0, -6]);
  });

  it("gives raw numbers, or bigints for bigints and wide outputs", () => {
    expect(simulate(narrow, Int8Array.of(-8, 7), { raw: true })).toEqual([-8, 7]);
    expect(simulate(narrow, BigInt64Array.of(-8n), { raw: true })).toEqual([-8n]);
    expect(
      simulate(build({ input: sint(8) }, requantize(sfix(70, 60))), [3], { raw: true }),
    ).toEqual([3n << 60n]);
  });

  it("takes binary32 values or patterns", () => {
    const netlist = build({ input: float32 }, fir(systolic, { coefficients: [2] }));
    expect(simulate(netlist, [0.1, Infinity])).toEqual([2 * Math.fround(0.1), Infinity]);
    expect(simulate(netlist, [0xbf800000], { raw: true })).toEqual([0xc0000000]);
  });

  it("takes complex pairs, or interleaved parts", () => {
    const netlist = through(complex(sint(8)));
    const pairs = [
      [1, -2],
      [-3, 4],
    ];
    expect(simulate(netlist, pairs)).toEqual(pairs);
    expect(simulate(netlist, Float32Array.from(pairs.flat()))).toEqual(pairs);
    expect(refusal(() => simulate(netlist, [1, 2])).code).toBe("sample-layout");
    expect(refusal(() => simulate(netlist, Int8Array.of(1))).code).toBe("sample-layout");
  });

  it.each([
    [
      "sample-does-not-fit",
      "index 1, 1.9, does not fit s4.2. In all, 3",
      () => simulate(narrow, [0, 1.9, NaN, -3]),
    ],
    ["sample-does-not-fit", "index 0, 0.5", () => simulate(narrow, [0.5], { raw: true })],
    ["sample-does-not-fit", 'index 0, "1"', () => simulate(narrow, ["1"] as never)],
    ["sample-layout", "3 channels", () => simulate(SHAPES[2].netlist, [1, 2])],
    ["invalid-option", "samples cannot be", () => simulate(narrow, "12" as never)],
    ["invalid-option", "engine cannot be", () => simulate(narrow, [], { engine: "fast" as never })],
    ["invalid-option", "takes none at run time", () => simulate(narrow, [], { coefficients: [1] })],
    ["unknown-option", "no option", () => simulate(narrow, [], { rae: true } as never)],
    [
      "invalid-coefficients",
      "1 x 3 coefficients, not 1 x 2",
      () => simulate(loadable, [], { coefficients: [0, 0] }),
    ],
    [
      "coefficient-does-not-fit",
      "index 2",
      () => simulate(loadable, [], { coefficients: [0, 0, 1] }),
    ],
    ["invalid-port", "no control", () => simulate(narrow, [], { controls: { rst: 1 } })],
    [
      "not-a-stream",
      "takes no samples",
      () =>
        simulate(
          elaborate(circuit("c", (m) => ({ inputs: {}, outputs: { y: m.constant(1) } }))),
          [],
        ),
    ],
  ])("refuses with %s: %s", (code, message, action) => {
    expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message) });
  });
});

describe("the choice of engine", () => {
  const choice = (netlist, options = {}) => {
    const { engine, reason } = new StreamRunner(netlist, options);
    return [engine, reason];
  };

  it.each(SHAPES)("is the compiled one for a library filter: $name", ({ netlist }) => {
    expect(choice(netlist)).toEqual(["compiled", undefined]);
  });

  it("is the event-driven one for waveforms", () => {
    const vcd = () => undefined;
    expect(choice(narrow, { vcd })).toEqual(["event", "waveforms are asked for"]);
    expect(refusal(() => choice(narrow, { vcd, engine: "compiled" })).code).toBe(
      "engine-unsuitable",
    );
  });

  it("is the event-driven one when unknowns reach the output", () => {
    const netlist = custom((_, x, enable) => x.reg({ enable, reset: false }));
    expect(choice(netlist)).toEqual(["event", "unknown values reach the output after reset"]);
  });

  it("is the event-driven one for several clocks", () => {
    const twoClocks = circuit("two", (m) => {
      const inputs = {
        clk: m.clock(2),
        rst: m.reset(),
        in_valid: m.input(uint(1)),
        in_data: m.input(sint(4)),
      };
      const on = (bit: number) => ({ clock: inputs.clk.bit(bit), reset: inputs.rst });
      const outputs = {
        out_valid: inputs.in_valid.reg(on(0)),
        out_data: inputs.in_data.reg(on(1)),
      };
      return { inputs, outputs: { in_ready: m.constant(1), ...outputs } };
    });
    const { input } = narrow.stream;
    const netlist = { ...elaborate(twoClocks), stream: { ...narrow.stream, output: input } };
    expect(choice(netlist)).toEqual(["event", "the design has several clocks"]);
    expect(simulate(netlist, [0.25, -1])).toEqual([0.25, -1]);
  });
});
