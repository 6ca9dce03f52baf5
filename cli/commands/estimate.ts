import { estimate } from "../../src/estimate/estimate.js";
import { throwErrors } from "../../src/support/diagnostics/diagnostic.js";
import { overBudget, type Budgets } from "../budgets.js";
import { loadNetlist, type DesignFlags } from "../load.js";
import { printJson } from "../messages.js";
import { summarize } from "../summary.js";
import { unmetTiming, type TimingFlags } from "../timing.js";

export async function run(
  file: string,
  flags: DesignFlags & Budgets & TimingFlags & { readonly json?: boolean },
): Promise<void> {
  const { netlist } = await loadNetlist(file, flags);
  const counted = estimate(netlist);
  if (flags.json) printJson(counted);
  else process.stdout.write(summarize(counted));
  throwErrors([
    ...overBudget(counted, flags, netlist.top.location),
    ...unmetTiming(netlist, counted.timing, flags),
  ]);
}
