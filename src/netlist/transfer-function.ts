/** One factor of a transfer function, as polynomials in z^-1. A FIR has no denominator. */
export interface Section {
  readonly numerator: readonly number[];
  /** The imaginary parts of a complex numerator. */
  readonly imaginary?: readonly number[];
  readonly denominator?: readonly number[];
}

/** The product of its sections. */
export type TransferFunction = readonly Section[];

/** A span of frequencies in cycles per sample, from 0 to 0.5. */
export interface Band {
  /** The lower edge. */
  readonly from: number;
  /** The upper edge. */
  readonly to: number;
}

/** What a filter's magnitude response must meet. */
export interface Specification {
  /** The nominal passband gain, as a ratio. Both figures below are relative to it. */
  readonly gain: number;
  /** Where the gain must stay within `ripple`. */
  readonly passbands: readonly Band[];
  /** Where the gain must stay below `attenuation`. */
  readonly stopbands: readonly Band[];
  /** The width in decibels of the corridor around `gain` that the passbands must stay in. */
  readonly ripple: number;
  /** How many decibels below `gain` the stopbands must stay. */
  readonly attenuation: number;
}
