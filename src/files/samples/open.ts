import { LIMITS } from "../../support/limits.js";
import { checkChoice, checkInteger } from "../../support/options.js";
import { startOf, unsupported } from "../faults.js";
import { isNpy, npyHeader } from "../npy.js";
import { DECIMAL_MARKS } from "../text/dialect.js";
import { binarySource, type BinaryLayout } from "./binary.js";
import { Input } from "./input.js";
import { isSigmf, readSigmf } from "./sigmf.js";
import {
  formatByName,
  IQ_WORDS,
  SAMPLE_FORMATS,
  type SampleFormat,
  type SampleSource,
} from "./source.js";
import type { TextOptions } from "./text-shape.js";
import { textSource } from "./text.js";
import { isWav, readWavHeader } from "./wav.js";

export interface SampleOptions extends TextOptions {
  /** Needed only for raw I/Q under a name that does not show it. */
  readonly format?: SampleFormat | undefined;
  /** PCM comes as its integers, not as fractions of full scale. */
  readonly raw?: boolean | undefined;
}

const HEAD_BYTES = 65_536;

function readNpyHeader(input: Input): BinaryLayout {
  const header = npyHeader(input.peek(HEAD_BYTES), input.name);
  if (header.columnMajor && input.left() === undefined) {
    unsupported(
      startOf(input.name),
      "The array is stored column by column, and cannot come through a pipe.",
      "Name its file, or save numpy.ascontiguousarray(samples) instead.",
    );
  }
  input.take(header.dataOffset);
  return { ...header, channels: header.columns };
}

/** Raw I/Q has no signature, so only its name tells it. */
function detect(path: string, head: Buffer): SampleFormat {
  if (isWav(head)) return "wav";
  return isNpy(head) ? "npy" : (formatByName(path) ?? "text");
}

/** Opens a sample file, or standard input for "-", and reads its header. */
export function openSamples(path: string, options: SampleOptions = {}): SampleSource {
  if (options.format !== undefined)
    checkChoice("The sample format", options.format, SAMPLE_FORMATS);
  if (options.decimal !== undefined) checkChoice("decimal", options.decimal, DECIMAL_MARKS);
  if (options.width !== undefined) checkInteger("The width", options.width, 1, LIMITS.width);
  const sigmf = options.format === undefined && isSigmf(path) ? readSigmf(path) : undefined;
  const input = new Input(sigmf?.data ?? path);
  try {
    if (sigmf) return binarySource(input, sigmf.layout, options);
    const format = options.format ?? detect(path, input.peek(HEAD_BYTES));
    if (format === "text") return textSource(input, options);
    if (format === "wav") return binarySource(input, readWavHeader(input), options);
    if (format === "npy") return binarySource(input, readNpyHeader(input), options);
    const word = IQ_WORDS[format];
    const pcmBits = word.kind === "float" ? undefined : 8 * word.bytes;
    return binarySource(input, { word, channels: 1, complex: true, pcmBits }, options);
  } catch (error) {
    input.close();
    throw error;
  }
}
