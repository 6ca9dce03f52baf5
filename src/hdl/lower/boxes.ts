import type * as Cells from "../../netlist/cells.js";
import { CONTROL_BUSES, CONTROL_PINS } from "../../stratix10/registers.js";
import { present } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import type { Actual, Connection, HdlModule, Instance, Port, Signal } from "../tree.js";
import { literal } from "./expressions.js";
import type { Nets } from "./nets.js";

/** A lowered module, as its parents see it. */
export interface Lowered {
  readonly module: HdlModule;
  /** By the netlist's name. */
  readonly ports: ReadonlyMap<string, Port>;
  /** The inputs from which something inside takes a clock. */
  readonly clockPorts: ReadonlySet<string>;
}

export interface InstanceSite {
  readonly nets: Nets;
  readonly clockBit: (net: Cells.Net, index: number) => Actual;
}

/** A box's outputs are declared before any logic, and its inputs connected after all of it. */
export type Connect = () => Instance;

const SCALAR_PIN = /^(sub|negate|accumulate|loadconst|mult_\w+|adder_\w+)$/;

function primitivePin(name: string, { type }: Cells.Net): Signal {
  return { name, type: SCALAR_PIN.test(name) ? "bit" : "vector", width: type.width };
}

function actualFor(nets: Nets, box: string, pin: Signal, net: Cells.Net): Actual {
  const value = nets.value(net);
  if (value.kind === "literal") return value;
  if (pin.type === "vector" && pin.width === 1) {
    const fits = value.kind === "selection" && value.signal.type === "vector";
    const isWhole = fits && value.signal.width === 1;
    return isWhole ? value : nets.addWire(`${box}_${pin.name}`, pin.type, value);
  }
  return value.kind === "extension" || value.kind === "concatenation"
    ? nets.addWire(`${box}_${pin.name}`, pin.type, value)
    : nets.selection(net);
}

/** `clk`, `ena` and `clr`, with every bit connected and spare ones low, as in Intel's netlists. */
function controlBuses(
  { nets, clockBit }: InstanceSite,
  name: string,
  { inputs, parameters }: Cells.Primitive,
): Connection[] {
  const isSelected = (bit: number): boolean => Object.values(parameters).includes(String(bit));
  return Object.entries(CONTROL_BUSES).map(([bus, width]) => ({
    pin: { name: bus, type: "vector", width },
    actuals: times(width, (bit) => {
      const pin = { name: `${bus}${bit}`, type: "bit", width: 1 } as const;
      const net = inputs[pin.name];
      if (!net) return literal(bus === "ena" && isSelected(bit) ? 1n : 0n, 1);
      return bus === "clk" ? clockBit(net, 0) : actualFor(nets, name, pin, net);
    }),
  }));
}

function parametersOf({ parameters, inputs, outputs }: Cells.Primitive): Instance["parameters"] {
  const pins = Object.keys({ ...inputs, ...outputs });
  // Vendor tools give a spare port the width 0, but a net that is connected to it has one bit.
  const sizesPin = (name: string): boolean =>
    name.endsWith("_width") && pins.some((pin) => name.replaceAll("_", "").includes(pin));
  return Object.entries(parameters).map(([name, value]) => {
    if (typeof value !== "number") return [name, String(value)];
    return [name, value === 0 && sizesPin(name) ? 1 : value];
  });
}

function commentOn(nets: Nets, { location }: Cells.Cell): string | undefined {
  const place = nets.placeOf(location);
  return place && `From ${place}`;
}

export function placePrimitive(site: InstanceSite, cell: Cells.Primitive): Connect {
  const { nets } = site;
  const name = nets.namespace.claim(cell.name);
  const outputs = Object.entries(cell.outputs).map(([pinName, net]) => {
    const pin = primitivePin(pinName, net);
    return { pin, signal: nets.declare(net, cell.location, pin.type) };
  });
  const data = Object.entries(cell.inputs).filter(
    ([pin]) => !CONTROL_PINS.some((control) => control === pin),
  );
  return () => ({
    name,
    module: cell.primitive,
    isPrimitive: true,
    comment: commentOn(nets, cell),
    parameters: parametersOf(cell),
    inputs: [
      ...controlBuses(site, name, cell),
      ...data.map(([pinName, net]) => {
        const pin = primitivePin(pinName, net);
        return { pin, actuals: [actualFor(nets, name, pin, net)] };
      }),
    ],
    outputs,
  });
}

export function placeInstance(site: InstanceSite, cell: Cells.Instance, child: Lowered): Connect {
  const { nets, clockBit } = site;
  // Verilator warns of a signal that has the name of the instance around it.
  const name = nets.namespace.claim(`u_${cell.name}`);
  const pins = (direction: Port["direction"]): [string, Port][] =>
    [...child.ports].filter(([, port]) => port.direction === direction);
  const driven = new Map(Object.entries(cell.outputs));
  const outputs = pins("output").map(([port, pin]) => {
    const net = driven.get(port);
    if (net) return { pin, signal: nets.declare(net, cell.location) };
    const { type, width } = pin;
    return { pin, signal: { name: nets.namespace.claim(`${cell.name}_${port}`), type, width } };
  });
  return () => ({
    name,
    module: child.module.name,
    isPrimitive: false,
    comment: commentOn(nets, cell),
    parameters: [],
    inputs: pins("input").map(([port, pin]) => {
      const net = present(cell.inputs[port]);
      const actuals = child.clockPorts.has(port)
        ? times(pin.width, (bit) => clockBit(net, bit))
        : [actualFor(nets, cell.name, pin, net)];
      return { pin, actuals };
    }),
    outputs,
  });
}
