/** Checks a drawing by its coordinates alone, with none of the layout's own arithmetic. */
import { boundsOf, type Box, type Point } from "../../src/drawing/marks.js";
import type { Part } from "../../src/schematic/diagram/diagram.js";
import type { Sheet } from "../../src/schematic/figure/sheet.js";

const SLACK = 0.05;

const shift = <T extends Point>(thing: T, by: Point) => ({
  ...thing,
  x: thing.x + by.x,
  y: thing.y + by.y,
});
const same = (p: Point, q: Point) => Math.hypot(p.x - q.x, p.y - q.y) < SLACK;
const span = (p: Point, q: Point): Box => ({
  x: Math.min(p.x, q.x),
  y: Math.min(p.y, q.y),
  width: Math.abs(p.x - q.x),
  height: Math.abs(p.y - q.y),
});

/** Whether the insides of two boxes meet. A negative `depth` counts coming near. */
export const meet = (a: Box, b: Box, depth = SLACK) =>
  a.x + depth < b.x + b.width &&
  b.x + depth < a.x + a.width &&
  a.y + depth < b.y + b.height &&
  b.y + depth < a.y + a.height;

function* pairs<T>(items: readonly T[]) {
  for (const [index, a] of items.entries()) for (const b of items.slice(index + 1)) yield [a, b];
}

const nameOf = (part: Part) => `${part.shape} ${part.title} #${part.id}`;

/** Everything on a sheet and in its frames, in the coordinates of the whole. */
function flatten(sheet: Sheet, origin: Point, frames: Part[]) {
  const symbols = sheet.symbols.map((placed) => {
    const { part, glyph } = placed;
    const corner = shift({ x: placed.x, y: placed.y }, origin);
    const labels = glyph.marks.flatMap((mark) =>
      mark.kind === "label" && mark.text !== ""
        ? [{ ...shift(boundsOf(mark), corner), text: mark.text }]
        : [],
    );
    const pins = glyph.pins.map((pin) => shift(pin, corner));
    return {
      part,
      frames,
      corner,
      labels,
      pins,
      body: shift(glyph.body, corner),
      inner: glyph.inner,
    };
  });
  const wires = sheet.wires.map(({ link, points }) => ({
    link,
    frames,
    net: [...frames, link.from.part].map(nameOf).join(" / ") + `.${link.from.pin}`,
    points: points.map((point) => shift(point, origin)),
  }));
  const all = { symbols, wires };
  for (const { inner, corner, part } of [...symbols]) {
    if (!inner) continue;
    const nested = flatten(inner, corner, [...frames, part]);
    all.symbols.push(...nested.symbols);
    all.wires.push(...nested.wires);
  }
  return all;
}

/** Each way in which the drawing breaks the rules of a schematic. */
export function faultsOf(sheet: Sheet) {
  const { symbols, wires } = flatten(sheet, { x: 0, y: 0 }, []);
  const faults: string[] = [];
  const beside = (a: { frames: Part[] }, b: { frames: Part[] }) => a.frames === b.frames;
  const segments = wires.flatMap((wire) =>
    wire.points.slice(1).map((end, n) => ({
      ...span(wire.points[n], end),
      wire,
      // Only the stretch that ends on a frame's pin may lie within that frame.
      enters: [n === 0 && wire.link.from.part, n === wire.points.length - 2 && wire.link.to.part],
    })),
  );

  for (const wire of wires) {
    const { link, points, net } = wire;
    for (const [end, direction, point] of [
      [link.from, "output", points[0]],
      [link.to, "input", points.at(-1)],
    ] as const) {
      const symbol = symbols.find((other) => other.part === end.part && beside(other, wire));
      const pin = symbol?.pins.find(
        (other) => other.name === end.pin && other.direction === direction,
      );
      if (!pin || !point || !same(pin, point))
        faults.push(`${net} misses ${nameOf(end.part)}.${end.pin}`);
    }
  }
  for (const segment of segments) {
    const { net, frames } = segment.wire;
    if (Math.min(segment.width, segment.height) > SLACK) faults.push(`${net} is not orthogonal`);
    for (const { part, body, labels, inner } of symbols) {
      const allowed =
        body.width === 0 || (inner && (frames.includes(part) || segment.enters.includes(part)));
      if (!allowed && meet(segment, body)) faults.push(`${net} crosses ${nameOf(part)}`);
      for (const label of labels)
        if (meet(segment, label)) faults.push(`${net} crosses the label ${label.text}`);
    }
  }
  for (const [a, b] of pairs(segments)) {
    if (a.wire.net === b.wire.net) continue;
    const along = (start: "x" | "y", size: "width" | "height") =>
      Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]);
    const [x, y] = [along("x", "width"), along("y", "height")];
    if ((x > SLACK && y > -1) || (y > SLACK && x > -1))
      faults.push(`${a.wire.net} runs on ${b.wire.net}`);
  }
  for (const [a, b] of pairs(symbols)) {
    if (beside(a, b) && meet(a.body, b.body))
      faults.push(`${nameOf(a.part)} covers ${nameOf(b.part)}`);
  }
  for (const [a, b] of pairs(symbols.flatMap(({ labels }) => labels))) {
    if (meet(a, b)) faults.push(`the label ${a.text} covers ${b.text}`);
  }
  return faults;
}

/** Every part that is drawn, in frames or not. */
export function partsOf(sheet: Sheet) {
  return flatten(sheet, { x: 0, y: 0 }, [])
    .symbols.filter(({ inner }) => !inner)
    .map(({ part }) => part);
}

export function wiresOf(sheet: Sheet) {
  return flatten(sheet, { x: 0, y: 0 }, []).wires;
}
