import type { Specification } from "../../netlist/transfer-function.js";
import { callSite, withSourceLocation } from "../../support/location.js";

/** What a design learns from the stream that it is placed in. */
export interface IirContext {
  /** The rate in hertz that the coefficients run at, if the stream knows it. */
  readonly sampleRate?: number | undefined;
}

/** What a FIR design learns from the filter that it is placed in. */
export interface FirContext extends IirContext {
  /** How the filter will round its taps. */
  readonly quantize?: (values: readonly number[]) => readonly number[];
}

/** A FIR design, once its stream is known. */
export interface ResolvedFir {
  /** The taps before any rounding. */
  readonly values: readonly number[];
  /** What the rounded taps must still meet. */
  readonly specification?: Specification;
}

/** An IIR design, once its stream is known. */
export interface ResolvedIir {
  /** Rows of `[b0, b1, b2, 1, a1, a2]`, as in SciPy's second-order sections. */
  readonly sections: readonly (readonly number[])[];
}

/** Defers `recipe` until the stream is known. Its faults point at the line that is running now. */
function deferred<Context, Result>(
  recipe: (context: Context) => Result,
): (context: Context) => Result {
  const location = callSite();
  return (context) => withSourceLocation(location, () => recipe(context));
}

/** FIR coefficients that may still depend on the stream they are placed in. */
export class FirDesign implements Iterable<number> {
  readonly #recipe: (context: FirContext) => ResolvedFir;
  #alone: readonly number[] | undefined;

  /** @internal */
  constructor(recipe: (context: FirContext) => ResolvedFir) {
    this.#recipe = deferred(recipe);
  }

  /** The taps for a stream, with the specification that they must meet, if any. */
  resolve(context: FirContext = {}): ResolvedFir {
    const resolved = this.#recipe(context);
    return { ...resolved, values: Object.freeze(resolved.values) };
  }

  /** The taps, where they need nothing from a stream. */
  get values(): readonly number[] {
    return (this.#alone ??= this.resolve().values);
  }

  /** Goes through `values`. */
  [Symbol.iterator](): Iterator<number> {
    return this.values[Symbol.iterator]();
  }
}

/** Second-order sections that may still depend on the stream they are placed in. */
export class IirDesign {
  readonly #recipe: (context: IirContext) => ResolvedIir;

  /** @internal */
  constructor(recipe: (context: IirContext) => ResolvedIir) {
    this.#recipe = deferred(recipe);
  }

  /** The sections for a stream. */
  resolve(context: IirContext = {}): ResolvedIir {
    return this.#recipe(context);
  }

  /** The sections, where they need nothing from a stream. */
  get sections(): ResolvedIir["sections"] {
    return this.resolve().sections;
  }
}
