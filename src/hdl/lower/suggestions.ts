import {
  inputsOf,
  isBox,
  type Cell,
  type Net,
  type Operator,
  type WordCell,
} from "../../netlist/cells.js";
import { driversOf } from "../../netlist/graph.js";
import { portsOf, type Module } from "../../netlist/netlist.js";

/** A name in three parts, `x`, `sum` and `d2`, so that names do not grow along a path. */
interface Suggestion {
  readonly stem: string;
  readonly role?: string;
  readonly delay?: number;
}

const ROLES: Readonly<Partial<Record<Operator | WordCell["kind"], string>>> = {
  add: "sum",
  sub: "difference",
  mul: "product",
  eq: "equal",
  lt: "less",
  slice: "bits",
  concat: "joined",
  mux: "choice",
  memory: "word",
};

function spell({ stem, role, delay }: Suggestion): string {
  return [stem, role, delay && `d${delay}`].filter(Boolean).join("_");
}

function fromSource(cell: WordCell, known: ReadonlyMap<Net, Suggestion>): Suggestion {
  if (cell.kind === "register") {
    const source = known.get(cell.input);
    return source ? { ...source, delay: (source.delay ?? 0) + 1 } : { stem: "state" };
  }
  const stored = cell.kind === "memory" && cell.write ? [cell.write.data] : [];
  const inputs = cell.kind === "mux" ? [...cell.options, cell.select] : inputsOf(cell);
  const source = [...stored, ...inputs].map((net) => known.get(net)).find(Boolean);
  if (cell.kind === "slice" && source) return source;
  const action = cell.kind === "operation" ? cell.operator : cell.kind;
  return { stem: source?.stem ?? "", role: ROLES[action] ?? action };
}

/** What each net is to the named register, instance or output that reads it. */
function fromReaders(module: Module): [Net | undefined, Suggestion][] {
  const pins = (cell: Cell): [Net | undefined, Suggestion][] => {
    if (isBox(cell)) {
      return Object.entries(cell.inputs).map(([role, net]) => [net, { stem: cell.name, role }]);
    }
    const stem = module.names.get(cell.output);
    if (cell.kind !== "register" || stem === undefined) return [];
    return [
      [cell.input, { stem, role: "next" }],
      [cell.enable, { stem, role: "enable" }],
      [cell.clear?.net, { stem, role: "clear" }],
    ];
  };
  return [
    ...portsOf(module, "output").map(({ name, net }): [Net, Suggestion] => [net, { stem: name }]),
    ...module.cells.flatMap(pins),
  ];
}

/** A name for any net that needs one, after what it feeds or else what it comes from. */
export function suggestNames(module: Module): (net: Net) => string {
  const known = new Map<Net, Suggestion>();
  const offer = (net: Net, suggestion: Suggestion): void => {
    if (!known.has(net)) known.set(net, suggestion);
  };
  for (const { name, net } of portsOf(module, "input")) offer(net, { stem: name });
  for (const [net, stem] of module.names) offer(net, { stem });
  for (const box of module.cells.filter(isBox)) {
    for (const [role, net] of Object.entries(box.outputs)) offer(net, { stem: box.name, role });
  }
  const drivers = driversOf(module.cells);
  for (const [net, suggestion] of fromReaders(module)) {
    // A delay line reads best as x_d1, x_d2, whatever its taps feed.
    const kind = net && drivers.get(net)?.kind;
    if (net && kind !== "register" && kind !== "constant" && kind !== "slice") {
      offer(net, suggestion);
    }
  }
  for (const cell of module.cells) {
    if (!isBox(cell) && cell.kind !== "constant") offer(cell.output, fromSource(cell, known));
  }
  return (net) => spell(known.get(net) ?? { stem: "tied" });
}
