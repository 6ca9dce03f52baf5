/** Samples per second of CPU time through `simulate`: the model beside SciPy, and idle clocks. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { design, elaborate, fir, simulate, sint, systolic, type Design } from "tapline";
import { fullRange } from "../src/netlist/range.js";
import { outputOf, type StageInfo } from "../src/netlist/stream-graph.js";
import { partType } from "../src/netlist/types.js";
import { tapCount } from "../src/response/chain.js";
import { impulseResponse } from "../src/response/frequency-response.js";
import { streamOf } from "../src/sim/stream/runner.js";
import { at, present } from "../src/support/invariant.js";
import { times } from "../src/support/lists.js";
import { noise } from "./beats.js";
import { example, fromFile, randomTaps, type Subject } from "./designs.js";
import { cpuSeconds, figure, median, run, type Result, type Settings } from "./measure.js";

const SCRIPT = fileURLToPath(new URL("reference.py", import.meta.url));
const MODEL_SAMPLES = 4_000_000;
const CLOCKED_SAMPLES = 100_000;
/** SciPy does not round inside a stage, so outputs are held only to this share of their power. */
const TOLERANCE = 1e-5;

function sharedFir(taps: number, clocks: number, decimate = 1): Design {
  const filter = fir(systolic, { coefficients: randomTaps(taps), decimate });
  return design(
    `fir${taps}`,
    { input: sint(16), clock: 100e6, sampleRate: 100e6 / clocks },
    filter,
  );
}

/** `target` is how many times as fast as SciPy the model should be. */
export const MODEL_SUBJECTS: readonly Subject[] = [
  { name: "fir127", load: () => Promise.resolve(sharedFir(127, 2048)), target: 2 },
  { name: "fir255 down 8", load: () => Promise.resolve(sharedFir(255, 2048, 8)), target: 1 },
  ...["downconverter", "equalizer"].map((name) => ({ ...fromFile(example(name)), target: 1 / 3 })),
];

/** A stage as reference.py takes it. */
function described(stage: StageInfo): object {
  const { kind, up, down, response, noise: stated } = stage;
  if (kind === "mixer") return { kind, cycles: present(stated?.passage?.shift) };
  if (kind === "requantize") {
    const type = partType(outputOf(stage).type);
    const { min, max } = fullRange(type);
    return { kind, scale: 2 ** type.fraction, min: Number(min), max: Number(max) };
  }
  const { quantized } = present(response);
  if (quantized.some(({ denominator }) => denominator)) {
    const three = (values: readonly number[] = [1]): number[] => times(3, (k) => values[k] ?? 0);
    const sections = quantized.map((one) => [...three(one.numerator), ...three(one.denominator)]);
    return { kind: "sections", sections };
  }
  const taps = Array.from(impulseResponse(quantized, tapCount(present(response))).real);
  return kind === "gain" ? { kind, factor: at(taps, 0) } : { kind: "fir", up, down, taps };
}

/** Debian's SciPy serves only the system's interpreter. */
function python(): string {
  const found = ["/usr/bin/python3", "python3"].find(
    (name) => spawnSync(name, ["-c", "import scipy"]).status === 0,
  );
  if (found) return found;
  throw new Error("The model's rows need a python3 that can import scipy.");
}

function checkAlike(name: string, ours: readonly number[], theirs: Float64Array): void {
  let [power, error] = [0, 0];
  ours.forEach((value, index) => {
    power += value ** 2;
    error += (value - (theirs[index] ?? NaN)) ** 2;
  });
  if (ours.length !== theirs.length || !(error < TOLERANCE * power))
    throw new Error(`${name}: the model's outputs are not SciPy's.`);
}

export async function besideScipy(
  { name, load, target }: Subject,
  { repeats, scratch }: Settings,
  count = MODEL_SAMPLES,
): Promise<Result> {
  const netlist = elaborate(await load());
  const { input, graph } = streamOf(netlist);
  // A quarter of full scale, so that no stage saturates.
  const scale = 2 ** -partType(input.type).fraction;
  const samples = noise(input, count).map((word) => Math.floor(word / 4) * scale);
  let outputs: (number | number[])[] = [];
  const ours = median(
    times(repeats, () =>
      cpuSeconds(
        () => (outputs = simulate<number | number[]>(netlist, samples, { engine: "model" })),
      ),
    ),
  );

  const [chain, source, sink] = [
    join(scratch, "chain.json"),
    join(scratch, "in.f64"),
    join(scratch, "out.f64"),
  ];
  writeFileSync(
    chain,
    JSON.stringify({ channels: input.channels, stages: graph.stages.map(described) }),
  );
  writeFileSync(source, samples);
  const { stdout } = run([python(), SCRIPT, chain, source, sink, String(repeats)]);
  const theirs = median(JSON.parse(stdout) as number[]);
  checkAlike(name, outputs.flat(), new Float64Array(new Uint8Array(readFileSync(sink)).buffer));
  return {
    work: `Model, ${name}`,
    ours: `${figure(count / ours)} samples/s`,
    reference: `SciPy: ${figure(count / theirs)}`,
    ratio: figure(theirs / ours),
    target: `${figure(target)} or more`,
    met: theirs / ours >= target,
  };
}

export function idleClocks({ repeats }: Settings): Result {
  const seconds = (clocks: number): number => {
    const netlist = elaborate(sharedFir(127, clocks));
    const samples = noise(streamOf(netlist).input, CLOCKED_SAMPLES);
    return median(times(repeats, () => cpuSeconds(() => simulate(netlist, samples))));
  };
  const [few, many] = [seconds(256), seconds(8192)];
  return {
    work: "Compiled, fir127, time at 8,192 clocks a sample",
    ours: `${figure(many)} s`,
    reference: `at 256: ${figure(few)} s`,
    ratio: figure(many / few),
    target: "1.5 or less",
    met: many / few <= 1.5,
  };
}
