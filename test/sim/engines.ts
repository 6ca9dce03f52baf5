import { expect } from "vitest";
import { portsOf, type Netlist, type Port } from "../../src/netlist/netlist.js";
import { CompiledMachine } from "../../src/sim/compiled/machine.js";
import { programOf } from "../../src/sim/compiled/program.js";
import { eventMachine } from "../../src/sim/event/machine.js";
import { Timeline } from "../../src/sim/event/timeline.js";
import { fieldsOf, valueAt, type Column, type Field, type Machine } from "../../src/sim/machine.js";
import { sumOf, times } from "../../src/support/lists.js";
import { randomFloat } from "../support/blocks.js";
import type { Random } from "../support/random.js";

/** How often a one-bit input is high during a run. Undefined leaves it to chance. */
type Duty = (port: Port, run: number) => number | undefined;

function stimulus(random: Random, { port, type }: Field, cycles: number, duty?: number): Column {
  if (port.net.type.kind === "float32")
    return new Float64Array(cycles).map(() => Number(randomFloat(random)));
  if (port.role === "data" && type.width > 1 && random.chance(0.2))
    return Number(random.word(type));
  if (port.role === "data" && type.width > 1)
    return new Float64Array(cycles).map(() => Number(random.word(type)));
  const usual = { reset: [0, 0, 0, 0, 0.05, 1], enable: [1, 1, 1, 0.8, 0.1, 0] }[
    port.role as string
  ];
  const share = duty ?? random.pick(usual ?? [0, 1, 1, 0.5, 0.03, 0.97]);
  const bits = () =>
    sumOf(
      times(type.width, (bit) => 2 ** bit),
      (weight) => (random.chance(share) ? weight : 0),
    );
  return new Float64Array(cycles).map(() => (type.signed ? 0 - bits() : bits()));
}

/** One row of outputs for each cycle, with a stimulus of any length. */
function record(machine: Machine, cycles: number, inputs: Column[]) {
  const rows: number[][] = [];
  for (let start = 0; start < cycles; start += machine.runLength) {
    const length = Math.min(machine.runLength, cycles - start);
    const part = inputs.map((column) =>
      typeof column === "number" ? column : column.subarray(start),
    );
    const outputs = machine.run(length, part);
    for (let cycle = 0; cycle < length; cycle++)
      rows.push(outputs.map((column) => valueAt(column, cycle)));
  }
  return rows.map((row) => row.join());
}

/**
 * Drives every input of both engines alike from power-up, in runs of the given lengths, and expects
 * the same outputs and unknowns on every cycle. Returns the share of outputs that were known.
 */
export function expectAgreement(
  netlist: Netlist,
  random: Random,
  runs: number[],
  label: string,
  duty?: Duty,
) {
  const timeline = new Timeline(netlist);
  const fields = (direction: Port["direction"]) =>
    portsOf(timeline.kernel.flat, direction)
      .filter(({ role }) => role !== "clock")
      .flatMap((port) => fieldsOf(port));
  const portFields = { inputs: fields("input"), outputs: fields("output") };
  const tuning = {
    clusterCells: random.pick([1, 10, 400]),
    crossingCost: random.pick([0, 0, 4, Infinity]),
    firstLook: random.pick([0, 50]),
  };
  const compiled = new CompiledMachine(programOf(timeline.kernel, portFields), tuning);
  const event = eventMachine(timeline, portFields);
  const values = runs.flatMap((cycles, run) => {
    const inputs = portFields.inputs.map((field) =>
      stimulus(random, field, cycles, duty?.(field.port, run)),
    );
    const expected = record(event, cycles, inputs);
    expect(record(compiled, cycles, inputs), `${label}, run ${run}`).toEqual(expected);
    return expected.flatMap((row) => row.split(","));
  });
  return values.filter((value) => value !== "NaN").length / values.length;
}
