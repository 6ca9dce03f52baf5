import { error, warning } from "./entry.js";

export const CORES = {
  "parameter-conflict": error("Two parameters of an arithmetic core do not go together."),
  "chain-is-added-once": warning("Intel's guide and model differ on a systolic chainout adder."),
  "preload-is-not-zero": warning("A loadconst_value of 64 loads 2^64 into a wider accumulator."),
};
