import { elaborate } from "../../src/elaborate.js";
import { portsOf, type Netlist } from "../../src/netlist/netlist.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { times } from "../../src/support/lists.js";
import {
  blocksCircuit,
  FIXED_IP_MODES,
  FLOAT_IP_MODES,
  randomCascade,
  randomOperand,
  type BlockCase,
  type Cascade,
} from "../support/blocks.js";
import type { Cycle } from "../support/hdl.js";
import { Random } from "../support/random.js";

/** Enough to fill the longest path through a pair of blocks, which power up unknown. */
const FILLING_CYCLES = 16;
const COMPARED_CYCLES = 80;

/** Configuration `seed` is the same block or pair in any batch. */
export const cascadesFrom = (firstSeed: number, count: number) =>
  times(count, (index) => randomCascade(new Random(firstSeed + index)));

/** Random operands and controls, with three clocks that each pulse when they please. */
function randomTrace(netlist: Netlist, random: Random): Cycle[] {
  const simulator = new Simulator(netlist);
  const data = portsOf(netlist.top, "input").filter(({ role }) => role === "data");
  const results = portsOf(netlist.top, "output").map(({ name }) => name);
  const bits = (count: number, probability: number) =>
    times(count, (bit) => (random.chance(probability) ? 1n << BigInt(bit) : 0n)).reduce(
      (all, bit) => all | bit,
    );
  return times(FILLING_CYCLES + COMPARED_CYCLES, (cycle) => {
    const filling = cycle < FILLING_CYCLES;
    const inputs: Record<string, bigint> = filling
      ? { ena: 7n, clr: 0n }
      : { ena: bits(3, 0.8), clr: bits(2, 0.05) };
    for (const { name, net } of data)
      inputs[name] = filling && name.endsWith("accumulate") ? 0n : randomOperand(random, net.type);
    for (const [port, value] of Object.entries(inputs)) simulator.set(port, value);
    const outputs = Object.fromEntries(
      filling ? [] : results.map((name) => [name, simulator.get(name)]),
    );
    const clk = filling ? 7n : bits(3, 0.7);
    simulator.set("clk", clk);
    simulator.set("clk", 0n);
    return { inputs, outputs, clocks: { clk } };
  });
}

export function batch(firstSeed: number, count: number) {
  const netlist = elaborate(blocksCircuit(cascadesFrom(firstSeed, count)));
  const trace = randomTrace(netlist, new Random(-firstSeed - 2));
  return { netlist, trace, values: portsOf(netlist.top, "output").length * COMPARED_CYCLES };
}

type Feature = (block: BlockCase) => boolean;

const has =
  (name: string, value: unknown = true): Feature =>
  ({ parameters }) =>
    parameters[name] === value;
const selectorsOf = ({ parameters }: BlockCase) =>
  Object.entries(parameters).filter(([name, value]) => name.endsWith("_clock") && value !== "none");

const FEATURES: Record<string, Feature> = {
  ...Object.fromEntries(
    [...FIXED_IP_MODES, ...FLOAT_IP_MODES].map((mode) => [mode, has("operation_mode", mode)]),
  ),
  "pre-adder": has("operand_source_may", "preadder"),
  "pre-subtractor": has("preadder_subtract_a"),
  "internal coefficients": has("operand_source_max", "coef"),
  "scan from the block before": has("ay_use_scan_in"),
  "scan from top to bottom": has("by_use_scan_in"),
  "top delay register": has("delay_scan_out_ay"),
  "bottom delay register": has("delay_scan_out_by"),
  "chain adder": has("use_chainadder"),
  "double accumulator": has("enable_double_accum"),
  ...Object.fromEntries(
    ["sub", "negate", "accumulate", "loadconst"].map((name): [string, Feature] => [
      `dynamic ${name}`,
      ({ controls }) => controls.includes(name),
    ]),
  ),
  "binary32 chain": has("use_chainin"),
  "binary32 subtraction": has("adder_subtract"),
  "synchronous clear": has("clear_type", "sclr"),
  "asynchronous clear": has("clear_type", "aclr"),
  "three clocks": (block) => new Set(selectorsOf(block).map(([, value]) => value)).size === 3,
  "no output register": has("output_clock", "none"),
};

/** How many blocks have each mode and feature. */
export function coverage(cascades: Cascade[]) {
  const blocks = cascades.flat();
  return Object.fromEntries(
    Object.entries(FEATURES).map(([name, applies]) => [name, blocks.filter(applies).length]),
  );
}

/** Each register that some block enables, as `fixed ax_clock`. */
export function enabledRegisters(cascades: Cascade[]) {
  return new Set(
    cascades.flat().flatMap((block) => selectorsOf(block).map(([name]) => `${block.kind} ${name}`)),
  );
}
