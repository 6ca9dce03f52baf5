import { error, warning } from "./entry.js";

export const STREAMS = {
  "latency-unknown": error("A stage's valid passes through a loop, and it states no latency."),
  "stage-misstated": warning(
    "A stage states a wrong latency, spacing or rate, but nothing is lost.",
  ),
  "stage-assertion": error(
    "A stage breaks a rule of the stream, so samples would be wrong or lost.",
  ),
  "port-not-in-stream": warning("A circuit in a chain has a port that the stream does not carry."),
};
