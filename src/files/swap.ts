import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail } from "../support/diagnostics/diagnostic.js";
import { show } from "../support/options.js";
import { accessing } from "./faults.js";
import {
  digestAt,
  digestOf,
  entryAt,
  manifestText,
  readManifest,
  staysInside,
} from "./manifest.js";
import { isOtherProcess } from "./pending-file.js";

/** New contents for files of a folder, or `undefined` for a file that is to go. */
export type Changes = ReadonlyMap<string, string | Uint8Array | undefined>;

/** Holds `new-N` and `old-N` for the Nth change, and a journal while the swap is under way. */
const STAGING = ".tapline-staging";
const JOURNAL = "journal.json";
const OWNER = "pid";
/** Process ids are reused, so an older claim on the folder is taken to be a dead one's. */
const CLAIM_MILLISECONDS = 60_000;

function isClaimed(staging: string): boolean {
  const owner = join(staging, OWNER);
  const claim = entryAt(owner);
  if (!claim || Date.now() - claim.mtimeMs > CLAIM_MILLISECONDS) return false;
  return isOtherProcess(Number(readFileSync(owner, "utf8")));
}

/** Takes back the changes of an unfinished swap, sparing any file that was edited since. */
function undo(folder: string): void {
  const staging = join(folder, STAGING);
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
  rmSync(staging, { recursive: true, force: true });
}

/** Restores the build that an interrupted one was replacing. */
export function recover(folder: string): void {
  const staging = join(folder, STAGING);
  if (!entryAt(staging)?.isDirectory()) return;
  if (isClaimed(staging)) {
    fail("unwritable-output", {
      message: `Another build is writing to ${show(folder)}.`,
      hint: "Let it finish, and try again.",
    });
  }
  undo(folder);
}

/** Makes all of the changes or none. Nothing but renames follows the last write. */
export function swap(folder: string, changes: Changes): void {
  const staging = join(folder, STAGING);
  const entries = [...changes];
  mkdirSync(staging);
  try {
    writeFileSync(join(staging, OWNER), String(process.pid));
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
    undo(folder);
    throw error;
  }
  discard(staging);
}
