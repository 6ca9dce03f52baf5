import type { Net } from "../../src/netlist/cells.js";
import { affords, type PathShape } from "../../src/stratix10/delays.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { broadcast } from "./pipeline.js";

/** The deepest logic that the library leaves before one register when the clock allows. */
const DEEPEST: PathShape = { fromM20k: true, luts: 5, adder: 32, toPin: true };

/**
 * The output of a pipeline register that a multiplier is to read. A DSP block with a stage to spare
 * would absorb that register, and the logic before it has no time for the further connection.
 */
export function keptInFabric(m: Scope, word: Signal): Signal {
  const { builder } = m;
  const kept = (net: Net): Net => {
    const cell = builder.driver(net);
    if (cell?.kind === "slice") return builder.slice(kept(cell.input), cell.offset, net.type);
    return cell?.kind === "register" ? broadcast(m.signal(cell.input)).net : net;
  };
  return affords(m.target, DEEPEST) ? word : m.signal(kept(word.net));
}
