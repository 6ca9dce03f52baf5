import { at } from "../support/invariant.js";
import { inputsOf, outputsOf, type Cell, type Net } from "./cells.js";

export function driversOf<C extends Cell>(cells: readonly C[]): Map<Net, C> {
  const drivers = new Map<Net, C>();
  for (const cell of cells) for (const net of outputsOf(cell)) drivers.set(net, cell);
  return drivers;
}

/** The cells that read each net, once for each pin that does. */
export function readersOf<C extends Cell>(cells: readonly C[]): Map<Net, C[]> {
  const readers = new Map<Net, C[]>();
  for (const cell of cells) {
    for (const net of inputsOf(cell)) {
      const list = readers.get(net);
      if (list) list.push(cell);
      else readers.set(net, [cell]);
    }
  }
  return readers;
}

export interface Component<C> {
  readonly cells: readonly C[];
  /** Its cells depend on each other, or its one cell on itself. */
  readonly cyclic: boolean;
}

/**
 * The strongly connected components of `cells`, each after those that it depends on.
 * This is Tarjan's algorithm with a stack of its own: graphlib's recurses, and overflows on a
 * chain far shorter than a full device's.
 */
export function components<C extends Cell>(
  cells: readonly C[],
  dependencies: (cell: C) => readonly Net[],
): Component<C>[] {
  interface Node {
    readonly cell: C;
    edges: Node[];
    visitedEdges: number;
    order: number;
    lowest: number;
    placed: boolean;
  }
  const nodes = cells.map((cell): Node => ({
    cell,
    edges: [],
    visitedEdges: 0,
    order: 0,
    lowest: 0,
    placed: false,
  }));
  const byOutput = new Map<Net, Node>();
  for (const node of nodes) for (const net of outputsOf(node.cell)) byOutput.set(net, node);
  for (const node of nodes) {
    node.edges = dependencies(node.cell).flatMap((net) => byOutput.get(net) ?? []);
  }

  const found: Component<C>[] = [];
  const unplaced: Node[] = [];
  const path: Node[] = [];
  let count = 0;
  const enter = (node: Node): void => {
    node.order = node.lowest = ++count;
    unplaced.push(node);
    path.push(node);
  };
  const leave = (node: Node): void => {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, node.lowest);
    if (node.lowest !== node.order) return;
    const members = unplaced.splice(unplaced.lastIndexOf(node));
    for (const member of members) member.placed = true;
    const cyclic = members.length > 1 || node.edges.includes(node);
    found.push({ cells: members.map((member) => member.cell), cyclic });
  };
  for (const root of nodes) {
    if (root.order === 0) enter(root);
    while (path.length > 0) {
      const node = at(path, -1);
      const next = node.edges[node.visitedEdges++];
      if (!next) leave(node);
      else if (next.order === 0) enter(next);
      else if (!next.placed) node.lowest = Math.min(node.lowest, next.order);
    }
  }
  return found;
}
