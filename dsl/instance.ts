import type { Net } from "../src/netlist/cells.js";
import { idleValue, portsOf, type Module, type Port } from "../src/netlist/netlist.js";
import type { WordType } from "../src/netlist/types.js";
import { fail } from "../src/support/diagnostics/diagnostic.js";
import { mapValues, times } from "../src/support/lists.js";
import { show, suggest } from "../src/support/options.js";
import { convert } from "./conversions.js";
import { netOf, Signal, type Operand, type Owner } from "./signal.js";

/** Signals by name. */
export type Signals = Readonly<Record<string, Signal<WordType>>>;

/** What drives each input of an instance. */
export type Connections<Inputs extends Signals> = {
  readonly [Name in keyof Inputs]?: Operand<NonNullable<Inputs[Name]>["type"]> | undefined;
};

/** A module whose ports TypeScript knows. */
export interface Instantiable<Inputs extends Signals, Outputs extends Signals> {
  /** Never set: it only carries the ports' names and kinds. */
  readonly ports?: { readonly inputs: Inputs; readonly outputs: Outputs };
  /** @internal */
  readonly module: Module;
  /**
   * Whether data inputs may be left open.
   * @internal
   */
  readonly idleInputs: boolean;
}

type Parent = Owner & { readonly clk: Signal; readonly rst: Signal };

function openPort(
  parent: Parent,
  port: Port,
  { module, idleInputs }: Instantiable<Signals, Signals>,
): Net {
  const { builder } = parent;
  const { type } = port.net;
  if (port.role === "clock") return builder.concat(times(type.width, () => parent.clk.net));
  if (port.role === "reset" && port.name === "rst") return parent.rst.net;
  if (idleInputs || port.role !== "data") return builder.constant(idleValue(port), type);
  return fail("undriven-net", {
    message: `Nothing drives the input ${show(port.name)} of ${show(module.name)}.`,
    hint: "Connect a signal or a constant to it.",
  });
}

export function connect<Outputs extends Signals>(
  parent: Parent,
  circuit: Instantiable<Signals, Outputs>,
  connections: Connections<Signals>,
  name = circuit.module.name,
): Outputs {
  const { module } = circuit;
  const ports = portsOf(module, "input");
  const names = ports.map((port) => port.name);
  const known = new Set(names);
  for (const given of Object.keys(connections).filter((key) => !known.has(key))) {
    fail("invalid-port", {
      message: `${show(module.name)} has no input ${show(given)}.`,
      hint: suggest(given, names),
    });
  }
  const drive = (port: Port): Net => {
    const value = Object.hasOwn(connections, port.name) ? connections[port.name] : undefined;
    if (value === undefined) return openPort(parent, port, circuit);
    const { type } = port.net;
    return convert(
      parent.builder,
      netOf(parent, value, type),
      type,
      `The input ${show(port.name)}`,
    );
  };
  const inputs = Object.fromEntries(ports.map((port) => [port.name, drive(port)]));
  const outputs = parent.builder.instance({ name, module, inputs });
  return mapValues(outputs, (net) => new Signal<WordType>(parent, net)) as Outputs;
}
