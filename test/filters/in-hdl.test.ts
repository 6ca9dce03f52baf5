import { join } from "node:path";
import { design, elaborate, estimate, fir, readCoefficients, sint, systolic, uint } from "tapline";
import { describe, expect, it } from "vitest";
import { fullRange } from "../../src/netlist/range.js";
import { verify } from "../../src/verify/verify.js";
import { ALL, conformanceFolder, seeds, sized } from "../support/environment.js";
import { hasSimulator, replayAll } from "../support/hdl.js";
import { Random } from "../support/random.js";
import { upfirdn } from "../support/streams.js";
import { randomFir } from "./fir-cases.js";

/** A trace whose outputs come from exact convolution, and owe nothing to Tapline's simulators. */
function convolutionTrace(netlist, taps: bigint[], random: Random) {
  const { latency, input } = netlist.stream;
  const { min, max } = fullRange(input.type);
  const noise = (count: number) => Array.from({ length: count }, () => random.word(input.type));
  const worst = [true, false].flatMap((high) =>
    taps.toReversed().map((tap) => (tap > 0n === high ? max : min)),
  );
  const run = (samples: bigint[], idle: number, tail: number) => {
    const outputs = upfirdn(taps, samples);
    const beats = samples
      .flatMap((_, n) => [...Array(random.chance(idle) ? random.integer(1, 4) : 0), n])
      .concat([...Array(tail)]);
    const rows = beats.map((n, clock) => {
      const due = beats[clock - latency];
      return {
        inputs: {
          rst: 0n,
          in_valid: BigInt(n !== undefined),
          in_data: samples[n] ?? random.word(input.type),
        },
        outputs: { in_ready: 1n, out_valid: BigInt(due !== undefined), out_data: outputs[due] },
      };
    });
    return [{ inputs: { rst: 1n, in_valid: 1n, in_data: max }, outputs: {} }, ...rows];
  };
  return [
    ...run([...noise(40), ...worst, ...noise(latency + 5)], 0, 0),
    ...run(noise(taps.length + 20), 0.4, latency + 3),
  ];
}

function systolicCase(taps: bigint[], input, random: Random, coefficients = taps.map(Number)) {
  const netlist = elaborate(design("filter", { input }, fir(systolic, { coefficients })));
  return { netlist, trace: convolutionTrace(netlist, taps, random) };
}

const conformance = conformanceFolder();

describe.each(["icarus", "verilator"])("the systolic filter in %s", (simulator) => {
  it.runIf(hasSimulator(simulator) && conformance)(
    "convolves exactly with a shipping radio's half-band taps",
    async () => {
      const file = readCoefficients(join(conformance, "coefficients/coe_dec_halfband47.coe"));
      const halfband = systolicCase(file.banks[0].map(BigInt), sint(16), new Random(0), file);
      expect(estimate(halfband.netlist).dspBlocks.placed).toBe(7);
      expect((await replayAll([halfband], { simulator })).values).toBeGreaterThan(600);
    },
  );

  it.runIf(ALL && hasSimulator(simulator))(
    "convolves exactly with 1 to 200 taps, on 2 to 27 bits",
    async () => {
      const random = new Random(1);
      const shapes = [
        [1, uint(2)],
        [2, sint(2)],
        [200, sint(16)],
        [23, uint(27)],
        [12, sint(27)],
        [17, uint(18)],
        [9, sint(19)],
        [5, uint(19)],
      ];
      const drawn = [0, 1, 2, 3].map(() => [
        random.integer(1, 60),
        random.pick([sint, uint])(random.integer(2, 27)),
      ]);
      const cases = [...shapes, ...drawn].map(([length, input]) =>
        systolicCase(
          Array.from({ length }, () => random.word(sint(18)) || 1n),
          input,
          random,
        ),
      );
      expect((await replayAll(cases, { simulator })).values).toBeGreaterThan(5000);
    },
  );
});

describe.each(["icarus", "ghdl"])("a sample of the FIR matrix in %s", (simulator) => {
  it.runIf(hasSimulator(simulator)).each(sized([1], seeds(16)))(
    "passes verify, seed %i",
    async (seed) => {
      const { filter } = randomFir(new Random(seed));
      expect((await verify(elaborate(filter), { simulator })).values).toBeGreaterThan(100);
    },
  );

  it.runIf(ALL && hasSimulator(simulator)).each([
    [1, 500e6, 2],
    [2, 750e6, 1],
    [5, 600e6, 3],
    [12, 500e6, 2],
  ])("passes verify, seed %i at %i Hz on grade %i", async (seed, clock, speedGrade) => {
    const { filter } = randomFir(new Random(seed), { clock, speedGrade });
    expect((await verify(elaborate(filter), { simulator })).values).toBeGreaterThan(100);
  });
});
