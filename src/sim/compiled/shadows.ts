/** Retires the hardware that tracks unknowns, once no unknown can ever be read again. */
import {
  combinationalInputs,
  constantValue,
  type Net,
  type WordCell,
} from "../../netlist/cells.js";
import { components, driversOf } from "../../netlist/graph.js";
import type { FlatModule } from "../../netlist/netlist.js";
import { tidy } from "../../netlist/tidy.js";
import { at } from "../../support/invariant.js";
import { netCount } from "../event/kernel.js";
import { Formula, WIDE } from "../formula.js";
import { isNumeric } from "../numeric.js";
import type { Executable } from "./executable.js";
import { UNKNOWN, type Program } from "./program.js";

const COUNTER_BITS = 22;

/**
 * Every value that `address` can still take, if it follows from one counter alone. A ring buffer
 * of 14 words in a memory of 16 never reads the two that it never writes.
 */
function reachableAddresses(
  address: Net,
  drivers: ReadonlyMap<Net, WordCell>,
  running: Executable,
  values: Float64Array,
): Set<number> | undefined {
  const cone = new Set([drivers.get(address)]);
  for (const cell of cone) {
    if (!cell || cell.kind === "memory") return undefined;
    const sources = cell.kind === "register" ? [cell.input] : combinationalInputs(cell);
    for (const net of sources) cone.add(drivers.get(net));
  }
  const cells = components(
    [...cone].filter((cell) => cell !== undefined),
    combinationalInputs,
  ).flatMap((component) => component.cells);
  const [counter, second] = cells.filter((cell) => cell.kind === "register");
  if (!counter || second || counter.output.type.width > COUNTER_BITS) return undefined;

  const logic: { id: number; formula: Formula }[] = [];
  for (const cell of cells) {
    if (cell.kind === "constant") values[cell.output.id] = Number(cell.value);
    else if (cell.kind === "register" || cell.kind === "memory") continue;
    else if (isNumeric(cell))
      logic.push({ id: cell.output.id, formula: new Formula(cell, values) });
    else return undefined;
  }
  const starts = [
    ...(running.state(counter.output) ?? []),
    ...(counter.clear ? [counter.clear.value] : []),
  ];
  const counts = new Set(starts.map(Number));
  const addresses = new Set<number>();
  for (const count of counts) {
    values[counter.output.id] = count;
    for (const { id, formula } of logic) values[id] = formula.evaluate();
    if (logic.some(({ id }) => values[id] === WIDE)) return undefined;
    addresses.add(at(values, address.id));
    counts.add(at(values, counter.input.id));
  }
  return addresses;
}

export function isClean({ flat, shadows }: Program, running: Executable): boolean {
  const drivers = driversOf(flat.cells);
  const values = new Float64Array(netCount(flat));
  return [...shadows].every((net) => {
    const words = running.state(net) ?? [constantValue(net) ?? 0n];
    if (words.every((word) => word === 0n)) return true;
    const cell = drivers.get(net);
    const addresses =
      cell?.kind === "memory" && reachableAddresses(cell.address, drivers, running, values);
    return addresses ? [...addresses].every((address) => words[address] === 0n) : false;
  });
}

/** The module as it stands now, with only what its outputs' values need. */
export function withoutShadows({ flat, low }: Program, running: Executable): FlatModule {
  const ports = flat.ports.map((port) => (port.name === UNKNOWN ? { ...port, net: low } : port));
  const needed = tidy({ ...flat, ports }, new Set()) as FlatModule;
  const cells = needed.cells.map((cell) => {
    if (cell.kind === "memory") return { ...cell, contents: running.state(cell.output) };
    return cell.kind === "register" ? { ...cell, initial: running.state(cell.output)?.[0] } : cell;
  });
  return { ...needed, cells };
}
