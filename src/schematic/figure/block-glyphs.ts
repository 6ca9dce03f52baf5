import { maxOf } from "../../netlist/lists.js";
import type { Diagram, Part, WireKind } from "../diagram/diagram.js";
import {
  box,
  even,
  PITCH,
  pinLabels,
  rectangle,
  spread,
  textOf,
  widest,
  type Pinout,
} from "./glyphs.js";
import { moved, type Box, type Paint } from "./marks.js";
import type { Glyph, Pin } from "./sheet.js";

const BLOCK: Paint = { fill: "block", stroke: "blockEdge", weight: 1.4 };
/** How far the scan path runs below a block's top, and the chain above its bottom. */
const RAIL = 24;
const SAMPLES = ["ay", "az", "by", "bz"];

/** What the blocks of one sheet agree on, so that their cascades run straight. */
export interface BlockPlan {
  readonly height: number;
  /** They stand in a row, with samples entering from above and coefficients from below. */
  readonly cascaded: boolean;
  readonly scanned: boolean;
}

export function planBlocks({ parts, links }: Diagram): BlockPlan {
  const blocks = parts.filter(({ cell }) => cell?.kind === "primitive");
  const text = maxOf(blocks, (part) => textOf(part).height);
  const has = (kind: WireKind): boolean => links.some((link) => link.kind === kind);
  const scanned = has("scan");
  return {
    height: even(text + RAIL + 10 + (scanned ? RAIL + 10 : 22)),
    cascaded: has("chain") || scanned,
    scanned,
  };
}

function rail(name: string, side: "west" | "east", body: Box, y: number): Pin[] {
  return spread([name], side, body).map((pin) => ({ ...pin, y }));
}

function pitchFor(names: readonly string[], { tags }: Part): number {
  const texts = names.flatMap((name) => [name, tags.get(name)?.text ?? ""]);
  return even(Math.max(widest(texts, "pin") + 8, 24));
}

function cascadedBlock(part: Part, { inputs, outputs }: Pinout, plan: BlockPlan): Glyph {
  const text = textOf(part);
  const heads = plan.scanned && outputs.includes("scanout") && !inputs.includes("scanin");
  const top = heads ? "ay" : "scanin";
  const sides = [top, "chainin"];
  const above = SAMPLES.filter((name) => inputs.includes(name) && !sides.includes(name));
  const below = inputs.filter((name) => !sides.includes(name) && !above.includes(name));
  const onRail = outputs.includes("chainout") ? "chainout" : "resulta";
  const others = outputs.filter((name) => name !== onRail && name !== "scanout");

  const [upper, lower] = [pitchFor(above, part), pitchFor(below, part)];
  const margin = others.length > 0 ? widest(others, "pin") : 0;
  const width = Math.max(text.width + margin + 20, above.length * upper, below.length * lower, 104);
  const body = box(even(width), Math.max(plan.height, 2 * RAIL + (others.length + 1) * PITCH));
  const ifIn = (names: readonly string[], pins: Pin[]): Pin[] =>
    pins.filter(({ name }) => names.includes(name));
  const chainY = body.height - RAIL;
  const pins = [
    ...ifIn(inputs, [...rail(top, "west", body, RAIL), ...rail("chainin", "west", body, chainY)]),
    ...ifIn(outputs, [
      ...rail("scanout", "east", body, RAIL),
      ...rail(onRail, "east", body, chainY),
    ]),
    ...spread(others, "east", body),
    ...spread(above, "north", body, upper),
    ...spread(below, "south", body, lower),
  ];
  const middle = (body.height - (plan.scanned ? 0 : 12)) / 2;
  return {
    body,
    marks: [
      rectangle(body, BLOCK, 3),
      ...text.at((body.width - margin) / 2, middle),
      ...pinLabels(pins),
    ],
    pins,
  };
}

function loneBlock(part: Part, { inputs, outputs }: Pinout): Glyph {
  const text = textOf(part);
  const [left, right] = [widest(inputs, "pin") + 12, widest(outputs, "pin") + 12];
  const rows = Math.max(inputs.length, outputs.length);
  const body = box(
    even(left + text.width + right),
    even(Math.max(text.height + 16, rows * PITCH + 6)),
  );
  const pins = [...spread(inputs, "west", body), ...spread(outputs, "east", body)];
  return {
    body,
    marks: [
      rectangle(body, BLOCK, 3),
      ...text.at(left + text.width / 2, body.height / 2),
      ...pinLabels(pins),
    ],
    pins,
  };
}

export function blockGlyph(part: Part, pinout: Pinout, plan: BlockPlan): Glyph {
  return plan.cascaded ? cascadedBlock(part, pinout, plan) : loneBlock(part, pinout);
}

/** The kind of wire on each pin of a part. */
export type PinKinds = (name: string, direction: Pin["direction"]) => WireKind;

/** A pile of cards. The cascades that pass through it keep to their rails. */
export function runGlyph(part: Part, pinout: Pinout, plan: BlockPlan, kindOf: PinKinds): Glyph {
  const text = textOf(part, "heading");
  const ofBlocks = part.cell?.kind === "primitive";
  const sort = (
    names: readonly string[],
    direction: Pin["direction"],
  ): [string[], string[], string[]] => {
    const first = (kind: WireKind): string[] =>
      names.filter((name) => kindOf(name, direction) === kind).slice(0, 1);
    const [scan, chain] = [first("scan"), first("chain")];
    return [scan, names.filter((name) => ![...scan, ...chain].includes(name)), chain];
  };
  const columns = [
    ["west", sort(pinout.inputs, "input")],
    ["east", sort(pinout.outputs, "output")],
  ] as const;
  const railed = ofBlocks && plan.cascaded;
  const rows = maxOf(columns, ([, [, rest]]) => rest.length);
  const height = railed
    ? Math.max(plan.height, RAIL + (plan.scanned ? RAIL : 0) + (rows + 1) * PITCH)
    : Math.max(text.height + 20, rows * PITCH + 10);
  const card = box(even(text.width + 24), even(height));
  const depth = 8;
  const body = { x: 0, y: -depth, width: card.width + depth, height: card.height + depth };
  const reach = { ...card, width: body.width };
  const pins = columns.flatMap(([side, [scan, rest, chain]]) => [
    ...scan.flatMap((name) => rail(name, side, reach, RAIL)),
    ...spread(
      rest,
      side,
      railed && !plan.scanned ? { ...reach, height: card.height - RAIL } : reach,
    ),
    ...chain.flatMap((name) => rail(name, side, reach, card.height - RAIL)),
  ]);
  const paint = ofBlocks ? BLOCK : ({ fill: "stage" } as const);
  const cards = [depth, depth / 2, 0].map((by) =>
    rectangle(moved(card, { x: by, y: -by }), paint, 3),
  );
  return {
    body,
    marks: [...cards, ...text.at(card.width / 2, card.height / 2)],
    pins,
    freePins: !railed,
  };
}
