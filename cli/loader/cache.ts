import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeFileAtomically } from "../../src/files/output.js";
import { packageVersion } from "../../src/support/package.js";
import type { Compilation } from "./compiled.js";

const CACHE_VERSION = 1;

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Declarations are many and installed, so their size and time stand in for their contents. */
export function fingerprint(path: string): string {
  if (!/\.d\.[cm]?ts$/.test(path)) return digest(readFileSync(path));
  const { size, ctimeMs } = statSync(path);
  return `${size} ${ctimeMs}`;
}

/** Where an entry lives, or `undefined` if `TAPLINE_CACHE=off`. */
function entryPath(key: string): string | undefined {
  const { TAPLINE_CACHE: chosen, XDG_CACHE_HOME: shared = "" } = process.env;
  if (chosen === "off") return undefined;
  const folder = chosen ?? join(shared === "" ? join(homedir(), ".cache") : shared, "tapline");
  return join(
    folder,
    digest([CACHE_VERSION, packageVersion(), fileURLToPath(import.meta.url), key].join("\n")),
  );
}

/** A cache only saves time, so one that is missing, damaged or read-only counts as empty. */
function readCache<T>(key: string, parse: (bytes: Buffer) => T | undefined): T | undefined {
  try {
    const path = entryPath(key);
    return path === undefined ? undefined : parse(readFileSync(path));
  } catch {
    return undefined;
  }
}

export function writeCache(key: string, content: () => string | Uint8Array): void {
  try {
    const path = entryPath(key);
    if (path === undefined) return;
    mkdirSync(join(path, ".."), { recursive: true, mode: 0o700 });
    writeFileAtomically(path, content());
  } catch {
    // As in readCache.
  }
}

/** The last compilation of `file`, if nothing that it read has changed since. */
export function cachedCompilation(file: string): Compilation | undefined {
  return readCache(file, (bytes) => {
    const compilation = JSON.parse(bytes.toString()) as Compilation;
    const current = Object.entries(compilation.fingerprints).every(
      ([path, known]) => fingerprint(path) === known,
    );
    return current ? compilation : undefined;
  });
}
