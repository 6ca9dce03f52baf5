import { error, warning } from "./entry.js";

export const CORES = {
  "parameter-conflict": error("Two parameters of an arithmetic core do not go together."),
  "preload-is-not-zero": warning("A loadconst_value of 64 loads 2^64 into a wider accumulator."),
};
