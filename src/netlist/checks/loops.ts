import { alg, Graph } from "@dagrejs/graphlib";
import { problem, type Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { at, present } from "../../support/invariant.js";
import { combinationalInputs, type WordCell } from "../cells.js";
import { components } from "../graph.js";
import type { FlatModule } from "../netlist.js";
import { describeCell, describeNet } from "./describe.js";

/** The shortest loop through the first of `cells`, in the order that the signal travels. */
function shortestLoop(cells: readonly WordCell[]): WordCell[] {
  const indices = new Map(cells.map((cell, index) => [cell.output, index]));
  const graph = new Graph();
  cells.forEach((cell, index) => {
    for (const source of combinationalInputs(cell).flatMap((net) => indices.get(net) ?? [])) {
      graph.setEdge(String(source), index === 0 ? "return" : String(index));
    }
  });
  const routes = alg.dijkstra(graph, "0");
  const loop: WordCell[] = [];
  for (let node = "return"; node !== "0"; loop.push(at(cells, Number(node)))) {
    node = present(routes[node]).predecessor;
  }
  return loop.reverse();
}

export function checkLoops(flat: FlatModule): Diagnostic[] {
  const loops = components(flat.cells, combinationalInputs).filter(({ cyclic }) => cyclic);
  return loops.map(({ cells }) => {
    const loop = shortestLoop(cells);
    const hops = loop.map((cell) => describeNet(flat, cell.output, describeCell(cell)));
    return problem("combinational-loop", {
      message: `A signal feeds itself with no register between: ${[...hops, hops[0]].join(" -> ")}.`,
      hint: "Put a register, reg(), on one hop of the loop.",
      location: at(loop, 0).location,
      related: loop.map(({ location }, index) => ({
        message: `hop ${index + 1}: ${at(hops, index)}`,
        location,
      })),
    });
  });
}
