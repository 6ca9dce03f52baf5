import { problem, type Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { groupBy } from "../../support/lists.js";
import { inputsOf, outputsOf, type Cell, type Net } from "../cells.js";
import { portsOf, type Module } from "../netlist.js";
import { isFloatOperator } from "../operators.js";
import { BIT, FLOAT32, sameType, typeName, type WordType } from "../types.js";
import { describeCell, describeNet } from "./describe.js";

function checkDrivers(module: Module): Diagnostic[] {
  const drives = module.cells.flatMap((cell) => outputsOf(cell).map((net) => ({ net, cell })));
  const drivers = groupBy(drives, ({ net }) => net);
  const inputs = new Set(portsOf(module, "input").map((port) => port.net));
  const read = new Set([
    ...module.cells.flatMap(inputsOf),
    ...module.ports.map((port) => port.net),
  ]);

  const undriven = [...read].filter((net) => !drivers.has(net) && !inputs.has(net));
  const contested = [...drivers].filter(([, list]) => list.length > 1);
  return [
    ...undriven.map((net) =>
      problem("undriven-net", {
        message: `Nothing drives ${describeNet(module, net, "this wire")}, but it is read.`,
        hint: "Call drive() on a wire, or list an input among the circuit's inputs.",
        location: net.location,
      }),
    ),
    ...contested.map(([net, [first, ...others]]) =>
      problem("multiple-drivers", {
        message: `${others.length + 1} signals drive ${describeNet(module, net, "one wire")}.`,
        hint: "Drive it once, and choose between the signals with mux() or select().",
        location: others[0]?.cell.location,
        related: [{ message: "first driven here", location: first?.cell.location }],
      }),
    ),
  ];
}

/** The pins of a cell that take one type only. */
function typedPins(cell: Cell): [pin: string, net: Net | undefined, type: WordType][] {
  switch (cell.kind) {
    case "operation":
      if (!isFloatOperator(cell.operator)) return [];
      return [cell.a, cell.b].map((net) => ["operand", net, FLOAT32]);
    case "register":
      return [
        ["clock", cell.clock, BIT],
        ["enable", cell.enable, BIT],
        ["clear", cell.clear?.net, BIT],
      ];
    case "memory":
      return [
        ["clock", cell.write?.clock, BIT],
        ["write enable", cell.write?.enable, BIT],
        ["write data", cell.write?.data, cell.output.type],
      ];
    case "instance":
      return portsOf(cell.module, "input").map(({ name, net }) => [
        `port ${JSON.stringify(name)}`,
        cell.inputs[name],
        net.type,
      ]);
    default:
      return [];
  }
}

function checkTypes(cell: Cell): Diagnostic[] {
  return typedPins(cell).flatMap(([pin, net, type]) => {
    if (!net || sameType(net.type, type)) return [];
    return problem("type-mismatch", {
      message: `This ${describeCell(cell)}'s ${pin} takes ${typeName(type)}, not ${typeName(net.type)}.`,
      hint: "Convert the signal first, with a comparison, bit(), wrap() or requantize().",
      location: cell.location,
    });
  });
}

/** Finds the undriven nets, doubly driven nets and type mismatches of one module. */
export function checkStructure(module: Module): Diagnostic[] {
  return [...checkDrivers(module), ...module.cells.flatMap(checkTypes)];
}
