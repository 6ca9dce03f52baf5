import { error, warning } from "./entry.js";

export const TIMING = {
  "clock-missed": warning("The timing estimate is below the design's clock."),
  "high-fan-out": warning("At a fast clock, one bit drives very many registers or DSP blocks."),
  "timing-required": error("With --require-timing, the design misses its clock or states none."),
};
