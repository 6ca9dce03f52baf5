import type { Cell } from "../../netlist/cells.js";
import type { Module, Port } from "../../netlist/netlist.js";
import { portName } from "../../netlist/stream-ports.js";
import type { StreamFormat } from "../../netlist/stream.js";
import { sameType, type WordType } from "../../netlist/types.js";
import { at, present } from "../../support/invariant.js";
import { groupBy } from "../../support/lists.js";
import { dataPathOf } from "./datapath.js";

/** Ports that are drawn as one: usually one port, or the lanes of a stream. */
export interface Bus {
  readonly name: string;
  readonly direction: Port["direction"];
  readonly ports: readonly Port[];
  readonly type: WordType | undefined;
}

const MOST_BUSES = 12;
const MOST_LANES = 2;

/** What tells one port of a bus from the others: `[3]`, `re`, `[3] re`. */
export function laneName({ name: stem }: Bus, { name, stream }: Port): string {
  const lane = stem.includes("[]") ? /\d+/.exec(name)?.[0] : stream?.lane?.toString();
  const part = stream?.part === undefined ? undefined : ["re", "im"][stream.part];
  return [lane && `[${lane}]`, part].filter(Boolean).join(" ") || name;
}

/** The type that all of `types` have, if there is one. */
export function commonType(types: readonly (WordType | undefined)[]): WordType | undefined {
  const [first] = types;
  return first && types.every((type) => type && sameType(type, first)) ? first : undefined;
}

function bus(name: string, ports: readonly Port[]): Bus {
  const type = commonType(ports.map(({ net }) => net.type));
  return { name, direction: at(ports, 0).direction, ports, type };
}

function gather(ports: readonly Port[], streams: boolean): Bus[] {
  const crowded = ports.length > MOST_BUSES;
  const stemOf = ({ name, stream }: Port): string =>
    stream ? portName({ name: stream.name, signal: stream.signal }) : name.replace(/_?\d+/, "[]");
  const buses = [...groupBy(ports, stemOf)].flatMap(([name, family]) => {
    const complex = family.length > 1 && family.some(({ stream }) => stream?.part === 1);
    return complex || (family.length > MOST_LANES && (streams || crowded))
      ? [bus(name, family)]
      : family.map((port) => bus(port.name, [port]));
  });
  if (buses.length <= MOST_BUSES) return buses;
  const rest = buses.slice(MOST_BUSES - 1).flatMap((other) => other.ports);
  return [
    ...buses.slice(0, MOST_BUSES - 1),
    bus(`${rest.length} more ${at(rest, 0).direction}s`, rest),
  ];
}

const found = new WeakMap<Module, Bus[]>();

/** The drawn ports of a module. Its own drawing and its parent's agree on them. */
export function busesOf(module: Module): Bus[] {
  const buses =
    found.get(module) ??
    [...groupBy(dataPathOf(module).ports, (port) => port.direction).values()].flatMap((ports) =>
      gather(ports, (module.stage ?? module.unit) !== undefined),
    );
  found.set(module, buses);
  return buses;
}

/** The stream whose data a pin of a stage's symbol carries, and whether it carries all of it. */
export function streamAt(
  cell: Cell | undefined,
  pin: string,
): { name: string; format: StreamFormat; whole: boolean } | undefined {
  if (cell?.kind !== "instance" || !cell.module.stage) return undefined;
  const { inputs, outputs } = cell.module.stage;
  const { name } = busesOf(cell.module).find((one) => one.name === pin)?.ports[0]?.stream ?? {};
  if (name === undefined) return undefined;
  const format = present(inputs[name] ?? outputs[name]);
  return { name, format, whole: pin === portName({ name, signal: "data" }) };
}
