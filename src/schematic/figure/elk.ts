import { createRequire } from "node:module";
import type { ELK, ElkNode } from "elkjs/lib/elk-api.js";
import { moved, type Box, type Point } from "../../drawing/marks.js";
import { present } from "../../support/invariant.js";
import { isPort, type Diagram, type End, type Link, type Part } from "../diagram/diagram.js";
import { extentOf, straightened, type Glyph, type Pin, type Placed, type Sheet } from "./sheet.js";

const OPTIONS = {
  "elk.algorithm": "layered",
  "elk.direction": "RIGHT",
  "elk.edgeRouting": "ORTHOGONAL",
  "elk.separateConnectedComponents": "false",
  "elk.spacing.nodeNode": "16",
  "elk.spacing.edgeNode": "12",
  "elk.spacing.edgeEdge": "10",
  "elk.layered.spacing.nodeNodeBetweenLayers": "20",
  "elk.layered.spacing.edgeNodeBetweenLayers": "13",
  "elk.layered.spacing.edgeEdgeBetweenLayers": "9",
  "elk.layered.considerModelOrder.strategy": "PREFER_NODES",
  "elk.layered.thoroughness": "3",
  "elk.layered.cycleBreaking.strategy": "MODEL_ORDER",
  "elk.layered.nodePlacement.strategy": "NETWORK_SIMPLEX",
};

/** How much each kind of wire wants to run straight. */
const STRAIGHTNESS = { chain: 20, scan: 10, data: 2, control: 0 };
const REMEMBERED_LAYOUTS = 256;

let engine: ELK | undefined;
/** The blocks of a filter differ only in their coefficients, and so share one layout. */
const layouts = new Map<string, Promise<ElkNode>>();

/** ELK is slow to load, so it waits until it is needed. An `import` would scan its text first. */
function loadEngine(): ELK {
  const Engine = createRequire(import.meta.url)("elkjs/lib/elk.bundled.js") as new () => ELK;
  return new Engine();
}

function solve(graph: ElkNode): Promise<ElkNode> {
  engine ??= loadEngine();
  const key = JSON.stringify(graph);
  if (layouts.size >= REMEMBERED_LAYOUTS) layouts.clear();
  const layout = layouts.get(key) ?? engine.layout(graph);
  layouts.set(key, layout);
  return layout;
}

/** Where a pin's wire crosses the edge of its symbol's room. */
function portPoint({ side, x, y }: Pin, room: Box): Point {
  const inside = { x: x - room.x, y: y - room.y };
  if (side === "west" || side === "east") return { ...inside, x: side === "west" ? 0 : room.width };
  return { ...inside, y: side === "north" ? 0 : room.height };
}

function pinOf(glyph: Glyph, { pin }: End, direction: Pin["direction"]): Pin {
  return present(glyph.pins.find((other) => other.name === pin && other.direction === direction));
}

export interface Problem {
  readonly diagram: Diagram;
  readonly glyphs: ReadonlyMap<Part, Glyph>;
  /** Inputs line up at the left edge, and outputs at the right. */
  readonly alignPorts: boolean;
  /** Lets ELK order the pins that are free. Its wires then end near their pins, not on them. */
  readonly trial: boolean;
}

function graphOf({ diagram: { parts, links }, glyphs, alignPorts, trial }: Problem): ElkNode {
  const portId = (part: Part, pin: Pin): string =>
    `${parts.indexOf(part)}.${present(glyphs.get(part)).pins.indexOf(pin)}`;
  const endId = (end: End, direction: Pin["direction"]): string =>
    portId(end.part, pinOf(present(glyphs.get(end.part)), end, direction));
  const children = parts.map((part, index) => {
    const glyph = present(glyphs.get(part));
    const room = extentOf(glyph);
    const edge = part.shape === "input" ? "FIRST_SEPARATE" : "LAST_SEPARATE";
    return {
      id: `part ${index}`,
      width: room.width,
      height: room.height,
      layoutOptions: {
        "elk.portConstraints": trial && glyph.freePins ? "FIXED_SIDE" : "FIXED_POS",
        ...(alignPorts && isPort(part) && { "elk.layered.layering.layerConstraint": edge }),
      },
      ports: glyph.pins.map((pin) => ({
        id: portId(part, pin),
        ...portPoint(pin, room),
        width: 0,
        height: 0,
        layoutOptions: { "elk.port.side": pin.side.toUpperCase() },
      })),
    };
  });
  const edges = links.map(({ from, to, kind, rail }, index) => ({
    id: `link ${index}`,
    sources: [endId(from, "output")],
    targets: [endId(to, "input")],
    layoutOptions: { "elk.layered.priority.straightness": `${STRAIGHTNESS[rail ? "scan" : kind]}` },
  }));
  return { id: "sheet", layoutOptions: OPTIONS, children, edges };
}

/** Places the symbols of one flat diagram, and routes its wires from pin to pin. */
export async function arrange(problem: Problem): Promise<Sheet> {
  const { diagram, glyphs, trial } = problem;
  const { children = [], edges = [] } = await solve(graphOf(problem));
  const symbols = diagram.parts.map((part, index): Placed => {
    const glyph = present(glyphs.get(part));
    const { x = 0, y = 0 } = present(children[index]);
    const room = extentOf(glyph);
    return { part, glyph, x: x - room.x, y: y - room.y };
  });
  const pinPoint = (end: End, direction: Pin["direction"]): Point => {
    const placed = present(symbols.find(({ part }) => part === end.part));
    const { x, y } = moved(pinOf(placed.glyph, end, direction), placed);
    return { x, y };
  };
  const route = (link: Link, index: number): Point[] => {
    const { startPoint, bendPoints = [], endPoint } = present(edges[index]?.sections?.[0]);
    if (trial) return [startPoint, ...bendPoints, endPoint];
    return straightened([pinPoint(link.from, "output"), ...bendPoints, pinPoint(link.to, "input")]);
  };
  return { symbols, wires: diagram.links.map((link, n) => ({ link, points: route(link, n) })) };
}
