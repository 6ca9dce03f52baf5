import { alg, Graph } from "@dagrejs/graphlib";
import { present } from "../../support/invariant.js";
import type { Diagram, End, Part } from "./diagram.js";

/** The block that each block's chain comes from. */
export function chainSources({ links }: Diagram): Map<Part, Part> {
  return new Map(
    links.filter(({ kind }) => kind === "chain").map(({ from, to }) => [to.part, from.part]),
  );
}

/** The same diagram with each block after those whose chain it continues. */
export function inCascadeOrder(diagram: Diagram): Diagram {
  const sources = chainSources(diagram);
  const placed = new Set<Part>();
  for (const part of diagram.parts) {
    const waiting = new Set<Part>();
    let next: Part | undefined = part;
    for (; next && !placed.has(next) && !waiting.has(next); next = sources.get(next))
      waiting.add(next);
    for (const block of [...waiting].reverse()) placed.add(block);
  }
  return { ...diagram, parts: [...placed] };
}

/**
 * The same diagram with each part after those that feed it. A loop is broken where its author
 * closed it, so that a wire runs from right to left only if it is the feedback.
 */
export function inFlowOrder({ parts, links }: Diagram): Diagram {
  const graph = new Graph();
  for (const { from, to } of links) graph.setEdge(`${from.part.id}`, `${to.part.id}`);
  const loops = new Map(alg.tarjan(graph).flatMap((ids) => ids.map((id) => [Number(id), ids])));
  const loopOf = ({ part }: End): unknown => loops.get(part.id);
  const forward = links.filter(
    ({ from, to }) =>
      loopOf(from) !== loopOf(to) || parts.indexOf(from.part) < parts.indexOf(to.part),
  );

  const placed = new Set<Part>();
  const ready = (part: Part): boolean =>
    !placed.has(part) && forward.every(({ from, to }) => to.part !== part || placed.has(from.part));
  while (placed.size < parts.length) placed.add(present(parts.find(ready)));
  return { parts: [...placed], links };
}
