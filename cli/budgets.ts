import { needsOf, type Estimate } from "../src/estimate/estimate.js";
import { describeShortfall, shortfalls } from "../src/estimate/fit.js";
import type { Resources } from "../src/estimate/resources.js";
import { problem, type Diagnostic } from "../src/support/diagnostics/diagnostic.js";
import type { SourceLocation } from "../src/support/location.js";

const FLAGS = {
  dspBlocks: "maxDsp",
  alms: "maxAlms",
  registers: "maxRegisters",
  mlabs: "maxMlabs",
  m20ks: "maxM20ks",
} as const;

export type Budgets = Readonly<Partial<Record<(typeof FLAGS)[keyof Resources], number>>>;

export function overBudget(
  estimate: Estimate,
  budgets: Budgets,
  location: SourceLocation | undefined,
): Diagnostic[] {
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
