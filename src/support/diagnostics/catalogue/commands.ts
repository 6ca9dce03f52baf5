import { error, warning } from "./entry.js";

export const COMMANDS = {
  "unknown-device": error("A device is neither a product line nor an ordering code."),
  "does-not-fit": error("The design needs more of some resource than its device has."),
  "over-budget": error("The design needs more of some resource than a `--max-` flag allows."),
  "type-error": error("TypeScript refuses the design file."),
  "signal-as-condition": warning("JavaScript tests a signal, so the hardware has only one branch."),
  "design-threw": error("The design file's own code threw an exception."),
  "no-design": error("The file's default export is not a design or a circuit."),
  "cannot-read-design": error("The design file is missing, too large, or not text."),
  "folder-not-empty": error("`tapline init` would overwrite a file."),
  "nothing-to-explore": error("The design has no filter made from a specification."),
};
