import { constantValue, type Cell, type Mux, type Net, type Operation } from "../netlist/cells.js";
import { keepsLowBits } from "../netlist/live-bits.js";
import type { Module } from "../netlist/netlist.js";
import { bitLength, narrowestType } from "../netlist/range.js";
import { rewriteModule, type Copier } from "../netlist/rewrite.js";
import { SMALL_MULTIPLIER_BITS } from "../stratix10/packing.js";
import { at } from "../support/invariant.js";
import { isBlockMultiplier } from "./fixed/sums.js";
import { Wiring } from "./wiring.js";

/** Makes the value of one cell in another way. */
type Rewrite = (copier: Copier) => Net;

/** The shift that stands for a multiplication by `net`, if that is plus or minus a power of two. */
export function shiftFor(net: Net): { bits: number; negative: boolean } | undefined {
  const value = constantValue(net) ?? 0n;
  const magnitude = value < 0n ? -value : value;
  const isPower = magnitude > 0n && (magnitude & (magnitude - 1n)) === 0n;
  return isPower ? { bits: bitLength(magnitude) - 1, negative: value < 0n } : undefined;
}

/** Whether a multiplier is left to the fabric: by its style, or because a block would be wasted. */
export function belongsInLogic({ a, b, style }: Pick<Operation, "a" | "b" | "style">): boolean {
  if (style) return style === "logic";
  const widths = [a, b].map((net) => narrowestType(net.range).width);
  const isSmall = Math.max(...widths) <= SMALL_MULTIPLIER_BITS || Math.min(...widths) === 1;
  return isSmall || (shiftFor(a) ?? shiftFor(b)) !== undefined;
}

function inLogic(cell: Operation): Rewrite {
  const [constant, other] = shiftFor(cell.a) ? [cell.a, cell.b] : [cell.b, cell.a];
  const shift = shiftFor(constant);
  return (copier) => {
    const { builder } = copier;
    const [a, b] = [copier.get(other), copier.get(constant)];
    if (!shift) return builder.operation("mul", a, b, cell.output.type, "logic");
    return builder.shift(
      shift.negative ? builder.operation("sub", builder.constant(0n), a) : a,
      shift.bits,
    );
  };
}

/**
 * `mux(restart, x, total + x)` as `mux(restart, 0, total) + x`, which is how a block accumulates.
 * Only a total that comes straight from a register is worth it.
 */
function restarted(wiring: Wiring, { select, options, output }: Mux): Rewrite | undefined {
  if (options.length !== 2 || output.type.kind !== "fixed") return undefined;
  const { width } = output.type;
  const origin = (net: Net): Net | undefined =>
    wiring.sources(net, width).findLast(({ shift, stages }) => shift + stages.length === 0)?.net;
  for (const restart of [0, 1]) {
    const [start, next] = [at(options, restart), origin(at(options, 1 - restart))];
    const sum = next && wiring.soleReader(next) && wiring.driver(next);
    if (sum?.kind !== "operation" || sum.operator !== "add" || !keepsLowBits(sum, width)) continue;
    const [total, term] = origin(sum.a) === origin(start) ? [sum.b, sum.a] : [sum.a, sum.b];
    const held = wiring.driver(origin(total) ?? total)?.kind === "register";
    if (!held || origin(term) !== origin(start)) continue;
    return (copier) => {
      const { builder } = copier;
      const kept = [copier.get(total)].toSpliced(restart, 0, builder.constant(0n));
      return builder.operation("add", builder.mux(copier.get(select), kept), copier.get(term));
    };
  }
  return undefined;
}

/** The wiring of `module` once its cheap multipliers are settled, and its accumulators standard. */
export function prepare(module: Module): Wiring {
  const wiring = new Wiring(module);
  const rewriteOf = (cell: Cell): Rewrite | undefined => {
    if (cell.kind === "mux") return restarted(wiring, cell);
    return isBlockMultiplier(cell) && belongsInLogic(cell) ? inLogic(cell) : undefined;
  };
  const rewrites = new Map(module.cells.map((cell) => [cell, rewriteOf(cell)]));
  if (![...rewrites.values()].some(Boolean)) return wiring;
  return new Wiring(
    rewriteModule(module, (cell, copier) => {
      const rewrite = rewrites.get(cell);
      if (rewrite && "output" in cell) copier.set(cell.output, rewrite(copier));
      else copier.copy(cell);
    }),
  );
}
