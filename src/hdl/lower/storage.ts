import type * as Cells from "../../netlist/cells.js";
import { at } from "../../support/invariant.js";
import { groupBy } from "../../support/lists.js";
import type { Load, Memory, Process, Selection, Step } from "../tree.js";
import { literal } from "./expressions.js";
import { wordAt } from "./memories.js";
import type { Nets } from "./nets.js";

type ClockOf = (net: Cells.Net) => Selection;

function when(nets: Nets, enable: Cells.Net | undefined, steps: readonly Step[]): readonly Step[] {
  if (!enable) return steps;
  return [{ kind: "branches", branches: [{ condition: nets.expression(enable), steps }] }];
}

/** The write port, and after it the read registers on its clock, as in Intel's old-data template. */
export function writeProcess(
  nets: Nets,
  clockOf: ClockOf,
  memory: Memory,
  { clock, enable, address, data }: Cells.WritePort,
  readRegisters: readonly Cells.Register[],
): Process {
  const target = wordAt(nets, memory, address);
  const store: Load = { kind: "load", target, value: nets.expression(data) };
  const write = when(nets, enable.range.min === 1n ? undefined : enable, [store]);
  const reads = readRegisters.flatMap((cell) => registerProcess(nets, clockOf, [cell]).steps);
  return { clock: clockOf(clock), steps: [...write, ...reads] };
}

function registerProcess(nets: Nets, clockOf: ClockOf, cells: readonly Cells.Register[]): Process {
  const { enable, clear, clock: clockNet } = at(cells, 0);
  const clock = clockOf(clockNet);
  const assign = (valueOf: (cell: Cells.Register) => Load["value"]): Load[] =>
    cells.map((cell) => ({ kind: "load", target: nets.signal(cell.output), value: valueOf(cell) }));
  const loads = assign(({ input }) => nets.loadable(input));
  if (!clear) return { clock, steps: when(nets, enable, loads) };

  const clears = assign((cell) => literal(cell.clear?.value ?? 0n, cell.output.type.width));
  if (clear.kind === "async") {
    const asynchronous = { clear: nets.selection(clear.net), steps: clears };
    return { clock, asynchronous, steps: when(nets, enable, loads) };
  }
  const [outer, inner] = clear.kind === "gated" ? [enable, undefined] : [undefined, enable];
  const branches = [
    { condition: nets.expression(clear.net), steps: clears },
    { condition: inner && nets.expression(inner), steps: loads },
  ];
  return { clock, steps: when(nets, outer, [{ kind: "branches", branches }]) };
}

/** One process for all the registers that share a clock, an enable and a clear. */
export function registerProcesses(
  nets: Nets,
  clockOf: ClockOf,
  cells: readonly Cells.Register[],
): Process[] {
  const groups = groupBy(cells, ({ clock, enable, clear }) =>
    [clock.id, enable?.id, clear?.kind, clear?.net.id].join(),
  );
  const isLoner = (group: readonly Cells.Register[]): boolean =>
    group.length === 1 && !at(group, 0).clear;
  // A bank of registers with an enable each, such as loadable taps, reads best as one process.
  const merged = groupBy(groups.values(), (group) => (isLoner(group) ? at(group, 0).clock : group));
  return [...merged.values()].map((members) => {
    const processes = members.map((group) => registerProcess(nets, clockOf, group));
    return { ...at(processes, 0), steps: processes.flatMap(({ steps }) => steps) };
  });
}
