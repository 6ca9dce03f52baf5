import type { FloatType, WordType } from "../../src/netlist/types.js";
import { floatBlock } from "../../src/pack/generated/site.js";
import {
  FLOAT_INPUT_TYPES,
  FLOAT_MODES,
  FLOAT_REGISTERS,
  floatConfig,
  type FloatConfig,
  type FloatInput,
} from "../../src/stratix10/float/config.js";
import { CHAINING_MODES, pathsOf } from "../../src/stratix10/float/modes.js";
import { CLEAR_TYPES } from "../../src/stratix10/registers.js";
import { mapValues } from "../../src/support/lists.js";
import { checkChoice } from "../../src/support/options.js";
import { circuit, type Circuit } from "../circuit.js";
import type { Ports, Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { nativeBlock, type FloatBlockOutputs } from "./native-blocks.js";
import {
  choice,
  controlPorts,
  flag,
  readersFor,
  readStated,
  selector,
  snapshot,
  type ControlPorts,
  type UncheckedParameters,
  type VendorParameters,
} from "./native-parameters.js";

/** The parameters of the Native Floating Point DSP core, or of `fourteennm_fp_mac`. */
export type NativeFloatParameters = VendorParameters<FloatConfig>;

type Inputs = ControlPorts &
  Record<Exclude<FloatInput, "accumulate">, Signal<FloatType>> & { accumulate: Signal };

/** Of these inputs, a block has the ones that its mode gives it. */
export type NativeFloatDsp = Circuit<Inputs, FloatBlockOutputs>;

const READERS = {
  operation_mode: choice(FLOAT_MODES),
  clear_type: choice(CLEAR_TYPES),
  ...readersFor(["use_chainin", "adder_subtract"], flag),
  ...readersFor(FLOAT_REGISTERS, selector),
};

function build(m: Scope, given: unknown): Ports<Inputs, FloatBlockOutputs> {
  const stated = readStated("nativeFloatDsp", given, READERS);
  // The IP and the primitive have different default modes, so there is none to fall back on.
  const mode = checkChoice("operation_mode", stated.operation_mode, FLOAT_MODES);
  const parameters = { ...stated, operation_mode: mode };
  const paths = pathsOf(floatConfig(parameters));
  const isPort = (name: string): boolean =>
    name in paths || (name === "chainin" && CHAINING_MODES.includes(mode));
  const { ports, pins } = controlPorts(m);
  const data = mapValues<WordType, Signal<WordType>>(FLOAT_INPUT_TYPES, (type, name) =>
    isPort(name) ? m.input(type) : undefined,
  );
  return {
    inputs: { ...ports, ...data } as Inputs,
    outputs: nativeBlock(m, floatBlock, parameters, { ...pins, ...data }) as FloatBlockOutputs,
  };
}

/** One DSP block in a binary32 mode, with the parameters and ports of Intel's `fourteennm_fp_mac`. */
export function nativeFloatDsp<Given extends object>(
  parameters: UncheckedParameters<Given>,
): NativeFloatDsp;
export function nativeFloatDsp(parameters: NativeFloatParameters): NativeFloatDsp;
export function nativeFloatDsp(parameters: unknown): NativeFloatDsp {
  const given = snapshot(parameters);
  return circuit("native_float_dsp", (m) => build(m, given), { idleInputs: true });
}
