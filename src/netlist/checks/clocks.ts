import { problem, type Diagnostic } from "../../support/diagnostics/diagnostic.js";
import {
  combinationalInputs,
  constantValue,
  inputsOf,
  type Memory,
  type Net,
  type Register,
  type WordCell,
} from "../cells.js";
import { components, driversOf } from "../graph.js";
import type { FlatModule } from "../netlist.js";

type Clocked = Register | Memory;

export function clockOf(cell: WordCell): Net | undefined {
  if (cell.kind === "register") return cell.clock;
  return cell.kind === "memory" ? cell.write?.clock : undefined;
}

/** The port, as `clk` or `clk[2]`, behind each clock net. Any other net maps to `undefined`. */
function clockNames(flat: FlatModule): Map<Net, string | undefined> {
  const drivers = driversOf(flat.cells);
  const ports = new Map(flat.ports.filter(({ role }) => role === "clock").map((p) => [p.net, p]));
  const nameOf = (net: Net): string | undefined => {
    const driver = drivers.get(net);
    if (driver?.kind !== "slice") return ports.get(net)?.name;
    const port = ports.get(driver.input);
    return port && `${port.name}[${driver.offset}]`;
  };
  const clocks = new Set(flat.cells.flatMap((cell) => clockOf(cell) ?? []));
  return new Map([...clocks].map((net) => [net, nameOf(net)]));
}

/** For each net, one clocked cell of every domain that reaches it through logic alone. */
function launchers(flat: FlatModule): Map<Net, ReadonlyMap<Net, Clocked>> {
  const reaching = new Map<Net, ReadonlyMap<Net, Clocked>>();
  for (const cell of components(flat.cells, combinationalInputs).flatMap(({ cells }) => cells)) {
    // A memory is the usual way between domains: only its read address says whose word this is.
    const domains =
      cell.kind === "register"
        ? [[cell.clock, cell] as const]
        : combinationalInputs(cell).flatMap((net) => [...(reaching.get(net) ?? [])]);
    reaching.set(cell.output, new Map(domains));
  }
  return reaching;
}

function sampledInputs(cell: WordCell): readonly Net[] {
  if (cell.kind === "register" && cell.crossing) return [];
  const unclocked = combinationalInputs(cell);
  const written = cell.kind === "memory" && cell.write ? [cell.write.address] : [];
  return [...written, ...inputsOf(cell).filter((net) => !unclocked.includes(net))];
}

/** Finds clocks that are not ports, and crossings between clocks that the user has not marked. */
export function checkClocks(flat: FlatModule): Diagnostic[] {
  const names = clockNames(flat);
  const reaching = names.size > 1 ? launchers(flat) : undefined;
  return flat.cells.flatMap((cell) => {
    const clock = clockOf(cell);
    if (!clock) return [];
    const name = names.get(clock);
    if (name === undefined) {
      const source = constantValue(clock) === undefined ? "a data signal" : "a constant";
      return problem("invalid-clock", {
        message: `This ${cell.kind} is clocked by ${source}, not by a clock port.`,
        hint: "Take clocks from m.clock(), and use an enable for a slower rate.",
        location: cell.location,
      });
    }
    if (!reaching) return [];
    const sources = sampledInputs(cell).flatMap((net) => [...(reaching.get(net) ?? [])]);
    const [otherClock, launcher] = sources.find(([source]) => source !== clock) ?? [];
    if (!otherClock || !launcher) return [];
    return problem("clock-crossing", {
      message: `This ${cell.kind} on ${name} reads a signal from ${names.get(otherClock) ?? "another clock"}.`,
      hint: "Pass the signal through synchronize(), or mark the register with { crossing: true }.",
      location: cell.location,
      related: [{ message: "the signal is registered here", location: launcher.location }],
    });
  });
}
