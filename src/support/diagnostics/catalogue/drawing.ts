import { error } from "./entry.js";

export const DRAWING = {
  "nothing-to-draw": error("A schematic was asked of a module or a DSP block that is not there."),
  "cannot-watch": error(
    "`tapline watch` cannot find the design file, or cannot listen on its port.",
  ),
};
