/** A design as one module, with the way back from each net to the cell that the user can see. */
import { inputsOf, isBox, outputsOf, type Cell, type Net } from "../netlist/cells.js";
import { components, driversOf } from "../netlist/graph.js";
import { flatten } from "../netlist/hierarchy.js";
import type { Module } from "../netlist/netlist.js";
import type { SourceLocation } from "../support/location.js";

/** A cell of the hierarchy. `prefix` is the path of its instance, with a `/` after each name. */
export interface Origin {
  readonly cell: Cell;
  readonly prefix: string;
}

export class FlatDesign {
  readonly module: Module;
  private readonly origins = new Map<Net, Origin>();
  private readonly drivers: ReadonlyMap<Net, Cell>;
  private loops: ReadonlyMap<Cell, object> | undefined;

  constructor(top: Module) {
    this.module = flatten(top, (cell, copier) => {
      copier.copy(cell);
      for (const net of outputsOf(cell).map((output) => copier.get(output)))
        if (!this.origins.has(net)) this.origins.set(net, { cell, prefix: copier.prefix });
    });
    this.drivers = driversOf(this.module.cells);
  }

  driver(net: Net): Cell | undefined {
    return this.drivers.get(net);
  }

  origin(net: Net): Origin | undefined {
    return this.drivers.has(net) ? this.origins.get(net) : undefined;
  }

  location(net: Net): SourceLocation | undefined {
    return this.driver(net)?.location ?? net.location;
  }

  /** The name of the port, block or signal that `net` is, or else its kind and its instance. */
  name(net: Net): string {
    const cell = this.driver(net);
    if (!cell) return this.module.ports.find((port) => port.net === net)?.name ?? "an input";
    if (isBox(cell)) return cell.name;
    const instance = this.origin(net)?.prefix.slice(0, -1);
    const kind = cell.kind === "register" || cell.kind === "memory" ? cell.kind : "signal";
    return this.module.names.get(net) ?? `a ${kind}${instance ? ` in ${instance}` : ""}`;
  }

  /** Whether each of two cells depends on the other's past, so that no register fits between them. */
  inOneLoop(a: Cell, b: Cell): boolean {
    this.loops ??= new Map(
      components(this.module.cells, inputsOf)
        .filter(({ cyclic }) => cyclic)
        .flatMap((loop) => loop.cells.map((cell) => [cell, loop] as const)),
    );
    return this.loops.has(a) && this.loops.get(a) === this.loops.get(b);
  }
}

const FLATTENED = new WeakMap<Module, FlatDesign>();

export function flatDesign(top: Module): FlatDesign {
  const flat = FLATTENED.get(top) ?? new FlatDesign(top);
  FLATTENED.set(top, flat);
  return flat;
}
