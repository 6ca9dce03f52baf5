/** Decides which cells run as SIMD kernels and which share a scalar loop, and in what order. */
import { constantValue, inputsOf, type Net, type WordCell } from "../../netlist/cells.js";
import { components, driversOf } from "../../netlist/graph.js";
import { portsOf, type FlatModule } from "../../netlist/netlist.js";
import { at, present } from "../../support/invariant.js";
import { groupBy, maxOf, sumOf } from "../../support/lists.js";
import { limbCount } from "./scalar/limbs.js";
import type { Tuning } from "./tuning.js";
import { isBit, isVectorCell, type VectorCell } from "./vector/formulas.js";

/** Cells that run together, a cycle at a time. */
export interface Cluster {
  readonly kind: "cluster";
  readonly cells: readonly WordCell[];
  readonly inputs: readonly Net[];
  readonly outputs: readonly Net[];
}

export type EvaluationStep = Cluster | VectorCell;

/** A WebAssembly function may have 50,000 locals, and a cell takes a few for each limb. */
const LARGEST_LOOP = 10_000;

/** The inputs of a cell that can change, once for each pin. The clock is not one. */
export function operandsOf(cell: WordCell): Net[] {
  return dataInputsOf(cell).filter((net) => net && constantValue(net) === undefined) as Net[];
}

function dataInputsOf(cell: WordCell): readonly (Net | undefined)[] {
  if (cell.kind === "register") return [cell.input, cell.enable, cell.clear?.net];
  if (cell.kind !== "memory") return inputsOf(cell);
  return [cell.address, cell.write?.enable, cell.write?.address, cell.write?.data];
}

interface Node {
  readonly cells: readonly WordCell[];
  readonly sources: readonly Node[];
  readonly neighbours: Node[];
  /** The size of the tree of logic behind it. */
  readonly weight: number;
  /** It follows from one-bit inputs with no feedback, so it is likely to be constant over a run. */
  readonly constantOverRun: boolean;
  vector: boolean;
  /** Even for SIMD and odd for scalar code. It never falls from a driver to its reader. */
  phase: number;
}

/**
 * A scalar loop skips what is not enabled, so it is the better place for state whose enable comes
 * and goes.
 */
function suitsVectors(cell: WordCell, isConstantOverRun: (net: Net) => boolean): boolean {
  const enable =
    cell.kind === "memory" ? cell.write?.enable : cell.kind === "register" && cell.enable;
  return (
    isVectorCell(cell) &&
    (!enable || constantValue(enable) !== undefined || isConstantOverRun(enable))
  );
}

/** The graph of the strongly connected components, drivers first. */
function condense(cells: readonly WordCell[]): Node[] {
  const owners = new Map<Net, Node>();
  const isConstantOverRun = (net: Net): boolean => owners.get(net)?.constantOverRun ?? isBit(net);
  return components(cells, operandsOf).map((component) => {
    const operands = component.cells.flatMap(operandsOf);
    const sources = [...new Set(operands.flatMap((net) => owners.get(net) ?? []))];
    const node: Node = {
      cells: component.cells,
      sources: sources.sort((a, b) => Number(b.weight > a.weight) - Number(b.weight < a.weight)),
      neighbours: [...sources],
      weight: 1 + sumOf(sources, ({ weight }) => weight),
      constantOverRun: !component.cyclic && operands.every(isConstantOverRun),
      vector: !component.cyclic && suitsVectors(at(component.cells, 0), isConstantOverRun),
      phase: 0,
    };
    for (const source of sources) source.neighbours.push(node);
    for (const { output } of component.cells) owners.set(output, node);
    return node;
  });
}

/** Other cells cost about the same in a kernel of their own as in a scalar loop. */
function isNearlyFree({ constantOverRun, cells }: Node): boolean {
  const cell = at(cells, 0);
  const isLinear = cell.kind === "operation" && ["add", "sub", "mul"].includes(cell.operator);
  return constantOverRun || isLinear || cell.kind === "register";
}

/** Gives to the scalar loops each patch of SIMD cells that is mostly boundary. */
function absorbSmallPatches(nodes: readonly Node[], crossingCost: number): void {
  const seen = new Set<Node>();
  for (const start of nodes) {
    if (!start.vector || seen.has(start)) continue;
    const patch = new Set([start]);
    const crossings = new Set<Node>();
    for (const node of patch) {
      seen.add(node);
      for (const other of node.neighbours) {
        if (other.vector) patch.add(other);
        else crossings.add(node.sources.includes(other) ? other : node);
      }
    }
    const gain = [...patch].filter(isNearlyFree).length;
    if (gain < crossingCost * crossings.size) for (const node of patch) node.vector = false;
  }
}

/** Depth first, heaviest branch first, so that few columns are alive at once and stay in cache. */
function ordered(nodes: readonly Node[]): Node[] {
  const order: Node[] = [];
  const seen = new Set<Node>();
  const stack = nodes.map((node) => ({ node, next: -1 }));
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { node } = top;
    if (top.next < 0 && seen.has(node)) {
      stack.pop();
      continue;
    }
    seen.add(node);
    const source = node.sources[++top.next];
    if (source) stack.push({ node: source, next: -1 });
    else order.push(present(stack.pop()).node);
  }
  return order;
}

function assignPhases(nodes: readonly Node[]): void {
  for (const node of nodes) {
    const earliest = maxOf(node.sources, ({ phase }) => phase);
    node.phase = earliest + Number(earliest % 2 !== Number(!node.vector));
  }
  // Then each waits for its first reader, so that its column is not kept for long.
  const latest = new Map<Node, number>();
  for (const node of nodes.toReversed()) {
    const limit = latest.get(node);
    if (limit !== undefined) node.phase = limit - ((limit - node.phase) % 2);
    for (const source of node.sources) {
      latest.set(source, Math.min(latest.get(source) ?? Infinity, node.phase));
    }
  }
}

function sizeOf(cells: readonly WordCell[]): number {
  return sumOf(cells, ({ output }) => limbCount(output.range));
}

/** Cuts a phase of scalar cells into loops of a good size. A feedback loop is never cut. */
function cut(nodes: readonly Node[], clusterCells: number): WordCell[][] {
  const groups: WordCell[][] = [];
  let size = Infinity;
  for (const { cells } of nodes) {
    size += sizeOf(cells);
    if (size > clusterCells) {
      groups.push([]);
      size = sizeOf(cells);
    }
    for (const cell of cells) groups.at(-1)?.push(cell);
  }
  return groups;
}

/** Whether every feedback loop fits in one function. */
export function isCompilable({ cells }: FlatModule): boolean {
  return (
    sizeOf(cells) <= LARGEST_LOOP ||
    components(cells, operandsOf).every((loop) => sizeOf(loop.cells) <= LARGEST_LOOP)
  );
}

/** Every cell that is not a constant, in an order in which whole runs can be evaluated. */
export function plan(flat: FlatModule, { clusterCells, crossingCost }: Tuning): EvaluationStep[] {
  const nodes = condense(flat.cells.filter(({ kind }) => kind !== "constant"));
  absorbSmallPatches(nodes, crossingCost);
  assignPhases(nodes);
  const phases = [...groupBy(ordered(nodes), ({ phase }) => phase)].sort(([a], [b]) => a - b);
  const parts = phases.flatMap(([phase, members]): (VectorCell | WordCell[])[] =>
    phase % 2 === 0
      ? members.map(({ cells }) => cells[0] as VectorCell)
      : cut(members, clusterCells),
  );

  const foreign = parts.map((part) => {
    if (!Array.isArray(part)) return operandsOf(part);
    const drivers = driversOf(part);
    return [...new Set(part.flatMap(operandsOf))].filter((net) => !drivers.has(net));
  });
  const shared = new Set([...foreign.flat(), ...portsOf(flat, "output").map(({ net }) => net)]);
  return parts.map((cells, index): EvaluationStep => {
    if (!Array.isArray(cells)) return cells;
    const outputs = cells.map(({ output }) => output).filter((net) => shared.has(net));
    return { kind: "cluster", cells, inputs: at(foreign, index), outputs };
  });
}
