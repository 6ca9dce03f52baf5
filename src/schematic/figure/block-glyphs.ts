import {
  arrow,
  label,
  labelWidth,
  moved,
  path,
  type Box,
  type Label,
  type Mark,
  type Paint,
} from "../../drawing/marks.js";
import { at } from "../../support/invariant.js";
import { maxOf } from "../../support/lists.js";
import { shortened } from "../../support/text.js";
import { RAILS, type Diagram, type Link, type Part, type Rail } from "../diagram/diagram.js";
import { railOf } from "../diagram/lines.js";
import type { Glyph, Pin } from "./sheet.js";
import {
  box,
  even,
  pinLabels,
  PITCH,
  rectangle,
  spread,
  textOf,
  widest,
  type Pinout,
} from "./stencil.js";
import { BUS_WEIGHT } from "./wire-styles.js";

const BLOCK: Paint = { fill: "block", stroke: "blockEdge", weight: 1.4 };
const BUS: Paint = { stroke: "ink", weight: BUS_WEIGHT };
const TAP: Paint = { stroke: "ink", weight: 1.1 };
/** How far the scan path runs below a block's top, and the chain above its bottom. */
const INSET = 24;
/** How far from the blocks a bus of taps runs. */
const STANDOFF = 28;

/** What the blocks of one sheet agree on, so that their cascades run straight. */
export interface BlockPlan {
  readonly height: number;
  /** They stand in a row, with samples entering from above and coefficients from below. */
  readonly cascaded: boolean;
  readonly scanned: boolean;
}

export function planBlocks({ parts, links }: Diagram): BlockPlan {
  const blocks = parts.filter(({ cell }) => cell?.kind === "primitive");
  const scanned = links.some(({ kind }) => kind === "scan");
  const text = maxOf(blocks, (part) => textOf(part).height);
  return {
    height: even(text + INSET + 10 + (scanned ? INSET + 10 : 20)),
    cascaded: scanned || links.some(({ kind }) => kind === "chain"),
    scanned,
  };
}

/** The pins of `names`, if any, at height `y` on one side. */
function level(names: readonly string[], side: "west" | "east", body: Box, y: number): Pin[] {
  return spread(names, side, body).map((pin) => ({ ...pin, y }));
}

function tagLabel({ tags }: Part, name: string): Label {
  const { text = "", power } = tags.get(name) ?? {};
  return { ...label(shortened(text, 20), power ? "plain" : "pin", 0, 0, "start"), power };
}

function isTap({ tags }: Part, name: string): boolean {
  return tags.get(name)?.kind === "tap";
}

type Fitting = Pick<Glyph, "marks" | "pins">;

/** A bus that passes above or below a body, with an arrow to the body at each of `drops`. */
function comb(
  rail: Rail,
  body: Box,
  drops: readonly number[],
  entry: string,
  passes: boolean,
  paint = TAP,
): Fitting {
  const edge = rail === "samples" ? body.y : body.y + body.height;
  const y = rail === "samples" ? -STANDOFF : edge + STANDOFF;
  const end = passes ? body.width : at(drops, -1) + 0.5;
  return {
    marks: [
      path(BUS, [0, y], [end, y]),
      ...drops.flatMap((x) =>
        arrow(paint, [
          { x, y },
          { x, y: edge },
        ]),
      ),
    ],
    pins: [...level([entry], "west", body, y), ...level(passes ? [rail] : [], "east", body, y)].map(
      (pin) => ({ ...pin, passing: true }),
    ),
  };
}

function cascadedBlock(part: Part, { inputs, outputs }: Pinout, plan: BlockPlan): Glyph {
  const text = textOf(part);
  const heads = outputs.includes("scanout") && !inputs.includes("scanin") && !isTap(part, "ay");
  // A floating-point block has no scan path, and takes its addend there instead.
  const addend = railOf(part, "ax") === undefined;
  const top = addend ? "ax" : heads ? "ay" : "scanin";
  const operands = inputs.filter((name) => ![top, "chainin", ...RAILS].includes(name));
  const above = operands.filter((name) => railOf(part, name) === "samples");
  const below = operands.filter((name) => !above.includes(name));
  const bottom = outputs.includes("chainout") ? "chainout" : "resulta";
  const others = outputs.filter((name) => ![bottom, "scanout", ...RAILS].includes(name));

  const pitch = (names: readonly string[]): number =>
    even(
      Math.max(
        widest(names, "pin"),
        maxOf(names, (name) => labelWidth(tagLabel(part, name))),
        16,
      ) + 8,
    );
  const row = (names: readonly string[]): number =>
    (names.length + Number(names.some((name) => isTap(part, name))) * 0.7) * pitch(names);
  const margin = widest(others, "pin");
  const width = even(
    Math.max(text.width + margin + (addend ? 36 : 20), row(above), row(below), 104),
  );
  const body = box(width, Math.max(plan.height, 2 * INSET + (others.length + 1) * PITCH));
  const only = (name: string, names: readonly string[]): string[] =>
    names.filter((n) => n === name);
  const pins = [
    ...level(only(top, inputs), "west", body, INSET),
    ...level(only("scanout", outputs), "east", body, INSET),
    ...level(only("chainin", inputs), "west", body, body.height - INSET),
    ...level(only(bottom, outputs), "east", body, body.height - INSET),
    ...spread(others, "east", body),
    ...spread(above, "north", body, pitch(above)),
    ...spread(below, "south", body, pitch(below)),
  ];
  const taps = pins.filter(({ name }) => isTap(part, name));
  const combs = RAILS.filter((rail) => inputs.includes(rail)).map((rail) => {
    const drops = taps.filter(({ name }) => railOf(part, name) === rail).map(({ x }) => x);
    return comb(rail, body, drops, rail, outputs.includes(rail));
  });
  const tapLabels = taps.map(({ name, side, x, y }) =>
    moved(tagLabel(part, name), { x: x + 3, y: y + (side === "north" ? -14 : 16) }),
  );
  const middle = (body.height - (plan.scanned ? 0 : 14)) / 2;
  return {
    body,
    marks: [
      rectangle(body, BLOCK, 3),
      ...text.at((width - margin) / 2, middle),
      ...pinLabels(pins),
      ...combs.flatMap(({ marks }) => marks),
      ...tapLabels,
    ],
    pins: [
      ...pins.filter((pin) => !taps.includes(pin)),
      ...combs.flatMap((fitting) => fitting.pins),
    ],
  };
}

function loneBlock(part: Part, pinout: Pinout): Glyph {
  const text = textOf(part);
  const served = (name: string): number =>
    RAILS.findIndex((rail) => isTap(part, name) && railOf(part, name) === rail);
  const inputs = pinout.inputs
    .filter((name) => !RAILS.some((rail) => rail === name))
    .sort((a, b) => served(b) - served(a));
  const [left, right] = [widest(inputs, "pin") + 12, widest(pinout.outputs, "pin") + 12];
  const rows = Math.max(inputs.length, pinout.outputs.length);
  const body = box(
    even(left + text.width + right),
    even(Math.max(text.height + 16, rows * PITCH + 6)),
  );
  const pins = [...spread(inputs, "west", body), ...spread(pinout.outputs, "east", body)];
  const taps = pins.filter(({ name }) => isTap(part, name));
  const x = -even(maxOf(taps, ({ name }) => labelWidth(tagLabel(part, name))) + 14);
  const combs = RAILS.filter((rail) => pinout.inputs.includes(rail)).map((rail): Fitting => {
    const own = taps.filter(({ name }) => railOf(part, name) === rail);
    const [first, last] = [at(own, 0).y, at(own, -1).y];
    const arrows = own.flatMap(({ name, y }) => [
      ...arrow(TAP, [
        { x, y },
        { x: 0, y },
      ]),
      moved(tagLabel(part, name), { x: x + 5, y: y - 7 }),
    ]);
    return {
      marks: [path(BUS, [x, first - 1], [x, last + 1]), ...arrows],
      pins: [{ name: rail, direction: "input", side: "west", x, y: first, passing: true }],
    };
  });
  return {
    body,
    marks: [
      rectangle(body, BLOCK, 3),
      ...text.at(left + text.width / 2, body.height / 2),
      ...pinLabels(pins),
      ...combs.flatMap(({ marks }) => marks),
    ],
    pins: [
      ...pins.filter((pin) => !taps.includes(pin)),
      ...combs.flatMap((fitting) => fitting.pins),
    ],
  };
}

export function blockGlyph(part: Part, pinout: Pinout, plan: BlockPlan): Glyph {
  return plan.cascaded ? cascadedBlock(part, pinout, plan) : loneBlock(part, pinout);
}

/** The wires of a part. */
export interface RunWires {
  readonly entering: readonly Link[];
  readonly leaving: readonly Link[];
}

/** The pins on one side of a run, by the height that each keeps. */
interface Column {
  readonly side: "west" | "east";
  readonly scan: readonly string[];
  readonly chain: readonly string[];
  readonly rest: readonly string[];
}

/** A pile of cards. The cascades and the buses that pass through it keep their heights. */
export function runGlyph(
  part: Part,
  pinout: Pinout,
  plan: BlockPlan,
  { entering, leaving }: RunWires,
): Glyph {
  const text = textOf(part, "heading");
  const ofBlocks = part.cell?.kind === "primitive";
  const cascaded = ofBlocks && plan.cascaded;
  const first = (links: readonly Link[], test: (link: Link) => boolean): Link[] =>
    cascaded ? links.filter(test).slice(0, 1) : [];
  const buses = RAILS.flatMap((rail) =>
    first(entering, (link) => link.rail === rail).map(({ to }) => ({ rail, entry: to.pin })),
  );
  const column = (
    side: "west" | "east",
    links: readonly Link[],
    end: "to" | "from",
    names: readonly string[],
  ): Column => {
    const pinsOf = (kind: Link["kind"]): string[] =>
      first(links, (link) => link.kind === kind).map((link) => link[end].pin);
    const [scan, chain] = [pinsOf("scan"), pinsOf("chain")];
    const taken = [
      ...scan,
      ...chain,
      ...buses.map(({ rail, entry }) => (side === "west" ? entry : rail)),
    ];
    return { side, scan, chain, rest: names.filter((name) => !taken.includes(name)) };
  };
  const columns = [
    column("west", entering, "to", pinout.inputs),
    column("east", leaving, "from", pinout.outputs),
  ];
  const rows = maxOf(columns, ({ rest }) => rest.length);
  const height = cascaded
    ? Math.max(plan.height, (plan.scanned ? 2 : 1) * INSET + (rows + 1) * PITCH)
    : Math.max(text.height + 20, rows * PITCH + 10);
  const card = box(even(text.width + 24), even(height));
  const depth = 8;
  const body = { x: 0, y: -depth, width: card.width + depth, height: card.height + depth };
  const reach = { ...card, width: body.width };
  const between = cascaded && !plan.scanned ? { ...reach, height: card.height - INSET } : reach;
  const combs = buses.map(({ rail, entry }) =>
    comb(rail, body, [card.width / 2], entry, pinout.outputs.includes(rail), BUS),
  );
  const paint = ofBlocks ? BLOCK : ({ fill: "stage" } as const);
  return {
    body,
    marks: [
      ...[depth, depth / 2, 0].map((by) => rectangle(moved(card, { x: by, y: -by }), paint, 3)),
      ...text.at(card.width / 2, card.height / 2),
      ...combs.flatMap(({ marks }): readonly Mark[] => marks),
    ],
    pins: [
      ...columns.flatMap(({ side, scan, chain, rest }) => [
        ...level(scan, side, reach, INSET),
        ...spread(rest, side, between),
        ...level(chain, side, reach, card.height - INSET),
      ]),
      ...combs.flatMap(({ pins }) => pins),
    ],
    freePins: !cascaded,
  };
}
