import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import {
  design,
  direct,
  elaborate,
  estimate,
  fir,
  float32,
  halfband,
  readCoefficients,
  requantize,
  simulate,
  sint,
  systolic,
  transposed,
} from "tapline";
import { describe, expect, it } from "vitest";
import { flatten } from "../../src/netlist/hierarchy.js";
import { planMemories } from "../../src/stratix10/memories.js";
import { designFile, workspace } from "../support/cli.js";
import { refusal } from "../support/diagnostics.js";
import { ALL, scipyPython } from "../support/environment.js";

const built = (stage, target = {}) => elaborate(design("d", { input: sint(16), ...target }, stage));
const tapsOf = (...args: Parameters<typeof built>) =>
  estimate(built(...args)).stages.map(({ coefficients }) => coefficients);

describe("the taps as built", () => {
  it("are the filter's answer to an impulse, where the design grew to meet its specification", () => {
    const coefficients = halfband({ passband: 0.2, attenuation: 85 });
    const netlist = built(fir(systolic, { coefficients }));
    const [taps] = estimate(netlist).stages[0].coefficients.banks;
    expect(taps.length).toBeGreaterThan(coefficients.values.length);
    const impulse = [1, ...Array(taps.length).fill(0)];
    expect(simulate(netlist, impulse, { raw: true })).toEqual([...taps, 0]);
  });

  it("come in banks, in pairs or as float32 values, and only from a filter that has some", () => {
    const complexTaps = fir(direct, { coefficients: [{ re: 3, im: -4 }] });
    expect(tapsOf(complexTaps)).toEqual([{ type: "complex(s3)", banks: [[[3, -4]]] }]);
    const banks = [
      [1, 2, 3],
      [-4, 5, 6],
    ];
    const chain = fir(direct, { coefficients: banks }).chain(
      requantize(sint(8)),
      fir(direct, { taps: 2 }),
    );
    expect(tapsOf(chain)).toEqual([{ type: "s4", banks }, null, null]);
    expect(tapsOf(fir(direct, { coefficients: [0.1] }), { input: float32 })).toEqual([
      { type: "f32", banks: [[Math.fround(0.1)]] },
    ]);
  });

  it.runIf(ALL)("are written by a build, in a file for each filter", () => {
    const { tapline, path } = workspace({
      "d.ts": designFile(`export default design("d", { input: sint(8) },
        fir(systolic, { coefficients: [1, -2, 3] }).chain(
          fir(systolic, { coefficients: { banks: [[1, 2], [3, -4]] } }),
          fir(systolic, { coefficients: [{ re: 5, im: -6 }, { re: 0, im: 1 }] }).named("../up")));`),
    });
    expect(tapline("build d.ts --out out").status).toBe(0);
    const files = readdirSync(path("out"))
      .filter((name) => name.endsWith(".taps.csv"))
      .sort();
    const paths = files.map((name) => path(`out/${name}`));
    expect(paths.map((file) => readCoefficients(file).banks)).toEqual([
      [
        [
          [5, -6],
          [0, 1],
        ],
      ],
      [[1, -2, 3]],
      [
        [1, 2],
        [3, -4],
      ],
    ]);
    const python = scipyPython();
    if (!python) return;
    const script = `import sys, numpy
for path in sys.argv[1:]: print(numpy.loadtxt(path, delimiter=",", dtype=complex).sum())`;
    expect(spawnSync(python, ["-c", script, ...paths], { encoding: "utf8" }).stdout).toBe(
      "(5-5j)\n(2+0j)\n(2+0j)\n",
    );
  });
});

describe("banks of run-time taps", () => {
  it.each([
    [systolic, 4, {}],
    [transposed, 4, {}],
    [direct, 9, {}],
    [systolic, 3, { clock: 4e6, sampleRate: 1e6 }],
  ])("read every RAM through a register: %o, %i banks", (architecture, banks, target) => {
    const { top } = built(fir(architecture, { taps: 8, banks }), target);
    const rams = [...planMemories(flatten(top))].filter(([{ write }]) => write);
    expect(rams.length).toBeGreaterThan(0);
    expect(rams.filter(([, { readRegisters }]) => readRegisters.length === 0)).toEqual([]);
  });

  it("are refused at once when they are too many", () => {
    expect(refusal(() => fir(systolic, { taps: 65536, banks: 1024 })).code).toBe("limit-exceeded");
    const coefficients = Array(1024).fill(new Float64Array(65536));
    expect(refusal(() => built(fir(systolic, { coefficients }))).code).toBe("limit-exceeded");
  });
});
