import { spawn } from "node:child_process";

/** A program and its arguments. No shell ever reads them. */
export type Command = readonly [program: string, ...args: string[]];

export interface Outcome {
  readonly ending: "succeeded" | "failed" | "missing" | "timed out";
  /** The start and the end of what it printed. */
  readonly output: string;
}

const KEPT_CHARACTERS = 1 << 16;
const HAS_PROCESS_GROUPS = process.platform !== "win32";
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a command in `folder`. At the limit, or if we are interrupted, all that it started ends. */
export function runTool(command: Command, folder: string, milliseconds: number): Promise<Outcome> {
  const [program, ...args] = command;
  const child = spawn(program, args, {
    cwd: folder,
    stdio: ["ignore", "pipe", "pipe"],
    // Compilers start programs of their own, which only a process group can reach.
    detached: HAS_PROCESS_GROUPS,
  });
  let [head, tail] = ["", ""];
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      if (head.length < KEPT_CHARACTERS) head += text;
      else tail = (tail + text).slice(-KEPT_CHARACTERS);
    });
  }

  const stop = (): void => {
    try {
      if (HAS_PROCESS_GROUPS && child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
      else child.kill("SIGKILL");
    } catch {
      // It has just ended by itself.
    }
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    stop();
    // Listening took away the signal's usual effect, which is due unless another listener remains.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.once(signal, interrupt);
  process.once("exit", stop);

  return new Promise((resolve) => {
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      stop();
    }, milliseconds);
    const finish = (ending: Outcome["ending"], note = ""): void => {
      clearTimeout(timer);
      for (const signal of INTERRUPTS) process.off(signal, interrupt);
      process.off("exit", stop);
      resolve({ ending, output: head + tail + note });
    };
    child.on("error", (error: NodeJS.ErrnoException) => {
      finish(error.code === "ENOENT" ? "missing" : "failed", error.message);
    });
    child.on("close", (status) => {
      if (late) finish("timed out");
      else finish(status === 0 ? "succeeded" : "failed");
    });
  });
}
