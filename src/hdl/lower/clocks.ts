import type { Cell, Net } from "../../netlist/cells.js";
import { driversOf } from "../../netlist/graph.js";
import type { Module } from "../../netlist/netlist.js";
import { present } from "../../support/invariant.js";

export interface Bit {
  readonly net: Net;
  readonly index: number;
}

const driversByModule = new WeakMap<Module, ReadonlyMap<Net, Cell>>();

function driverOf(module: Module, net: Net): Cell | undefined {
  const drivers = driversByModule.get(module) ?? driversOf(module.cells);
  driversByModule.set(module, drivers);
  return drivers.get(net);
}

/** The bit that `bit` is merely a copy of, one cell back. */
function previous(module: Module, { net, index }: Bit): Bit | undefined {
  const driver = driverOf(module, net);
  if (driver?.kind === "slice") {
    const source = index + driver.offset;
    const within = source >= 0 && source < driver.input.type.width;
    return within ? { net: driver.input, index: source } : undefined;
  }
  if (driver?.kind === "concat") {
    let start = 0;
    for (const part of driver.parts) {
      if (index < start + part.type.width) return { net: part, index: index - start };
      start += part.type.width;
    }
  }
  if (driver?.kind !== "instance") return undefined;
  const { ports } = driver.module;
  const output = present(ports.find(({ name }) => driver.outputs[name] === net));
  const inner = originOf(driver.module, { net: output.net, index });
  const input = ports.find((port) => port.direction === "input" && port.net === inner.net);
  return input && { net: present(driver.inputs[input.name]), index: inner.index };
}

/**
 * Follows a bit back through wiring and instances. A clock must be taken from its origin, since in
 * VHDL each assignment on the way would delay it by a delta, and let data overtake it.
 */
export function originOf(module: Module, bit: Bit): Bit {
  let origin = bit;
  for (let next = previous(module, bit); next; next = previous(module, next)) origin = next;
  return origin;
}
