import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { present } from "../support/invariant.js";
import { STANDARD_STREAM, writeAll } from "./descriptor.js";
import { accessing, systemCode } from "./faults.js";
import { digestOf } from "./manifest.js";

const STANDARD_OUTPUT = 1;

/** Whether a process other than this one has the id. */
export function isOtherProcess(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === "EPERM";
  }
}

/** Also clears away what an interrupted writer of the same file left, which may be gigabytes. */
function temporaryFor(path: string): string {
  const prefix = `.tapline-${digestOf(basename(path)).slice(0, 16)}-`;
  for (const name of readdirSync(dirname(path))) {
    if (name.startsWith(prefix) && !isOtherProcess(Number(name.slice(prefix.length)))) {
      rmSync(join(dirname(path), name), { force: true });
    }
  }
  return join(dirname(path), `${prefix}${process.pid}`);
}

/** A file that takes its name only when it is whole. A pipe or device is written directly. */
export class PendingFile {
  /** Whether the reader of a pipe has gone, as `head` does. Nothing more is written then. */
  readerLeft = false;
  private descriptor: number | undefined;
  private readonly names: { temporary: string; final: string } | undefined;

  constructor(private readonly path: string) {
    if (path === STANDARD_STREAM) {
      this.descriptor = STANDARD_OUTPUT;
      return;
    }
    this.names = accessing("write", path, () => {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing && !existing.isFile()) {
        this.descriptor = openSync(path, "w");
        return undefined;
      }
      const final = existing ? realpathSync(path) : path;
      mkdirSync(dirname(final), { recursive: true });
      const temporary = temporaryFor(final);
      this.descriptor = openSync(temporary, "wx");
      if (existing) fchmodSync(this.descriptor, existing.mode);
      return { temporary, final };
    });
  }

  get seekable(): boolean {
    return this.names !== undefined;
  }

  write(data: Uint8Array, position?: number): void {
    if (this.readerLeft) return;
    this.attempt(() => {
      try {
        writeAll(present(this.descriptor), data, position);
      } catch (error) {
        if (systemCode(error) !== "EPIPE") throw error;
        this.readerLeft = true;
      }
    });
  }

  commit(): void {
    this.attempt(() => {
      this.close();
      if (this.names) renameSync(this.names.temporary, this.names.final);
    });
  }

  /** Leaves the previous file as it was. Harmless after `commit`, or a second time. */
  abort(): void {
    this.close();
    if (this.names) rmSync(this.names.temporary, { force: true });
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined && descriptor !== STANDARD_OUTPUT) closeSync(descriptor);
  }

  private attempt(work: () => void): void {
    try {
      accessing("write", this.path, work);
    } catch (error) {
      this.abort();
      throw error;
    }
  }
}
