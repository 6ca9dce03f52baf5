import { advice, warning } from "./entry.js";

export const NUMERICS = {
  "gain-too-high": warning("The stages before a `requantize` drive it far beyond its range."),
  "gain-too-low": warning("A `requantize` rounds away all but a few bits of the signal."),
  aliasing: advice("A decimator folds frequencies that it has not stopped onto its passband."),
  "doubtful-unit": warning("A frequency or a clock is in hertz, but looks like another unit."),
};
