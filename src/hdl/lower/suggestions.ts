import {
  constantValue,
  inputsOf,
  isBox,
  type Net,
  type Operator,
  type WordCell,
} from "../../netlist/cells.js";
import { driversOf } from "../../netlist/graph.js";
import { portsOf, type Module } from "../../netlist/netlist.js";

/** A name in three parts, `x`, `sum` and `d2`, so that names do not grow along a path. */
interface Suggestion {
  readonly stem: string;
  readonly role?: string | undefined;
  /** Clocks after the net that it is named for. If negative, clocks before. */
  readonly delay?: number;
}

type Known = ReadonlyMap<Net, Suggestion>;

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

function spell({ stem, role, delay = 0 }: Suggestion): string {
  const timing = delay > 0 ? `d${delay}` : `pre${-delay}`;
  return [stem, role, delay !== 0 && timing].filter(Boolean).join("_");
}

function delayed(suggestion: Suggestion, clocks: number): Suggestion {
  return { ...suggestion, delay: (suggestion.delay ?? 0) + clocks };
}

/** The name of a net that only delays or recasts one with a name. */
function asCopy(cell: WordCell, known: Known): Suggestion | undefined {
  const source =
    cell.kind === "register" || cell.kind === "slice" ? known.get(cell.input) : undefined;
  return source && cell.kind === "register" ? delayed(source, 1) : source;
}

function asResult(cell: WordCell, known: Known): Suggestion {
  if (cell.kind === "register") return { stem: "state" };
  const stored = cell.kind === "memory" && cell.write ? [cell.write.data] : [];
  const inputs = cell.kind === "mux" ? [...cell.options, cell.select] : inputsOf(cell);
  const stem = [...stored, ...inputs].map((net) => known.get(net)).find(Boolean)?.stem ?? "";
  if (cell.kind !== "operation") return { stem, role: ROLES[cell.kind] };
  const inverts = cell.operator === "xor" && constantValue(cell.b) !== undefined;
  return { stem, role: inverts ? "not" : (ROLES[cell.operator] ?? cell.operator) };
}

/** What a cell's inputs are to it, given its own name. */
function asInputs(
  cell: WordCell,
  own: Suggestion,
  isRegister: (net: Net) => boolean,
): [Net | undefined, Suggestion][] {
  const stem = spell({ ...own, delay: 0 });
  if (cell.kind === "slice") return cell.offset === 0 ? [[cell.input, own]] : [];
  if (cell.kind === "memory") return [[cell.address, { stem: own.stem, role: "address" }]];
  if (cell.kind !== "register") return [];
  return [
    [cell.input, isRegister(cell.input) ? delayed(own, -1) : { stem, role: "next" }],
    [cell.enable, { stem, role: "enable" }],
    [cell.clear?.net, { stem, role: "clear" }],
  ];
}

/**
 * A name for any net that needs one. In order of preference it is the user's, that of a net which
 * it delays, that of what it feeds, or that of what it is computed from.
 */
export function suggestNames(module: Module): (net: Net) => string {
  const known = new Map<Net, Suggestion>();
  const offer = (net: Net | undefined, suggestion: Suggestion | undefined): void => {
    if (!net || !suggestion || constantValue(net) !== undefined || known.has(net)) return;
    known.set(net, suggestion);
  };
  const boxes = module.cells.filter(isBox);
  const words = module.cells.flatMap((cell) => (isBox(cell) ? [] : [cell]));
  const offerPins = (side: "inputs" | "outputs"): void => {
    for (const box of boxes) {
      for (const [role, net] of Object.entries(box[side])) offer(net, { stem: box.name, role });
    }
  };

  for (const { name, net } of portsOf(module, "input")) offer(net, { stem: name });
  for (const [net, stem] of module.names) offer(net, { stem });
  offerPins("outputs");
  for (const cell of words) offer(cell.output, asCopy(cell, known));

  for (const { name, net } of portsOf(module, "output")) offer(net, { stem: name });
  offerPins("inputs");
  const drivers = driversOf(words);
  const isRegister = (net: Net): boolean => drivers.get(net)?.kind === "register";
  for (const cell of words.toReversed()) {
    const own = known.get(cell.output);
    for (const [net, name] of own ? asInputs(cell, own, isRegister) : []) offer(net, name);
  }

  for (const cell of words) offer(cell.output, asCopy(cell, known) ?? asResult(cell, known));
  return (net) => spell(known.get(net) ?? { stem: "tied" });
}
