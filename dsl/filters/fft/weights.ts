import type { FixedType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { broadcast, later } from "../../parts/pipeline.js";
import { rom } from "../../parts/table.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { laneIndex, type Layout } from "./layout.js";
import { isConstant } from "./pipe.js";
import { positionOf } from "./position.js";

/** Gives a lane's entry in a list with one for each index of a frame, `READ_CLOCKS` after `valid`. */
export function weightReader(
  m: Scope,
  layout: Layout,
  valid: Signal,
  type: FixedType,
): (weights: readonly bigint[], lane: number) => Signal {
  const [lanes, rows] = [2 ** layout.laneBits, 2 ** (layout.bits - layout.laneBits)];
  const { index } = positionOf(m, layout.turns, rows, valid);
  return (weights, lane) => {
    const entries = times(rows, (row) => at(weights, row * lanes + laneIndex(layout, lane)));
    const read = later(rom(m, type, entries, index), 1);
    return isConstant(read) ? read : broadcast(read);
  };
}
