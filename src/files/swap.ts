import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { accessing } from "./faults.js";
import { isClaim, STAGING } from "./lock.js";
import {
  digestAt,
  digestOf,
  entryAt,
  manifestText,
  readManifest,
  staysInside,
} from "./manifest.js";

/** New contents for files of a folder, or `undefined` for a file that is to go. */
export type Changes = ReadonlyMap<string, string | Uint8Array | undefined>;

/** The staging folder holds `new-N` and `old-N` for the Nth change, and this while the swap is under way. */
const JOURNAL = "journal.json";

/** Takes back the changes of an unfinished swap, sparing any file that was edited since. */
export function recover(folder: string): void {
  const staging = join(folder, STAGING);
  if (!entryAt(staging)) return;
  const journal = [...(readManifest(join(staging, JOURNAL)) ?? [])];
  for (const [index, [path, digest]] of [...journal.entries()].reverse()) {
    if (!staysInside(folder, path)) continue;
    const [target, old] = [join(folder, path), join(staging, `old-${index}`)];
    const staged = join(staging, `new-${index}`);
    if (!entryAt(staged) && digestAt(target) === digest) renameSync(target, staged);
    if (entryAt(old) && !entryAt(target)) renameSync(old, target);
  }
  discard(staging);
}

function discard(staging: string): void {
  // The journal goes first: without the files beside it, it would mislead the next run.
  rmSync(join(staging, JOURNAL), { force: true });
  for (const name of readdirSync(staging))
    if (!isClaim(name)) rmSync(join(staging, name), { recursive: true, force: true });
}

/** Makes all of the changes or none. Nothing but renames follows the last write. Run it `exclusively`. */
export function swap(folder: string, changes: Changes): void {
  const staging = join(folder, STAGING);
  const entries = [...changes];
  try {
    entries.forEach(([, data], index) => {
      if (data !== undefined) writeFileSync(join(staging, `new-${index}`), data);
    });
    const journal = new Map(
      entries.map(([path, data]) => [path, data === undefined ? "" : digestOf(data)]),
    );
    writeFileSync(join(staging, JOURNAL), manifestText(journal));
    entries.forEach(([path, data], index) => {
      const target = join(folder, path);
      accessing("write", target, () => {
        mkdirSync(dirname(target), { recursive: true });
        if (entryAt(target)) renameSync(target, join(staging, `old-${index}`));
        if (data !== undefined) renameSync(join(staging, `new-${index}`), target);
      });
    });
  } catch (error) {
    recover(folder);
    throw error;
  }
  discard(staging);
}
