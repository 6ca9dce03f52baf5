import { expect } from "vitest";
import { circuit } from "../../dsl/circuit.js";
import { elaborate, elaborateUnpacked } from "../../src/elaborate.js";
import { estimate } from "../../src/estimate/estimate.js";
import type { Primitive } from "../../src/netlist/cells.js";
import { flatten } from "../../src/netlist/hierarchy.js";
import { portsOf, type Elaboratable, type Netlist, type Port } from "../../src/netlist/netlist.js";
import { storedValue, type WordType } from "../../src/netlist/types.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { Random } from "../support/random.js";

export const cellsOf = (netlist: Netlist) => flatten(netlist.top).cells;

export const blocksOf = (netlist: Netlist) =>
  cellsOf(netlist).filter((cell): cell is Primitive => cell.kind === "primitive");

export function countsOf(netlist: Netlist) {
  const { placed, needed } = estimate(netlist).dspBlocks;
  return { placed, needed };
}

/** The kinds of cell left in the fabric, apart from wiring. */
export const fabricOf = (netlist: Netlist) =>
  cellsOf(netlist)
    .filter(({ kind }) => !["primitive", "constant", "slice", "concat"].includes(kind))
    .map((cell) => (cell.kind === "operation" ? cell.operator : cell.kind))
    .sort();

function stimulus(random: Random, { role, net: { type } }: Port, cycle: number) {
  if (role === "reset") return BigInt(cycle === 4 || random.chance(0.04));
  if (type.width === 1) return BigInt(random.chance(0.75));
  if (type.kind === "fixed" || random.chance(0.1)) return random.word(type);
  return storedValue(random.pick([0, -0, 1, 1, 1, 1]) * (random.next() * 8 - 4), type);
}

/** Checks that `packed` gives every value that `unpacked` knows, and counts those values. */
export function compare(unpacked: Netlist, packed: Netlist, seed = 0, cycles = 60) {
  const random = new Random(seed);
  const [before, after] = [new Simulator(unpacked), new Simulator(packed)];
  const inputs = portsOf(unpacked.top, "input").filter(({ role }) => role !== "clock");
  let known = 0;
  for (let cycle = 0; cycle < cycles; cycle++) {
    for (const port of inputs) {
      const value = stimulus(random, port, cycle);
      for (const simulator of [before, after]) simulator.set(port.name, value);
    }
    for (const { name } of portsOf(unpacked.top, "output")) {
      const [wanted, got] = [before.get(name), after.get(name)];
      if (wanted === undefined) continue;
      if (got !== wanted) expect(got, `seed ${seed}, ${name}, cycle ${cycle}`).toBe(wanted);
      known++;
    }
    before.tick();
    after.tick();
  }
  return known;
}

/** The packed netlist, once it is shown to behave as written and to draw no warning. */
export function packed(design: Elaboratable, cycles = 60) {
  const netlist = elaborate(design);
  expect(compare(elaborateUnpacked(design), netlist, 0, cycles)).toBeGreaterThan(0);
  expect(netlist.diagnostics.filter(({ severity }) => severity !== "advice")).toEqual([]);
  return netlist;
}

/** A circuit with inputs `x0`, `x1`... of `types`. `body` gets them and then `m`, and gives `y0`, `y1`... */
export function build(types: WordType[], body, options = {}) {
  return circuit(
    "built",
    (m) => {
      const inputs = types.map((type) => m.input(type));
      const named = (stem: string, all: unknown[]) =>
        Object.fromEntries(all.map((signal, n) => [`${stem}${n}`, signal]));
      return { inputs: named("x", inputs), outputs: named("y", [body(...inputs, m)].flat()) };
    },
    options,
  );
}
