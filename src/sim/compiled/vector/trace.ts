/**
 * What a net does over one run. Most nets need no column of their own: they are constant, or they
 * are another net's column seen a cycle earlier, or a weighted sum of columns that is worked
 * out only when something needs it, in a single pass.
 *
 *   cycle      0   1   2   3
 *   x          5   6   7   8    Stored: a column in the heap
 *   x.reg()    4   5   6   7    the same column, read one word earlier, after the register's state
 *   3 * x     15  18  21  24    Scaled: nothing is computed yet
 */

export interface Buffer {
  /** The word at which a new column starts. */
  readonly start: number;
  /** The lowest word that holds something. */
  front: number;
  users: number;
}

export const enum Form {
  Constant,
  Stored,
  /** `weight` times `a`. */
  Scaled,
  /** `a` plus `weight` times `b`. */
  Sum,
  /** `weight` on the first cycle, and then `a` a cycle late. */
  Delayed,
}

export class Trace {
  form = Form.Constant;
  /** The constant, or as the form says. */
  weight = 0.5;
  /** Where cycle 0 is stored, in words. */
  address = 0;
  buffer: Buffer | undefined = undefined;
  /** At least this many cycles of a stored trace equal the first. */
  steady = 1;
  a: Trace = this;
  b: Trace = this;
  terms = 1;
  delay = 0;
  /** The sum of the terms' largest magnitudes. */
  bound = 0.5;
  /** The readers that still need it on this run. */
  waiting = 0;

  constructor(
    /** Its net's place in `Traces.constants`. */
    readonly id: number,
    readonly readers: number,
    readonly magnitude: number,
    /** Its values fit 16-bit lanes. */
    readonly isShort = false,
  ) {}

  get isConstant(): boolean {
    return this.form === Form.Constant;
  }
}
