import { readFileSync } from "node:fs";
import { join } from "node:path";
import { elaborate, estimate, readFirII, simulate } from "tapline";
import { describe, expect, it } from "vitest";
import { coreOf } from "../../dsl/fir-ii/arithmetic.js";
import { readFirIIProject } from "../../src/files/fir-ii/project.js";
import { times } from "../../src/support/lists.js";
import { ALL, conformanceFolder, hasTool } from "../support/environment.js";
import { inIcarus, samplesOf } from "./support.js";

const root = conformanceFolder();
const pathOf = (name) => join(root ?? "", "fir2", name);
const json = (name) => JSON.parse(readFileSync(pathOf(name), "utf8"));
const projects = root ? json("index.json").projects : [];
const outputBits = ({ fullOutputBits, lsb, msb }) => fullOutputBits - lsb[1] - msb[1];
/** Icarus takes minutes over the slowest cores' idle clocks, so it checks only their first outputs. */
const MOST_CLOCKS = Number(process.env.TAPLINE_FIR_II_CLOCKS ?? 20_000);

describe.runIf(root)("FIR II cores from public projects", () => {
  it.each(projects)(
    "$id has the taps and widths that FIR II gave it",
    ({ file, module, settings, decodedTaps }) => {
      const { banks, input, outputSteps } = coreOf(
        readFirIIProject(pathOf(file), module ?? undefined),
      );
      expect(banks).toEqual(decodedTaps);
      expect([input.width, outputSteps.at(-1).type.width]).toEqual([
        settings.inputBits,
        outputBits(settings),
      ]);
    },
  );

  it.runIf(ALL).each(projects.filter(({ ghdl }) => ghdl))(
    "$id gives the outputs of Intel's RTL",
    (project) => {
      const { file, module, settings, decodedTaps, ghdl } = project;
      const { channels, banks, inputBits, clockMHz, inputRateMsps } = settings;
      const { input, output } = json(ghdl.vectors);
      const netlist = elaborate(readFirII(pathOf(file), { module }));
      expect(estimate(netlist).stages[0].coefficients.banks).toEqual(decodedTaps);
      // Channel c uses bank c, and `simulate` holds one bank for all.
      for (const bank of new Set([0, banks >> 1, banks - 1])) {
        const own = (list) => list.filter((_, index) => banks === 1 || index % channels === bank);
        const found = simulate(netlist, input, { raw: true, controls: banks > 1 ? { bank } : {} });
        expect(own(Array.from(found, String))).toEqual(own(output));
      }
      if (!hasTool("iverilog")) return;

      const period = Math.floor(clockMHz / inputRateMsps + 1e-9);
      const wires = period < channels ? times(channels, (c) => [c]) : [times(channels, (c) => c)];
      const frames = Math.min(input.length / channels, Math.ceil(MOST_CLOCKS / period));
      const words = input
        .slice(0, frames * channels)
        .map(
          (x, index) =>
            BigInt.asUintN(inputBits, BigInt(x)) | (BigInt(index % banks) << BigInt(inputBits)),
        );
      const { beats } = inIcarus(netlist, words, { wires, period });
      const count = Math.ceil((frames * settings.interpolate) / settings.decimate) * channels;
      expect(samplesOf(beats, wires, outputBits(settings)).map(String)).toEqual(
        output.slice(0, count),
      );
    },
    600_000,
  );
});
