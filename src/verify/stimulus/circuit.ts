import type { Drive } from "../../hdl/bench/trace.js";
import { portsOf, type Module, type Port } from "../../netlist/netlist.js";
import { wrap } from "../../netlist/types.js";
import { sumOf } from "../../support/lists.js";
import type { Stimulus } from "../record.js";
import type { Random } from "./random.js";
import { capacity } from "./reach.js";

/** The chance in each cycle that a reset is high, an enable low, or some clocks left out. */
interface Conditions {
  readonly reset: number;
  readonly pause: number;
  readonly skew: number;
}

const RESET: Conditions = { reset: 1, pause: 0, skew: 0 };
const STEADY: Conditions = { reset: 0, pause: 0, skew: 0 };
const PAUSES: Conditions = { reset: 0, pause: 0.25, skew: 0.3 };
const ROUGH: Conditions = { reset: 0.05, pause: 0.25, skew: 0.3 };

const CYCLES = { least: 100, most: 4096 };

/** Random inputs for a circuit: a reset, a calm that fills its pipelines, then pauses and resets. */
export function* circuitStimulus(top: Module, random: Random): Stimulus {
  const inputs = portsOf(top, "input");
  const clocks = inputs.filter(({ role }) => role === "clock");
  const driven = inputs.filter(({ role }) => role !== "clock");
  const hasSeveralClocks = sumOf(clocks, ({ net }) => net.type.width) > 1;

  const valueOf = ({ role, net: { type } }: Port, { reset, pause }: Conditions): bigint => {
    if (role === "data") return random.word(type);
    return wrap(random.bits(type.width, role === "reset" ? reset : 1 - pause), type);
  };
  const somePulses = (): Drive["clocks"] => {
    const chosen = random.pick(clocks);
    const pulses = (port: Port): bigint =>
      port === chosen ? random.bits(port.net.type.width, 0.6) : 0n;
    return Object.fromEntries(clocks.map((port) => [port.name, pulses(port)]));
  };

  const filling = Math.min(CYCLES.least + capacity(top), CYCLES.most);
  const passages = [
    [RESET, 2],
    [STEADY, filling],
    [PAUSES, CYCLES.least],
    [ROUGH, CYCLES.least],
  ] as const;
  for (const [conditions, cycles] of passages) {
    for (let cycle = 0; cycle < cycles; cycle++) {
      yield {
        inputs: Object.fromEntries(driven.map((port) => [port.name, valueOf(port, conditions)])),
        clocks: hasSeveralClocks && random.chance(conditions.skew) ? somePulses() : undefined,
      };
    }
  }
}
