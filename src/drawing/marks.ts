import { at } from "../support/invariant.js";
import { element, escaped, rounded } from "./markup.js";
import { COLOURS, TEXT_STYLES, textWidth, type Colour, type TextStyle } from "./style.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Paint {
  readonly fill?: Colour | undefined;
  readonly stroke?: Colour | undefined;
  readonly weight?: number | undefined;
  readonly dashes?: string | undefined;
}

/** One line of text, whose `y` is its middle. */
export interface Label extends Point {
  readonly kind: "label";
  readonly text: string;
  /** Raised and small, after the text. */
  readonly power?: string | undefined;
  readonly style: TextStyle;
  readonly anchor: "start" | "middle" | "end";
}

export type Mark =
  | Label
  | (Box & Paint & { readonly kind: "rectangle"; readonly radius?: number })
  | (Point & Paint & { readonly kind: "circle"; readonly radius: number })
  | (Paint & { readonly kind: "path"; readonly points: readonly Point[] });

const ARROW = { length: 6.5, half: 2.8 };
/** The size of a power, and how far it is raised, in ems of the text before it. */
const POWER = { scale: 0.75, rise: 0.36 };
/** How far the baseline lies below the middle of a line, in ems. */
const BASELINE = 0.35;

export function label(
  text: string,
  style: TextStyle,
  x: number,
  y: number,
  anchor: Label["anchor"] = "middle",
): Label {
  return { kind: "label", text, style, x, y, anchor };
}

/** A path through `[x, y]` pairs. With a fill it is closed. */
export function path(paint: Paint, ...pairs: (readonly [number, number])[]): Mark {
  return { kind: "path", points: pairs.map(([x, y]) => ({ x, y })), ...paint };
}

/** Coordinates this close are the same: the layout's differ by rounding. */
export const HAIR = 0.01;

/** Which way `to` lies from `from`, as -1, 0 or 1 on each axis. */
export function heading(from: Point, to: Point): Point {
  const sign = (gap: number): number => (Math.abs(gap) < HAIR ? 0 : Math.sign(gap));
  return { x: sign(to.x - from.x), y: sign(to.y - from.y) };
}

/** A line through `points`, with a head at the last. */
export function arrow(paint: Paint, points: readonly Point[]): Mark[] {
  const tip = at(points, -1);
  const along = heading(at(points, -2), tip);
  const half = ARROW.half + ((paint.weight ?? 1) - 1) * 0.7;
  const base = { x: tip.x - along.x * ARROW.length, y: tip.y - along.y * ARROW.length };
  const barb = (side: number): [number, number] => [
    base.x + side * along.y * half,
    base.y + side * along.x * half,
  ];
  return [
    { kind: "path", points: [...points.slice(0, -1), base], ...paint },
    path({ fill: paint.stroke }, [tip.x, tip.y], barb(1), barb(-1)),
  ];
}

export function labelWidth({
  text,
  power = "",
  style,
}: Pick<Label, "text" | "power" | "style">): number {
  return textWidth(text, style) + Math.ceil(POWER.scale * textWidth(power, style));
}

export function hull(boxes: readonly Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

export function hullOfPoints(points: readonly Point[]): Box {
  return hull(points.map((point) => ({ ...point, width: 0, height: 0 })));
}

export function moved<T extends Point>(thing: T, by: Point): T {
  return { ...thing, x: thing.x + by.x, y: thing.y + by.y };
}

export function boundsOf(mark: Mark): Box {
  switch (mark.kind) {
    case "label": {
      const [width, height] = [labelWidth(mark), TEXT_STYLES[mark.style].size];
      const before = { start: 0, middle: width / 2, end: width }[mark.anchor];
      return { x: mark.x - before, y: mark.y - height / 2, width, height };
    }
    case "rectangle":
      return mark;
    case "circle": {
      const { x, y, radius } = mark;
      return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
    }
    case "path":
      return hullOfPoints(mark.points);
  }
}

function labelSvg({ text, power, style, x, y, anchor }: Label): string {
  const { size, bold, colour } = TEXT_STYLES[style];
  const raised = { dy: -POWER.rise * size, "font-size": POWER.scale * size };
  const attributes = {
    x,
    y: y + BASELINE * size,
    "font-size": size,
    "font-weight": bold ? "bold" : undefined,
    "text-anchor": anchor === "start" ? undefined : anchor,
    fill: COLOURS[colour],
  };
  const after = power === undefined ? "" : element("tspan", raised, escaped(power));
  return element("text", attributes, escaped(text), after);
}

export function markSvg(mark: Mark): string {
  if (mark.kind === "label") return labelSvg(mark);
  const paint = {
    fill: mark.fill ? COLOURS[mark.fill] : "none",
    stroke: mark.stroke && COLOURS[mark.stroke],
    "stroke-width": mark.weight,
    "stroke-dasharray": mark.dashes,
  };
  switch (mark.kind) {
    case "rectangle": {
      const { x, y, width, height, radius } = mark;
      return element("rect", { x, y, width, height, rx: radius, ...paint });
    }
    case "circle":
      return element("circle", { cx: mark.x, cy: mark.y, r: mark.radius, ...paint });
    case "path": {
      const steps = mark.points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join("L");
      return element("path", { d: `M${steps}${mark.fill ? "Z" : ""}`, ...paint });
    }
  }
}
