import { needsOf, type Estimate } from "../src/estimate/estimate.js";
import { describeShortfall, shortfalls } from "../src/estimate/fit.js";
import type { Resources } from "../src/estimate/resources.js";
import { problem, type Diagnostic } from "../src/support/diagnostics/diagnostic.js";
import type { SourceLocation } from "../src/support/location.js";
import { counted, grouped } from "../src/support/text.js";
import { printDiagnostics } from "./messages.js";

const FLAGS = {
  dspBlocks: "maxDsp",
  alms: "maxAlms",
  registers: "maxRegisters",
  mlabs: "maxMlabs",
  m20ks: "maxM20ks",
} as const;

export type Budgets = Readonly<Partial<Record<(typeof FLAGS)[keyof Resources], number>>>;

/** `--max-dsp` tests the blocks needed, but Quartus merges blocks only when the device runs short. */
function mergeWarnings(
  { dspBlocks: { placed, needed } }: Estimate,
  { maxDsp = Infinity }: Budgets,
  location: SourceLocation | undefined,
): Diagnostic[] {
  if (placed <= maxDsp || needed > maxDsp) return [];
  return [
    problem("budget-needs-merging", {
      message: `--max-dsp tests the ${counted(needed, "block")} needed after merging. The HDL places ${grouped(placed)}, and Quartus merges them only when blocks run short.`,
      hint: `To merge them in the HDL, give the design dspBudget: ${maxDsp}.`,
      location,
    }),
  ];
}

/** The errors of a design that is over a budget. One that only just meets it has a warning printed. */
export function overBudget(
  estimate: Estimate,
  budgets: Budgets,
  location: SourceLocation | undefined,
): Diagnostic[] {
  printDiagnostics(mergeWarnings(estimate, budgets, location));
  return shortfalls(needsOf(estimate), (resource) => budgets[FLAGS[resource]] ?? null).map(
    (shortfall) =>
      problem("over-budget", {
        message: describeShortfall(
          shortfall,
          FLAGS[shortfall.resource].replace(/^max(.+)/, "--max-$1").toLowerCase(),
        ),
        hint: "Raise the budget, or see what the estimate says of each stage.",
        location,
      }),
  );
}
