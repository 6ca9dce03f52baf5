import { partCount, partType, type SampleType, type WordType } from "../../netlist/types.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { at } from "../../support/invariant.js";
import { viewOf, type WordFormat } from "../words.js";
import { exactNumeral, roundHalfEven } from "./exact.js";
import { IQ_WORDS, type SampleFormat } from "./source.js";

type Stored = Float64Array | readonly bigint[];

const FLOAT32_BITS = 24;
const WORD_BYTES = { wav: [2, 3, 4], npy: [2, 4, 8] };

/** The narrowest word of the format that keeps every value of the type, or else its best. */
export function wordFor(
  format: Exclude<SampleFormat, "text">,
  type: SampleType,
  raw: boolean,
): WordFormat {
  if (format !== "wav" && format !== "npy") return IQ_WORDS[format];
  const { kind, signed, width, fraction } = partType(type);
  const word = (kind: WordFormat["kind"], bytes: number): WordFormat => ({
    kind,
    bytes,
    littleEndian: true,
  });
  if (kind === "float32") return word("float", 4);
  const integers = raw || fraction <= 0;
  const bits = width + (signed ? 0 : 1);
  const fitting = (needed: number): number | undefined =>
    WORD_BYTES[format].find((bytes) => 8 * bytes >= needed);
  const integerBytes = fitting(bits - (raw ? 0 : fraction));
  if (format === "npy") {
    // NumPy has no complex integers.
    if (!integers || type.kind === "complex") return word("float", 8);
    return word(signed || integerBytes !== undefined ? "signed" : "unsigned", integerBytes ?? 8);
  }
  if (integers) return word("signed", integerBytes ?? 4);
  const pcmBytes = bits <= fraction + 1 ? fitting(fraction + 1) : undefined;
  return pcmBytes ? word("signed", pcmBytes) : word("float", width <= FLOAT32_BITS ? 4 : 8);
}

function valuesOf(stored: Stored, type: WordType, factor: number): Float64Array {
  const values =
    stored instanceof Float64Array ? stored.slice() : Float64Array.from(stored, Number);
  if (type.kind === "float32") values.set(new Float32Array(new Uint32Array(values).buffer));
  if (factor !== 1) for (let i = 0; i < values.length; i++) values[i] = (values[i] ?? 0) * factor;
  return values;
}

/** Each `put` fills `view`, and returns the index of the first value that its words cannot hold. */
function putLongs(
  view: DataView,
  stored: Stored,
  shift: number,
  signed: boolean,
): number | undefined {
  for (let i = 0; i < stored.length; i++) {
    const word = stored[i] ?? 0;
    if (typeof word === "number" && shift === 0) {
      // Making a bigint of each word would take longer than simulating it.
      view.setUint32(8 * i, word, true);
      view.setInt32(8 * i + 4, Math.floor(word / 2 ** 32), true);
      continue;
    }
    const value = BigInt(word) << BigInt(shift);
    if (value !== (signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) return i;
    view.setBigInt64(8 * i, value, true);
  }
  return undefined;
}

function putIntegers(
  view: DataView,
  values: Float64Array,
  { bytes, kind }: WordFormat,
): number | undefined {
  const limit = 2 ** (8 * bytes - 1);
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? 0;
    if (!(value >= -limit && value < limit)) return i;
    const word = Math.floor(value) === value ? value : Math.min(roundHalfEven(value), limit - 1);
    if (bytes === 1) view.setInt8(i, kind === "unsigned" ? word + limit : word);
    else view.setInt16(i * bytes + bytes - 2, word >> (8 * bytes - 16), true);
    if (bytes > 2) view.setInt16(i * bytes, word, true);
  }
  return undefined;
}

/** `exactly` holds the values that may not be rounded at all. */
function putFloats(
  view: DataView,
  values: Float64Array,
  bytes: number,
  exactly: Stored | undefined,
): number | undefined {
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? 0;
    const held = bytes === 4 ? Math.fround(value) : value;
    if (held !== value && (exactly !== undefined || Math.abs(held) === Infinity)) return i;
    const original = exactly?.[i];
    if (
      typeof original === "bigint" &&
      !(Number.isFinite(value) && BigInt(Number(original)) === original)
    )
      return i;
    if (bytes === 4) view.setFloat32(4 * i, value, true);
    else view.setFloat64(8 * i, value, true);
  }
  return undefined;
}

/** Integers are kept exactly, and fractions to the nearest. `first` counts the words before. */
export function encodeWords(
  stored: Stored,
  type: SampleType,
  raw: boolean,
  word: WordFormat,
  first: number,
): Buffer {
  const part = partType(type);
  const fraction = raw ? 0 : part.fraction;
  const integers = part.kind === "fixed" && fraction <= 0;
  const fullScale = word.kind === "float" || integers ? 1 : 2 ** (8 * word.bytes - 1);
  const bytes = Buffer.allocUnsafe(stored.length * word.bytes);
  const view = viewOf(bytes);
  const values = valuesOf(stored, part, fullScale * 2 ** -fraction);
  const misfit =
    word.kind === "float"
      ? putFloats(view, values, word.bytes, integers ? stored : undefined)
      : word.bytes === 8
        ? putLongs(view, stored, -fraction, word.kind === "signed")
        : putIntegers(view, values, word);
  if (misfit === undefined) return bytes;
  const value =
    part.kind === "fixed"
      ? exactNumeral(BigInt(at<number | bigint>(stored, misfit)), fraction)
      : at(values, misfit) / fullScale;
  const words =
    word.kind === "float" ? "floats" : integers ? "integers" : "fractions of full scale";
  return fail("sample-does-not-fit", {
    message: `Output sample ${Math.floor((first + misfit) / partCount(type))} is ${value}, which the file's ${8 * word.bytes}-bit ${words} cannot hold.`,
    hint: "Requantize the design's output, or write text, which holds any value.",
  });
}
