import {
  circuit,
  complex,
  design,
  DesignError,
  direct,
  elaborate,
  estimate,
  fir,
  gain,
  parallel,
  simulate,
  Simulator,
  sint,
  stage,
  systolic,
  uint,
  verify,
} from "tapline";
import { describe, expect, it } from "vitest";
import { lineOf, refusal } from "../support/diagnostics.js";
import { hasTool, seeds } from "../support/environment.js";
import { Random } from "../support/random.js";
import { Bench, upfirdn } from "../support/streams.js";

const input = sint(8);
const at = (clocks: number) => ({ input, sampleRate: 1e6, clock: clocks * 1e6 });
const built = (chain, options: object = { input }) => elaborate(design("d", options, chain));
const ramp = (length: number) => Array.from({ length }, (_, n) => n + 1);
const warnings = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "warning");
const TAPS = [3n, -1n, 4n, 1n, -5n, 9n, 2n, -6n, 5n, 3n, 5n, -8n];
const filter = fir(systolic, { coefficients: TAPS });
const filtered = (samples: number[]) => upfirdn(TAPS, samples.map(BigInt)).map(Number);

const registers = (count: number, figures = {}) =>
  stage("registers", (_, { valid, data }) => ({
    valid: valid.delay(count),
    data: [[data[0][0].delay(count)]],
    ...figures,
  })); // @registers

/** Each sample `up` times, `gap` clocks apart. With `steered`, only simulation can tell when. */
function repeater({ up, gap, steered = false, figures = {}, rate = { up } }) {
  return stage(
    "repeater",
    (m, { valid, data: [[x]] }) => {
      const starts = steered ? valid.and(x.ne(-128)) : valid;
      const pulses = ramp(up).map((n) => starts.delay(1 + (n - 1) * gap));
      return {
        valid: pulses.reduce((a, b) => a.or(b)),
        data: [[x.reg({ enable: valid })]],
        ...figures,
      };
    },
    rate,
  );
}
const repeated = (samples: number[], up: number) => samples.flatMap((x) => Array(up).fill(x));

describe("a stated spacing", () => {
  it("is measured when it is left out, so that the filter after it keeps up", () => {
    const netlist = built(repeater({ up: 2, gap: 1 }).chain(filter), at(8));
    expect(simulate(netlist, ramp(12))).toEqual(filtered(repeated(ramp(12), 2)));
    expect(warnings(netlist)).toEqual([]);
  });

  it("is corrected, with a warning, when it is too large", () => {
    const netlist = built(
      repeater({ up: 2, gap: 2, figures: { spacing: 4 } }).chain(filter),
      at(8),
    );
    expect(simulate(netlist, ramp(12))).toEqual(filtered(repeated(ramp(12), 2)));
    expect(warnings(netlist)).toMatchObject([
      { code: "stage-misstated", hint: "Return spacing: 2 from its body." },
    ]);
  });

  const steered = () => built(repeater({ up: 2, gap: 1, steered: true }).chain(filter), at(8));
  const fault = { code: "stage-assertion", message: expect.stringContaining("spacing of 8") };

  it.each(["compiled", "event"])(
    "is asserted in the %s engine if the samples steer it",
    (engine) => {
      expect(refusal(() => simulate(steered(), ramp(12), { engine }))).toMatchObject(fault);
    },
  );

  it("is asserted by verify too", async () => {
    await expect(verify(steered())).rejects.toMatchObject({ diagnostics: [fault] });
  });

  it("is asserted when a budget has dissolved the stages", () => {
    const chain = repeater({ up: 2, gap: 1, steered: true }).chain(
      gain(301),
      gain(1 / 256),
      gain(301),
    );
    const netlist = built(chain, { ...at(8), dspBudget: 1, input: sint(9) });
    expect(estimate(netlist).stages).toEqual([]);
    expect(refusal(() => simulate(netlist, ramp(12)))).toMatchObject(fault);
  });
});

describe("a stated latency", () => {
  it("that is wrong stops a parallel(), at the stage's line", () => {
    expect(refusal(() => built(parallel([registers(3, { latency: 2 }), gain(1)])))).toMatchObject({
      code: "stage-assertion",
      message: expect.stringContaining("states a latency of 2, but takes 3 clocks"),
      location: {
        line: expect.toSatisfy(
          (line) => Math.abs(line - lineOf(import.meta.filename, "registers")) < 6,
        ),
      },
    });
  });

  it("that is wrong is a warning in a plain chain, which loses no sample", () => {
    const netlist = built(registers(3, { latency: 2 }));
    expect(simulate(netlist, ramp(6))).toEqual(ramp(6));
    expect(estimate(netlist).latency).toBe(3);
    expect(warnings(netlist)).toMatchObject([{ code: "stage-misstated" }]);
  });

  it.each([-5, 1.5, NaN, "2"])("cannot be %s, and nor can a drain", (clocks) => {
    for (const figure of ["latency", "drain"])
      expect(refusal(() => built(registers(3, { [figure]: clocks }))).code).toBe("invalid-option");
  });
});

describe("a stated rate", () => {
  it("that the clock has no room for is an error", () => {
    expect(refusal(() => built(repeater({ up: 2, gap: 1 }), at(1))).message).toMatch(
      /cannot keep up with a sample every 1 clock/,
    );
  });

  it("that is wrong is a warning in a chain, and an error beside another branch", () => {
    const unstated = repeater({ up: 2, gap: 1, rate: {} });
    expect(warnings(built(unstated, at(4)))[0].message).toMatch(
      /1 output for every 1 input, but gives 2 beats for 1/,
    );
    expect(refusal(() => built(parallel([unstated, gain(1)]), at(4))).code).toBe("stage-assertion");
  });
});

describe("a circuit in a chain", () => {
  const withPorts = (extra) =>
    circuit("own", (m) => {
      const [in_valid, in_data] = [m.input(uint(1)), m.input(input)];
      const { inputs = {}, outputs = {} } = extra(m, in_valid, in_data);
      return {
        inputs: { in_valid, in_data, ...inputs },
        outputs: { out_valid: in_valid.reg(), out_data: in_data.reg(), ...outputs },
      };
    });
  const resting = withPorts((_, valid) => ({ outputs: { in_ready: valid.reg().not() } }));
  const packets = withPorts((m, valid) => {
    const place = m.state(uint(2), (n) => n.add(1).wrap(uint(2)), { enable: valid });
    return { outputs: { out_sop: place.eq(0).reg(), out_eop: place.eq(3).reg() } };
  });

  it("may lower in_ready only between samples", () => {
    expect(simulate(built(resting, at(2)), ramp(6))).toEqual(ramp(6));
    expect(refusal(() => built(resting, at(1))).message).toMatch(
      /is not ready for a sample every 1 clock/,
    );
  });

  it("has its in_ready asserted if the samples steer it", () => {
    const netlist = built(
      withPorts((_, valid, x) => ({ outputs: { in_ready: valid.and(x.eq(3)).reg().not() } })),
    );
    expect(simulate(netlist, [1, 2, 3])).toEqual([1, 2, 3]);
    expect(refusal(() => simulate(netlist, ramp(6))).message).toMatch(/is not ready for input 3/);
  });

  it.each([
    [{}, ["rst", "in_valid", "out_valid", "out_sop", "out_eop"]],
    [
      { bus: "avalon-st" },
      ["reset_n", "ast_sink_valid", "ast_source_valid", "ast_source_sop", "ast_source_eop"],
    ],
  ])("passes its packets on as frames, with %o", (bus, [reset, offer, valid, first, last]) => {
    const netlist = built(
      gain(1).chain(packets, fir(direct, { coefficients: [1, 1], decimate: 2 })),
      { input, ...bus },
    );
    const simulator = new Simulator(netlist, { wrapper: "bus" in bus });
    simulator.set(reset, Number(reset === "rst"));
    simulator.tick();
    simulator.set(reset, Number(reset !== "rst"));
    simulator.set(offer, 1);
    const marks = ramp(30).flatMap(() => {
      simulator.tick();
      return simulator.get(valid) ? `${simulator.get(first)}${simulator.get(last)}` : [];
    });
    expect(marks.slice(0, 4)).toEqual(["10", "01", "10", "01"]);
  });

  it.runIf(hasTool("iverilog"))("with packets passes verify", async () => {
    expect(
      (await verify(built(packets, { input, backpressure: true, bus: "axi4-stream" }))).values,
    ).toBeGreaterThan(100);
  });

  it("is given the frames of its input on in_sop", () => {
    const gate = circuit("gate", (m) => {
      const [in_valid, in_data, in_sop] = [m.input(uint(1)), m.input(input), m.input(uint(1))];
      return {
        inputs: { in_valid, in_data, in_sop },
        outputs: { out_valid: in_valid, out_data: m.mux(in_sop, 0, in_data) },
      };
    });
    expect(simulate(built(gain(1).chain(packets, gate)), ramp(6))).toEqual([0, 2, 3, 4, 0, 6]);
  });

  it("is refused if its packets follow the samples", () => {
    const marked = withPorts((_, __, x) => ({ outputs: { out_sop: x.eq(0).reg() } }));
    expect(refusal(() => built(marked)).message).toMatch(/marks packets with out_sop or out_eop/);
  });

  it("is warned of each port that the stream does not carry", () => {
    const netlist = built(
      withPorts((m, _, x) => ({
        inputs: { out_ready: m.input(uint(1)) },
        outputs: { negative: x.lt(0) },
      })),
    );
    expect(warnings(netlist).map(({ message }) => message)).toEqual([
      'The stream does not carry the port "out_ready" of "own", so it becomes a control of the design.',
      'The stream does not carry the port "negative" of "own", so it is left open.',
    ]);
    expect(simulate(netlist, [5], { controls: { out_ready_2: 1 } })).toEqual([5]);
    expect(refusal(() => simulate(netlist, [5])).message).toMatch(/out_ready is low/);
  });
});

/** A stage that repeats, drops or delays samples, what it truly does to a list, and its true figures. */
function randomStage(random: Random, clocks: number) {
  const [wait, steered] = [random.integer(0, 4), random.chance(0.3)];
  const up = random.chance(0.35) && clocks >= 2 ? random.integer(2, Math.min(clocks, 3)) : 1;
  const down = up === 1 && random.chance(0.4) ? random.integer(2, 4) : 1;
  const gap = random.integer(1, Math.floor(clocks / up));
  const truth = {
    latency: 1 + wait,
    drain: 1 + wait + (up - 1) * gap,
    spacing: up > 1 ? gap : clocks * down,
  };
  const honest = random.chance(0.35);
  const claim = (value: number, least: number) =>
    honest || random.chance(0.6)
      ? value
      : random.pick([undefined, Math.max(least, value + random.integer(-3, 3))]);
  const figures = {
    latency: claim(truth.latency, 0),
    drain: claim(truth.drain, 0),
    spacing: claim(truth.spacing, 1),
  };
  const own = stage(
    "own",
    (m, { valid, data: [[x]] }) => {
      const place = m.state(uint(2), (n) => m.mux(n.eq(down - 1), 0, n.add(1).wrap(uint(2))), {
        enable: valid,
      });
      const kept = (down > 1 ? valid.and(place.eq(0)) : valid).and(steered ? x.ne(-128) : 1);
      const pulses = ramp(up).map((n) => kept.delay(1 + (n - 1) * gap));
      return {
        valid: pulses.reduce((a, b) => a.or(b)).delay(wait),
        data: [[x.reg({ enable: kept }).delay(wait)]],
        ...figures,
      };
    },
    { up: claim(up, 1), down: claim(down, 1) },
  );
  const apply = (samples: number[]) =>
    repeated(
      samples.filter((_, n) => n % down === 0),
      up,
    );
  return { own, apply, honest, up, down };
}

describe("a stage that states right and wrong figures", () => {
  it.each(seeds(30, 600))("gives the right samples or an error, seed %i", (seed) => {
    const random = new Random(seed);
    const clocks = random.pick([1, 2, 4, 8, 9]);
    const { own, apply, honest, up, down } = randomStage(random, clocks);
    const samples = ramp(37).map(() => random.integer(-127, 127));
    const beside = fir(direct, { coefficients: [1], interpolate: up, decimate: down });
    const besides = upfirdn([1n], samples.map(BigInt), up, down).map(Number);
    const [chain, expected] = random.pick([
      [own, apply(samples)],
      [own.chain(filter), filtered(apply(samples))],
      [parallel([own, beside]), apply(samples).map((x, n) => x + besides[n])],
      [
        parallel([beside, own]).chain(filter),
        filtered(apply(samples).map((x, n) => x + besides[n])),
      ],
    ]);
    try {
      const netlist = built(chain, { ...at(clocks), backpressure: random.chance(0.3) });
      expect(simulate(netlist, samples)).toEqual(expected);
      if (!honest) return;
      expect(warnings(netlist)).toEqual([]);
      expect(
        new Bench(netlist, random).run(samples.map(BigInt), { idle: 0.4, stall: 0.6 }),
      ).toEqual(expected.map(BigInt));
    } catch (error) {
      if (honest || !(error instanceof DesignError)) throw error;
      expect(error.diagnostics[0].code).toMatch(
        /^(stage-assertion|latency-unknown|unsupported-combination)$/,
      );
    }
  });
});

describe("the FIR's corners", () => {
  it("gives zeros when every kept phase is empty", () => {
    const empty = fir(direct, { coefficients: [0, 1], interpolate: 2, decimate: 4 });
    expect(simulate(built(empty), [1, 2, 3, 4])).toEqual([0, 0]);
  });

  it.each([
    [3, 2, 1],
    [3, 2, 2],
    [2, 3, 1],
    [4, 3, 2],
    [5, 2, 1],
  ])(
    "takes the bank of the sample that completes an output, at %i lanes, down %i, up %i",
    (lanes, decimate, interpolate) => {
      const banks = [ramp(interpolate).fill(1), ramp(interpolate).fill(3)];
      const netlist = built(
        fir(direct, { coefficients: { banks }, decimate, interpolate }),
        at(1 / lanes),
      );
      const bench = new Bench(netlist, new Random(0));
      const outputs = bench.run(Array(12 * lanes).fill(1n), {
        onBeat: (beat) => bench.simulator.set("bank", beat % 2),
      });
      const beatOf = (output: number) =>
        Math.floor(Math.floor((output * decimate) / interpolate) / lanes);
      expect(outputs).toEqual(outputs.map((_, n) => (beatOf(n) % 2 === 0 ? 1n : 3n)));
      expect(outputs).toHaveLength((12 * lanes * interpolate) / decimate);
    },
  );

  it("takes complex taps as { re, im } or as pairs, in fir and in simulate", () => {
    const forms = [
      [{ re: 1, im: 2 }, { re: 3, im: -4 }, 5],
      [
        [1, 2],
        [3, -4],
        [5, 0],
      ],
    ];
    const loadable = built(fir(direct, { taps: 3, coefficientType: complex(input) }));
    for (const coefficients of forms) {
      const wanted = [
        [1, 2],
        [3, -4],
        [5, 0],
      ];
      expect(simulate(loadable, [1, 0, 0], { coefficients })).toEqual(wanted);
      const fixed = fir(direct, { coefficients, coefficientType: complex(input) });
      expect(simulate(built(fixed), [1, 0, 0])).toEqual(wanted);
    }
    expect(simulate(built(gain(2), { input: complex(input) }), [{ re: 1, im: -2 }])).toEqual([
      [2, -4],
    ]);
  });
});
