import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { present } from "../../support/invariant.js";
import { fill, STANDARD_STREAM } from "../descriptor.js";
import { accessing } from "../faults.js";

const STANDARD_INPUT = 0;

/** The bytes of a file or pipe, in order and with a look ahead. */
export class Input {
  readonly name: string;
  private descriptor: number | undefined;
  private readonly size: number | undefined;
  private buffer = Buffer.alloc(0);
  private ahead = this.buffer;
  private consumed = 0;
  private ended = false;

  constructor(path: string) {
    const standard = path === STANDARD_STREAM;
    this.name = standard ? "standard input" : path;
    const descriptor = standard
      ? STANDARD_INPUT
      : accessing("read", path, () => openSync(path, "r"));
    const stats = accessing("read", this.name, () => fstatSync(descriptor));
    this.descriptor = descriptor;
    this.size = stats.isFile() ? stats.size : undefined;
  }

  /** The next `count` bytes, or all that are left. They are valid until the next call. */
  peek(count: number): Buffer {
    const { descriptor, ahead } = this;
    if (ahead.length < count && !this.ended && descriptor !== undefined) {
      if (this.buffer.length < count) this.buffer = Buffer.allocUnsafe(count);
      const room = this.buffer.subarray(0, count);
      const end = accessing("read", this.name, () => fill(descriptor, room, ahead.copy(room)));
      this.ahead = room.subarray(0, end);
      this.ended = end < count;
    }
    return this.ahead.subarray(0, count);
  }

  take(count: number): Buffer {
    const bytes = this.peek(count);
    this.ahead = this.ahead.subarray(bytes.length);
    this.consumed += bytes.length;
    return bytes;
  }

  /** `count` bytes from `offset` past those taken. Only a file has them, and not a pipe. */
  peekAt(offset: number, count: number): Buffer {
    const bytes = Buffer.alloc(count);
    const descriptor = present(this.descriptor);
    accessing("read", this.name, () =>
      readSync(descriptor, bytes, 0, count, this.consumed + offset),
    );
    return bytes;
  }

  /** Bytes not yet taken, if the input is a file. */
  left(): number | undefined {
    return this.size === undefined ? undefined : this.size - this.consumed;
  }

  progress(): number | undefined {
    return this.size === undefined ? undefined : Math.min(1, this.consumed / this.size || 0);
  }

  close(): void {
    if (this.descriptor !== undefined && this.descriptor !== STANDARD_INPUT)
      closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
