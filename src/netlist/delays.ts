/** How many clocks lie between two nets. */
import { maxOf } from "../support/lists.js";
import { inputsOf, type Cell, type Net } from "./cells.js";
import { components } from "./graph.js";
import type { FlatModule } from "./netlist.js";

/** The number of registers between `input` and `output`, if nothing else lies between them. */
export function plainDelay(
  driver: (net: Net) => Cell | undefined,
  input: Net,
  output: Net,
): number | undefined {
  const passed = new Set<Net>();
  let registers = 0;
  for (let net = output; net !== input;) {
    const cell = passed.has(net) ? undefined : driver(net);
    passed.add(net);
    // A clear from anything but a reset port could drop a beat.
    const clears =
      cell?.kind === "register" &&
      cell.clear &&
      (cell.clear.value !== 0n || driver(cell.clear.net));
    if (cell?.kind === "register" && !cell.enable && !clears) registers++;
    else if (cell?.kind !== "slice" || cell.offset !== 0) return undefined;
    net = cell.input;
  }
  return registers;
}

/** The most registers on any path from `input` to `output`. A loop on the way has no bound. */
export function longestDelay({ cells }: FlatModule, input: Net, output: Net): number {
  const depths = new Map([[input, 0]]);
  for (const { cells: members, cyclic } of components(cells, inputsOf)) {
    const reached = members.flatMap(inputsOf).flatMap((net) => depths.get(net) ?? []);
    for (const cell of reached.length > 0 ? members : []) {
      const own = cyclic ? Infinity : Number(cell.kind === "register");
      depths.set(cell.output, own + maxOf(reached, (depth) => depth));
    }
  }
  return depths.get(output) ?? Infinity;
}
