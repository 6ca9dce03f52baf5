import { error, warning } from "./entry.js";

export const HDL = {
  "simulator-missing": error("The outside simulator that `verify` needs is not installed."),
  "simulator-failed": error("An outside simulator refused the HDL, or stopped with no verdict."),
  "simulator-timeout": error("An outside simulator did not finish within the time limit."),
  "hdl-mismatch": error("The HDL, in an outside simulator, differs from Tapline's simulation."),
  "nothing-compared": error("No output was ever known, so a testbench had nothing to check."),
  "memory-in-logic": warning("A large memory has no read register, so no M20K can hold it."),
  "budget-needs-merging": warning("A design meets `--max-dsp` only if Quartus merges its blocks."),
  "no-quartus-report": error("`compare` finds no report of a finished Quartus compilation."),
  "other-compilation": warning("Quartus's reports may be of another design, build or device."),
  "part-number-needed": warning("The Quartus project names a family, but no part."),
};
