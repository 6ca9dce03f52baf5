import { EXACT_BELOW, WIDE } from "../formula.js";

/** A stored integer, or `undefined` if it is unknown. */
export type Value = bigint | undefined;

/** A row of words that start unknown. Each is a double for as long as a double can hold it. */
export class Values {
  /** NaN stands for unknown, and `WIDE` for a word in `wide`. */
  readonly numbers: Float64Array;
  private readonly wide: Value[];

  constructor(count: number) {
    this.numbers = new Float64Array(count).fill(NaN);
    this.wide = new Array<Value>(count);
  }

  read(index: number): Value {
    const number = this.numbers[index] ?? NaN;
    if (number === WIDE) return this.wide[index];
    return Number.isNaN(number) ? undefined : BigInt(number);
  }

  /** Returns whether that changed the word. */
  write(index: number, value: Value): boolean {
    const number = Number(value);
    if (!(Math.abs(number) >= EXACT_BELOW)) return this.writeNumber(index, number);
    const changed = this.numbers[index] !== WIDE || this.wide[index] !== value;
    this.numbers[index] = WIDE;
    this.wide[index] = value;
    return changed;
  }

  writeNumber(index: number, value: number): boolean {
    const old = this.numbers[index] ?? NaN;
    this.numbers[index] = value;
    return old !== value && !(Number.isNaN(old) && Number.isNaN(value));
  }

  /** Returns whether that changed the word. */
  copy(index: number, source: Values, from: number): boolean {
    const number = source.numbers[from] ?? NaN;
    return number === WIDE ? this.write(index, source.wide[from]) : this.writeNumber(index, number);
  }
}
