import type { DecimalMark } from "../text/dialect.js";

/** A coefficient from a file: real, or a complex pair. */
export type Tap = number | readonly [re: number, im: number];

/** What `readCoefficients` found in a file. `fir` and `biquads` take it as it is. */
export interface CoefficientFile {
  /** The file that was read. */
  readonly path: string;
  /** The name of the format that it was found to have. */
  readonly format: string;
  /** The taps as stored: not scaled and not trimmed. Empty for an IIR filter. */
  readonly banks: readonly (readonly Tap[])[];
  /** An IIR filter's rows of b0 b1 b2 a0 a1 a2, as in SciPy, with scale values folded in. */
  readonly sections?: readonly (readonly number[])[];
}

/** The taps or the sections of a coefficient file. */
export type CoefficientContents = Pick<CoefficientFile, "banks" | "sections">;

export const ENCODINGS = ["signed", "unsigned", "float32", "float64"] as const;
export const FEEDBACKS = ["subtracted", "added"] as const;
export const LAYOUTS = ["list", "rows", "columns", "complex", "sos"] as const;

/** What a file may leave open. */
export interface CoefficientOptions {
  /** The base of the file's words. */
  readonly radix?: 2 | 8 | 10 | 16 | undefined;
  /** Bits in a word, which places its sign. */
  readonly width?: number | undefined;
  /** What a word's bits mean. The default is two's complement. */
  readonly encoding?: (typeof ENCODINGS)[number] | undefined;
  /** The one column to read, by heading or counted from 1; or the name of one of several arrays. */
  readonly column?: number | string | undefined;
  /** The file's decimal mark. */
  readonly decimal?: DecimalMark | undefined;
  /** One list, a bank in each row or in each column, pairs of re and im, or IIR sections. */
  readonly layout?: (typeof LAYOUTS)[number] | undefined;
  /** The number of equally long banks that one list holds, end to end. */
  readonly banks?: number | undefined;
  /** How many rows of numbers to pass over at the top of a table, such as 1 for a count. */
  readonly skip?: number | undefined;
  /** For sections of b0 b1 b2 a1 a2: what the filter does with the products of a1 and a2. */
  readonly feedback?: (typeof FEEDBACKS)[number] | undefined;
  /** The name of a workbook's sheet. */
  readonly sheet?: string | undefined;
  /** In hertz, for a file that gives its filters by their frequencies. Other files ignore it. */
  readonly sampleRate?: number | undefined;
}
