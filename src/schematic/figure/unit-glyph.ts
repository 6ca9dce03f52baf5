/** The symbols of a transform's parts: a box with the textbook's picture above the part's name. */
import { label, labelWidth, moved, path, type Mark } from "../../drawing/marks.js";
import type { UnitInfo } from "../../netlist/netlist.js";
import { grouped } from "../../support/text.js";
import { holdings, type Part } from "../diagram/diagram.js";
import type { Glyph } from "./sheet.js";
import { box, even, OUTLINE, rectangle, spread, textOf, type Pinout } from "./stencil.js";

/** Pictures are drawn about the origin, within this height. */
const PICTURE = 54;
const LINE = { stroke: "ink", weight: 1.2 } as const;

function delayBox(beats: number, x: number, y: number): Mark[] {
  const name = { ...label("z", "plain", x, y + 1), power: `−${grouped(beats)}` };
  const width = even(labelWidth(name) + 8);
  return [rectangle({ x: x - width / 2, y: y - 9, width, height: 18 }, { fill: "memory" }), name];
}

/** Two lines at `top` and `bottom`, and the two that cross between them. */
function crossing(top: number, bottom: number, dashes?: string): Mark[] {
  return [
    ...[top, bottom].map((y) => path(LINE, [-30, y], [30, y])),
    path({ ...LINE, dashes }, [-14, top], [14, bottom]),
    path({ ...LINE, dashes }, [-14, bottom], [14, top]),
  ];
}

function pictureOf({ kind, delay }: UnitInfo): Mark[] {
  switch (kind) {
    case "butterfly":
      if (delay === undefined) return crossing(-11, 11);
      return [
        ...crossing(2, 22),
        path(LINE, [30, 2], [30, -15], [-30, -15], [-30, 2]),
        ...delayBox(delay, 0, -15),
      ];
    case "commutator":
      return [...crossing(2, 22, "3 2"), ...delayBox(delay ?? 0, 0, -15)];
    case "rotator":
      return [
        path(LINE, [-30, 10], [30, 10]),
        path(LINE, [0, -11], [0, 0]),
        { kind: "circle", x: 0, y: 10, radius: 11, ...OUTLINE },
        ...[-4.5, 4.5].map((rise) => path(LINE, [-4.5, 10 - rise], [4.5, 10 + rise])),
        label("W", "symbol", 0, -18),
      ];
    case "buffer":
      return [path(LINE, [-30, 0], [30, 0]), ...delayBox(delay ?? 0, 0, 0)];
    case "filter":
    case "rounding":
      return [];
  }
}

/** The symbol of an instance, if its module is such a part. */
export function unitGlyph(part: Part, { inputs, outputs }: Pinout): Glyph | undefined {
  const unit = part.cell?.kind === "instance" ? part.cell.module.unit : undefined;
  if (!unit) return undefined;
  const [picture, text] = [pictureOf(unit), textOf(part)];
  const above = picture.length > 0 ? PICTURE + 4 : 0;
  const body = box(even(Math.max(text.width, 60) + 16), even(above + text.height + 14));
  const fill = (holdings(part).get("block") ?? 0) > 0 ? "block" : "stage";
  const centre = { x: body.width / 2, y: 4 + PICTURE / 2 };
  return {
    body,
    marks: [
      rectangle(body, { fill }, 5),
      ...picture.map((mark) =>
        mark.kind === "path"
          ? { ...mark, points: mark.points.map((point) => moved(point, centre)) }
          : moved(mark, centre),
      ),
      ...text.at(centre.x, (above + body.height) / 2),
    ],
    pins: [...spread(inputs, "west", body), ...spread(outputs, "east", body)],
  };
}
