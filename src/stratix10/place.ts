import { ModuleBuilder } from "../netlist/builder.js";
import type { Net, Parameters, Pins } from "../netlist/cells.js";
import type { WordType } from "../netlist/types.js";
import { mapValues } from "../support/lists.js";
import { expandBlock } from "./expand.js";
import { FIXED_PRIMITIVE, fixedConfig, type FixedParameters } from "./fixed/config.js";
import { fixedInputTypes, type FixedInput, type FixedOutput } from "./fixed/pins.js";
import {
  FLOAT_INPUT_TYPES,
  FLOAT_PRIMITIVE,
  type FloatInput,
  type FloatOutput,
  type FloatParameters,
} from "./float/config.js";
import type { ControlPin } from "./registers.js";

export type BlockPins<Input extends string, Value = Net> = Readonly<
  Partial<Record<Input | ControlPin, Value | undefined>>
>;

interface Placement {
  readonly name: string;
  readonly primitive: string;
  readonly parameters: Parameters;
  readonly types: Readonly<Record<string, WordType>>;
}

function place(builder: ModuleBuilder, block: Placement, pins: BlockPins<string>): Pins {
  const { name, primitive, parameters, types } = block;
  const inputs = mapValues(pins, (net, pin) => net && builder.cast(net, types[pin] ?? net.type));
  // The ranges of the outputs are whatever expanding the block proves.
  const scratch = new ModuleBuilder();
  const scratchInputs = mapValues(inputs, ({ type, range }) => scratch.input(type, range));
  const shapes = expandBlock(scratch, { primitive, parameters, inputs: scratchInputs });
  return builder.primitive({ name, primitive, parameters, inputs }, shapes);
}

/** Adds a `fourteennm_mac`. Each input is cast to its pin's type; unread outputs stay open. */
export function placeFixedBlock(
  builder: ModuleBuilder,
  name: string,
  parameters: FixedParameters,
  pins: BlockPins<FixedInput>,
): Readonly<Record<FixedOutput, Net>> {
  const types = fixedInputTypes(fixedConfig(parameters));
  return place(builder, { name, primitive: FIXED_PRIMITIVE, parameters, types }, pins);
}

/** Adds a `fourteennm_fp_mac`. Unread outputs stay open. */
export function placeFloatBlock(
  builder: ModuleBuilder,
  name: string,
  parameters: FloatParameters,
  pins: BlockPins<FloatInput>,
): Readonly<Record<FloatOutput, Net>> {
  const types = FLOAT_INPUT_TYPES;
  return place(builder, { name, primitive: FLOAT_PRIMITIVE, parameters, types }, pins);
}
