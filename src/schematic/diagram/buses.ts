import type { Module, Port } from "../../netlist/netlist.js";
import { sameType, type WordType } from "../../netlist/types.js";
import { at } from "../../support/invariant.js";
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
const STREAM_WORD = /^((?:in|out)_data)(?:_\d+)?(?:_re|_im)?$/;

/** What tells one port of a bus from the others: `[3]`, `re`, `[3] re`. */
export function laneName({ name: stem }: Bus, { name }: Port): string {
  const lane = stem.includes("[]") || STREAM_WORD.test(stem) ? /\d+/.exec(name)?.[0] : undefined;
  const part = STREAM_WORD.test(stem) ? /_(re|im)$/.exec(name)?.[1] : undefined;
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
  const stemOf = ({ name }: Port): string =>
    (streams ? STREAM_WORD.exec(name)?.[1] : undefined) ?? name.replace(/_?\d+/, "[]");
  const buses = [...groupBy(ports, stemOf)].flatMap(([name, family]) => {
    const complex =
      streams && family.length > 1 && family.some((port) => port.name.endsWith("_im"));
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
      gather(ports, module.stage !== undefined),
    );
  found.set(module, buses);
  return buses;
}
