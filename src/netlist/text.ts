import { outputsOf, type Cell, type Net, type Pins } from "./cells.js";
import { modulesOf } from "./hierarchy.js";
import { checkNetlist, portsOf, type Module, type Netlist } from "./netlist.js";
import { contains, fullRange } from "./range.js";
import { typeName } from "./types.js";

const TEXT_VERSION = 1;

type Label = (net: Net) => string;

function quoted(name: string): string {
  return /^\w+$/.test(name) ? name : JSON.stringify(name);
}

function fields(
  entries: Readonly<Record<string, string | number | bigint | boolean | undefined>>,
): string {
  const given = Object.entries(entries).filter(([, value]) => value !== undefined);
  return given.map(([key, value]) => ` ${quoted(key)}=${String(value)}`).join("");
}

function pinList(pins: Pins, label: Label): string {
  return Object.entries(pins)
    .map(([pin, net]) => `${quoted(pin)}=${label(net)}`)
    .join(", ");
}

function cellText(
  cell: Cell,
  use: Label,
  define: Label,
  moduleName: (module: Module) => string,
): string {
  const list = (nets: readonly Net[]): string => nets.map(use).join(" ");
  if (cell.kind === "primitive" || cell.kind === "instance") {
    const what =
      cell.kind === "instance" ? moduleName(cell.module) : cell.primitive + fields(cell.parameters);
    const pins = `(${pinList(cell.inputs, use)}) -> (${pinList(cell.outputs, define)})`;
    return `${cell.kind} ${quoted(cell.name)} ${what} ${pins}`;
  }
  const left = `${define(cell.output)} =`;
  switch (cell.kind) {
    case "constant":
      return `${use(cell.output)}: ${typeName(cell.output.type)} = ${cell.value}`;
    case "operation":
      return `${left} ${cell.operator} ${list([cell.a, cell.b])}${fields({ style: cell.style })}`;
    case "slice":
      return `${left} slice ${use(cell.input)} ${cell.offset}`;
    case "concat":
      return `${left} concat ${list(cell.parts)}`;
    case "mux":
      return `${left} mux ${use(cell.select)} [${list(cell.options)}]`;
    case "register": {
      const { clock, enable, clear, initial, crossing } = cell;
      return `${left} register ${use(cell.input)}${fields({
        clock: use(clock),
        enable: enable && use(enable),
        clear: clear && `${clear.kind}(${use(clear.net)}, ${clear.value})`,
        initial,
        crossing: crossing === true ? crossing : undefined,
      })}`;
    }
    case "memory": {
      const { depth, write, contents } = cell;
      return `${left} memory ${use(cell.address)}${fields({
        depth,
        write: write && `(${list([write.clock, write.enable, write.address, write.data])})`,
        contents: contents && `[${contents.join(" ")}]`,
      })}`;
    }
  }
}

function moduleText(module: Module, moduleName: (module: Module) => string): string {
  const inputs = portsOf(module, "input");
  const nets = [...inputs.map((port) => port.net), ...module.cells.flatMap(outputsOf)];
  const numbers = new Map(nets.map((net, index) => [net, index]));
  const use: Label = (net) => `%${numbers.get(net) ?? "?"}`;
  const define: Label = (net) => {
    const name = module.names.get(net);
    const { min, max } = net.range;
    const range = contains(net.range, fullRange(net.type)) ? "" : ` ${min}..${max}`;
    return `${use(net)}${name === undefined ? "" : ` ${quoted(name)}`}: ${typeName(net.type)}${range}`;
  };
  const lines = [
    ...inputs.map(({ name, net, role }) => `input ${role} ${quoted(name)} ${define(net)}`),
    ...module.cells.map((cell) => cellText(cell, use, define, moduleName)),
    ...portsOf(module, "output").map(({ name, net }) => `output ${quoted(name)} ${use(net)}`),
  ];
  return `module ${moduleName(module)}\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

/** The netlist as text that depends on nothing but its structure and names. */
export function netlistText(netlist: Netlist): string {
  const modules = modulesOf(checkNetlist("netlistText", netlist).top);
  const numbers = new Map(modules.map((module, index) => [module, index]));
  const moduleName = (module: Module): string =>
    `@${numbers.get(module) ?? "?"} ${quoted(module.name)}`;
  const texts = modules.map((module) => moduleText(module, moduleName));
  return [`tapline netlist ${TEXT_VERSION}\n`, ...texts].join("\n");
}
