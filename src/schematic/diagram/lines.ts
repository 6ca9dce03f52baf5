import { FIXED_PRIMITIVE } from "../../stratix10/fixed/config.js";
import { at } from "../../support/invariant.js";
import { groupBy } from "../../support/lists.js";
import { commonType } from "./buses.js";
import {
  endKey,
  holdings,
  RAILS,
  type Diagram,
  type Link,
  type Part,
  type Rail,
  type Tag,
} from "./diagram.js";
import { boxed, merge, renamed, tally, tallyLines, type Merger } from "./merge.js";
import { chainSources } from "./order.js";

const FIXED_RAILS = { samples: ["ay", "az", "by", "bz"], weights: ["ax", "bx"] };
const FLOAT_RAILS = { samples: ["ay"], weights: ["az"] };

/** The rail that can serve one pin of a block. */
export function railOf({ cell, shape }: Part, pin: string): Rail | undefined {
  if (shape !== "block" || cell?.kind !== "primitive") return undefined;
  const pins = cell.primitive === FIXED_PRIMITIVE ? FIXED_RAILS : FLOAT_RAILS;
  return RAILS.find((rail) => pins[rail].includes(pin));
}

/** Fewer symbols than this read better one by one. */
const LEAST_DELAYS = 3;

/** Where a row of registers starts, and how far along it some part is. */
interface Trace {
  readonly root: string;
  /** The lane of the root's bus, if it has several. */
  readonly lane: string;
  /** Not a number once the row has been through a RAM. */
  readonly registers: number;
}

/** A register, a RAM or a lane of a port: something that passes its word on unchanged. */
function isPassive({ shape, tags, cell }: Part): boolean {
  if (cell?.kind === "memory") return cell.write !== undefined && tags.size === 0;
  return (shape === "delay" && tags.size === 0) || (shape === "tap" && !cell);
}

/** Follows the rows of registers forward from every part that is not itself on one. */
function traceRows({ links }: Diagram): Map<Link, Trace> {
  const leaving = groupBy(links, ({ from }) => from.part);
  const traces = new Map<Link, Trace>();
  for (const link of links.filter(({ from }) => !isPassive(from.part))) {
    traces.set(link, { root: endKey(link.from), lane: "", registers: 0 });
  }
  for (const [{ to }, { root, lane, registers }] of traces) {
    if (!isPassive(to.part) || to.pin !== "in") continue;
    const further = {
      root,
      lane: to.part.shape === "tap" ? to.part.title : lane,
      registers:
        to.part.shape === "memory" ? NaN : registers + (holdings(to.part).get("delay") ?? 0),
    };
    for (const link of leaving.get(to.part) ?? []) traces.set(link, further);
  }
  return traces;
}

/** A tap is known by its delay, or else by the number in its name. */
function tapTag({ from }: Link, { lane, registers }: Trace, bank: boolean): Tag {
  if (lane !== "" && registers === 0) return { kind: "tap", text: lane };
  if (!bank && !Number.isNaN(registers)) {
    return {
      kind: "tap",
      text: `${lane} z`.trim(),
      power: registers === 0 ? "0" : `−${registers}`,
    };
  }
  const own = from.part.name ?? `${lane} #${from.part.id}`.trim();
  const [name = "", number] = /^\D+(\d+)$/.exec(from.part.name ?? "") ?? [];
  return { kind: "tap", text: bank && number ? `[${number}]` : name || own };
}

/** Registers side by side that load at different times hold taps, and delay nothing. */
function isBank(delays: readonly Part[]): boolean {
  const enables = delays.map(({ cell }) => {
    if (cell?.kind === "memory") return cell.write?.enable;
    return cell?.kind === "register" ? cell.enable : undefined;
  });
  const writers = enables.filter((enable) => enable !== undefined);
  return new Set(writers).size > Math.max(2, writers.length / 2);
}

/** Replaces the registers behind one rail's pins with a box, and their wires with a bus. */
function mergeRail(diagram: Diagram, rail: Rail): Diagram {
  const traces = traceRows(diagram);
  const feeding = new Map(
    diagram.links.flatMap((link) => (link.to.pin === "in" ? [[link.to.part, link]] : [])),
  );
  const leaving = groupBy(diagram.links, ({ from }) => from.part);
  const taps = [...traces].filter(([{ to }]) => railOf(to.part, to.pin) === rail);
  const tags = new Map<Part, Map<string, Tag>>();
  const buses = new Map<Link, Link>();
  const mergers: Merger[] = [];

  for (const all of groupBy(taps, ([, { root }]) => root).values()) {
    // A block has one bus on each rail. Its pins on any other line keep their own wires.
    const line = all.filter(([{ to }]) => !tags.has(to.part));
    const members = new Set(line.map(([{ from }]) => from.part).filter(isPassive));
    for (const member of members) {
      const before = feeding.get(member)?.from.part;
      if (before && isPassive(before)) members.add(before);
    }
    const ordered = [...members].sort((a, b) => a.id - b.id);
    const delays = ordered.filter(({ shape }) => shape !== "tap");
    if (delays.length < LEAST_DELAYS || new Set(line.map(([{ to }]) => to.part)).size < 2) continue;

    const bank = rail === "weights" && isBank(delays);
    const bus = {
      from: { part: at(ordered, 0), pin: rail },
      type: commonType(line.map(([{ type }]) => type)),
      words: new Set(line.map(([{ from }]) => endKey(from))).size,
    };
    for (const [link, trace] of line) {
      const { part, pin } = link.to;
      tags.set(part, (tags.get(part) ?? new Map(part.tags)).set(pin, tapTag(link, trace, bank)));
      buses.set(link, { ...bus, to: { part, pin: rail }, kind: "data", rail });
    }
    const outlets = ordered
      .flatMap((member) => leaving.get(member) ?? [])
      .flatMap((link) => {
        const trace = traces.get(link);
        return trace ? [[endKey(link.from), tapTag(link, trace, bank)] as const] : [];
      });
    const title = bank ? "tap storage" : "delay line";
    const { part } = boxed(ordered, { shape: "line", title, lines: tallyLines(tally(ordered)) });
    mergers.push({ members: ordered, part: { ...part, tags: new Map(outlets) } });
  }
  const links = diagram.links.map((link) => buses.get(link) ?? link);
  const blocks = [...tags].map(([block, tagged]) => renamed(block, { tags: tagged }));
  return merge({ ...diagram, links }, [...mergers, ...blocks]);
}

/** Draws each tapped delay line that feeds DSP blocks as one box, with a bus of labelled taps. */
export function mergeLines(diagram: Diagram): Diagram {
  return diagram.parts.some(({ shape }) => shape === "block")
    ? RAILS.reduce(mergeRail, diagram)
    : diagram;
}

/** Leads each bus of taps along its cascade, from block to block, so that it is one straight line. */
export function threadRails(diagram: Diagram): Diagram {
  const { parts, links } = diagram;
  const before = chainSources(diagram);
  const railsInto = groupBy(
    links.filter(({ rail }) => rail),
    ({ to }) => to.part,
  );
  const thread = (link: Link): Link => {
    const part = before.get(link.to.part);
    const [first] = (part && railsInto.get(part)?.filter(({ rail }) => rail === link.rail)) ?? [];
    const shares =
      part &&
      first &&
      parts.indexOf(part) < parts.indexOf(link.to.part) &&
      endKey(first.from) === endKey(link.from);
    return link.rail && shares ? { ...link, from: { part, pin: link.rail } } : link;
  };
  return { parts, links: links.map(thread) };
}
