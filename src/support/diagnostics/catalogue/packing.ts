import { advice, error } from "./entry.js";

export const PACKING = {
  "costly-width": advice("A few bits fewer in an operand would save DSP blocks."),
  "register-not-packed": advice("A register beside a multiplier cannot go into its DSP block."),
  "adder-not-packed": advice("An adder beside a multiplier cannot go into its DSP block."),
  "dsp-budget-exceeded": error("A region needs more DSP blocks than its dspBudget allows."),
  "not-feed-forward": error("A circuit to be pipelined has state, feedback or a DSP block in it."),
};
