/** Takes a filter of the given length all the way, and prints the seconds of each step as JSON. */
import { elaborate, estimate, simulate } from "tapline";
import { emitHdl } from "../src/hdl/emit.js";
import { streamOf } from "../src/sim/stream/runner.js";
import { at } from "../src/support/invariant.js";
import { noise } from "./beats.js";
import { randomTaps, systolicFir } from "./designs.js";

const SAMPLES = 10_000;

process.setSourceMapsEnabled(false);
const taps = Number(process.argv[2]);
const seconds: Record<string, number> = {};

function timed<T>(step: string, work: () => T): T {
  const start = performance.now();
  const result = work();
  seconds[step] = (performance.now() - start) / 1000;
  return result;
}

const netlist = timed("elaborate", () => elaborate(systolicFir(taps)));
const { dspBlocks } = timed("estimate", () => estimate(netlist));
timed("emit", () => emitHdl(netlist));
const input = noise(streamOf(netlist).input, SAMPLES);
const output = timed("simulate", () => simulate(netlist, input, { raw: true }));

const last = randomTaps(taps).reduce((sum, tap, k) => sum + tap * (input[SAMPLES - 1 - k] ?? 0), 0);
if (at(output, -1) !== last) throw new Error("The last output is not the convolution's.");
console.log(JSON.stringify({ seconds, blocks: dspBlocks.placed }));
