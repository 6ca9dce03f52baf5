import type { SourceLocation } from "../../support/location.js";

export const SAMPLE_FORMATS = ["text", "wav", "npy", "cs16", "cf32", "cs8", "cu8"] as const;
export type SampleFormat = (typeof SAMPLE_FORMATS)[number];

const EXTENSIONS: Readonly<Record<SampleFormat, RegExp>> = {
  text: /\.(txt|csv|tsv)$/i,
  wav: /\.wave?$/i,
  npy: /\.npy$/i,
  cs16: /\.(cs16|sc16|ci16)$/i,
  cf32: /\.(cf32|fc32|cfile)$/i,
  cs8: /\.(cs8|sc8|ci8)$/i,
  cu8: /\.cu8$/i,
};

export function formatByName(path: string): SampleFormat | undefined {
  return SAMPLE_FORMATS.find((format) => EXTENSIONS[format].test(path));
}

export interface Position {
  /** Such as "line 12" or "sample 4096". */
  readonly label: string;
  readonly location: SourceLocation | undefined;
}

/** Samples that can be read once, in chunks, whatever their number. */
export interface SampleSource {
  readonly name: string;
  /** Values side by side: a file's columns or channels. A complex value counts as one. */
  readonly channels: number;
  readonly complex: boolean;
  readonly sampleRate?: number | undefined;
  /**
   * `numbers` are real values, or stored integers if the user says raw. `floats` are the same,
   * but are never bit patterns. `stored` are stored integers whatever the user says.
   */
  readonly holds: "numbers" | "floats" | "stored";
  /** For PCM: the values are the file's integers divided by this. */
  readonly fullScale?: number | undefined;
  /** Whole frames, channel after channel, re before im. Each chunk is the reader's to keep or alter. */
  chunks(): Iterable<Float64Array>;
  /** The same numbers in decimal, to be read instead where a double might round them. */
  readonly numerals?: (() => Iterable<readonly string[]>) | undefined;
  /** From 0 to 1, or `undefined` for a pipe. */
  progress(): number | undefined;
  /** Where a value of the latest chunk came from. */
  position(index: number): Position;
  /** Needed only if the chunks are never read. */
  close(): void;
}

/** Values in a chunk, roughly: enough to hide the cost of a call, few enough to stay in cache. */
export const CHUNK_VALUES = 16_384;

export const IQ_WORDS = {
  cs16: { kind: "signed", bytes: 2, littleEndian: true },
  cf32: { kind: "float", bytes: 4, littleEndian: true },
  cs8: { kind: "signed", bytes: 1, littleEndian: true },
  /** Offset binary, as an RTL-SDR gives it: 128 is zero. */
  cu8: { kind: "unsigned", bytes: 1, littleEndian: true },
} as const;
