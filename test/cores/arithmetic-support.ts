import { inspect } from "node:util";
import { expect } from "vitest";
import { elaborate } from "../../src/elaborate.js";
import { portsOf } from "../../src/netlist/netlist.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import type { Random } from "../support/random.js";

export type Values = Record<string, bigint>;

/** A model gives the outputs for some inputs, and then takes the clock edge. */
export interface Model {
  outputs(inputs: Values): Record<string, bigint | undefined>;
  tick(inputs: Values): void;
}

export const read = (value: bigint, bits: number, signed: boolean) =>
  signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);

export const anyWidth = (random: Random, widest = 256) =>
  random.integer(1, random.pick([3, 20, 20, 40, 40, 70, widest]));

/** `compute`, and then `latency` registers that share an enable and both clears. */
export function delayed(
  latency: number,
  powerUp: bigint | undefined,
  compute: (inputs: Values) => Record<string, bigint | undefined>,
): Model {
  const filled = (value) =>
    Array.from({ length: latency }, () => new Proxy({}, { get: () => value }));
  let stages = filled(powerUp);
  return {
    outputs(inputs) {
      if (inputs.aclr) stages = filled(0n);
      return stages.at(-1) ?? compute(inputs);
    },
    tick(inputs) {
      if (inputs.aclr || (inputs.clken ?? inputs.ena) === 0n) return;
      stages = inputs.sclr ? filled(0n) : [compute(inputs), ...stages].slice(0, latency);
    },
  };
}

/** Drives a core at random, and compares it with `model` wherever that knows the answer. */
export function expectLike(core, model: Model, random: Random, label: object, cycles = 40) {
  const netlist = elaborate(core);
  const faults = netlist.diagnostics.filter(
    ({ severity, code }) => severity !== "advice" && code !== "preload-is-not-zero",
  );
  expect(faults).toEqual([]);
  const simulator = new Simulator(netlist);
  const ports = portsOf(netlist.top, "input").filter(({ role }) => role !== "clock");
  for (let cycle = 0; cycle < cycles; cycle++) {
    const inputs: Values = {};
    for (const { name, role, net } of ports) {
      const high = { reset: 0.05, enable: 0.8 }[role];
      inputs[name] = high
        ? BigInt(random.chance(high))
        : random.word({ ...net.type, signed: false });
      simulator.set(name, inputs[name]);
    }
    const wanted = model.outputs(inputs);
    for (const { name, net } of portsOf(netlist.top, "output")) {
      if (wanted[name] === undefined) continue;
      const value = read(wanted[name], net.type.width, net.type.signed);
      if (simulator.get(name) !== value)
        expect(simulator.get(name), `${name} in cycle ${cycle} of ${inspect(label)}`).toBe(value);
    }
    model.tick(inputs);
    simulator.tick();
  }
  return netlist;
}
