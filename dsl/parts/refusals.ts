import { fail } from "../../src/support/diagnostics/diagnostic.js";

/** Refuses a stream that is faster than the clock. */
export function refuseLanes(stage: string, lanes: number): void {
  if (lanes <= 1) return;
  fail("unsupported-combination", {
    message: `${stage} cannot run at ${lanes} samples a clock.`,
    hint: "Raise the clock, or let a fir() take the part of the work that is faster than it.",
  });
}
