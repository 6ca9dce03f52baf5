/** Whole commands, each in a process of its own, by the clock on the wall. */
import {
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { elaborate } from "tapline";
import { streamOf } from "../src/sim/stream/runner.js";
import { sumOf, times } from "../src/support/lists.js";
import { compare, noise, toBeats } from "./beats.js";
import { example, systolicFir, systolicFirSource } from "./designs.js";
import { figure, median, run, wallSeconds, type Result, type Settings } from "./measure.js";
import { verilator } from "./outside.js";

const NODE = process.execPath;
const PACKAGE = new URL("../package.json", import.meta.url);
const { bin } = JSON.parse(readFileSync(PACKAGE, "utf8")) as { bin: { tapline: string } };
const CLI = fileURLToPath(new URL(bin.tapline, PACKAGE));
const SCALE = fileURLToPath(new URL("scale.ts", import.meta.url));
/** Makes Node print its peak memory, in kilobytes, as it exits. */
const REPORT_PEAK = [
  "--import",
  'data:text/javascript,process.on("exit",()=>console.error("",process.resourceUsage().maxRSS))',
];

const peakMegabytes = (stderr: string): number => Number(stderr.trim().split(/\s/).at(-1)) / 1024;

function medianSeconds(repeats: number, command: readonly string[]): number {
  return median(times(repeats, () => wallSeconds(() => run(command))));
}

function designFile(taps: number, { scratch }: Settings): string {
  const path = join(scratch, `fir${taps}.ts`);
  writeFileSync(path, systolicFirSource(taps));
  return path;
}

export function cold(settings: Settings): Result {
  const [taps, samples] = [256, 100_000];
  const { scratch, repeats } = settings;
  const netlist = elaborate(systolicFir(taps));
  const { input, output } = streamOf(netlist);
  const words = noise(input, samples);
  const [source, sink] = [join(scratch, "cold-in.txt"), join(scratch, "cold-out.txt")];
  writeFileSync(source, `${words.join("\n")}\n`);
  const command = ["sim", designFile(taps, settings), "--raw", "--input", source, "--output", sink];
  process.env.TAPLINE_CACHE = "off";
  const ours = medianSeconds(repeats, [NODE, CLI, ...command]);
  const expected = toBeats(readFileSync(sink, "utf8").trim().split("\n").map(Number), output);
  const stimulus = toBeats(words, input);
  const cache = mkdtempSync(join(scratch, "cold-"));
  const theirs = wallSeconds(() => {
    compare(
      "cold",
      expected,
      verilator(netlist, "generic", { ...settings, cache })(stimulus).beats,
    );
  });
  return {
    work: `Design file to ${figure(samples)} samples, cold, ${taps} taps`,
    ours: `${figure(ours)} s`,
    reference: `Verilator's build and run: ${figure(theirs)} s`,
    ratio: figure(theirs / ours),
    target: "15 or more",
    met: theirs / ours >= 15,
  };
}

function wholePath(taps: number): { seconds: number; blocks: number; megabytes: number } {
  const { stdout, stderr } = run([NODE, ...REPORT_PEAK, "--import", "tsx", SCALE, String(taps)]);
  const { seconds, blocks } = JSON.parse(stdout) as {
    seconds: Record<string, number>;
    blocks: number;
  };
  console.error(
    `  ${taps} taps: ${Object.entries(seconds)
      .map(([step, time]) => `${step} ${figure(time)} s`)
      .join(", ")}`,
  );
  return {
    seconds: sumOf(Object.values(seconds), Number),
    blocks,
    megabytes: peakMegabytes(stderr),
  };
}

export function scale(): Result[] {
  const [tenth, full] = [wholePath(1152), wholePath(11_520)];
  const ratio = full.seconds / tenth.seconds;
  return [
    {
      work: `${figure(full.blocks)} blocks: elaborate, estimate, emit, 10,000 samples`,
      ours: `${figure(full.seconds)} s`,
      reference: `${figure(tenth.blocks)} blocks: ${figure(tenth.seconds)} s`,
      ratio: figure(ratio),
      target: "12 or less",
      met: ratio <= 12,
    },
    {
      work: "The same, peak memory",
      ours: `${figure(full.megabytes)} MB`,
      reference: "1,500 MB",
      ratio: figure(full.megabytes / 1500),
      target: "below 1",
      met: full.megabytes < 1500,
    },
  ];
}

/** Designs whose one stage grows with `size`, and how many times as long ten times the size may take. */
const GROWING = [
  {
    work: "a delay of 100,000 samples, and of 1,000,000",
    stage: (size: number) => `delay(${1e5 * size})`,
    limit: 10,
  },
  {
    work: "a low-pass by specification, and one ten times as sharp",
    stage: (size: number) =>
      `fir(systolic, { coefficients: lowpass({ passband: 0.1, stopband: ${0.1 + 0.04 / size}, attenuation: 60 }) })`,
    limit: 10,
  },
];

export function growth({ scratch, repeats }: Settings): Result[] {
  process.env.TAPLINE_CACHE = join(scratch, "type-checks");
  return GROWING.map(({ work, stage, limit }) => {
    const seconds = (size: number): number => {
      const file = join(scratch, "growing.ts");
      const text = `import { delay, design, fir, lowpass, sint, systolic } from "tapline";

export default design("growing", { input: sint(16) }, ${stage(size)});
`;
      writeFileSync(file, text);
      return medianSeconds(repeats, [NODE, CLI, "build", file, "--out", join(scratch, "grown")]);
    };
    const [small, large] = [seconds(1), seconds(10)];
    return {
      work: `\`tapline build\`, ${work}`,
      ours: `${figure(large)} s`,
      reference: `the smaller: ${figure(small)} s`,
      ratio: figure(large / small),
      target: `${limit} or less`,
      met: large / small <= limit,
    };
  });
}

export function startUp(settings: Settings): Result[] {
  const repeats = 2 * settings.repeats + 1;
  const bare = medianSeconds(repeats, [NODE, "-e", "0"]);
  const row = (
    work: string,
    limit: number,
    args: readonly string[],
    prepare?: (n: number) => void,
  ): Result => {
    const seconds = median(
      times(repeats, (n) => {
        prepare?.(n);
        return wallSeconds(() => run([NODE, CLI, ...args]));
      }),
    );
    return {
      work,
      ours: `${figure(seconds)} s`,
      reference: `\`node -e 0\`: ${figure(bare)} s`,
      ratio: figure(seconds / bare),
      target: `${limit} or less`,
      met: seconds / bare <= limit,
    };
  };
  process.env.TAPLINE_CACHE = join(settings.scratch, "type-checks");
  const file = join(settings.scratch, "systolic16.ts");
  const edit = (n: number): void => {
    writeFileSync(file, `${readFileSync(example("systolic16"), "utf8")}// Edit ${n}\n`);
  };
  return [
    row("`tapline estimate`, 16 taps, just edited", 12, ["estimate", file], edit),
    row("`tapline estimate`, 16 taps, unchanged", 12, ["estimate", file]),
    row("`tapline build`, the down-converter", 30, [
      "build",
      example("downconverter"),
      "--out",
      join(settings.scratch, "built"),
    ]),
    row("`tapline --help`", 2, ["--help"]),
  ];
}

/** Version 1.0 of NumPy's format, for a list of 16-bit integers. */
function npyHeader(count: number): Buffer {
  const fields = `{'descr': '<i2', 'fortran_order': False, 'shape': (${count},), }`;
  return Buffer.from(`\x93NUMPY\x01\x00\x76\x00${fields.padEnd(0x75)}\n`, "latin1");
}

function simMegabytes(millions: number, settings: Settings): number {
  process.env.TAPLINE_CACHE = "off";
  const { input } = streamOf(elaborate(systolicFir(16)));
  const million = Int16Array.from(noise(input, 1e6));
  const [source, sink] = [
    join(settings.scratch, "long-in.npy"),
    join(settings.scratch, "long-out.npy"),
  ];
  const file = openSync(source, "w");
  writeSync(file, npyHeader(millions * million.length));
  for (let done = 0; done < millions; done++) writeSync(file, million);
  closeSync(file);
  const command = ["sim", designFile(16, settings), "--raw", "--input", source, "--output", sink];
  const { stderr } = run([NODE, ...REPORT_PEAK, CLI, ...command]);
  for (const path of [source, sink]) rmSync(path);
  return peakMegabytes(stderr);
}

export function memory(settings: Settings): Result {
  const [short, long] = [simMegabytes(10, settings), simMegabytes(100, settings)];
  return {
    work: "`tapline sim`, peak memory for 100 million samples",
    ours: `${figure(long)} MB`,
    reference: `10 million: ${figure(short)} MB`,
    ratio: figure(long / short),
    target: "1.1 or less",
    met: long / short <= 1.1,
  };
}
