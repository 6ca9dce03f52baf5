import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A missing tool skips its tests with a notice, except in CI, where it fails them. */
function available(what: string, found: boolean) {
  if (found) return true;
  if (process.env.CI) throw new Error(`${what} is missing, and CI may not skip its tests.`);
  process.stderr.write(`NOTICE: ${what} is missing, so the tests that need it are skipped.\n`);
  return false;
}

const runs = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

/** For `describe.runIf(hasTool("iverilog"))`. */
export function hasTool(tool: "iverilog" | "verilator" | "ghdl" | "yosys" | "chromium" | "tclsh") {
  return available(tool, spawnSync(tool, ["--version"], { input: "" }).error === undefined);
}

/** A Python that can import SciPy. Debian's package serves only the system's interpreter. */
export function scipyPython() {
  const python = ["/usr/bin/python3", "python3"].find((name) => runs(name, "-c", "import scipy"));
  available("SciPy", python !== undefined);
  return python;
}

/** The folder of outside ground truth, which is not part of the repository. */
export function conformanceFolder() {
  const folder = process.env.TAPLINE_CONFORMANCE;
  const found = folder !== undefined && existsSync(folder);
  return available("The conformance data (TAPLINE_CONFORMANCE)", found) ? folder : undefined;
}

/** An empty folder that lasts as long as the running test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tapline-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
