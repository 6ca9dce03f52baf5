import { advice, error, warning } from "./entry.js";

export const BLOCKS = {
  "feature-not-in-mode": error("A DSP block is asked for a feature that its mode lacks."),
  "feature-conflict": error("Two settings of a DSP block do not go together."),
  "operand-too-wide": error("An operand has more bits than the DSP block's multiplier takes."),
  "pre-adder-too-wide": error("An operand has more bits than the DSP block's pre-adder takes."),
  "invalid-port-width": error("A port of a DSP block has a width that it cannot have."),
  "internal-coefficient-too-wide": error("An internal coefficient does not fit the multiplier."),
  "register-required": error("A feature of a DSP block needs a register that is bypassed."),
  "register-unused": error("A register is enabled for a port that the DSP block does not read."),
  "clock-mismatch": error("Registers of a DSP block that must share a clock selector do not."),
  "cascade-wiring": error("A chain or scan port is not wired, whole, to one neighbouring block."),
  "cascade-overflow": error("The sum along a systolic chain can outgrow the chain's 44 bits."),
  "cascade-too-long": warning("A cascade has more blocks than the limit in force."),
  "unconfirmed-configuration": warning("No evidence shows how Quartus or the device takes this."),
  "port-must-stay-low": warning("A lone DSP block has a control port that it may not use."),
  "setting-has-no-effect": warning("A DSP block ignores one of its settings or inputs."),
  "systolic-clocks-differ": advice("The systolic and output registers have different selectors."),
};
