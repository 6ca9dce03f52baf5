import { spawn } from "node:child_process";
import { resolve } from "node:path";
import type { Readable } from "node:stream";
import { stripVTControlCharacters } from "node:util";

/** What `tapline build --json` reports, with every path absolute. */
export interface Built {
  readonly folder: string;
  readonly page: string;
  readonly files: readonly string[];
  readonly inputs: readonly string[];
}

export interface Outcome {
  /** Absent if the build failed. */
  readonly built?: Built;
  /** What the build wrote to standard error. */
  readonly messages: string;
}

/** A design that prints without end must not fill the watcher's memory. */
const KEPT_LETTERS = { stdout: 2 ** 22, stderr: 2 ** 16 };
/** How long a build has to tidy up once it is asked to stop. */
const GRACE_MILLISECONDS = 1000;

/** Gives the end of what the stream has said so far. */
function tail(stream: Readable, letters: number): () => string {
  let kept = "";
  stream.setEncoding("utf8").on("data", (chunk: string) => (kept = (kept + chunk).slice(-letters)));
  return () => kept;
}

/** The report is the last thing on standard output, after whatever the design itself printed. */
function parseReport(stdout: string): Built | undefined {
  try {
    const report = JSON.parse(stdout.slice(stdout.lastIndexOf("\n{") + 1)) as Built;
    const within = (path: string): string => resolve(report.folder, path);
    return {
      folder: within("."),
      page: within(report.page),
      files: report.files.map(within),
      inputs: report.inputs.map((path) => resolve(path)),
    };
  } catch {
    return undefined;
  }
}

/** Runs one build in a process of its own, with no shell. `signal` stops it. */
export function runBuild(
  [program, ...parameters]: readonly [string, ...string[]],
  signal: AbortSignal,
): Promise<Outcome> {
  if (signal.aborted) return Promise.resolve({ messages: "" });
  return new Promise((done) => {
    const child = spawn(program, parameters, { stdio: ["ignore", "pipe", "pipe"] });
    const [stdout, stderr] = [
      tail(child.stdout, KEPT_LETTERS.stdout),
      tail(child.stderr, KEPT_LETTERS.stderr),
    ];
    signal.addEventListener("abort", () => {
      child.kill("SIGTERM");
      setTimeout(() => child.kill("SIGKILL"), GRACE_MILLISECONDS).unref();
      // A process that the design started may hold the pipes open.
      child.stdout.destroy();
      child.stderr.destroy();
    });
    child.on("error", ({ message }) => {
      done({ messages: `The build could not start: ${message}` });
    });
    child.on("close", (status, killedBy) => {
      const messages = stripVTControlCharacters(stderr()).trim();
      const built = status === 0 ? parseReport(stdout()) : undefined;
      const silent = `The build ended with ${killedBy ?? `status ${status ?? 0}`}, and no result.`;
      done(built ? { built, messages } : { messages: messages || silent });
    });
  });
}
