import { advice, error, warning } from "./entry.js";

export const FILTERS = {
  "unsupported-combination": error("A stage cannot be built with these options together."),
  "invalid-coefficients": error("The coefficients are empty, uneven, not numbers, or not a FIR's."),
  "coefficient-does-not-fit": error("A coefficient is outside the range of `coefficientType`."),
  "coefficients-vanish": error("Every coefficient rounds to zero."),
  "coefficient-rounded-away": warning("Rounding to `coefficientType` changes the filter grossly."),
  "unstable-filter": error("A recursive section is unstable once its coefficients are rounded."),
  "dead-band": warning("Rounding inside a recursive filter leaves a large error at its output."),
  "section-overflow": warning("A full-scale tone does not fit the `type` of a recursive section."),
  "frequency-missed": warning("An oscillator's phase is too narrow for the frequency asked for."),
  "output-type-too-small": warning("A CIC filter's gain takes its output beyond `outputType`."),
  "wide-operand": advice("An operand's width costs DSP blocks that a narrower one would save."),
  "above-block-bound": advice("A FIR takes more DSP blocks than its products need, and says why."),
  "architecture-chosen": advice("Says which architecture `auto` chose, and why."),
};
