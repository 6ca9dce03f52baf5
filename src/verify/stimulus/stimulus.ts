import type { Trace } from "../../hdl/bench/trace.js";
import { outermost, type Netlist } from "../../netlist/netlist.js";
import { StreamMonitor } from "../../sim/stream/monitor.js";
import { record, type Stimulus } from "../record.js";
import { circuitStimulus } from "./circuit.js";
import { firIIStimulus } from "./fir-ii.js";
import { Random } from "./random.js";
import { StreamStimulus } from "./stream.js";

export const MOST_CYCLES = 2_000_000;

/** Which inputs `verify` drives. */
export interface StimulusOptions {
  /** Chooses the random inputs: 1 unless given. */
  readonly seed?: number | undefined;
  /** Exactly how many cycles to run. Without it, as many as the design needs. */
  readonly cycles?: number | undefined;
}

/** Inputs that exercise every part of a design, once or over and over with new values. */
export function* stimulus(netlist: Netlist, seed = 1, endless = false): Stimulus {
  const { top, stream } = netlist;
  const random = new Random(seed);
  do {
    if (stream && netlist.bus === "fir-ii") yield* firIIStimulus(netlist, stream, random);
    else
      yield* stream
        ? new StreamStimulus(netlist, stream, random).run()
        : circuitStimulus(top, random);
  } while (endless);
}

/** The trace for a design's testbench. It is of the bus wrapper's ports, if there is a wrapper. */
export function exercise(
  netlist: Netlist,
  { seed, cycles }: StimulusOptions,
  limit = MOST_CYCLES,
  monitor?: StreamMonitor,
): Trace {
  const inputs = stimulus(netlist, seed, cycles !== undefined);
  return record({ ...netlist, top: outermost(netlist) }, inputs, cycles ?? limit, monitor);
}
