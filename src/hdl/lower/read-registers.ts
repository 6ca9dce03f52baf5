import type { Cell, Net, Register } from "../../netlist/cells.js";
import { driversOf } from "../../netlist/graph.js";
import { mapModules } from "../../netlist/hierarchy.js";
import type { Module } from "../../netlist/netlist.js";
import { rewriteModule, type Copier } from "../../netlist/rewrite.js";
import { BIT } from "../../netlist/types.js";

/** A ROM of up to this many words is one lookup table for each bit, and needs no inference. */
const SMALL_ROM = 64;

function readsMemory(drivers: ReadonlyMap<Net, Cell>, net: Net): boolean {
  const first = drivers.get(net);
  const driver = first?.kind === "slice" ? drivers.get(first.input) : first;
  return driver?.kind === "memory" && (driver.write !== undefined || driver.depth > SMALL_ROM);
}

/** The word is read regardless, and one more bit remembers that it was to be cleared. */
function split(copier: Copier, cell: Register, clear: NonNullable<Register["clear"]>): void {
  const { builder, source } = copier;
  const { crossing, initial, output } = cell;
  const clocking = {
    clock: copier.get(cell.clock),
    enable: cell.enable && copier.get(cell.enable),
    crossing,
  };
  const startsCleared = initial === clear.value;
  const word = builder.register(copier.get(cell.input), {
    ...clocking,
    initial: startsCleared ? undefined : initial,
  });
  const cleared = builder.register(builder.constant(0n, BIT), {
    ...clocking,
    clear: { kind: clear.kind, net: copier.get(clear.net), value: 1n },
    initial: initial === undefined ? undefined : BigInt(startsCleared),
  });
  const name = source.names.get(output);
  if (name !== undefined) {
    builder.name(word, `${name}_read`);
    builder.name(cleared, `${name}_cleared`);
  }
  copier.set(output, builder.mux(cleared, [word, builder.constant(clear.value, output.type)]));
}

/** Takes the clear off each register that a memory feeds: inference expects a plain one there. */
export function withPlainReadRegisters(top: Module): Module {
  return mapModules(top, (module) => {
    const drivers = driversOf(module.cells);
    const isCleared = (cell: Cell): cell is Register =>
      cell.kind === "register" && cell.clear !== undefined && readsMemory(drivers, cell.input);
    if (!module.cells.some(isCleared)) return module;
    return rewriteModule(module, (cell, copier) => {
      if (isCleared(cell) && cell.clear) split(copier, cell, cell.clear);
      else copier.copy(cell);
    });
  });
}
