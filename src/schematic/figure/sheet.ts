import {
  boundsOf,
  HAIR,
  hull,
  hullOfPoints,
  moved,
  type Box,
  type Mark,
  type Point,
} from "../../drawing/marks.js";
import type { Link, Part } from "../diagram/diagram.js";

export type Side = "north" | "east" | "south" | "west";

/** Where a wire meets a symbol, and the side that it comes from. */
export interface Pin extends Point {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly side: Side;
  /** The wire runs on through it, and so has no arrowhead. */
  readonly passing?: boolean;
}

/** A part's symbol, about an origin of its own. */
export interface Glyph {
  /** The outline that no wire may enter. */
  readonly body: Box;
  readonly marks: readonly Mark[];
  readonly pins: readonly Pin[];
  /** The layout may exchange the wires on its input pins, or on its output pins. */
  readonly freePins?: boolean;
  /** The drawing of an opened module, about the same origin. */
  readonly inner?: Sheet;
}

export interface Placed extends Point {
  readonly part: Part;
  readonly glyph: Glyph;
}

export interface Wire {
  readonly link: Link;
  readonly points: readonly Point[];
}

/** A diagram with every symbol placed and every wire routed. */
export interface Sheet {
  readonly symbols: readonly Placed[];
  readonly wires: readonly Wire[];
}

/** The room that a symbol takes, with its labels. ELK needs whole numbers to keep wires level. */
export function extentOf({ body, marks }: Glyph): Box {
  const exact = hull([body, ...marks.map(boundsOf)]);
  const [x, y] = [Math.floor(exact.x), Math.floor(exact.y)];
  return {
    x,
    y,
    width: Math.ceil(exact.x + exact.width) - x,
    height: Math.ceil(exact.y + exact.height) - y,
  };
}

export function sheetBounds({ symbols, wires }: Sheet): Box {
  const boxes = [
    ...symbols.map((placed) => moved(extentOf(placed.glyph), placed)),
    ...wires.map(({ points }) => hullOfPoints(points)),
  ];
  return boxes.length > 0 ? hull(boxes) : { x: 0, y: 0, width: 0, height: 0 };
}

/** The same sheet with its top left corner at `corner`. */
export function sheetAt(sheet: Sheet, corner: Point): Sheet {
  const bounds = sheetBounds(sheet);
  const by = { x: corner.x - bounds.x, y: corner.y - bounds.y };
  return {
    symbols: sheet.symbols.map((placed) => moved(placed, by)),
    wires: sheet.wires.map((wire) => ({ ...wire, points: wire.points.map((p) => moved(p, by)) })),
  };
}

/** Each point of a route with the one after it. */
export function segmentsOf(points: readonly Point[]): [Point, Point][] {
  return points.flatMap((start, index): [Point, Point][] => {
    const end = points[index + 1];
    return end ? [[start, end]] : [];
  });
}

/** The route without the points at which it does not turn. */
export function straightened(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    const inLine = (axis: "x" | "y"): boolean =>
      [before, last].every((other) => other && Math.abs(other[axis] - point[axis]) < HAIR);
    if (inLine("x") || inLine("y")) kept.pop();
    kept.push(point);
  }
  return kept;
}
