import { fixedBlock } from "../../src/pack/generated/site.js";
import { fixedConfig } from "../../src/stratix10/fixed/config.js";
import { CONTROLS, modeHas, operandsOf } from "../../src/stratix10/fixed/modes.js";
import {
  fixedInputTypes,
  type FixedInput,
  type FixedOutput,
} from "../../src/stratix10/fixed/pins.js";
import { mapValues } from "../../src/support/lists.js";
import { circuit, type Circuit } from "../circuit.js";
import type { Ports, Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { nativeBlock } from "./native-blocks.js";
import { readFixedParameters, type NativeFixedParameters } from "./native-fixed-parameters.js";
import {
  controlPorts,
  snapshot,
  type ControlPorts,
  type UncheckedParameters,
} from "./native-parameters.js";

type Inputs = ControlPorts & Record<FixedInput, Signal>;
type Outputs = Record<FixedOutput, Signal>;

/** Of these ports, a block has the ones that its mode and parameters give it. */
export type NativeFixedDsp = Circuit<Inputs, Outputs>;

function build(m: Scope, given: unknown): Ports<Inputs, Outputs> {
  const { parameters, sides, hasScanout } = readFixedParameters(given);
  const config = fixedConfig(parameters);
  const chains = modeHas(config, "chain adder");
  const wanted = new Set<string | undefined>([
    ...sides.flatMap((side) => operandsOf(config, side)).map(({ pin }) => pin),
    ...CONTROLS.filter((control) => modeHas(config, control)),
    ...(chains ? ["chainin", "chainout"] : []),
    "resulta",
    sides.includes("b") && modeHas(config, "second result") ? "resultb" : undefined,
    hasScanout ? "scanout" : undefined,
  ]);
  const { ports, pins } = controlPorts(m);
  const data = mapValues(fixedInputTypes(config), (type, name) =>
    wanted.has(name) ? m.input(type) : undefined,
  );
  const results = nativeBlock(m, fixedBlock, parameters, { ...pins, ...data });
  return {
    inputs: { ...ports, ...data } as Inputs,
    outputs: mapValues(results, (port, name) => (wanted.has(name) ? port : undefined)) as Outputs,
  };
}

/** One DSP block in a fixed-point mode, with the parameters and ports of Intel's `fourteennm_mac`. */
export function nativeFixedDsp<Given extends object>(
  parameters: UncheckedParameters<Given>,
): NativeFixedDsp;
export function nativeFixedDsp(parameters: NativeFixedParameters): NativeFixedDsp;
export function nativeFixedDsp(parameters: unknown): NativeFixedDsp {
  const given = snapshot(parameters);
  return circuit("native_fixed_dsp", (m) => build(m, given), { idleInputs: true });
}
