import { spawnSync } from "node:child_process";
import type { Target } from "../src/hdl/options.js";
import { at } from "../src/support/invariant.js";

/** One line of the results. */
export interface Result {
  readonly work: string;
  readonly ours: string;
  readonly reference: string;
  readonly ratio: string;
  readonly target: string;
  readonly met: boolean;
}

export interface Settings {
  /** Where the files of this run go. */
  readonly scratch: string;
  /** Where Verilator's builds are kept. */
  readonly cache: string;
  readonly repeats: number;
  /** The one HDL target to give outside simulators, in place of the faster of the two. */
  readonly target: Target | undefined;
}

export function median(values: readonly number[]): number {
  return at(
    values.toSorted((a, b) => a - b),
    values.length >> 1,
  );
}

/** Three significant digits. */
export function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 6 });
}

/** The CPU seconds that all of this process's threads spend on `work`. */
export function cpuSeconds(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export function wallSeconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** Runs a program to its end. A failure stops the benchmark. */
export function run(command: readonly string[], cwd?: string): { stdout: string; stderr: string } {
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const result = spawnSync(at(command, 0), command.slice(1), options);
  if (result.status === 0) return result;
  throw new Error(`${command.join(" ")} failed: ${result.error?.message ?? result.stderr}`);
}

/** The CPU seconds of a program, which Node cannot tell of its children. */
export function childCpuSeconds(command: readonly string[], cwd?: string): number {
  const timed = ["bash", "-c", 'LC_ALL=C; TIMEFORMAT="%U %S"; time "$@"', "bash", ...command];
  const [user = NaN, system = NaN] = run(timed, cwd)
    .stderr.trim()
    .split(/\s+/)
    .slice(-2)
    .map(Number);
  return user + system;
}
