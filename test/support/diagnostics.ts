import { readFileSync } from "node:fs";
import { DesignError } from "../../src/support/diagnostics/diagnostic.js";

/** The first diagnostic that `action` throws. Anything else that it does fails the test. */
export function refusal(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof DesignError) return error.diagnostics[0];
    throw error;
  }
  throw new Error("Expected a DesignError, but nothing was thrown.");
}

/** The line of `file` that ends in the comment `// @mark`. */
export function lineOf(file: string, mark: string) {
  return (
    readFileSync(file, "utf8")
      .split("\n")
      .findIndex((line) => line.endsWith(`// @${mark}`)) + 1
  );
}
