import { groupBy, mapValues } from "../support/lists.js";
import { inputsOf, isBox, mapInputs, outputsOf, type Cell, type Net } from "./cells.js";
import { observedNets, type Module } from "./netlist.js";

/** Reads each wire's source in its place. Wires with a fault stay, for the checks to find. */
function dissolveWires(module: Module, wires: ReadonlySet<Net>): Module {
  const drives = module.cells.flatMap((cell) =>
    cell.kind === "slice" && wires.has(cell.output) ? [cell] : [],
  );
  if (drives.length === 0) return module;
  const sources = new Map<Net, Net>();
  const resolve = (net: Net): Net => {
    let end = net;
    for (let next = sources.get(end); next; next = sources.get(end)) end = next;
    return end;
  };
  for (const [wire, [drive, second]] of groupBy(drives, (cell) => cell.output)) {
    if (drive && !second && resolve(drive.input) !== wire) sources.set(wire, resolve(drive.input));
  }
  const names = new Map(module.names);
  for (const [net, name] of module.names)
    if (!names.has(resolve(net))) names.set(resolve(net), name);
  return {
    ...module,
    names,
    ports: module.ports.map((port) => ({ ...port, net: resolve(port.net) })),
    assertions: module.assertions?.map((one) => ({
      ...one,
      probes: mapValues(one.probes, resolve),
    })),
    cells: module.cells.map((cell) =>
      inputsOf(cell).some((net) => sources.has(net)) ? mapInputs(cell, resolve) : cell,
    ),
  };
}

function removeUnread(module: Module): Module {
  const drivers = new Map<Net, Cell[]>();
  for (const cell of module.cells) {
    for (const net of outputsOf(cell)) drivers.set(net, [...(drivers.get(net) ?? []), cell]);
  }
  // A set visits what is added during iteration, which makes it a work list.
  const read = new Set(observedNets(module));
  const needed = new Set<Cell>();
  for (const net of read) {
    for (const cell of drivers.get(net) ?? []) {
      if (!needed.has(cell)) for (const input of inputsOf(cell)) read.add(input);
      needed.add(cell);
    }
  }
  const ifRead = (net: Net): Net | undefined => (read.has(net) ? net : undefined);
  return {
    ...module,
    names: new Map([...module.names].filter(([net]) => read.has(net))),
    cells: module.cells
      .filter((cell) => needed.has(cell))
      .map((cell) => (isBox(cell) ? { ...cell, outputs: mapValues(cell.outputs, ifRead) } : cell)),
  };
}

export function tidy(module: Module, wires: ReadonlySet<Net>): Module {
  return removeUnread(dissolveWires(module, wires));
}
