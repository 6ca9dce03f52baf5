import { ModuleBuilder } from "../../netlist/builder.js";
import { constantValue, type Net, type Primitive } from "../../netlist/cells.js";
import type { Module, Port } from "../../netlist/netlist.js";
import { narrowestType, only } from "../../netlist/range.js";
import { fixedType } from "../../netlist/types.js";
import { expandBlock } from "../../stratix10/expand.js";
import { FIXED_PRIMITIVE, type Side } from "../../stratix10/fixed/config.js";
import { storedCoefficients, withCoefficientPort } from "../../stratix10/usage.js";
import { present } from "../../support/invariant.js";
import { mapValues } from "../../support/lists.js";
import { figure } from "../../support/text.js";
import type { Aside, Diagram, Link, Part, WireKind } from "./diagram.js";
import { extract, type Naming } from "./extract.js";
import { mergeAddSubtracts, mergeWraps } from "./idioms.js";
import { merge, renamed } from "./merge.js";

const PLAIN_NAMES: Naming = { moduleName: ({ name }) => name, portFormat: () => undefined };
const CONTROL_PATH = /^(coefsel|sub|negate|accum|loadconst)/;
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
    ports.push({
      name,
      direction: "input",
      net,
      role: /^(clk|ena|clr)/.test(name) ? "clock" : "data",
    });
    return net;
  };
  const inputs = mapValues(block.inputs, (net, name) => {
    const { type, range } = net;
    const value = constantValue(net);
    return value === undefined
      ? input(name, builder.input(type, range))
      : builder.constant(value, type);
  });
  let { parameters } = block;
  for (const [pin, value] of lone) {
    const type = fixedType(true, narrowestType(only(BigInt(value)), true).width);
    inputs[pin] = input(pin, builder.input(type));
    parameters = withCoefficientPort(parameters, pin.charAt(0) as Side);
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

function nameOf({ name, title }: Part): string {
  return name ?? title;
}

function kindOf({ from, to, kind }: Link): WireKind {
  const [source, sink] = [nameOf(from.part), nameOf(to.part)];
  if (CHAIN_PATH.test(source) || CHAIN_PATH.test(sink)) return "chain";
  if (CONTROL_PATH.test(source)) return "control";
  const entering = from.part.shape === "input" && source !== "scanin";
  return SCAN_PATH.test(source) && SCAN_PATH.test(sink) && !entering ? "scan" : kind;
}

/** Coefficients and products come down from above, and z and the feedback up from below. */
function asideOf(part: Part, links: readonly Link[]): Aside {
  const [a, b] = ["a", "b"].map(
    (pin) => links.find(({ to }) => to.part === part && to.pin === pin)?.from.part,
  );
  if (part.shape === "multiplier") return { name: "a", side: "north" };
  if (a?.shape === "mux") return { name: "a", side: "south" };
  return { name: "b", side: b && /^[ab]z$/.test(nameOf(b)) ? "south" : "north" };
}

/** One DSP block as it is configured, with each register that is switched on. */
export function insideDiagram(block: Primitive): Diagram {
  const lone = new Map(
    storedCoefficients(block).flatMap(([side, [value, second]]) =>
      value !== undefined && second === undefined ? [[`${side}x`, value]] : [],
    ),
  );
  const { parts, links } = mergeAddSubtracts(
    mergeWraps(extract(expanded(block, lone), PLAIN_NAMES)),
  );
  const relabel = (part: Part): Partial<Part> => {
    const value = part.shape === "input" ? lone.get(part.title) : undefined;
    if (value !== undefined) {
      const about = "internal coefficient";
      return { shape: "memory", title: "coefficient", lines: [figure(value, 10)], about };
    }
    if (part.shape === "memory") return { title: "coefficients", about: "internal coefficients" };
    if (part.shape === "delay") return { lines: [caption(nameOf(part))] };
    return block.primitive === FIXED_PRIMITIVE ? { aside: asideOf(part, links) } : {};
  };
  // A coefficient's port is ours, so its width means nothing.
  const wires = links.map((link) => ({
    ...link,
    kind: kindOf(link),
    type: lone.has(nameOf(link.from.part)) ? undefined : link.type,
  }));
  return merge(
    { parts, links: wires },
    parts.map((part) => renamed(part, relabel(part))),
  );
}
