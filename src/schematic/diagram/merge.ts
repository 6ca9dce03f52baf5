import { at } from "../../support/invariant.js";
import { groupBy, sumOf } from "../../support/lists.js";
import { counted } from "../../support/text.js";
import { commonType } from "./buses.js";
import {
  endKey,
  holdings,
  NO_TAGS,
  type Diagram,
  type Link,
  type Part,
  type Shape,
} from "./diagram.js";

/** Several parts, and the one that is drawn in their place. */
export interface Merger {
  readonly members: readonly Part[];
  readonly part: Part;
}

/** More wires than this between two boxes are drawn as one bundle. */
const MOST_PARALLEL = 2;

const NOUNS: readonly (readonly [Shape, string, string?])[] = [
  ["block", "DSP block"],
  ["instance", "instance"],
  ["multiplier", "multiplier"],
  ["memory", "memory", "memories"],
  ["adder", "adder"],
  ["mux", "multiplexer"],
  ["delay", "register"],
  ["gate", "gate"],
];

export function tally(members: readonly Part[]): Map<Shape, number> {
  const total = new Map<Shape, number>();
  for (const member of members) {
    for (const [shape, count] of holdings(member))
      total.set(shape, (total.get(shape) ?? 0) + count);
  }
  return total;
}

/** `12 adders`, `30 registers`. */
export function tallyLines(holds: ReadonlyMap<Shape, number>, except?: Shape): string[] {
  return NOUNS.flatMap(([shape, noun, plural]) => {
    const count = holds.get(shape);
    return count && shape !== except ? [counted(count, noun, plural)] : [];
  });
}

/** A box for `members`, at the place of the first of them. */
export function boxed(
  members: readonly Part[],
  look: Pick<Part, "shape" | "title" | "lines" | "cell">,
): Merger {
  const { id, location } = at(members, 0);
  const holds = tally(members);
  const about = tallyLines(holds).join(", ") || "wiring";
  const part = { ...look, id, location, members, holds, about, tags: NO_TAGS, bundles: true };
  return { members, part };
}

/** A part in its own place, with some of its fields changed. */
export function renamed(part: Part, changes: Partial<Part>): Merger {
  return { members: [part], part: { ...part, ...changes } };
}

function courseOf({ from, to, kind, rail }: Link): string {
  return `${from.part.id} ${to.part.id} ${rail ?? kind}`;
}

function bundled(parallel: readonly Link[]): readonly Link[] {
  const { from, to, kind, rail } = at(parallel, 0);
  if (parallel.length <= MOST_PARALLEL || !from.part.bundles || !to.part.bundles) return parallel;
  const pin = `bundle ${courseOf(at(parallel, 0))}`;
  return [
    {
      from: { ...from, pin },
      to: { ...to, pin },
      kind,
      rail,
      type: commonType(parallel.map((link) => link.type)),
      words: sumOf(parallel, (link) => link.words),
    },
  ];
}

/** The diagram with each merger's part in place of its members, and no wires within them. */
export function merge({ parts, links }: Diagram, mergers: readonly Merger[]): Diagram {
  if (mergers.length === 0) return { parts, links };
  const merged = new Map(mergers.flatMap(({ members, part }) => members.map((m) => [m, part])));
  const moved = new Map<string, Link>();
  for (const link of links) {
    const [source, sink] = [merged.get(link.from.part), merged.get(link.to.part)];
    // A part that stands for a row of cells may feed itself, from the row's end to its start.
    const loops = !source?.bundles && link.to.part.id === source?.id;
    if (source && source === sink && !loops) continue;
    // A box has one pin for each net that crosses its edge, whichever members the net reaches.
    const net = endKey(link.from);
    const from = source ? { part: source, pin: source.bundles ? net : link.from.pin } : link.from;
    const to = sink ? { part: sink, pin: sink.bundles ? net : link.to.pin } : link.to;
    if (!moved.has(endKey(to))) moved.set(endKey(to), { ...link, from, to });
  }
  const parallel = groupBy(moved.values(), courseOf);
  return {
    parts: [...new Set(parts.map((part) => merged.get(part) ?? part))],
    links: [...parallel.values()].flatMap(bundled),
  };
}
