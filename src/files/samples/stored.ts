import { partType, typeName, type SampleType, type WordType } from "../../netlist/types.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { show } from "../../support/options.js";
import {
  boundsOf,
  DOUBLE_BITS,
  exactNumeral,
  numeralOfDouble,
  roundHalfEven,
  scaledNumeral,
} from "./exact.js";
import type { SampleSource } from "./source.js";

export interface StoredOptions {
  /** The source holds stored integers, not real values. */
  readonly raw?: boolean | undefined;
  /** The design's channels. If given, the source must have as many, or one that interleaves them. */
  readonly channels?: number | undefined;
}

/** How a source's values become stored integers. */
interface Conversion {
  readonly word: WordType;
  /** Multiplies a value into the number that the user means: a PCM word, or the value itself. */
  readonly gain: number;
  /** That number is the stored integer already, and must be whole. */
  readonly raw: boolean;
}

/** Stored integers, and the indices of the values that have none. */
type Converted<Stored> = readonly [stored: Stored, misfits: readonly number[]];

function checkLayout(source: SampleSource, type: SampleType, channels: number | undefined): void {
  const refuse = (message: string, hint: string): never => {
    source.close();
    return fail("sample-layout", { message: `${show(source.name)} ${message}`, hint });
  };
  const paired = type.kind === "complex" && !source.complex;
  if (source.complex && type.kind !== "complex") {
    refuse(
      `holds complex samples, but the input is ${typeName(type)}.`,
      "Use a complex input type, or a real file.",
    );
  }
  if (paired && source.channels % 2 !== 0) {
    refuse(
      `holds real samples, but the input is ${typeName(type)}.`,
      "Give re and im side by side, in two columns or channels.",
    );
  }
  const found = source.channels / (paired ? 2 : 1);
  if (channels !== undefined && found !== 1 && found !== channels) {
    refuse(
      `has ${found} channels, but the design has ${channels}.`,
      "Pick one with the option column, or give the design as many channels.",
    );
  }
}

/** Works in place, and leaves each misfit as it was. */
function toFixed(values: Float64Array, { word, gain, raw }: Conversion): Converted<Float64Array> {
  const [min = 0, max = 0] = boundsOf(word).map(Number);
  const factor = raw ? gain : gain * 2 ** word.fraction;
  const misfits = [];
  for (let i = 0; i < values.length; i++) {
    const scaled = (values[i] ?? 0) * factor;
    const whole = Math.floor(scaled) === scaled;
    const nearest = whole ? scaled + 0 : roundHalfEven(scaled);
    if (nearest >= min && nearest <= max && (whole || !raw)) values[i] = nearest;
    else misfits.push(i);
  }
  return [values, misfits];
}

function toFloat32(values: Float64Array): Converted<Float64Array> {
  const floats = new Float32Array(values);
  const misfits = [];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(floats[i]) && Number.isFinite(values[i])) misfits.push(i);
  }
  return [new Float64Array(new Uint32Array(floats.buffer)), misfits];
}

function toWide(numerals: readonly string[], { word, gain, raw }: Conversion): Converted<bigint[]> {
  const [min, max] = boundsOf(word);
  const shift = Math.log2(gain) + (raw ? 0 : word.fraction);
  const misfits: number[] = [];
  const stored = numerals.map((numeral, i) => {
    const { value = 0n, exact } = scaledNumeral(numeral, shift) ?? {};
    if (exact === undefined || value < min || value > max || (raw && !exact)) misfits.push(i);
    return value;
  });
  return [stored, misfits];
}

function cure({ word, raw }: Conversion, shown: string): string {
  if (word.kind === "float32" && !raw) return "Scale the samples down.";
  const [min, max] = boundsOf(word).map((bound) => exactNumeral(bound, raw ? 0 : word.fraction));
  const range = `${raw ? "A stored integer is a whole number" : "The type runs"} from ${min ?? ""} to ${max ?? ""}.`;
  if (raw) return `${range} If the samples are real values, leave out raw.`;
  const maybeRaw = word.fraction > 0 && /^-?\d+$/.test(shown) && shown !== "1";
  return `${range} Scale the samples or widen the type${maybeRaw ? ", or say raw if they are stored integers" : ""}.`;
}

/** Yields until a value does not fit, and then reads on only to count the others. */
function* checked<Values extends ArrayLike<number | string>, Stored extends ArrayLike<unknown>>(
  source: SampleSource,
  chunks: Iterable<Values>,
  conversion: Conversion,
  convert: (values: Values, conversion: Conversion) => Converted<Stored>,
): Generator<Stored> {
  let first;
  let [count, total] = [0, 0];
  for (const values of chunks) {
    const [stored, misfits] = convert(values, conversion);
    if (first === undefined && misfits.length > 0) {
      const index = at(misfits, 0);
      const value = at<number | string>(values, index);
      const shown = conversion.gain === 1 ? String(value) : String(Number(value) * conversion.gain);
      first = {
        shown: shown.length > 40 ? `${shown.slice(0, 40)}…` : shown,
        ...source.position(index),
      };
    }
    count += misfits.length;
    total += values.length;
    if (first === undefined && stored.length > 0) yield stored;
  }
  if (first === undefined) return;
  fail("sample-does-not-fit", {
    location: first.location,
    message: `${count} of the ${total} values in ${show(source.name)} ${count === 1 ? "does" : "do"} not fit ${typeName(conversion.word)}; the first is ${first.shown}, at ${first.label}.`,
    hint: cure(conversion, first.shown),
  });
}

function* numeralChunks(source: SampleSource): Generator<string[]> {
  for (const values of source.chunks()) yield Array.from(values, numeralOfDouble);
}

/**
 * A source's samples as stored integers of `type`: bigints if it is wider than 53 bits, and bit
 * patterns for float32. Real values are rounded to nearest, ties to even. An integer type takes
 * PCM as its integers, since every fraction of full scale would round to -1, 0 or 1.
 */
export function storedChunks(
  source: SampleSource,
  type: SampleType,
  options: StoredOptions = {},
): Iterable<Float64Array | bigint[]> {
  checkLayout(source, type, options.channels);
  const word = partType(type);
  const floating = word.kind === "float32";
  const values = floating && (source.holds === "floats" || source.fullScale !== undefined);
  const raw = source.holds === "stored" || (options.raw === true && !values);
  const integers = raw || (!floating && word.fraction <= 0);
  const conversion = { word, raw, gain: integers ? (source.fullScale ?? 1) : 1 };
  if (word.width > DOUBLE_BITS) {
    return checked(source, source.numerals?.() ?? numeralChunks(source), conversion, toWide);
  }
  return checked(source, source.chunks(), conversion, floating && !raw ? toFloat32 : toFixed);
}
