import { readSync, writeSync } from "node:fs";
import { systemCode } from "./faults.js";

/** Stands for standard input or standard output. */
export const STANDARD_STREAM = "-";

const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** A pipe or terminal may be in non-blocking mode, where it asks to be tried again. */
function retryOnEagain(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemCode(error) !== "EAGAIN") throw error;
      Atomics.wait(sleeper, 0, 0, 1);
    }
  }
}

/** Reads into `buffer` from `offset` until it is full or the input ends, and returns how far. */
export function fill(descriptor: number, buffer: Uint8Array, offset: number): number {
  let end = offset;
  try {
    while (end < buffer.length) {
      const count = retryOnEagain(() =>
        readSync(descriptor, buffer, end, buffer.length - end, null),
      );
      if (count === 0) break;
      end += count;
    }
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (systemCode(error) !== "EOF") throw error;
  }
  return end;
}

export function writeAll(descriptor: number, data: Uint8Array, position?: number): void {
  for (let done = 0; done < data.length;) {
    const from = position === undefined ? null : position + done;
    done += retryOnEagain(() => writeSync(descriptor, data, done, data.length - done, from));
  }
}
