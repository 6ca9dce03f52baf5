import type { Net } from "../../netlist/cells.js";
import { isNarrow } from "../numeric.js";

/** A stored integer, or `undefined` if it is unknown. */
export type Value = bigint | undefined;

export function toValue(number: number): Value {
  return Number.isNaN(number) ? undefined : BigInt(number);
}

export function differ(a: number, b: number): boolean {
  return a !== b && !(Number.isNaN(a) && Number.isNaN(b));
}

/** A row of words that start unknown. Those that a double can hold are kept as doubles. */
export class Values {
  /** NaN stands for unknown. */
  readonly numbers: Float64Array;
  private readonly wide: Value[];

  constructor(count: number) {
    this.numbers = new Float64Array(count).fill(NaN);
    this.wide = new Array<Value>(count);
  }

  read(index: number, narrow: boolean): Value {
    return narrow ? toValue(this.numbers[index] ?? NaN) : this.wide[index];
  }

  /** Returns whether that changed the word. */
  write(index: number, narrow: boolean, value: Value): boolean {
    if (narrow) return this.writeNumber(index, Number(value));
    const changed = this.wide[index] !== value;
    this.wide[index] = value;
    return changed;
  }

  writeNumber(index: number, value: number): boolean {
    const changed = differ(this.numbers[index] ?? NaN, value);
    this.numbers[index] = value;
    return changed;
  }

  forget(): void {
    this.numbers.fill(NaN);
    this.wide.fill(undefined);
  }

  reader(net: Net): () => Value {
    const narrow = isNarrow(net);
    return () => this.read(net.id, narrow);
  }
}
