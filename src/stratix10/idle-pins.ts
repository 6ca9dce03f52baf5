import { constantValue, inputsOf, type Instance, type Primitive } from "../netlist/cells.js";
import { mapModules } from "../netlist/hierarchy.js";
import { portsOf, type Module } from "../netlist/netlist.js";
import { tidy } from "../netlist/tidy.js";
import { mapValues } from "../support/lists.js";
import { CONTROL_REGISTERS, CONTROLS } from "./fixed/modes.js";
import { isBareBlock } from "./legality/survey.js";

/** The pins that read 0 when open. One that a register or the chain adder reads must be connected. */
function optionalPins({ parameters }: Primitive): string[] {
  const chained = parameters.use_chainadder === true || parameters.use_chainin === true;
  const controls = CONTROLS.filter(
    (pin) => (parameters[CONTROL_REGISTERS[pin][0]] ?? "none") === "none",
  );
  return chained ? controls : [...controls, "chainin"];
}

/** `module` without the outputs that are not `read`, and without the pins of its `zero` ports. */
function narrowed(module: Module, zero: readonly string[], read: readonly string[]): Module {
  const zeros = new Set(
    module.ports.flatMap(({ name, net }) => (zero.includes(name) ? [net] : [])),
  );
  const cells = module.cells.map((cell) => {
    if (cell.kind !== "primitive") return cell;
    const optional = optionalPins(cell);
    const inputs = mapValues(cell.inputs, (net, pin) =>
      zeros.has(net) && optional.includes(pin) ? undefined : net,
    );
    return { ...cell, inputs };
  });
  const outputs = portsOf(module, "output").filter(({ name }) => read.includes(name));
  const tidied = tidy({ ...module, cells, ports: outputs }, new Set());
  const needed = new Set([...tidied.cells.flatMap(inputsOf), ...outputs.map(({ net }) => net)]);
  const ports = module.ports.filter((port) =>
    port.direction === "input"
      ? needed.has(port.net) || !zeros.has(port.net)
      : outputs.includes(port),
  );
  return { ...tidied, ports };
}

/**
 * Gives each instance of a bare DSP block a module with only the ports that it uses, so that the
 * block's idle controls and unread outputs are open in HDL, as Intel's generators leave them.
 */
export function openIdlePins(top: Module): Module {
  const variants = new Map<Module, Map<string, Module>>();
  const open = (instance: Instance): Instance => {
    const { module, inputs, outputs } = instance;
    const zero = Object.entries(inputs).flatMap(([name, net]) =>
      constantValue(net) === 0n ? [name] : [],
    );
    const read = Object.keys(outputs);
    const known = variants.get(module) ?? new Map<string, Module>();
    const key = JSON.stringify([zero, read]);
    const variant = known.get(key) ?? narrowed(module, zero, read);
    variants.set(module, known.set(key, variant));
    const kept = new Set(variant.ports.map(({ name }) => name));
    return {
      ...instance,
      module: variant,
      inputs: mapValues(inputs, (net, name) => (kept.has(name) ? net : undefined)),
    };
  };
  const bare = new Set<Module>();
  return mapModules(top, (module) => {
    // A stage keeps the ports that its description promises.
    if (isBareBlock(module) && !module.stage) bare.add(module);
    const cells = module.cells.map((cell) =>
      cell.kind === "instance" && bare.has(cell.module) ? open(cell) : cell,
    );
    const unchanged = cells.every((cell, index) => cell === module.cells[index]);
    return unchanged ? module : tidy({ ...module, cells }, new Set());
  });
}
