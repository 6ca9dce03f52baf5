import { times } from "../../support/lists.js";

// Local, because the engine folds these into the loop, and would load an import each time.
const [TAB, LINE_FEED, RETURN, SPACE, COMMA, SEMICOLON] = [9, 10, 13, 32, 44, 59];
const [PLUS, MINUS, POINT, ZERO, NINE, LOWER_E, CASE_BIT] = [43, 45, 46, 48, 57, 101, 32];
const POWERS_OF_TEN = Float64Array.from(times(23, (power) => Number(`1e${power}`)));

/** The numbers read from one block, each with its line. */
export interface ParsedValues {
  readonly values: Float64Array;
  readonly lines: Float64Array;
  count: number;
  /** The line that is being read. */
  line: number;
}

/**
 * The fast path: reads lines of `width` plain numbers straight from the bytes, from `start` on.
 * Returns the offset of the first line that is anything else, for the general reader to judge.
 */
export function readPlainLines(
  bytes: Buffer,
  start: number,
  width: number,
  decimalComma: boolean,
  parsed: ParsedValues,
): number {
  const { values, lines } = parsed;
  const [mark, separator] = decimalComma ? [COMMA, SEMICOLON] : [POINT, COMMA];
  let { count, line } = parsed;
  let text: string | undefined;
  let done = start;
  let i = start;
  let column = 0;
  while (i < bytes.length) {
    let byte = bytes[i] ?? 0;
    while (byte === SPACE || byte === TAB) byte = bytes[++i] ?? 0;
    const first = i;
    const negative = byte === MINUS;
    if (negative || byte === PLUS) byte = bytes[++i] ?? 0;
    const firstDigit = i;
    let value = 0;
    let places = 0;
    for (; byte >= ZERO && byte <= NINE; byte = bytes[++i] ?? 0) value = value * 10 + (byte - ZERO);
    if (i === firstDigit) break;
    if (byte === mark) {
      for (byte = bytes[++i] ?? 0; byte >= ZERO && byte <= NINE; byte = bytes[++i] ?? 0) {
        value = value * 10 + (byte - ZERO);
        places++;
      }
    }
    if ((byte | CASE_BIT) === LOWER_E) {
      byte = bytes[++i] ?? 0;
      const sign = byte === MINUS ? -1 : 1;
      if (byte === MINUS || byte === PLUS) byte = bytes[++i] ?? 0;
      if (byte < ZERO || byte > NINE) break;
      let exponent = 0;
      for (; byte >= ZERO && byte <= NINE; byte = bytes[++i] ?? 0)
        exponent = exponent * 10 + (byte - ZERO);
      places -= sign * exponent;
    }
    if (value <= Number.MAX_SAFE_INTEGER && places >= 0 && places < POWERS_OF_TEN.length) {
      // Both operands are exact, so the quotient is correctly rounded.
      if (places > 0) value /= POWERS_OF_TEN[places] ?? 1;
      if (negative) value = -value;
    } else {
      text ??= latin1Of(bytes, decimalComma);
      value = Number(text.slice(first, i));
    }
    values[count + column] = value;
    lines[count + column] = line;

    const end = i;
    while (byte === SPACE || byte === TAB) byte = bytes[++i] ?? 0;
    if (++column < width) {
      if (byte === separator) i++;
      else if (i === end) break;
      continue;
    }
    if (byte === RETURN) byte = bytes[++i] ?? 0;
    if (byte !== LINE_FEED) break;
    done = ++i;
    count += width;
    column = 0;
    line++;
  }
  parsed.count = count;
  parsed.line = line;
  return done;
}

/** A block is decoded once, however often the fast path is left and entered again. */
const decoded = new WeakMap<Buffer, string>();

function latin1Of(bytes: Buffer, decimalComma: boolean): string {
  const text =
    decoded.get(bytes) ??
    (decimalComma ? bytes.toString("latin1").replaceAll(",", ".") : bytes.toString("latin1"));
  decoded.set(bytes, text);
  return text;
}
