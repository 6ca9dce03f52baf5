import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** `npm run test:all` is running, and not the quick `npm test`. For `it.runIf(ALL)`. */
export const ALL = ["all", "renew"].includes(process.env.TAPLINE_TESTS ?? "");

/** The size of a matrix: `quick` in `npm test`, and `all` in `npm run test:all`. */
export const sized = <T>(quick: T, all: T) => (ALL ? all : quick);

export const seeds = (quick: number, all = quick) => [...Array(sized(quick, all)).keys()];

/** A missing tool skips its tests with a notice, except in CI, where it fails them. */
function available(what: string, found: boolean, required = process.env.CI !== undefined) {
  if (found) return true;
  if (required) throw new Error(`${what} is missing, and its tests may not be skipped.`);
  process.stderr.write(`NOTICE: ${what} is missing, so the tests that need it are skipped.\n`);
  return false;
}

const runs = (command: string, ...args: string[]) => spawnSync(command, args).status === 0;

/** For `describe.runIf(hasTool("iverilog"))`. Of these tools, `npm test` uses only the quick ones. */
export function hasTool(tool: "iverilog" | "verilator" | "ghdl" | "yosys" | "chromium" | "tclsh") {
  if (!ALL && !["iverilog", "tclsh"].includes(tool)) return false;
  return available(tool, spawnSync(tool, ["--version"], { input: "" }).error === undefined);
}

/** A Python that can import SciPy. Debian's package serves only the system's interpreter. */
export function scipyPython() {
  if (!ALL) return undefined;
  const python = ["/usr/bin/python3", "python3"].find((name) => runs(name, "-c", "import scipy"));
  available("SciPy", python !== undefined);
  return python;
}

/** The folder of outside ground truth, which is not part of the repository. */
export function conformanceFolder() {
  const folder = process.env.TAPLINE_CONFORMANCE;
  const found = folder !== undefined && existsSync(folder);
  return available("The conformance data (TAPLINE_CONFORMANCE)", found, folder !== undefined)
    ? folder
    : undefined;
}

/** An empty folder that lasts as long as the running test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tapline-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
