import { describe, expect, it } from "vitest";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { constantValue, type Primitive } from "../../src/netlist/cells.js";
import { BUILD, type Elaboratable } from "../../src/netlist/netlist.js";
import { DesignError } from "../../src/support/diagnostics/diagnostic.js";
import { randomCircuit } from "../support/circuits.js";
import { ALL, sized } from "../support/environment.js";
import { hasSimulator, record, replayAll } from "../support/hdl.js";
import { Random } from "../support/random.js";
import { patternCircuit } from "./patterns.js";
import { blocksOf, cellsOf, compare, countsOf } from "./support.js";

const FIRST_SEED = Number(process.env.TAPLINE_FIRST_SEED ?? 0);
const SEEDS = Number(process.env.TAPLINE_SEEDS ?? sized(20, 240));
const seeds = (count: number) => Array.from({ length: count }, (_, n) => FIRST_SEED + n);

const FEATURES: Record<string, (block: Primitive) => unknown> = {
  ...Object.fromEntries(
    ["m18x18_full", "m18x18_sumof2", "m18x18_plus36", "m18x18_systolic", "m27x27"]
      .concat("sp_mult", "sp_add", "sp_mult_add", "sp_mult_acc")
      .map((mode) => [mode, ({ parameters }) => parameters.operation_mode === mode]),
  ),
  ...Object.fromEntries(
    ["use_chainadder", "enable_double_accum", "preadder_subtract_a", "adder_subtract"]
      .concat("ax_clock", "az_clock", "coef_sel_a_clock", "input_pipeline_clock", "output_clock")
      .concat("second_pipeline_clock", "accumulate_clock", "adder_input_clock", "coef_a_0")
      .map((name) => [name, ({ parameters }) => parameters[name] && parameters[name] !== "none"]),
  ),
  ...Object.fromEntries(
    ["sub", "negate", "loadconst", "accumulate", "ena0", "clk1", "clr0", "clr1"].map((pin) => [
      pin,
      ({ inputs }) => inputs[pin],
    ]),
  ),
  "restarting accumulator": ({ inputs }) =>
    inputs.accumulate && constantValue(inputs.accumulate) === undefined,
  "asynchronous clear": ({ parameters }) => parameters.clear_type === "aclr",
  "independent pair": ({ outputs }) => outputs.resultb,
};

/** Packs a design, and checks that nothing changed, nothing was left, and every block is legal. */
function check(design: Elaboratable, seed: number) {
  const netlist = elaborate(design);
  // Only a register that the user did not write would avoid the one warning that is let through.
  const warnings = netlist.diagnostics.filter(
    ({ severity, message }) =>
      severity === "warning" &&
      !message.includes('floating-point block with output_clock = "none"'),
  );
  expect(warnings, `seed ${seed}`).toEqual([]);
  const left = cellsOf(netlist).filter(
    (cell) =>
      cell.kind === "operation" &&
      (cell.operator.startsWith("f") || (cell.operator === "mul" && cell.style !== "logic")),
  );
  expect(left.length, `seed ${seed}`).toBe(0);
  return { netlist, known: compare(elaborateUnpacked(design), netlist, seed, 50) };
}

describe("packing changes no bit on any cycle", { timeout: 600_000 }, () => {
  it("in circuits of every kind of cell", () => {
    const known = seeds(SEEDS / 10).map(
      (seed) => check(randomCircuit(new Random(seed)), seed).known,
    );
    expect(known.filter((count) => count > 0).length).toBeGreaterThan(known.length * 0.9);
  });

  it.runIf(ALL)("in circuits of DSP patterns, which between them use every feature", () => {
    const blocks = seeds(SEEDS).flatMap((seed) =>
      blocksOf(check(patternCircuit(new Random(seed)), seed).netlist),
    );
    const uses = Object.entries(FEATURES).map(([name, has]) => [name, blocks.filter(has).length]);
    console.info(`${blocks.length} blocks: ${uses.map((use) => use.join(" ")).join(", ")}`);
    expect(uses.filter(([, count]) => count === 0)).toEqual([]);
  });

  it("when multipliers are merged, or squeezed into a budget", () => {
    let saved = 0;
    for (const seed of seeds(SEEDS / 8)) {
      const make = (options: object) => patternCircuit(new Random(seed), options);
      const { placed } = countsOf(elaborate(make({})));
      check(make({ merge: true, cascadeLimit: 3 }), seed);
      for (let dspBudget = placed - 1; dspBudget >= Math.max(placed - 3, 0); dspBudget--) {
        try {
          const { netlist } = check(make({ dspBudget }), seed);
          expect(countsOf(netlist).placed).toBeLessThanOrEqual(dspBudget);
          saved++;
        } catch (error) {
          if (!(error instanceof DesignError)) throw error;
          expect(error.diagnostics.map(({ code }) => code)).toEqual(["dsp-budget-exceeded"]);
          break;
        }
      }
    }
    expect(saved).toBeGreaterThan(SEEDS / 80);
  });

  it.runIf(ALL && hasSimulator("icarus"))(
    "in the emitted HDL, with the models of the blocks",
    async () => {
      const cases = seeds(24).map((seed) => {
        const random = new Random(seed);
        const design = patternCircuit(random);
        const ports = design[BUILD]().top.ports.filter(
          ({ direction, role }) => direction === "input" && role !== "clock",
        );
        const drives = seeds(40).map((_, cycle) => ({
          inputs: Object.fromEntries(
            ports.map(({ name, role, net }) => [
              name,
              role === "reset" ? BigInt(cycle % 25 === 2) : random.word(net.type),
            ]),
          ),
        }));
        return { netlist: elaborate(design), trace: record(elaborateUnpacked(design), drives) };
      });
      await replayAll(cases, { simulator: "icarus" });
    },
  );
});
