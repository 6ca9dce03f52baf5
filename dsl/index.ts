// Everything here is promised: a program that uses it keeps working in every later release.

// Types, designs and stages.
export { complex, float32, sfix, sint, ufix, uint } from "./types.js";
export type {
  ComplexType,
  FixedType,
  FloatType,
  SampleType,
  WordType,
} from "../src/netlist/types.js";
export { design, type Design, type DesignOptions } from "./streams/design.js";
export { stage } from "./streams/define.js";
export { parallel } from "./streams/parallel.js";
export type { Stage } from "./streams/stage.js";
export type { Stream } from "./streams/stream.js";

// Filters.
export { biquads, type BiquadOptions } from "./filters/biquads/biquads.js";
export { cic, type CicOptions } from "./filters/cic.js";
export { delay } from "./filters/delay.js";
export { fir } from "./filters/fir/fir.js";
export { type FirOptions } from "./filters/fir/options.js";
export {
  auto,
  direct,
  systolic,
  transposed,
  type Architecture,
} from "./filters/fir/architectures.js";
export { gain } from "./filters/gain.js";
export { mixer, oscillator, type OscillatorOptions } from "./filters/oscillator.js";
export { requantize } from "./filters/requantize.js";
export type { Overflow, Rounding } from "./rounding.js";

// Coefficients.
export type { CoefficientFile, CoefficientOptions } from "../src/files/coefficients/file.js";
export { readCoefficients } from "../src/files/coefficients/read.js";
export { writeCoefficients } from "../src/files/coefficients/write.js";
export { bandpass, bandstop, highpass, lowpass } from "../src/response/design/bands.js";
export { cicCompensator } from "../src/response/design/compensator.js";
export type { FirDesign, IirDesign } from "../src/response/design/design.js";
export { highShelf, lowShelf, peaking } from "../src/response/design/equalizer.js";
export { halfband, hilbert } from "../src/response/design/halfband.js";
export { butterworth, chebyshev1, chebyshev2 } from "../src/response/design/iir.js";
export { rootRaisedCosine } from "../src/response/design/pulse.js";
export { remez } from "../src/response/design/remez.js";

// Circuits.
export { circuit, type Circuit } from "./circuit.js";
export { pipelined } from "./pipelined.js";
export type { Scope } from "./scope.js";
export type { Signal, Wire } from "./signal.js";

// Intel's cores, and the guide's composites.
export { complexMultiplier, type ComplexMultiplierParameters } from "./cores/complex-multiplier.js";
export { complexMultiply18x19, complexMultiplyFloat } from "./cores/composites/complex-multiply.js";
export { dotProduct } from "./cores/composites/dot-product.js";
export { lpmDivide, type LpmDivideParameters } from "./cores/lpm-divide.js";
export { lpmMult, type LpmMultParameters } from "./cores/lpm-mult.js";
export { multiplyAdder } from "./cores/multiply-adder/multiply-adder.js";
export type { MultiplyAdderParameters } from "./cores/multiply-adder/parameters.js";
export type { NativeFixedParameters } from "./cores/native-fixed-parameters.js";
export { nativeFixedDsp } from "./cores/native-fixed.js";
export { nativeFloatDsp, type NativeFloatParameters } from "./cores/native-float.js";

// What can be done with a design.
export { elaborate } from "../src/elaborate.js";
export { estimate, type Estimate } from "../src/estimate/estimate.js";
export { emitHdl } from "../src/hdl/emit.js";
export { DesignError, type Diagnostic } from "../src/support/diagnostics/diagnostic.js";
export type { Exploration } from "./explore/exploration.js";
export type { Netlist } from "../src/netlist/netlist.js";
export { netlistText } from "../src/netlist/text.js";
export { Simulator, type ClockOptions, type SimulatorOptions } from "../src/sim/event/simulator.js";
export { simulate, type SimulateOptions } from "../src/sim/simulate.js";
export { verify } from "../src/verify/verify.js";
export { explore } from "./explore/explore.js";
