import { ModuleBuilder } from "../../netlist/builder.js";
import { constantValue, type Net, type Primitive } from "../../netlist/cells.js";
import { present } from "../../netlist/invariant.js";
import { mapValues } from "../../netlist/lists.js";
import type { Module, Port } from "../../netlist/netlist.js";
import { narrowestType, only } from "../../netlist/range.js";
import { fixedType } from "../../netlist/types.js";
import { expandBlock } from "../../stratix10/expand.js";
import { figure } from "../wording.js";
import { storedCoefficients } from "./blocks.js";
import type { Diagram, Link, Part, WireKind } from "./diagram.js";
import { extract } from "./extract.js";
import { merge, renamed } from "./merge.js";

const SCAN_PATH = /^(scanin|scanout|[ab]y|[ab]y_delay)$/;
const CHAIN_PATH = /^chain(in|out)$/;

/**
 * The block as a module of word cells. A lone stored coefficient enters by a port, since as a
 * constant a tap of 0 or 1 would fold its multiplier away.
 */
function expanded(block: Primitive, lone: ReadonlyMap<string, number>): Module {
  const builder = new ModuleBuilder(() => block.location);
  const ports: Port[] = [];
  const input = (name: string, net: Net): Net => {
    ports.push({ name, direction: "input", net, role: "data" });
    return net;
  };
  const inputs = mapValues(block.inputs, (net, name) => {
    const { type, range } = net;
    const value = constantValue(net);
    return value === undefined
      ? input(name, builder.input(type, range))
      : builder.constant(value, type);
  });
  const parameters = { ...block.parameters };
  for (const [pin, value] of lone) {
    const type = fixedType(true, narrowestType(only(BigInt(value)), true).width);
    inputs[pin] = input(pin, builder.input(type));
    parameters[`operand_source_m${pin}`] = "input";
    parameters[`${pin}_clock`] = "none";
  }
  const results = expandBlock(builder, { ...block, parameters, inputs });
  for (const name of Object.keys(block.outputs)) {
    ports.push({ name, direction: "output", net: present(results[name]), role: "data" });
  }
  return builder.finish({ name: block.name, location: block.location, ports });
}

/** `a_second_pipeline` is the "2nd pipeline" register of the row that it is drawn in. */
function caption(name: string): string {
  const stage = /(second_pipeline|2nd_pipeline|pipeline|systolic|output|adder_input|delay)$/.exec(
    name,
  );
  return (stage?.[1] ?? name).replace("second", "2nd").replaceAll("_", " ");
}

/** One DSP block as it is configured, with each register that is switched on. */
export function insideDiagram(block: Primitive): Diagram {
  const stored = storedCoefficients(block);
  const lone = new Map(
    stored.flatMap(([side, [value, second]]) =>
      value !== undefined && second === undefined ? [[`${side}x`, value]] : [],
    ),
  );
  const module = expanded(block, lone);
  const nameOf = ({ name, title }: Part): string => name ?? title;
  const relabel = (part: Part): Partial<Part> => {
    const value = part.shape === "input" ? lone.get(part.title) : undefined;
    if (value !== undefined) {
      const about = "internal coefficient";
      return { shape: "memory", title: "coefficient", lines: [figure(value, 10)], about };
    }
    if (part.cell?.kind === "mux" && part.shape === "memory") return { title: "coefficients" };
    return part.shape === "delay" ? { lines: [caption(nameOf(part))] } : {};
  };
  const kindOf = ({ from, to, kind }: Link): WireKind => {
    const [source, sink] = [nameOf(from.part), nameOf(to.part)];
    if (CHAIN_PATH.test(source) || CHAIN_PATH.test(sink)) return "chain";
    const entering = from.part.shape === "input" && source !== "scanin";
    return SCAN_PATH.test(source) && SCAN_PATH.test(sink) && !entering ? "scan" : kind;
  };

  const { parts, links } = extract(module, ({ name }) => name);
  // Clock enables are clocking, which no drawing shows.
  const drawn = parts.filter(({ shape, title }) => shape !== "input" || !title.startsWith("ena"));
  const wires = links
    .filter(({ to }) => to.pin !== "enable")
    .map((link) => ({
      ...link,
      kind: kindOf(link),
      type: lone.has(nameOf(link.from.part)) ? undefined : link.type,
    }));
  return merge(
    { parts: drawn, links: wires },
    drawn.map((part) => renamed(part, relabel(part))),
  );
}
