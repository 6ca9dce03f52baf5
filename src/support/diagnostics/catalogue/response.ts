import { error } from "./entry.js";

export const RESPONSE = {
  "invalid-frequency": error("A frequency is out of order, or above half the sample rate."),
  "sample-rate-unknown": error("Frequencies are in hertz, but no sample rate is known."),
  "impossible-response": error("No filter of this length or symmetry has the response asked for."),
  "design-not-converged": error("The Parks-McClellan exchange found no equiripple filter."),
  "specification-missed": error("A filter's response misses its ripple or its attenuation."),
};
