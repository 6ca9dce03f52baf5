import { mkdirSync, readdirSync, readFileSync, rmdirSync } from "node:fs";
import { join, posix } from "node:path";
import { fail } from "../support/diagnostics/diagnostic.js";
import { show } from "../support/options.js";
import { accessing } from "./faults.js";
import { exclusively } from "./lock.js";
import {
  digestAt,
  digestOf,
  entryAt,
  manifestText,
  readManifest,
  staysInside,
  type Manifest,
} from "./manifest.js";
import { PendingFile } from "./pending-file.js";
import { recover, swap } from "./swap.js";

type Data = string | Uint8Array;

const MANIFEST = ".tapline-manifest.json";
/** What the heading of a generated file says, and a file of the user's own does not. */
const SIGNATURE = /\b((generated|written|drawn) by|part of) tapline/i;
const HEADING_BYTES = 2048;
const NAME_BYTES = 120;

/** A design's name as one harmless part of a path, on any operating system. */
export function safeFileName(name: string): string {
  let safe = "";
  for (const character of name.normalize("NFC").replace(/[<>:"/\\|?*\p{C}\u2028\u2029]/gu, "_")) {
    if (Buffer.byteLength(safe + character) > NAME_BYTES) break;
    safe += character;
  }
  safe = safe.replace(/^[-.\s]+|[.\s]+$|\.{2,}/g, "_");
  return /^$|^(con|prn|aux|nul|(com|lpt)[\d¹²³]|con(in|out)\$) *(\.|$)/i.test(safe)
    ? `_${safe}`
    : safe;
}

/** A reader of `path` finds the old contents or the new, never a part. */
export function writeFileAtomically(path: string, data: Data): void {
  const file = new PendingFile(path);
  file.write(typeof data === "string" ? Buffer.from(data) : data);
  file.commit();
}

function isSigned(data: Data): boolean {
  return SIGNATURE.test(Buffer.from(data.slice(0, HEADING_BYTES)).toString());
}

/**
 * Refuses to replace a file of the user's. A build that came from version control has no manifest,
 * so its files are recognised by their "Written by Tapline" heading. A data file has no heading,
 * and counts as ours if the files beside it do.
 */
function checkReplaceable(
  folder: string,
  files: ReadonlyMap<string, Data>,
  manifest: Manifest | undefined,
): void {
  const existing = [...files].flatMap(([path, data]) => {
    const entry = entryAt(join(folder, path));
    if (entry === undefined) return [];
    const old = entry.isFile() ? readFileSync(join(folder, path)) : undefined;
    const ours =
      old !== undefined &&
      (isSigned(old) || [digestOf(data), manifest?.get(path)].includes(digestOf(old)));
    return [{ path, ours, unsignable: old !== undefined && !isSigned(data) }];
  });
  const isBuild = existing.some(({ ours }) => ours);
  const foreign = existing.find(
    ({ path, ours, unsignable }) => !ours && !(unsignable && (manifest?.has(path) ?? isBuild)),
  );
  if (foreign === undefined) return;
  fail("output-in-the-way", {
    message: `The build would overwrite ${show(join(folder, foreign.path))}, which Tapline did not write.`,
    hint: "Move it away, or build into another folder.",
  });
}

function removeEmptyParents(folder: string, path: string): void {
  for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent)) {
    const place = join(folder, parent);
    if (!entryAt(place) || readdirSync(place).length > 0) return;
    rmdirSync(place);
  }
}

function replace(folder: string, files: ReadonlyMap<string, Data>): void {
  recover(folder);
  const previous = readManifest(join(folder, MANIFEST));
  checkReplaceable(folder, files, previous);
  const stale = [...(previous ?? [])]
    .filter(([path]) => !files.has(path) && staysInside(folder, path))
    .filter(([path, digest]) => digestAt(join(folder, path)) === digest)
    .map(([path]) => path);
  const manifest = new Map([...files].map(([path, data]) => [path, digestOf(data)]));
  swap(
    folder,
    new Map([
      ...stale.map((path) => [path, undefined] as const),
      ...files,
      [MANIFEST, manifestText(manifest)],
    ]),
  );
  for (const path of stale) removeEmptyParents(folder, path);
}

/**
 * Replaces the build in `folder` with `files`, whose paths are relative and parted by `/`.
 * Of the previous build's other files, those that nobody has edited are removed.
 */
export function writeFolder(folder: string, files: ReadonlyMap<string, Data>): void {
  accessing("write", folder, () => {
    for (const path of files.keys()) {
      if (staysInside(folder, path) && !path.startsWith(".tapline-")) continue;
      fail("unwritable-output", {
        message: `${show(path)} is not a place for a file inside ${show(folder)}.`,
        hint: "Use a plain relative name, with no symbolic link on its way.",
      });
    }
    mkdirSync(folder, { recursive: true });
    exclusively(folder, () => {
      replace(folder, files);
    });
  });
}
