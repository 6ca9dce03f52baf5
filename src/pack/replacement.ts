import type { Net } from "../netlist/cells.js";
import type { Copier } from "../netlist/rewrite.js";
import type { PackingAdvice } from "./advice.js";
import { valuesOf, type RegisterAssignment } from "./pin-groups.js";
import type { OutputRegister, Wiring } from "./wiring.js";

/** Blocks that stand in for the cell that drives `root`, and for some registers after it. */
export interface Replacement {
  readonly root: Net;
  readonly taken: readonly OutputRegister[];
  /** Builds them, and gives the value of `root` as it is after those registers. */
  readonly place: (copier: Copier) => Net;
  readonly advice: readonly PackingAdvice[];
}

/** The net of the unpacked module that comes out of the last register taken. */
export function endOf({ root, taken }: Pick<Replacement, "root" | "taken">): Net {
  return taken.at(-1)?.stage.register.output ?? root;
}

/** Keeps later blocks from taking the registers `taken`, or the nets that `assignments` read. */
export function reserve(
  wiring: Wiring,
  taken: readonly OutputRegister[],
  assignments: readonly RegisterAssignment[],
): void {
  for (const { stage } of taken) wiring.claim(stage.register);
  for (const { net } of valuesOf(assignments.flatMap((assignment) => assignment.pinGroups)))
    wiring.keep(net);
}

export function replace(copier: Copier, replacement: Replacement): void {
  const { builder } = copier;
  const { root, taken, place } = replacement;
  const value = (taken.at(-1)?.slices ?? []).reduce(
    (net, { offset, output }) => builder.slice(net, offset, output.type),
    builder.cast(place(copier), root.type),
  );
  copier.set(endOf(replacement), value);
}
