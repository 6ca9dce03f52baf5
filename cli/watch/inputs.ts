import { once } from "node:events";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { watch, type FSWatcher } from "chokidar";

const CODE = /^[^.].*\.([cm]?[jt]s|json)$/;
/** Something in a message that looks like a file's path, quoted or not. */
const PATH = /"([^"\n]+\.\w+)"|([^\s"'`():]+\.[A-Za-z]\w*)/g;
const MOST_MENTIONS = 32;

/** The files whose change calls for a new build. */
export interface Interest {
  readonly files: ReadonlySet<string>;
  /** So does any source file beside them. A build that has not finished has not named its inputs. */
  readonly unsure: boolean;
}

/** Saving through a symbolic link changes the file that it points at. */
export function withTargets(files: readonly string[]): Set<string> {
  return new Set(files.flatMap((file) => (existsSync(file) ? [file, realpathSync(file)] : [file])));
}

/** The files that a failed build's messages may mean, whether or not they exist yet. */
export function mentionedFiles(messages: string, design: string): string[] {
  const paths = [...messages.matchAll(PATH)].map(([, quoted, bare]) => quoted ?? bare ?? "");
  return [...new Set(paths)]
    .filter((path) => !path.includes("node_modules") && !path.includes("\0"))
    .slice(0, MOST_MENTIONS)
    .flatMap((path) => [resolve(path), resolve(dirname(design), path)])
    .filter((file) => existsSync(dirname(file)));
}

export function changedBetween(files: Iterable<string>, from: number, to: number): boolean {
  return [...files].some((file) => {
    const time = existsSync(file) ? statSync(file).mtimeMs : 0;
    return time > from && time <= to;
  });
}

/**
 * Calls `changed` when a file of interest is written, made or removed. It watches their folders,
 * since an editor that saves by renaming replaces the very file that a watch would be on.
 */
export async function watchInputs(
  { files, unsure }: Interest,
  changed: () => void,
  failed: (error: unknown) => void,
): Promise<FSWatcher> {
  const folders = new Set([...files].map(dirname));
  const matters = (path: string): boolean =>
    files.has(path) || (unsure && folders.has(dirname(path)) && CODE.test(basename(path)));
  const watcher = watch([...folders], {
    depth: 0,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path) => !folders.has(resolve(path)) && !matters(resolve(path)),
  });
  watcher.on("all", (_event, path) => {
    if (matters(resolve(path))) changed();
  });
  await once(watcher.on("error", failed), "ready").catch(() => undefined);
  return watcher;
}
