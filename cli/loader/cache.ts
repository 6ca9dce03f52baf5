import { existsSync, mkdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { digestOf } from "../../src/files/manifest.js";
import { writeFileAtomically } from "../../src/files/output.js";
import { packageVersion } from "../../src/support/package.js";
import type { Compilation } from "./compiled.js";

const CACHE_VERSION = 2;

/**
 * What is at `path`, if anything, and where its links lead. Declarations are many and installed, so
 * their size and time stand in for their contents.
 */
export function fingerprint(path: string): string {
  if (!existsSync(path)) return "";
  const stats = statSync(path);
  if (/\.d\.[cm]?ts$/.test(path)) return `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  return `${realpathSync(path)} ${stats.isFile() ? digestOf(readFileSync(path)) : ""}`;
}

/** Where a design's entry lives, or `undefined` if there is to be no cache. */
function entryPath(file: string): string | undefined {
  const { TAPLINE_CACHE: chosen = "", XDG_CACHE_HOME: shared = "" } = process.env;
  const usual = join(isAbsolute(shared) ? shared : join(homedir(), ".cache"), "tapline");
  if (chosen === "off" || (chosen === "" && !isAbsolute(usual))) return undefined;
  const key = [CACHE_VERSION, packageVersion(), fileURLToPath(import.meta.url), file];
  return join(chosen || usual, digestOf(key.join("\n")));
}

/** The last compilation of `file`, if it is undamaged and nothing that it rests on has changed. */
export function cachedCompilation(file: string): Compilation | undefined {
  try {
    const path = entryPath(file);
    if (path === undefined) return undefined;
    const [checksum, text = ""] = readFileSync(path, "utf8").split("\n");
    if (checksum !== digestOf(text)) return undefined;
    const compilation = JSON.parse(text) as Compilation;
    const current = Object.entries(compilation.fingerprints).every(
      ([input, known]) => fingerprint(input) === known,
    );
    return current ? compilation : undefined;
  } catch {
    // A cache only saves time, so one that is missing or unreadable counts as empty.
    return undefined;
  }
}

export function cacheCompilation(file: string, compilation: Compilation): void {
  try {
    const [path, text] = [entryPath(file), JSON.stringify(compilation)];
    if (path === undefined) return;
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileAtomically(path, `${digestOf(text)}\n${text}`);
  } catch {
    // Nor does one that cannot be written stop the run.
  }
}
