import { fail } from "../support/diagnostics/diagnostic.js";
import { present } from "../support/invariant.js";
import { LIMITS } from "../support/limits.js";
import { sumOf } from "../support/lists.js";
import type { Cell, Instance, Pins } from "./cells.js";
import { portsOf, type Module } from "./netlist.js";
import { Copier, rewriteModule } from "./rewrite.js";

export function instancesOf(module: Module): Instance[] {
  return module.cells.filter((cell) => cell.kind === "instance");
}

/** Each distinct module of a hierarchy, after all the modules that it instantiates. */
export function modulesOf(top: Module): Module[] {
  const ordered = new Set<Module>();
  const visit = (module: Module): void => {
    if (ordered.has(module)) return;
    for (const instance of instancesOf(module)) visit(instance.module);
    ordered.add(module);
  };
  visit(top);
  return [...ordered];
}

/** Applies `map` once to each module, leaves first. What it leaves alone keeps its identity. */
export function mapModules(top: Module, map: (module: Module, original: Module) => Module): Module {
  const mapped = new Map<Module, Module>();
  const relink = (cell: Cell): Cell => {
    if (cell.kind !== "instance" || mapped.get(cell.module) === cell.module) return cell;
    return { ...cell, module: present(mapped.get(cell.module)) };
  };
  for (const module of modulesOf(top)) {
    const cells = module.cells.map(relink);
    const unchanged = cells.every((cell, index) => cell === module.cells[index]);
    mapped.set(module, map(unchanged ? module : { ...module, cells }, module));
  }
  return present(mapped.get(top));
}

/** Copies the cells of `copier`'s source into its builder, and gives the nets of its outputs. */
export function inline(copier: Copier, inputs: Pins, visit: (cell: Cell) => void): Pins {
  const { builder, source } = copier;
  const { locate } = builder;
  for (const { name, net } of portsOf(source, "input")) copier.set(net, present(inputs[name]));
  copier.each(visit);
  builder.locate = locate;
  const outputs = portsOf(source, "output");
  return Object.fromEntries(outputs.map(({ name, net }) => [name, copier.get(net)]));
}

/** Refuses a design of this many cells, at the line of the part that takes it over the limit. */
export function checkCells(cells: number, { location }: Module): number {
  if (cells <= LIMITS.cells) return cells;
  return fail("limit-exceeded", {
    message: `With every instance counted, the design has at least ${cells} cells, above the limit of ${LIMITS.cells}.`,
    hint: "Build a smaller design: this is far beyond the largest device.",
    location,
  });
}

/** The cells of a hierarchy once it is flattened. Counting them visits each module only once. */
export function cellCount(top: Module): number {
  const counts = new Map<Module, number>();
  for (const module of modulesOf(top)) {
    const below = sumOf(instancesOf(module), (child) => present(counts.get(child.module)));
    counts.set(module, module.cells.length + below);
  }
  return present(counts.get(top));
}

/** The whole hierarchy as one module. `leaf` carries over every cell that is not an instance. */
export function flatten(
  top: Module,
  leaf = (cell: Cell, copier: Copier): void => {
    copier.copy(cell);
  },
): Module {
  checkCells(cellCount(top), top);
  const visit = (cell: Cell, outer: Copier): void => {
    if (cell.kind !== "instance") {
      leaf(cell, outer);
      return;
    }
    const inner = new Copier(outer.builder, cell.module, `${outer.prefix}${cell.name}/`);
    const outputs = inline(inner, outer.getPins(cell.inputs), (child) => {
      visit(child, inner);
    });
    for (const [port, net] of Object.entries(outputs)) outer.builder.name(net, inner.prefix + port);
    outer.setPins(cell.outputs, outputs);
  };
  return rewriteModule(top, visit);
}
