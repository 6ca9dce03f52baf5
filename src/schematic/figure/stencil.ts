import { label, type Box, type Label, type Mark, type Paint } from "../../drawing/marks.js";
import { textWidth, type TextStyle } from "../../drawing/style.js";
import { maxOf } from "../../support/lists.js";
import { shortened } from "../../support/text.js";
import type { Aside, Part } from "../diagram/diagram.js";
import type { Pin, Side } from "./sheet.js";

/** The pins that a part's symbol needs, wired or tagged, from top to bottom. */
export interface Pinout {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** Where the layout would like an adder's or a multiplier's second operand to come in. */
  readonly aside?: Aside | undefined;
}

export const PITCH = 18;
const LINE = 14;
export const OUTLINE: Paint = { fill: "paper", stroke: "ink", weight: 1.2 };

export function box(width: number, height: number): Box {
  return { x: 0, y: 0, width, height };
}

export function rectangle(body: Box, paint: Paint = {}, radius = 0): Mark {
  return { kind: "rectangle", ...body, ...OUTLINE, ...paint, ...(radius > 0 && { radius }) };
}

/** Even sizes keep the centre lines on whole pixels. */
export function even(size: number): number {
  return 2 * Math.ceil(size / 2);
}

/** Pins spaced evenly about the middle of one side of `body`. */
export function spread(names: readonly string[], side: Side, body: Box, pitch = PITCH): Pin[] {
  const direction = side === "east" ? "output" : "input";
  return names.map((name, index) => {
    const along = (index - (names.length - 1) / 2) * pitch;
    const x = { west: 0, east: body.width, north: NaN, south: NaN }[side];
    return Number.isNaN(x)
      ? { name, direction, side, x: body.width / 2 + along, y: side === "north" ? 0 : body.height }
      : { name, direction, side, x, y: body.height / 2 + along };
  });
}

/** The name of each pin, just inside the body. */
export function pinLabels(pins: readonly Pin[]): Label[] {
  return pins.map(({ name, side, x, y }) => {
    const text = shortened(name, 20);
    if (side === "west") return label(text, "pin", x + 4, y, "start");
    if (side === "east") return label(text, "pin", x - 4, y, "end");
    return label(text, "pin", x, side === "north" ? y + 8 : y - 8);
  });
}

export function widest(texts: readonly string[], style: TextStyle): number {
  return maxOf(texts, (text) => textWidth(text, style));
}

/** A title over smaller lines. */
export interface Text {
  readonly width: number;
  readonly height: number;
  readonly at: (x: number, middle: number) => Label[];
}

export function textOf(part: Pick<Part, "title" | "lines">, style: TextStyle = "title"): Text {
  const title = shortened(part.title);
  const lines = part.lines.flatMap((line) => folded(line, 56));
  const lead = style === "heading" ? 4 : 1;
  const height = LINE * (lines.length + 1) + lead;
  return {
    width: Math.max(textWidth(title, style), widest(lines, "plain")),
    height,
    at: (x, middle) => {
      const top = middle - height / 2 + LINE / 2;
      const below = lines.map((line, n) => label(line, "plain", x, top + lead + LINE * (n + 1)));
      return [label(title, style, x, top), ...below];
    },
  };
}

/** More lines than this of one text are a fault of the text, and not worth the room. */
const MOST_FOLDS = 3;

/** `text` in lines of up to `limit` letters, broken after its commas and dots. */
export function folded(text: string, limit: number): string[] {
  const lines: string[] = [];
  for (const phrase of text.split(/(?<=, | {2}· {2})/)) {
    const joined = (lines.at(-1) ?? "") + phrase;
    const joins = lines.length === MOST_FOLDS || joined.trimEnd().length <= limit;
    if (joins && lines.length > 0) lines[lines.length - 1] = joined;
    else lines.push(phrase);
  }
  return lines.map((line) => shortened(line.replace(/[ ·]+$/, ""), limit));
}
