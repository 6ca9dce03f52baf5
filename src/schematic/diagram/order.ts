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

  // A postorder walk against the flow puts each part after its feeders, and keeps the cells' order.
  const feeders = new Graph().setNodes(parts.map(({ id }) => `${id}`));
  for (const { from, to } of forward) feeders.setEdge(`${to.part.id}`, `${from.part.id}`);
  const byId = new Map(parts.map((part) => [`${part.id}`, part]));
  return {
    parts: alg.postorder(feeders, [...byId.keys()]).map((id) => present(byId.get(id))),
    links,
  };
}
