import type { Net, Pins } from "../src/netlist/cells.js";
import type { FloatType, WordType } from "../src/netlist/types.js";
import type { FixedParameters } from "../src/stratix10/fixed/config.js";
import type { FixedInput, FixedOutput } from "../src/stratix10/fixed/pins.js";
import type { FloatInput, FloatOutput, FloatParameters } from "../src/stratix10/float/config.js";
import { placeFixedBlock, placeFloatBlock, type BlockPins } from "../src/stratix10/place.js";
import { mapValues } from "../src/support/lists.js";
import type { Scope } from "./scope.js";
import { netOf, type Signal } from "./signal.js";

type SignalPins<Input extends string> = BlockPins<Input, Signal<WordType>>;
type FloatWord = "resulta" | "chainout";

/** The pins' nets, with the current clock on every selector that the parameters use. */
function netsOf(m: Scope, parameters: object, pins: SignalPins<string>): Record<string, Net> {
  const nets = mapValues(pins, (signal) => signal && netOf(m, signal));
  for (const [name, selector] of Object.entries(parameters)) {
    if (name.endsWith("_clock") && selector !== "none")
      nets[`clk${String(selector)}`] ??= m.clk.net;
  }
  return nets;
}

function signalsOf(m: Scope, outputs: Pins): Record<string, Signal<WordType>> {
  return mapValues(outputs, (net) => m.signal(net));
}

/** Places one `fourteennm_mac` in the current circuit. Its pins carry stored integers. */
export function fixedBlock(
  m: Scope,
  name: string,
  parameters: FixedParameters,
  pins: SignalPins<FixedInput>,
): Record<FixedOutput, Signal> {
  const outputs = placeFixedBlock(m.builder, name, parameters, netsOf(m, parameters, pins));
  return signalsOf(m, outputs) as Record<FixedOutput, Signal>;
}

export type FloatBlockOutputs = Record<FloatWord, Signal<FloatType>> &
  Record<Exclude<FloatOutput, FloatWord>, Signal>;

/** Places one `fourteennm_fp_mac` in the current circuit. */
export function floatBlock(
  m: Scope,
  name: string,
  parameters: FloatParameters,
  pins: SignalPins<FloatInput>,
): FloatBlockOutputs {
  const outputs = placeFloatBlock(m.builder, name, parameters, netsOf(m, parameters, pins));
  return signalsOf(m, outputs) as FloatBlockOutputs;
}
