import {
  biquads,
  butterworth,
  cic,
  complex,
  estimate,
  mixer,
  sfix,
  simulate,
  verify,
} from "tapline";
import { describe, expect, it } from "vitest";
import { partCount, partType } from "../../src/netlist/types.js";
import { chunks, times } from "../../src/support/lists.js";
import { ALL } from "../support/environment.js";
import { hasSimulator } from "../support/hdl.js";
import { Random } from "../support/random.js";
import { Bench } from "../support/streams.js";
import { build, Q15, warningsOf } from "./stages-support.js";

const smooth = (order: number, cutoff = 0.1) => butterworth({ order, cutoff });
const IQ = complex(Q15);

/** A stage, its stream, and the values of its controls. The quick suite takes the first three. */
const CASES = Object.entries({
  "shared biquads": [biquads({ sections: smooth(4), type: sfix(27, 24) }), { clocks: 19 }],
  "a CIC in pieces": [cic({ stages: 8, decimate: 30, delay: 2, outputType: sfix(16, -33) })],
  "a corrected mixer": [mixer({ frequency: 0.12341, sfdr: 100 }), { input: IQ }],
  "one section in ten clocks": [
    biquads({ sections: smooth(2), type: sfix(27, 24) }),
    { clocks: 10 },
  ],
  "biquads on channels": [
    biquads({ sections: smooth(6), type: sfix(18, 16) }),
    { clocks: 30, channels: 3, input: IQ },
  ],
  "biquads with error feedback": [
    biquads({ sections: smooth(8, 0.001) }),
    { clocks: 40, channels: 2 },
  ],
  "one section with error feedback": [biquads({ sections: smooth(2, 0.001) }), { clocks: 12 }],
  "biquads on several blocks": [
    biquads({ sections: smooth(4), type: sfix(36, 32) }),
    { clocks: 64 },
  ],
  "biquads on a channel each clock": [
    biquads({ sections: smooth(4), type: sfix(18, 16) }),
    { channels: 16 },
  ],
  "chosen biquads on a channel each clock": [
    biquads({ sections: smooth(2, 0.002) }),
    { channels: 16 },
  ],
  "a CIC on channels": [cic({ stages: 12, decimate: 10, delay: 2 }), { channels: 9 }],
  "a CIC that interpolates": [cic({ stages: 14, interpolate: 8 }), { clocks: 8, input: IQ }],
  "a CIC that interpolates channels": [
    cic({ stages: 4, interpolate: 3 }),
    { clocks: 3, channels: 3 },
  ],
  "a CIC that interpolates past the clock": [cic({ stages: 4, interpolate: 8 }), { clocks: 2 }],
  "a CIC with a rate port": [
    cic({ stages: 5, decimate: { min: 4, max: 4000 } }),
    { channels: 2 },
    { rate: 7 },
  ],
  "a pruned CIC on lanes": [
    cic({ stages: 8, decimate: 30, outputType: sfix(16, -25) }),
    { clocks: 1 / 4, channels: 2 },
  ],
  "a CIC from lanes to channels": [cic({ stages: 3, decimate: 3 }), { clocks: 1 / 2, channels: 4 }],
  "a CIC of three channels on two lanes": [
    cic({ stages: 3, decimate: 7 }),
    { clocks: 1 / 2, channels: 3 },
  ],
  "a mixer of two channels on three lanes": [
    mixer({ frequency: [0.1, 0.2], sfdr: 74 }),
    { clocks: 1 / 3, channels: 2 },
  ],
  "a plain mixer": [mixer({ frequency: 0.1234 })],
  "a wide mixer": [
    mixer({ frequency: 0.1234, bits: 24, phaseBits: 52, tableBits: 16 }),
    { input: complex(sfix(30, 28)) },
  ],
  "a mixer at a quarter": [mixer({ frequency: -0.25 }), { input: IQ, clocks: 1 / 2 }],
  "a periodic mixer": [mixer({ frequency: 0.132, sfdr: 100 }), { channels: 3 }],
  "a dithered mixer on lanes": [
    mixer({ sfdr: 74, phaseInput: true }),
    { clocks: 1 / 7 },
    { phase_step: 123456789, phase_offset: -987654321 },
  ],
  "a mixer with many frequencies": [
    mixer({ frequency: times(20, (k) => k / 47) }),
    { channels: 20, clocks: 1 / 2 },
  ],
  "a reloadable mixer": [mixer({ frequency: [0.1, 0.2, 0.3], reloadable: true }), { channels: 3 }],
}).slice(0, ALL ? Infinity : 3);

describe.each(CASES)("%s", (name, [stage, stream = {}, controls = {}]) => {
  const random = new Random(name.length);
  const { input = Q15, channels = 1 } = stream;
  const words = times((ALL ? 84 : 42) * channels * partCount(input), () =>
    random.word(partType(input)),
  );

  /** The stored outputs, which must be the same after a reset in mid-stream, with gaps and stalls. */
  function outputsOf(netlist) {
    const bench = new Bench(netlist, random);
    for (const [port, value] of Object.entries(controls)) bench.simulator.set(port, value);
    const first = bench.run(words);
    if (!netlist.stream.needsPadding)
      expect(bench.outputClocks[0] - bench.inputClocks[0]).toBe(netlist.stream.latency);
    if (!ALL) return first;
    bench.run(words, { drain: false });
    bench.reset();
    expect(bench.run(words, { idle: 0.5 })).toEqual(first);
    return first;
  }

  it("meets 500 MHz on grade 2, with the samples and the blocks of a slow clock", () => {
    const [slow, fast] = [1e6, 500e6].map((clock) => build(stage, { ...stream, clock }));
    const wanted = outputsOf(slow);
    expect(outputsOf(fast)).toEqual(wanted);
    expect(estimate(fast).dspBlocks.placed).toBeLessThanOrEqual(estimate(slow).dspBlocks.placed);
    expect(warningsOf(fast).map(({ message }) => message)).toEqual([]);
    expect(estimate(fast).timing.met).toBe(true);
    if (!ALL || !slow.stream.graph.stages[0].model) return;
    const values = words.map((word) => Number(word) * 2 ** -partType(input).fraction);
    const modelled = simulate(slow, partCount(input) > 1 ? chunks(values, 2) : values, {
      controls,
      engine: "model",
    });
    expect(modelled.flat()).toEqual(
      wanted.map((word) => Number(word) * 2 ** -partType(slow.stream.output.type).fraction),
    );
  });

  it.runIf(ALL)("meets a middling clock too", () => {
    const clock = random.pick([200e6, 250e6, 300e6, 400e6]);
    expect(warningsOf(build(stage, { ...stream, clock })).map(({ message }) => message)).toEqual(
      [],
    );
  });
});

describe.each(["icarus", "ghdl"] as const)("at 500 MHz in %s", (simulator) => {
  const some = CASES.filter((_, k) => [1, 2, 7, 25].includes(k));
  it.runIf(ALL && hasSimulator(simulator)).each(some)("%s", async (_, [stage, stream]) => {
    expect(
      (await verify(build(stage, { ...stream, clock: 500e6 }), { simulator })).values,
    ).toBeGreaterThan(20);
  });
});
