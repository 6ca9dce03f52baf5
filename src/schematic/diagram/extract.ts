import { beatText, constantText, wordsText } from "../../drawing/wording.js";
import { constantValue, isBox, type Cell, type Concat, type Net } from "../../netlist/cells.js";
import type { Module } from "../../netlist/netlist.js";
import type { StreamFormat } from "../../netlist/stream.js";
import { blockCount } from "../../stratix10/usage.js";
import { at } from "../../support/invariant.js";
import { busesOf, laneName, type Bus } from "./buses.js";
import { dataPathOf, isDrawn, operandsOf, type Operand } from "./datapath.js";
import {
  endKey,
  NO_TAGS,
  type Diagram,
  type End,
  type Link,
  type Part,
  type Tag,
} from "./diagram.js";
import { isWire, lookOf } from "./parts.js";

/** What a drawing calls things that their own module does not know enough about. */
export interface Naming {
  readonly moduleName: (module: Module) => string;
  /** The stream on a port, if there is one. */
  readonly portFormat: (port: string) => StreamFormat | undefined;
}

type Source = Pick<Link, "from" | "type" | "words">;

/** A diagram while it is being gathered. */
class Draft {
  readonly parts: Part[] = [];
  readonly links = new Map<string, Link>();
  private readonly sources = new Map<Net, Source>();
  private readonly aliases = new Map<Net, Net>();

  constructor(
    readonly module: Module,
    readonly naming: Naming,
  ) {}

  add(part: Omit<Part, "id">): Part {
    this.parts.push({ ...part, id: this.parts.length });
    return at(this.parts, -1);
  }

  drives(net: Net, from: End, bus?: Bus): void {
    this.sources.set(net, { from, type: bus ? bus.type : net.type, words: bus?.ports.length ?? 1 });
  }

  alias(net: Net, same: Net): void {
    this.aliases.set(net, same);
  }

  sourceOf(net: Net): Source | undefined {
    const same = this.aliases.get(net);
    if (!same) return this.sources.get(net);
    let root = same;
    for (let next = this.aliases.get(root); next; next = this.aliases.get(root)) root = next;
    return this.sources.get(root);
  }

  /** A pin takes one wire, so the first link to it stands for any that follow. */
  link(source: Source, to: End, role: Operand["role"] = "data"): void {
    const cascade = /^(chain|scan)(in|out)$/.exec(source.from.pin)?.[1] as
      "chain" | "scan" | undefined;
    const dedicated = source.from.part.shape === "block" ? cascade : undefined;
    const kind = role === "data" ? (dedicated ?? "data") : "control";
    if (!this.links.has(endKey(to))) this.links.set(endKey(to), { ...source, to, kind });
  }
}

function addPort(draft: Draft, bus: Bus): Part {
  const { module, naming } = draft;
  const format = naming.portFormat(bus.name);
  const { name, direction, ports, type } = bus;
  const { net } = at(ports, 0);
  const value = ports.length === 1 && !draft.sourceOf(net) ? tagOf(net) : undefined;
  return draft.add({
    shape: direction,
    title: name,
    lines: [format ? beatText(format) : wordsText(type, ports.length)],
    about: `${direction} port`,
    tags: value ? new Map([["in", value]]) : NO_TAGS,
    location: net.location ?? module.location,
  });
}

function tagOf(net: Net): Tag | undefined {
  const value = constantValue(net);
  return value === undefined
    ? undefined
    : { kind: "constant", text: constantText(value, net.type) };
}

function addInput(draft: Draft, bus: Bus): void {
  const port = addPort(draft, bus);
  const from = { part: port, pin: "out" };
  for (const lane of bus.ports) {
    const { name, net } = lane;
    if (bus.ports.length === 1) draft.drives(net, from);
    else {
      const title = laneName(bus, lane);
      const tap = draft.add({ ...port, shape: "tap", title, lines: [], about: `input ${name}` });
      draft.link({ from, type: bus.type, words: bus.ports.length }, { part: tap, pin: "in" });
      draft.drives(net, { part: tap, pin: "out" });
    }
  }
}

/** Leads several nets to one pin, by way of a join unless they all come from one bus already. */
function gather(draft: Draft, nets: readonly Net[], bus: Bus, to: End): void {
  const sources = new Map(
    nets.flatMap((net) => draft.sourceOf(net) ?? []).map((source) => [endKey(source.from), source]),
  );
  if (sources.size <= 1) {
    for (const source of sources.values()) draft.link(source, to);
    return;
  }
  const { location } = to.part;
  const look = { shape: "join", title: "", lines: [], about: bus.name, bundles: true } as const;
  const join = draft.add({ ...look, tags: NO_TAGS, location });
  for (const [pin, source] of sources) draft.link(source, { part: join, pin });
  draft.link({ from: { part: join, pin: "out" }, type: bus.type, words: nets.length }, to);
}

/** The constants on a cell's pins, and the names of the selects that control logic drives. */
function tagsOf(cell: Cell, module: Module, absorbs: boolean): Map<string, Tag> {
  const { nets } = dataPathOf(module);
  const hasPin = ({ pin }: Operand): boolean =>
    cell.kind !== "instance" || busesOf(cell.module).some(({ name }) => name === pin);
  const entries = operandsOf(cell)
    .filter(hasPin)
    .flatMap(({ pin, net, role }): [string, Tag][] => {
      const constant = tagOf(net);
      const idle = isBox(cell) && (constantValue(net) === 0n || pin.startsWith("coefsel"));
      if (constant) return absorbs || idle ? [] : [[pin, constant]];
      if (role === "enable" || cell.kind === "memory" || nets.has(net)) return [];
      const port = module.ports.find((candidate) => candidate.net === net);
      return [[pin, { kind: "control", text: port?.name ?? module.names.get(net) ?? "control" }]];
    });
  return new Map(entries);
}

function addCell(draft: Draft, cell: Cell): Part {
  const { module, naming } = draft;
  const { absorbs = false, lines = [], about, ...look } = lookOf(cell, naming.moduleName);
  const name = isBox(cell) ? cell.name : module.names.get(cell.output);
  const part = draft.add({
    ...look,
    lines,
    name,
    about,
    tags: tagsOf(cell, module, absorbs),
    location: cell.location,
    cell,
    holds:
      cell.kind === "instance"
        ? new Map([
            ["instance", 1],
            ["block", blockCount(cell.module).placed],
          ])
        : undefined,
  });
  if (!isBox(cell)) draft.drives(cell.output, { part, pin: "out" });
  else if (cell.kind === "primitive") {
    for (const [pin, net] of Object.entries(cell.outputs)) draft.drives(net, { part, pin });
  } else {
    for (const bus of busesOf(cell.module)) {
      for (const net of netsOf(bus, cell.outputs)) draft.drives(net, { part, pin: bus.name }, bus);
    }
  }
  return part;
}

function netsOf({ ports }: Bus, pins: Readonly<Record<string, Net>>): Net[] {
  return ports.flatMap(({ name }) => (Object.hasOwn(pins, name) ? (pins[name] ?? []) : []));
}

function connect(draft: Draft, cell: Cell, part: Part): void {
  if (cell.kind === "instance") {
    for (const bus of busesOf(cell.module).filter(({ name }) => !part.tags.has(name))) {
      gather(draft, netsOf(bus, cell.inputs), bus, { part, pin: bus.name });
    }
    return;
  }
  const gathered = new Set<string>();
  for (const { pin, net, role } of operandsOf(cell)) {
    const source = draft.sourceOf(net);
    if (!source || part.tags.has(pin) || constantValue(net) !== undefined) continue;
    if (source.words > 1 && gathered.has(endKey(source.from)) && part.bundles) continue;

    gathered.add(endKey(source.from));
    draft.link(source, { part, pin }, role);
  }
}

/** The slices of a packed port that merely hand its lanes to one bus of a stage. */
function laneSlices(module: Module): Set<Net> {
  const lanes = module.cells.flatMap((cell) =>
    cell.kind === "instance" && cell.module.stage
      ? busesOf(cell.module).flatMap((bus) =>
          bus.ports.length > 1 ? netsOf(bus, cell.inputs) : [],
        )
      : [],
  );
  return new Set(lanes);
}

/** Whether a concatenation only packs the words of one bus for a port. */
function packsBus(draft: Draft, { parts }: Concat): boolean {
  const [first, ...others] = parts.map((net) => draft.sourceOf(net));
  return (
    first?.words === parts.length &&
    others.every((other) => other && endKey(other.from) === endKey(first.from))
  );
}

/** Every cell on a module's data path, each as a part of its own. */
export function extract(module: Module, naming: Naming): Diagram {
  const draft = new Draft(module, naming);
  const path = dataPathOf(module);
  const buses = busesOf(module);
  const lanes = laneSlices(module);
  for (const bus of buses) if (bus.direction === "input") addInput(draft, bus);

  const drawn = new Map<Cell, Part>();
  for (const cell of module.cells.filter((candidate) => isDrawn(candidate, path))) {
    if (cell.kind === "slice" && (isWire(cell) || lanes.has(cell.output))) {
      draft.alias(cell.output, cell.input);
    } else if (cell.kind === "concat" && packsBus(draft, cell))
      draft.alias(cell.output, at(cell.parts, 0));
    else drawn.set(cell, addCell(draft, cell));
  }
  for (const [cell, part] of drawn) connect(draft, cell, part);
  for (const bus of buses.filter(({ direction }) => direction === "output")) {
    const nets = bus.ports.map((port) => port.net);
    gather(draft, nets, bus, { part: addPort(draft, bus), pin: "in" });
  }
  return { parts: draft.parts, links: [...draft.links.values()] };
}
