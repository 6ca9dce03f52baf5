import { resolve } from "node:path";
import { estimate } from "../../src/estimate/estimate.js";
import { misfits } from "../../src/estimate/fit.js";
import { writeFolder } from "../../src/files/output.js";
import { filesRead } from "../../src/files/whole-file.js";
import { portBindings } from "../../src/hdl/bindings.js";
import { topName } from "../../src/hdl/names.js";
import type { HdlOptions } from "../../src/hdl/options.js";
import { quartusWarnings } from "../../src/hdl/quartus/project.js";
import { reportPage } from "../../src/report/page.js";
import { drawSchematic } from "../../src/schematic/schematic.js";
import { throwErrors } from "../../src/support/diagnostics/diagnostic.js";
import { hdlFiles } from "../../src/verify/files.js";
import { overBudget, type Budgets } from "../budgets.js";
import { defaultFolder, loadNetlist, type DesignFlags } from "../load.js";
import { printDiagnostics, printJson, remark } from "../messages.js";
import { summarize } from "../summary.js";
import { unmetTiming, type TimingFlags } from "../timing.js";
import { tapFiles } from "../tap-files.js";

interface BuildFlags extends DesignFlags, Budgets, TimingFlags {
  readonly out?: string;
  readonly hdl: NonNullable<HdlOptions["language"]>;
  readonly target: NonNullable<HdlOptions["target"]>;
  readonly json?: boolean;
}

export async function run(file: string, flags: BuildFlags): Promise<void> {
  const { netlist, sources } = await loadNetlist(file, flags);
  const { location } = netlist.top;
  const counted = estimate(netlist);
  const summary = summarize(counted);
  if (!flags.json) process.stdout.write(summary);
  // Plain RTL is for any FPGA, so it has to fit only a device that the user names.
  const mustFit = flags.target === "stratix10" || netlist.device !== undefined;
  throwErrors([
    ...(mustFit ? misfits(counted, location) : []),
    ...overBudget(counted, flags, location),
    ...unmetTiming(netlist, counted.timing, flags),
  ]);
  if (mustFit) printDiagnostics(quartusWarnings(netlist));

  const stem = topName(netlist);
  const bindings = await portBindings(netlist);
  const files = new Map([
    ...hdlFiles(netlist, { language: flags.hdl, target: flags.target }),
    [`${stem}.svg`, await drawSchematic(netlist, {})],
    [`${stem}.html`, await reportPage(netlist)],
    [bindings.path, bindings.text],
    [`${stem}.estimate.txt`, `Written by Tapline.\n\n${summary}`],
    ...tapFiles(stem, counted.stages),
  ]);
  const folder = flags.out ?? defaultFolder(netlist);
  writeFolder(folder, files);
  if (flags.json) {
    const inputs = [...new Set([...sources, ...filesRead])];
    printJson({
      version: 1,
      folder: resolve(folder),
      page: `${stem}.html`,
      files: [...files.keys()],
      inputs,
    });
  } else remark(`Wrote ${files.size} files to ${folder}. Open ${stem}.html there for the report.`);
}
