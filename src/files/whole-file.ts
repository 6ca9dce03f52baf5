/** Files that are read whole: coefficients and projects. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "../support/diagnostics/diagnostic.js";
import { LIMITS } from "../support/limits.js";
import { callSite } from "../support/location.js";
import { show } from "../support/options.js";
import { accessing } from "./faults.js";

/** Every file that this process has read, so that `tapline watch` knows what a build depends on. */
export const filesRead = new Set<string>();

/** A relative path is tried beside the calling file, and then in the working directory. */
export function locate(caller: string, path: unknown): string {
  if (path instanceof URL && path.protocol === "file:") return fileURLToPath(path);
  if (typeof path !== "string" || path === "") {
    fail("invalid-option", {
      message: `${caller} cannot read ${show(path instanceof URL ? path.href : path)}.`,
      hint: "Give a path or a file: URL.",
    });
  }
  const site = callSite();
  const beside = site && resolve(dirname(site.file), path);
  return beside !== undefined && existsSync(beside) ? beside : resolve(path);
}

export function readWholeFile(file: string): Buffer {
  filesRead.add(file);
  return accessing("read", file, () => {
    const stats = statSync(file);
    if (stats.size > LIMITS.fileBytes) {
      fail("limit-exceeded", {
        message: `${show(file)} has ${stats.size} bytes, above the limit of ${LIMITS.fileBytes}.`,
        hint: "Check that it holds coefficients, not samples.",
      });
    }
    if (stats.isCharacterDevice() || stats.isBlockDevice()) {
      fail("unreadable-file", { message: `${show(file)} is a device.`, hint: "Name a file." });
    }
    return readFileSync(file);
  });
}
