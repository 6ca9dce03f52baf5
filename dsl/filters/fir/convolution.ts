import type { PartialSum, Symmetry } from "../../../src/pack/generated/layout.js";
import type { Scope } from "../../scope.js";
import type { Architecture } from "./architectures.js";
import type { OperandSource } from "./operands.js";
import type { TapSource } from "./tap-source.js";

/** What every cascade of one real convolution has in common. */
export interface Convolution {
  readonly m: Scope;
  readonly architecture: Exclude<Architecture["architecture"], "auto">;
  readonly operands: OperandSource;
  readonly tapSource: TapSource;
  /** Whether it takes the samples' real (0) or imaginary (1) words. */
  readonly part: number;
  readonly cascadeLimit: number | undefined;
  /** Gives each cascade a name of its own. */
  readonly nextName: () => string;
}

/** One tile of each of a convolution's products. */
export interface TiledConvolution extends Convolution, PartialSum {
  readonly fold: Symmetry;
}
