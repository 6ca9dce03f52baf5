import { label, labelWidth } from "../../drawing/marks.js";
import { maxOf } from "../../support/lists.js";
import { shortened } from "../../support/text.js";
import { isPort, type Part } from "../diagram/diagram.js";
import { sheetAt, sheetBounds, type Glyph, type Pin, type Sheet } from "./sheet.js";
import { box, even, folded, rectangle, widest } from "./stencil.js";

const MARGIN = 14;
const HEADER = 30;
const ROW = 14;

/** In a frame a port is only the point where the outer wire meets the inner one. */
export function passageGlyph({ shape }: Part): Glyph {
  const pin: Pin =
    shape === "input"
      ? { name: "out", direction: "output", side: "east", x: 0, y: 0 }
      : { name: "in", direction: "input", side: "west", x: 0, y: 0, passing: true };
  // Its height keeps neighbouring wires clear of the name that the frame writes above it.
  return { body: { x: 0, y: -12, width: 0, height: 14 }, marks: [], pins: [pin] };
}

/** An opened module: a titled panel round the drawing of its contents. */
export function frameGlyph(part: Part, contents: Sheet): Glyph {
  const room = (shape: Part["shape"]): number => {
    const ports = contents.symbols.filter((placed) => placed.part.shape === shape);
    return (
      widest(
        ports.map((placed) => shortened(placed.part.title, 20)),
        "pin",
      ) + 6
    );
  };
  const title = label(shortened(part.title), "title", MARGIN, 16, "start");
  const left = MARGIN + labelWidth(title) + 10;
  const summary = folded(part.lines.join("  ·  "), 140).map((line, row) =>
    label(line, "note", left, 16 + row * ROW, "start"),
  );
  const top = HEADER + 4 + (summary.length - 1) * ROW;
  const inner = sheetAt(contents, { x: Math.max(room("input"), MARGIN), y: top });
  const bounds = sheetBounds(inner);
  const width = Math.max(
    bounds.x + bounds.width + Math.max(room("output"), MARGIN),
    left + maxOf(summary, labelWidth) + MARGIN,
  );
  const body = box(even(width), even(bounds.y + bounds.height + MARGIN));

  const pins = inner.symbols
    .filter((placed) => isPort(placed.part))
    .map(({ part: { title: name, shape }, x, y }): Pin =>
      shape === "input"
        ? { name, direction: "input", side: "west", x, y, passing: true }
        : { name, direction: "output", side: "east", x, y },
    );
  const names = pins.map(({ name, side, y }) =>
    side === "west"
      ? label(shortened(name, 20), "pin", 4, y - 7, "start")
      : label(shortened(name, 20), "pin", body.width - 4, y - 7, "end"),
  );
  const panel = rectangle(body, { fill: "frame", stroke: "rule", weight: 1 }, 6);
  return { body, marks: [panel, title, ...summary, ...names], pins, inner };
}
