import { createHash } from "node:crypto";
import { lstatSync, readFileSync, type Stats } from "node:fs";
import { join } from "node:path";
import { fail } from "../support/diagnostics/diagnostic.js";
import { show } from "../support/options.js";
import { systemCode } from "./faults.js";

/** Files by their path within a folder, each with the digest of what Tapline wrote there. */
export type Manifest = ReadonlyMap<string, string>;

const VERSION = 1;

export function digestOf(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** What is at `path` itself, following no link. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(systemCode(error) ?? "")) return undefined;
    throw error;
  }
}

export function digestAt(path: string): string | undefined {
  return entryAt(path)?.isFile() ? digestOf(readFileSync(path)) : undefined;
}

/** Whether `path` stays within `folder`, by its spelling and through every link on its way. */
export function staysInside(folder: string, path: string): boolean {
  const parts = path.split("/");
  return parts.every(
    (part, depth) =>
      !/^[. ]*$|[\\:\p{Cc}]/u.test(part) &&
      !(depth > 0 && entryAt(join(folder, ...parts.slice(0, depth)))?.isSymbolicLink()),
  );
}

export function manifestText(manifest: Manifest): string {
  return `${JSON.stringify({ version: VERSION, files: [...manifest] }, undefined, 2)}\n`;
}

function parse(text: string): { version?: unknown; files?: unknown } {
  try {
    return Object(JSON.parse(text)) as object;
  } catch {
    return {};
  }
}

/** A missing or damaged manifest vouches for no file, so that nothing is deleted on its word. */
export function readManifest(path: string): Manifest | undefined {
  if (!entryAt(path)?.isFile()) return undefined;
  const { version, files } = parse(readFileSync(path, "utf8"));
  if (typeof version === "number" && version > VERSION) {
    fail("output-in-the-way", {
      message: `${show(path)} was written by a later version of Tapline.`,
      hint: "Update Tapline, or build into another folder.",
    });
  }
  if (version !== VERSION || !Array.isArray(files)) return undefined;
  const isEntry = (entry: unknown): entry is [string, string] =>
    Array.isArray(entry) && entry.length === 2 && entry.every((part) => typeof part === "string");
  return new Map(files.filter(isEntry));
}
