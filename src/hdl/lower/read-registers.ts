import type { Cell, Memory, Net, Register } from "../../netlist/cells.js";
import { driversOf } from "../../netlist/graph.js";
import { mapModules } from "../../netlist/hierarchy.js";
import type { Module } from "../../netlist/netlist.js";
import { rewriteModule, type Copier } from "../../netlist/rewrite.js";
import { BIT } from "../../netlist/types.js";
import { needsMask, planMemories } from "../../stratix10/memories.js";

/** The bits of `word` that `net` is of the memory's own output. */
function fieldOf(copier: Copier, drivers: ReadonlyMap<Net, Cell>, net: Net, word: Net): Net {
  const cell = drivers.get(net);
  if (cell?.kind !== "slice") return word;
  return copier.builder.slice(fieldOf(copier, drivers, cell.input, word), cell.offset, net.type);
}

/** The word is read regardless, and one more bit remembers that a constant is to stand for it. */
function rebuild(
  copier: Copier,
  drivers: ReadonlyMap<Net, Cell>,
  cell: Register,
  memory: Memory,
): void {
  const { builder, source } = copier;
  const { clear, crossing, initial, output } = cell;
  const clocking = {
    clock: copier.get(cell.clock),
    enable: cell.enable && copier.get(cell.enable),
    crossing,
  };
  const low = builder.constant(0n, BIT);
  const startsCleared = initial === clear?.value;
  const flags = {
    unread:
      initial === undefined || startsCleared
        ? undefined
        : builder.register(low, { ...clocking, initial: 1n }),
    cleared:
      clear &&
      builder.register(low, {
        ...clocking,
        clear: { kind: clear.kind, net: copier.get(clear.net), value: 1n },
        initial: initial === undefined ? undefined : BigInt(startsCleared),
      }),
  };
  const read = builder.register(copier.get(memory.output), clocking);
  const name = source.names.get(output);
  if (name !== undefined && needsMask(cell)) {
    for (const [role, net] of Object.entries({ read, ...flags }))
      if (net) builder.name(net, `${name}_${role}`);
  }
  const masked = (net: Net, flag: Net | undefined, value = 0n): Net =>
    flag ? builder.mux(flag, [net, builder.constant(value, output.type)]) : net;
  const field = fieldOf(copier, drivers, cell.input, read);
  copier.set(output, masked(masked(field, flags.unread, initial), flags.cleared, clear?.value));
}

/**
 * Gives each memory block the read register of Intel's templates: one, for the whole word, with
 * neither a clear nor a power-up value.
 */
export function withPlainReadRegisters(top: Module): Module {
  return mapModules(top, (module) => {
    const unusual = new Map<Cell, Memory>();
    for (const [memory, { kind, readRegisters }] of planMemories(module)) {
      const isPlain = (cell: Register): boolean => cell.input === memory.output && !needsMask(cell);
      if (kind === "logic" || readRegisters.every(isPlain)) continue;
      for (const cell of readRegisters) unusual.set(cell, memory);
    }
    if (unusual.size === 0) return module;
    const drivers = driversOf(module.cells);
    return rewriteModule(module, (cell, copier) => {
      const memory = unusual.get(cell);
      if (memory && cell.kind === "register") rebuild(copier, drivers, cell, memory);
      else copier.copy(cell);
    });
  });
}
