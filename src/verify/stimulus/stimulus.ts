import { busWrapper } from "../../bus/wrapper.js";
import type { Trace } from "../../hdl/bench/trace.js";
import type { Netlist } from "../../netlist/netlist.js";
import { record, type Stimulus } from "../record.js";
import { busInputs } from "./bus.js";
import { circuitStimulus } from "./circuit.js";
import { Random } from "./random.js";
import { StreamStimulus } from "./stream.js";

export const MOST_CYCLES = 2_000_000;

export interface StimulusOptions {
  readonly seed?: number | undefined;
  /** Exactly how many cycles to run. Without it, as many as the design needs. */
  readonly cycles?: number | undefined;
}

/** Inputs that exercise every part of a design, once or over and over with new values. */
export function* stimulus({ top, stream }: Netlist, seed = 1, endless = false): Stimulus {
  const random = new Random(seed);
  do {
    yield* stream ? new StreamStimulus(top, stream, random).run() : circuitStimulus(top, random);
  } while (endless);
}

/** The trace for a design's testbench. It is of the bus wrapper's ports, if there is a wrapper. */
export function exercise(netlist: Netlist, options: StimulusOptions, limit = MOST_CYCLES): Trace {
  const { seed, cycles } = options;
  const trace = record(netlist, stimulus(netlist, seed, cycles !== undefined), cycles ?? limit);
  const wrapper = busWrapper(netlist);
  return wrapper ? record(wrapper, busInputs(netlist, trace)) : trace;
}
