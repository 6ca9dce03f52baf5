import { fail } from "../../support/diagnostics/diagnostic.js";
import { malformed, startOf, unsupported } from "../faults.js";
import { isKnownWord, type WordFormat } from "../words.js";
import type { BinaryLayout } from "./binary.js";
import type { Input } from "./input.js";

const TAGS = { pcm: 1, float: 3, extensible: 0xff_fe };
const HEADER_BYTES = 44;
/** What a writer that cannot seek puts for a length. */
const UNKNOWN_LENGTH = 0xff_ff_ff_ff;
/** SoX and arecord put a length near 2 GiB instead. */
const PLACEHOLDERS = { least: 0x7f_ff_00_00, most: 0x80_00_00_00 };

export function isWav(head: Buffer): boolean {
  return /^(RIFF|RIFX|RF64|BW64).{4}WAVE/s.test(head.toString("latin1", 0, 12));
}

function damaged(file: string): never {
  return malformed(
    startOf(file),
    "The WAV header is damaged or cut short.",
    "Export the file again.",
  );
}

function layoutOf(format: Buffer, file: string): BinaryLayout {
  if (format.length < 16) damaged(file);
  const extensible = format.readUInt16LE(0) === TAGS.extensible;
  if (extensible && format.length < 26) damaged(file);
  const tag = format.readUInt16LE(extensible ? 24 : 0);
  const channels = format.readUInt16LE(2);
  const bytes = Math.ceil(format.readUInt16LE(14) / 8);
  const bits = (extensible && format.readUInt16LE(18)) || format.readUInt16LE(14);
  const kind = tag === TAGS.float ? "float" : bytes === 1 ? "unsigned" : "signed";
  const word: WordFormat = { kind, bytes, littleEndian: true };
  if ((tag !== TAGS.float && (tag !== TAGS.pcm || bytes > 4)) || !isKnownWord(word)) {
    const message = `The WAV file has ${bits}-bit samples in encoding ${tag}.`;
    unsupported(startOf(file), message, "Export it as PCM of up to 32 bits, or as floating point.");
  }
  if (format.readUInt16LE(12) !== channels * bytes || bits > 8 * bytes) damaged(file);
  const pcmBits = tag === TAGS.pcm ? bits : undefined;
  return { word, channels, complex: false, sampleRate: format.readUInt32LE(4), pcmBits };
}

/** Reads as far as the first sample. */
export function readWavHeader(input: Input): BinaryLayout {
  const riff = input.take(12);
  if (!isWav(riff)) damaged(input.name);
  if (riff.toString("latin1", 0, 4) === "RIFX") {
    unsupported(
      startOf(input.name),
      "The file is a big-endian WAV.",
      "Export it as plain WAV, or as raw I/Q.",
    );
  }
  const riffBytes = riff.readUInt32LE(4);
  const unfinished = riffBytes <= HEADER_BYTES - 8 || riffBytes >= PLACEHOLDERS.least;
  let layout: BinaryLayout | undefined;
  /** RF64 gives the data's length in a chunk of its own, in 64 bits. */
  let longLength: number | undefined;
  for (;;) {
    const heading = input.take(8);
    if (heading.length < 8) damaged(input.name);
    const [id, length] = [heading.toString("latin1", 0, 4), heading.readUInt32LE(4)];
    if (id === "data") {
      const left = input.left();
      const placeholder =
        length >= PLACEHOLDERS.least &&
        (left === undefined || (left < length && length <= PLACEHOLDERS.most));
      const open = length === UNKNOWN_LENGTH || placeholder || (length === 0 && unfinished);
      return { ...(layout ?? damaged(input.name)), dataBytes: open ? longLength : length };
    }
    if (id === "ds64") {
      const sizes = input.peek(16);
      if (sizes.length < 16) damaged(input.name);
      const stated = sizes.readBigInt64LE(8);
      longLength = stated > 0n ? Number(stated) : undefined;
    }
    if (id === "fmt ") layout = layoutOf(input.peek(Math.min(length, 40)), input.name);
    for (let left = length + (length % 2); left > 0;) {
      left -= input.take(Math.min(left, 65_536)).length || damaged(input.name);
    }
  }
}

/** Without `dataBytes`, the header of a stream of unknown length. */
export function writeWavHeader(
  word: WordFormat,
  channels: number,
  sampleRate: number,
  dataBytes?: number,
): Buffer {
  const rate = Math.max(1, Math.round(sampleRate));
  const frameBytes = channels * word.bytes;
  const riffBytes =
    dataBytes === undefined ? UNKNOWN_LENGTH : HEADER_BYTES - 8 + dataBytes + (dataBytes % 2);
  if (Math.max(rate * frameBytes, riffBytes) > UNKNOWN_LENGTH || frameBytes > 0xff_ff) {
    fail("limit-exceeded", {
      message: "A WAV file holds at most 4 GiB in all, 4 GiB a second and 64 KiB a frame.",
      hint: "Write .npy instead.",
    });
  }
  const header = Buffer.alloc(HEADER_BYTES);
  header.write("RIFF");
  header.writeUInt32LE(riffBytes, 4);
  header.write("WAVEfmt ", 8);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(word.kind === "float" ? TAGS.float : TAGS.pcm, 20);
  header.writeUInt16LE(channels, 22);
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(rate * frameBytes, 28);
  header.writeUInt16LE(frameBytes, 32);
  header.writeUInt16LE(8 * word.bytes, 34);
  header.write("data", 36);
  header.writeUInt32LE(dataBytes ?? UNKNOWN_LENGTH, 40);
  return header;
}
