import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { accessing } from "../../src/files/faults.js";
import { builtHdl, EXTENSIONS } from "../../src/hdl/emit.js";
import { topName } from "../../src/hdl/names.js";
import { TARGETS } from "../../src/hdl/options.js";
import { withSourceLocation } from "../../src/support/location.js";
import { grouped } from "../../src/support/text.js";
import { checkTables } from "../../src/verify/files.js";
import { OUTSIDE_SIMULATORS, type SimulatorName } from "../../src/verify/simulators.js";
import { verify, type VerifyOptions } from "../../src/verify/verify.js";
import { defaultFolder, loadNetlist, type DesignFlags } from "../load.js";
import { remark } from "../messages.js";

interface VerifyFlags extends DesignFlags, Omit<VerifyOptions, "source"> {
  readonly simulator: SimulatorName;
  readonly out?: string;
}

export async function run(file: string, flags: VerifyFlags): Promise<void> {
  const { netlist } = await loadNetlist(file, flags);
  const { simulator, out, target, seed, cycles, timeout } = flags;
  const { language, title } = OUTSIDE_SIMULATORS[simulator];

  // The file on disk is the one that goes to Quartus, so it is the one to check.
  const path = join(out ?? defaultFolder(netlist), `${topName(netlist)}.${EXTENSIONS[language]}`);
  const onDisk = out !== undefined || (target === undefined && existsSync(path));
  const source = onDisk
    ? withSourceLocation(undefined, () => accessing("read", path, () => readFileSync(path, "utf8")))
    : undefined;
  const emittedFor =
    source === undefined
      ? target
      : TARGETS.find(
          (known) =>
            builtHdl(netlist, { language, target: known }).sources.get(basename(path)) === source,
        );
  if (source !== undefined)
    checkTables(netlist, { language, target: emittedFor }, source, dirname(path));
  if (onDisk && emittedFor === undefined) {
    remark(
      `${path} is not what the design emits now. Checking it as it stands; \`tapline build\` renews it.`,
    );
  }

  const verdict = await verify(netlist, {
    simulator,
    target: emittedFor,
    source,
    seed,
    cycles,
    timeout,
  });
  const compared = `${grouped(verdict.values)} values in ${grouped(verdict.cycles)} cycles`;
  process.stdout.write(
    `PASS: ${title} agrees on ${compared} of ${onDisk ? path : "freshly emitted HDL"}.\n`,
  );
}
