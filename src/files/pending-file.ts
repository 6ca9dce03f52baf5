import { randomUUID } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { present } from "../netlist/invariant.js";
import { STANDARD_STREAM, writeAll } from "./descriptor.js";
import { accessing, systemCode } from "./faults.js";

const STANDARD_OUTPUT = 1;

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
      const temporary = join(dirname(final), `.tapline-${randomUUID()}.tmp`);
      mkdirSync(dirname(final), { recursive: true });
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
