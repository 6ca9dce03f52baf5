import { error } from "./entry.js";

export const SIMULATION = {
  "not-a-stream": error("Samples are given to a circuit that has no stream ports."),
  "unknown-output": error("A simulated output depends on state that nothing has set."),
  "engine-unsuitable": error("An engine is asked for something only the event-driven one can do."),
  "model-mismatch": error("The netlist's samples differ from its stages' stated arithmetic."),
};
