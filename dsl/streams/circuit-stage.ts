import { portsOf } from "../../src/netlist/netlist.js";
import type { WordType } from "../../src/netlist/types.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { present } from "../../src/support/invariant.js";
import { show } from "../../src/support/options.js";
import type { Circuit } from "../circuit.js";
import type { Signal } from "../signal.js";
import type { Assembly, Link } from "./assembly.js";
import { connectLeaf, type Leaf } from "./leaf.js";

export type CircuitFlow<C> =
  C extends Circuit<infer Inputs, infer Outputs>
    ? [Inputs["in_data"], Outputs["out_data"]] extends [Signal<infer In>, Signal<infer Out>]
      ? Readonly<Record<In["kind"], Out["kind"]>>
      : never
    : never;

const NEEDED = ["in_valid", "in_data", "out_valid", "out_data"];

function leafOf(circuit: Circuit): Leaf {
  const { module, location } = circuit;
  const body: Leaf["body"] = (m, { valid, data }) => {
    const missing = NEEDED.filter((name) => !module.ports.some((port) => port.name === name));
    if (missing.length > 0 || data.length > 1) {
      fail("invalid-port", {
        message: `${show(module.name)} cannot be a stage: it ${missing.length > 0 ? `has no port ${missing.join(", ")}` : `takes one sample a clock, not ${data.length}`}.`,
        hint: `Give it the ports ${NEEDED.join(", ")}, or build the stage with stage().`,
      });
    }
    const others = portsOf(module, "input").filter(
      ({ name, role }) => role === "data" && !NEEDED.includes(name),
    );
    const controls = Object.fromEntries(
      others.map(({ name, net }) => [name, m.input<WordType>(net.type)]),
    );
    const outputs = m.instance(circuit, { ...controls, in_valid: valid, in_data: data[0]?.[0] });

    return {
      valid: present(outputs.out_valid) as Signal,
      data: [[present(outputs.out_data)]],
      controls,
    };
  };
  const origin = { location, locate: () => location };
  return { kind: module.name, origin, accepts: ["fixed", "float32"], up: 1, down: 1, body };
}

/** Lets a circuit with the four stream ports stand in a chain. Its other inputs become controls. */
export function circuitStage(circuit: Circuit): {
  connect: (assembly: Assembly, input: Link, name: string | undefined) => Link;
  spacingFor: (spacing: number) => number;
} {
  return {
    connect: (assembly, input, name) => connectLeaf(leafOf(circuit), assembly, input, name),
    spacingFor: (spacing) => spacing,
  };
}
