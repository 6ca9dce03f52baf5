import { HAIR, hull, hullOfPoints, moved, type Box, type Point } from "../../drawing/marks.js";
import { at, present } from "../../support/invariant.js";
import { extentOf, segmentsOf, sheetBounds, straightened, type Sheet } from "./sheet.js";

/** More wires than this going back to the left margin are worse than a wide sheet. */
const MOST_CARRIED = 4;
/** A row narrower than this is not worth its return wires. */
const LEAST_ROW = 190;
const TRACK = 10;
const CLEARANCE = 14;

/** An upright line that only level wires cross, at the heights `tracks`, from the top down. */
interface Cut {
  readonly x: number;
  readonly tracks: readonly number[];
}

const crosses = ([p, q]: readonly [Point, Point], x: number): boolean => p.x < x !== q.x < x;

function roomsOf({ symbols }: Sheet): Box[] {
  return symbols.map((placed) => moved(extentOf(placed.glyph), placed));
}

function possibleCuts(sheet: Sheet): Cut[] {
  const segments = sheet.wires.flatMap(({ points }) => segmentsOf(points));
  const rooms = roomsOf(sheet);
  const uprights = segments.filter(([p, q]) => Math.abs(p.x - q.x) < HAIR).map(hullOfPoints);
  // A feedback loop is hard to follow round the end of a row.
  const backwards = segments.filter(([p, q]) => q.x < p.x - HAIR).map(hullOfPoints);
  const obstacles = [...rooms, ...uprights, ...backwards];
  return rooms
    .map((room) => room.x + room.width + 3)
    .filter((x) => obstacles.every((box) => x < box.x - 2 || x > box.x + box.width + 2))
    .sort((a, b) => a - b)
    .map((x) => {
      const heights = segments
        .filter((s) => crosses(s, x))
        .map(([p]) => p.y)
        .sort((a, b) => a - b);
      return { x, tracks: heights.filter((y, n) => y - (heights[n - 1] ?? -Infinity) > HAIR) };
    })
    .filter(({ tracks }) => tracks.length <= MOST_CARRIED);
}

/** Each row takes what fits, and ends early where that saves wires from going back. */
function chooseCuts(sheet: Sheet, rowWidth: number, keepsPorts: boolean): Cut[] {
  const { x: left, width } = sheetBounds(sheet);
  const right = left + width;
  const possible = possibleCuts(sheet).filter(({ x }) => right - x >= LEAST_ROW);
  const cuts: Cut[] = [];
  for (let start = left; right - start > rowWidth; start = at(cuts, -1).x) {
    const ahead = possible.filter(({ x }) => x - start >= LEAST_ROW);
    // Rows of a frame are evened out, since its width is that of the longest.
    const aim = keepsPorts ? (right - start) / Math.ceil((right - start) / rowWidth) : rowWidth;
    const cost = ({ x, tracks }: Cut): number => tracks.length * 150 + Math.abs(start + aim - x);
    const fitting = ahead
      .filter(({ x }) => x - start <= rowWidth)
      .sort((a, b) => cost(a) - cost(b));
    const cut = fitting[0] ?? ahead[0];
    if (!cut) break;
    cuts.push(cut);
  }
  return cuts;
}

/** The room that the symbols and wires between two upright lines take. */
function stripBounds(sheet: Sheet, from: number, to: number): Box {
  const wires = sheet.wires.flatMap(({ points }) => segmentsOf(points).map(hullOfPoints));
  const within = [...roomsOf(sheet), ...wires].filter(
    (box) => box.x < to && box.x + box.width > from,
  );
  return hull(within);
}

/**
 * Breaks a wide sheet into rows, as a line of text is broken. The wires that cross a break go
 * down at the right, back between the rows, and down at the left, side by side.
 */
export function wrap(sheet: Sheet, rowWidth: number, keepsPorts: boolean): Sheet {
  const cuts = chooseCuts(sheet, rowWidth, keepsPorts);
  if (cuts.length === 0) return sheet;
  const whole = sheetBounds(sheet);
  const starts = [whole.x, ...cuts.map(({ x }) => x)];
  const rowOf = ({ x }: Point): number => cuts.filter((cut) => cut.x < x).length;

  let top = 0;
  const rows = starts.map((start, row) => {
    const { y, height } = stripBounds(sheet, start - HAIR, cuts[row]?.x ?? Infinity);
    const indent = row === 0 ? 0 : at(cuts, row - 1).tracks.length * TRACK;
    const placed = { by: { x: indent - start, y: top - y }, gutter: top + height + CLEARANCE };
    top = placed.gutter + ((cuts[row]?.tracks.length ?? 1) - 1) * TRACK + CLEARANCE;
    return placed;
  });

  /** The way from the end of row `row` to the start of the next, for the wire at height `y`. */
  const carry = (row: number, y: number): Point[] => {
    const { x, tracks } = at(cuts, row);
    const [before, after] = [at(rows, row), at(rows, row + 1)];
    // The lowest wire turns first, so it runs innermost on the right and outermost on the left.
    const turn =
      (tracks.length - 1 - tracks.findIndex((track) => Math.abs(track - y) <= HAIR)) * TRACK;
    const right = x + before.by.x + TRACK + turn;
    return [
      { x: right, y: y + before.by.y },
      { x: right, y: before.gutter + turn },
      { x: turn, y: before.gutter + turn },
      { x: turn, y: y + after.by.y },
    ];
  };
  const place = <T extends Point>(thing: T, anchor: Point = thing): T =>
    moved(thing, present(rows[rowOf(anchor)]).by);
  const reroute = (points: readonly Point[]): Point[] =>
    straightened([
      place(at(points, 0)),
      ...segmentsOf(points).flatMap((segment) => {
        const [p, q] = segment;
        const carried = cuts.flatMap((cut, row) =>
          crosses(segment, cut.x) ? carry(row, p.y) : [],
        );
        return [...carried, place(q)];
      }),
    ]);
  return {
    symbols: sheet.symbols.map((placed) => place(placed, moved(placed.glyph.body, placed))),
    wires: sheet.wires.map((wire) => ({ ...wire, points: reroute(wire.points) })),
  };
}
