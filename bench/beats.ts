/** The samples that every simulator gets, and the form in which their outputs are compared. */
import { createHash } from "node:crypto";
import type { StreamFormat } from "../src/netlist/stream.js";
import { partCount, partType, storedValue } from "../src/netlist/types.js";
import { at } from "../src/support/invariant.js";

/** A port's bits in 32-bit words, lowest first, beat after beat. */
export type Beats = Uint32Array;

/** The same sequence on every run, uniform in [0, 1). */
export function uniform(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 0x7fff_ffff) / 0x7fff_ffff;
}

export function wordsPerBeat({ lanes, type }: StreamFormat): number {
  return lanes * partCount(type);
}

export function portWidth(format: StreamFormat): number {
  return wordsPerBeat(format) * partType(format.type).width;
}

/** Full-scale noise, as stored words. */
export function noise(format: StreamFormat, beats: number): Float64Array {
  const type = partType(format.type);
  const random = uniform();
  const span = 2 ** type.width;
  return new Float64Array(beats * wordsPerBeat(format)).map(() =>
    type.kind === "float32"
      ? Number(storedValue(2 * random() - 1, type))
      : Math.floor(random() * span) - (type.signed ? span / 2 : 0),
  );
}

export function toBeats(words: ArrayLike<number | bigint>, format: StreamFormat): Beats {
  const { width } = partType(format.type);
  const [count, size] = [wordsPerBeat(format), Math.ceil(portWidth(format) / 32)];
  const beats = new Uint32Array(Math.floor(words.length / count) * size);
  for (let beat = 0; beat * size < beats.length; beat++) {
    let bits = 0n;
    for (let word = count - 1; word >= 0; word--) {
      bits =
        (bits << BigInt(width)) | BigInt.asUintN(width, BigInt(at(words, beat * count + word)));
    }
    for (let part = 0; part < size; part++, bits >>= 32n) {
      beats[beat * size + part] = Number(BigInt.asUintN(32, bits));
    }
  }
  return beats;
}

/** Stops the benchmark unless two simulators gave the same outputs, and some. */
export function compare(what: string, ours: Beats, theirs: Beats): void {
  const [a, b] = [ours, theirs].map((beats) => createHash("sha256").update(beats).digest("hex"));
  if (a === b && ours.length > 0) return;
  throw new Error(`${what}: the checksums differ (${ours.length} words against ${theirs.length}).`);
}
