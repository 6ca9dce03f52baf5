import type { Net } from "../../netlist/cells.js";
import { at } from "../../support/invariant.js";
import { groupBy } from "../../support/lists.js";
import type { Kernel } from "./kernel.js";
import type { Value } from "./values.js";

/** Takes each piece of a value change dump as it is made. */
export type VcdWriter = (text: string) => void;

interface Trace {
  readonly net: Net;
  readonly code: string;
  /** The last line written for it. */
  line: string;
}

interface Variable {
  readonly path: readonly string[];
  readonly trace: Trace;
}

/** Codes are numbers written with the 94 printable characters. */
function codeOf(index: number): string {
  const digit = String.fromCharCode(33 + (index % 94));
  return index < 94 ? digit : digit + codeOf(Math.floor(index / 94));
}

/** White space would end a name, `$` start a keyword, and brackets select bits. */
function legal(name: string): string {
  return name.replace(/\W/g, "_") || "_";
}

function change({ net, code }: Trace, value: Value): string {
  const { width } = net.type;
  const bits = value === undefined ? "x" : BigInt.asUintN(width, value).toString(2);
  return width === 1 ? `${bits}${code}\n` : `b${bits} ${code}\n`;
}

function scope(name: string, variables: readonly Variable[], depth: number): string {
  const inner = groupBy(variables, ({ path }) =>
    path.length > depth + 1 ? at(path, depth) : undefined,
  );
  const taken = new Set<string>();
  const declarations = (inner.get(undefined) ?? []).map(({ path, trace: { net, code } }) => {
    const stem = legal(at(path, depth));
    let unique = stem;
    for (let nth = 2; taken.has(unique); nth++) unique = `${stem}_${nth}`;
    taken.add(unique);
    const { width } = net.type;
    return `$var wire ${width} ${code} ${unique}${width > 1 ? ` [${width - 1}:0]` : ""} $end\n`;
  });
  const children = [...inner].map(([child, members]) =>
    child === undefined ? "" : scope(child, members, depth + 1),
  );
  return `$scope module ${legal(name)} $end\n${declarations.join("")}${children.join("")}$upscope $end\n`;
}

/** Writes every port and named net as a value change dump (IEEE 1364, section 18). */
export class Vcd {
  private readonly traces = new Map<number, Trace>();
  private readonly changed = new Set<Trace>();
  private written = -1;

  constructor(
    name: string,
    private readonly kernel: Kernel,
    private readonly write: VcdWriter,
  ) {
    const { ports, names } = kernel.flat;
    const portNets = new Map(ports.map((port) => [port.name, port.net]));
    const named = [...names].filter(([net, path]) => portNets.get(path) !== net);
    const variables = [
      ...ports.map((port) => ({ path: [port.name], trace: this.trace(port.net) })),
      ...named.map(([net, path]) => ({ path: path.split("/"), trace: this.trace(net) })),
    ];
    write(`$timescale 1ps $end\n${scope(name, variables, 0)}$enddefinitions $end\n`);
    kernel.observer = (net) => {
      const trace = this.traces.get(net);
      if (trace) this.changed.add(trace);
    };
  }

  /** Writes what has changed since the last call, as of `time`. */
  record(time: number): void {
    let text = "";
    for (const trace of this.changed) {
      const line = change(trace, this.kernel.read(trace.net));
      if (line !== trace.line) text += trace.line = line;
    }
    this.changed.clear();
    if (text === "") return;
    this.write(time > this.written ? `#${time}\n${text}` : text);
    this.written = time;
  }

  private trace(net: Net): Trace {
    const trace = this.traces.get(net.id) ?? { net, code: codeOf(this.traces.size), line: "" };
    this.traces.set(net.id, trace);
    this.changed.add(trace);
    return trace;
  }
}
