#!/usr/bin/env node
import { CommanderError } from "commander";
import { program } from "./program.js";

const WRONG_USAGE = 2;

// A reader such as `head` may leave before the output ends, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  else process.exitCode = (await import("./messages.js")).reportFailure(error);
}
