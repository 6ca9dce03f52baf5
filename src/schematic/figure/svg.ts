import { basename } from "node:path";
import { svgDocument } from "../../drawing/document.js";
import {
  arrow,
  heading,
  label,
  labelWidth,
  markSvg,
  path,
  type Mark,
  type Paint,
  type Point,
} from "../../drawing/marks.js";
import { element, escaped, rounded, type Attributes } from "../../drawing/markup.js";
import { at } from "../../support/invariant.js";
import { groupBy, maxOf } from "../../support/lists.js";
import { shortened } from "../../support/text.js";
import { endKey, WIRE_KINDS, type Part, type WireKind } from "../diagram/diagram.js";
import { segmentsOf, sheetAt, sheetBounds, type Placed, type Sheet, type Wire } from "./sheet.js";
import { BUS_WEIGHT, WIRE_STYLES } from "./wire-styles.js";

/** A finished drawing. */
export interface Figure {
  readonly title: string;
  readonly subtitle: string;
  readonly sheet: Sheet;
  readonly highlight?: Highlight | undefined;
}

/** The parts to draw an outline round, and what the outline means. */
export interface Highlight {
  readonly covers: (part: Part) => boolean;
  readonly legend: string;
}

/** Gives a part's group further attributes, by which a page can make it respond. */
export type Annotate = (part: Part) => Attributes;

const MARGIN = 20;
const HEADER = 54;

function paintOf(kind: WireKind): Paint {
  const { colour, width, dashes } = WIRE_STYLES[kind];
  return { stroke: colour, weight: width, dashes };
}

function wireMarks({ link: { kind, words }, points }: Wire, arrowed: boolean): Mark[] {
  const paint = { ...paintOf(kind), ...(words > 1 && kind === "data" && { weight: BUS_WEIGHT }) };
  return arrowed ? arrow(paint, points) : [{ kind: "path", points, ...paint }];
}

/** A dot wherever the wires of one net leave a point in three directions or more. */
function junctionMarks(net: readonly Wire[]): Mark[] {
  const segments = net.flatMap(({ points }) => segmentsOf(points));
  const bends = new Map(
    net
      .flatMap(({ points }) => points.slice(1, -1))
      .map((p) => [`${rounded(p.x)} ${rounded(p.y)}`, p]),
  );
  const branches = (point: Point): boolean => {
    const ways = segments.flatMap(([p, q]) => {
      const [a, b] = [heading(point, p), heading(point, q)];
      const touches = a.x * b.x <= 0 && a.y * b.y <= 0;
      return touches
        ? [a, b].filter(({ x, y }) => x !== 0 || y !== 0).map(({ x, y }) => `${x} ${y}`)
        : [];
    });
    return new Set(ways).size > 2;
  };
  const fill = WIRE_STYLES[at(net, 0).link.kind].colour;
  return [...bends.values()]
    .filter(branches)
    .map(({ x, y }) => ({ kind: "circle", x, y, radius: 2.6, fill }));
}

function symbolSvg({ part, glyph, x, y }: Placed, annotate: Annotate): string {
  if (glyph.marks.length === 0) return "";
  const { name, about, location } = part;
  const place = location ? `\n${basename(location.file)}:${location.line}` : "";
  const group = element(
    "g",
    { transform: `translate(${rounded(x)} ${rounded(y)})`, class: part.shape, ...annotate(part) },
    element("title", {}, escaped((name === undefined ? about : `${name}: ${about}`) + place)),
    ...glyph.marks.map(markSvg),
  );
  return `${group}\n`;
}

/** Frames lie under the wires, and every other symbol over them. */
function sheetSvg({ symbols, wires }: Sheet, annotate: Annotate): string {
  const frames = symbols.flatMap((placed) => {
    const { inner } = placed.glyph;
    const transform = `translate(${rounded(placed.x)} ${rounded(placed.y)})`;
    return inner
      ? [symbolSvg(placed, annotate), element("g", { transform }, "\n", sheetSvg(inner, annotate))]
      : [];
  });
  const passing = new Set(
    symbols.flatMap(({ part, glyph }) =>
      glyph.pins.filter((pin) => pin.passing).map(({ name }) => endKey({ part, pin: name })),
    ),
  );
  const nets = [...groupBy(wires, ({ link }) => endKey(link.from)).values()].map((net) => {
    const marks = net.flatMap((wire) => wireMarks(wire, !passing.has(endKey(wire.link.to))));
    return `${element("g", { class: "net" }, ...[...marks, ...junctionMarks(net)].map(markSvg))}\n`;
  });
  const plain = symbols
    .filter(({ glyph }) => !glyph.inner)
    .map((placed) => symbolSvg(placed, annotate));
  return [...frames, ...nets, ...plain].join("");
}

const OUTLINE = { paint: { stroke: "slow", weight: 2.2 }, gap: 3.5 } as const;

/** An opened module is outlined only if nothing in it is, as when the path is in control logic. */
function outlines({ symbols }: Sheet, highlight: Highlight, origin: Point): Mark[] {
  const { paint, gap } = OUTLINE;
  return symbols
    .filter(({ part, glyph }) => glyph.marks.length > 0 && highlight.covers(part))
    .flatMap(({ glyph: { body, inner }, x, y }) => {
      const place = { x: origin.x + x, y: origin.y + y };
      const within = inner ? outlines(inner, highlight, place) : [];
      if (within.length > 0) return within;
      const [left, top] = [place.x + body.x - gap, place.y + body.y - gap];
      const [right, bottom] = [left + body.width + 2 * gap, top + body.height + 2 * gap];
      return [path(paint, [left, top], [right, top], [right, bottom], [left, bottom], [left, top])];
    });
}

function kindsIn({ symbols, wires }: Sheet): WireKind[] {
  const inner = symbols.flatMap(({ glyph }) => (glyph.inner ? kindsIn(glyph.inner) : []));
  return [...wires.map(({ link }) => link.kind), ...inner];
}

function legend({ sheet, highlight }: Figure, y: number): { marks: Mark[]; width: number } {
  const drawn = new Set(kindsIn(sheet));
  let x = MARGIN;
  const say = (text: string): Mark => {
    const words = label(text, "note", x, y, "start");
    x += labelWidth(words) + 16;
    return words;
  };
  const key = (paint: Paint, text: string): Mark[] => {
    const sample = path(paint, [x, y], [x + 26, y]);
    x += 32;
    return [sample, say(text)];
  };
  const keys = [
    ...WIRE_KINDS.filter((kind) => drawn.has(kind) && drawn.size > 1).flatMap((kind) =>
      key(paintOf(kind), WIRE_STYLES[kind].legend),
    ),
    ...(highlight ? key(OUTLINE.paint, highlight.legend) : []),
  ];
  return {
    marks: [...keys, say("Clocks, resets and control logic are not drawn.")],
    width: x,
  };
}

/** The figure as a stand-alone SVG document. */
export function figureSvg(figure: Figure, annotate: Annotate = () => ({})): string {
  const { title, subtitle, sheet, highlight } = figure;
  const placed = sheetAt(sheet, { x: MARGIN, y: HEADER });
  const bounds = sheetBounds(placed);
  const footer = HEADER + bounds.height + 26;
  const name = label(shortened(title, 60), "heading", MARGIN, 26, "start");
  const note = label(shortened(subtitle, 140), "note", MARGIN + labelWidth(name) + 12, 28, "start");
  const keys = legend(figure, footer);
  const rights = [MARGIN + bounds.width, note.x + labelWidth(note), keys.width - MARGIN];
  const [width, height] = [
    Math.ceil(maxOf(rights, (right) => right) + MARGIN),
    Math.ceil(footer + MARGIN),
  ];
  const captions = [name, note, ...keys.marks].map(markSvg);
  const marks = highlight ? outlines(placed, highlight, { x: 0, y: 0 }).map(markSvg) : [];
  const over = marks.length > 0 ? [element("g", { class: "highlight" }, ...marks)] : [];
  const drawing = [...captions, "\n", sheetSvg(placed, annotate), ...over];
  return svgDocument({ width, height }, title, drawing);
}
