import { LIMITS } from "../../support/limits.js";
import { times } from "../../support/lists.js";
import { malformed, startOf, unsupported } from "../faults.js";
import { columnIndex } from "../text/columns.js";
import { unpackWords, viewOf, type WordFormat } from "../words.js";
import type { Input } from "./input.js";
import { CHUNK_VALUES, type SampleSource } from "./source.js";

/** Frames of words that follow a header, or make up a whole file. */
export interface BinaryLayout {
  readonly word: WordFormat;
  readonly channels: number;
  readonly complex: boolean;
  readonly sampleRate?: number;
  /** For PCM: the bits that count, at the top of each word. */
  readonly pcmBits?: number | undefined;
  /** Absent if the data runs to the end of the input. */
  readonly dataBytes?: number | undefined;
  /** All of one channel comes before all of the next. */
  readonly columnMajor?: boolean;
}

function cutShort(input: Input): never {
  return malformed(
    startOf(input.name),
    "The file ends before its last sample does.",
    "Copy or record it again, and check its format.",
  );
}

function* framesOf(
  input: Input,
  frameBytes: number,
  dataBytes: number | undefined,
  chunkBytes: number,
): Generator<Buffer> {
  try {
    for (let left = dataBytes ?? Infinity; left > 0; left -= chunkBytes) {
      const wanted = Math.min(left, chunkBytes);
      const bytes = input.take(wanted);
      if (bytes.length % frameBytes !== 0 || (bytes.length < wanted && left < Infinity))
        cutShort(input);
      if (bytes.length === 0) return;
      yield bytes;
    }
  } finally {
    input.close();
  }
}

/** The frames of a file that has its channels one after another. */
function* interleaved(
  input: Input,
  channels: number,
  sampleBytes: number,
  dataBytes: number,
  chunkBytes: number,
): Generator<Buffer> {
  try {
    for (let done = 0; done < dataBytes; done += chunkBytes) {
      const frames = Buffer.allocUnsafe(Math.min(chunkBytes, dataBytes - done));
      for (let channel = 0; channel < channels; channel++) {
        const column = input.peekAt(
          (channel * dataBytes + done) / channels,
          frames.length / channels,
        );
        for (let from = 0; from < column.length; from += sampleBytes)
          column.copy(frames, from * channels + channel * sampleBytes, from, from + sampleBytes);
      }
      yield frames;
    }
  } finally {
    input.close();
  }
}

function oneChannel(
  frames: Buffer,
  channel: number,
  sampleBytes: number,
  frameBytes: number,
): Buffer {
  const samples = Buffer.allocUnsafe((frames.length / frameBytes) * sampleBytes);
  for (let to = 0, from = channel * sampleBytes; to < samples.length; from += frameBytes) {
    for (let i = 0; i < sampleBytes; i++) samples[to++] = frames[from + i] ?? 0;
  }
  return samples;
}

export function binarySource(
  input: Input,
  { word, channels: inFile, complex, sampleRate, pcmBits, dataBytes, columnMajor }: BinaryLayout,
  {
    raw,
    column,
  }: { readonly raw?: boolean | undefined; readonly column?: number | string | undefined },
): SampleSource {
  if (inFile < 1 || inFile > 2 * LIMITS.channels) {
    unsupported(
      startOf(input.name),
      `The file has ${inFile} channels.`,
      "Store time down the rows, and one channel in each column.",
    );
  }
  const parts = complex ? 2 : 1;
  const frameBytes = inFile * parts * word.bytes;
  const left = input.left();
  if (left !== undefined && (left < (dataBytes ?? 0) || (dataBytes ?? left) % frameBytes !== 0))
    cutShort(input);
  const picked = column === undefined ? undefined : columnIndex(column, [], inFile);
  const channels = picked === undefined ? inFile : 1;
  const fullScale = pcmBits === undefined ? undefined : 2 ** (pcmBits - 1);
  const half = 2 ** (8 * word.bytes - 1);
  const offset = word.kind === "unsigned" ? half : 0;
  let first = 0;

  function* words(): Generator<Buffer> {
    const chunkBytes = frameBytes * Math.ceil(CHUNK_VALUES / (inFile * parts));
    const all = columnMajor
      ? interleaved(input, inFile, parts * word.bytes, dataBytes ?? 0, chunkBytes)
      : framesOf(input, frameBytes, dataBytes, chunkBytes);
    for (const frames of all) {
      yield picked === undefined
        ? frames
        : oneChannel(frames, picked, parts * word.bytes, frameBytes);
      first += frames.length / frameBytes;
    }
  }

  function* numerals(): Generator<string[]> {
    for (const bytes of words()) {
      const view = viewOf(bytes);
      const read =
        word.kind === "signed" ? view.getBigInt64.bind(view) : view.getBigUint64.bind(view);
      yield times(bytes.length / 8, (i) => String(read(8 * i, word.littleEndian)));
    }
  }

  return {
    name: input.name,
    channels,
    complex,
    sampleRate,
    holds: word.kind === "float" ? "floats" : "numbers",
    fullScale: raw ? undefined : fullScale,
    *chunks() {
      for (const bytes of words()) {
        const values = unpackWords(bytes, word);
        if (fullScale !== undefined) rescale(values, offset, (raw ? fullScale : 1) / half);
        yield values;
      }
    },
    numerals: word.kind !== "float" && word.bytes === 8 ? numerals : undefined,
    progress: () => input.progress(),
    position(index) {
      const sample = Math.floor(index / parts);
      const channel = channels > 1 ? ` of channel ${sample % channels}` : "";
      return {
        label: `sample ${first + Math.floor(sample / channels)}${channel}`,
        location: undefined,
      };
    },
    close: () => {
      input.close();
    },
  };
}

function rescale(values: Float64Array, offset: number, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] = ((values[i] ?? 0) - offset) * factor;
}
