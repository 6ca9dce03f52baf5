import { partCount, partType, typeName, type SampleType } from "../../netlist/types.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { checkChoice, show } from "../../support/options.js";
import { writeNpyHeader } from "../npy.js";
import { PendingFile } from "../pending-file.js";
import { encodeWords, wordFor } from "./binary-encoder.js";
import { formatByName, SAMPLE_FORMATS, type SampleFormat } from "./source.js";
import { encodeText, wordEncoder } from "./text-encoder.js";
import { writeWavHeader } from "./wav.js";

export interface SinkOptions {
  readonly type: SampleType;
  /** Write stored integers, not real values. */
  readonly raw?: boolean | undefined;
  readonly channels?: number | undefined;
  /** Of each channel, in hertz. Only WAV records it. */
  readonly sampleRate?: number | undefined;
  /** By default the path's extension decides, and any other name means text. */
  readonly format?: SampleFormat | undefined;
  /** Of a text file. In 2 and 16 it holds stored integers. */
  readonly radix?: 2 | 10 | 16 | undefined;
}

export interface SampleSink {
  /** Whether the reader of a pipe has gone, so that there is no point in writing more. */
  readonly readerLeft: boolean;
  /** Appends stored integers, channel after channel, re before im. */
  write(stored: Float64Array | readonly bigint[]): void;
  /** Gives the file its name. Until then, any earlier file of that name stays whole. */
  commit(): void;
  abort(): void;
}

interface Encoder {
  readonly encode: (stored: Float64Array | readonly bigint[], first: number) => Buffer;
  /** The header for so many words, or for a number not known yet. */
  readonly header?: (words?: number) => Buffer;
}

const DEFAULT_SAMPLE_RATE = 48_000;

function encoderFor(format: SampleFormat, options: SinkOptions): Encoder {
  const { type, raw = false, channels = 1, sampleRate = DEFAULT_SAMPLE_RATE } = options;
  const complex = type.kind === "complex";
  const { radix = 10 } = options;
  if (radix !== 10) {
    if (format === "text") return { encode: wordEncoder(partType(type), complex, radix) };
    fail("invalid-option", {
      message: `A ${format} file is not text, and has no radix.`,
      hint: "Leave the radix out, or write text.",
    });
  }
  if (format === "text") {
    return { encode: (stored, first) => encodeText(stored, partType(type), raw, complex, first) };
  }
  const word = wordFor(format, type, raw);
  const encode: Encoder["encode"] = (stored, first) => encodeWords(stored, type, raw, word, first);
  const frame = channels * partCount(type);
  if (format === "wav") {
    return {
      encode,
      header: (words) => writeWavHeader(word, frame, sampleRate, words && words * word.bytes),
    };
  }
  if (format === "npy") {
    const columns = channels > 1 ? [channels] : [];
    return {
      encode,
      header: (words = 0) => writeNpyHeader(word, complex, [words / frame, ...columns]),
    };
  }
  if (complex) return { encode };
  return fail("sample-layout", {
    message: `A ${format} file holds complex samples, but the output is ${typeName(type)}.`,
    hint: "Write text, .wav or .npy instead.",
  });
}

/** A sample file, or standard output for "-". After a fault it has aborted itself. */
export function createSampleSink(path: string, options: SinkOptions): SampleSink {
  const format = checkChoice(
    "The sample format",
    options.format ?? formatByName(path) ?? "text",
    SAMPLE_FORMATS,
  );
  const { encode, header } = encoderFor(format, options);
  const frame = (options.channels ?? 1) * partCount(options.type);
  const file = new PendingFile(path);
  let [words, bytes] = [0, 0];

  const guarded = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      file.abort();
      throw error;
    }
  };
  guarded(() => {
    if (format === "npy" && !file.seekable) {
      fail("unwritable-output", {
        message: `A .npy file begins with its length, so it cannot stream to ${show(path)}.`,
        hint: "Name a file, or write another format.",
      });
    }
    if (header) file.write(header());
  });

  return {
    get readerLeft() {
      return file.readerLeft;
    },
    write(stored) {
      guarded(() => {
        const data = encode(stored, words);
        file.write(data);
        words += stored.length;
        bytes += data.length;
      });
    },
    commit() {
      guarded(() => {
        if (header && words % frame !== 0) {
          fail("sample-layout", {
            message: `The output's ${words} values do not fill frames of ${frame}.`,
            hint: "Give every channel equally many input samples, or write text.",
          });
        }
        if (header && file.seekable) {
          // Every chunk of a WAV file has an even length.
          file.write(Buffer.alloc(bytes % 2));
          file.write(header(words), 0);
        }
        file.commit();
      });
    },
    abort: () => {
      file.abort();
    },
  };
}
