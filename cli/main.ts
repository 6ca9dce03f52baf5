#!/usr/bin/env node
import { CommanderError } from "commander";
import { program } from "./program.js";

const WRONG_USAGE = 2;

async function reportUnwritten(error: unknown): Promise<void> {
  const { accessing } = await import("../src/files/faults.js");
  try {
    accessing("write", "standard output", () => {
      throw error;
    });
  } catch (fault) {
    process.exitCode = (await import("./messages.js")).reportFailure(fault);
  }
}

let unwritten: Promise<void> | undefined;
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave before the output ends, which is no fault.
  if (error.code !== "EPIPE") unwritten ??= reportUnwritten(error);
});
// A message that cannot be written has nowhere else to go, and the exit status still tells.
process.stderr.on("error", () => undefined);

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  else process.exitCode = (await import("./messages.js")).reportFailure(error);
}
