/**
 * The mapper's second way in. A generator that knows its products, their order and their timing
 * asks this folder for blocks directly, where the rest of src/pack must find all that in a netlist.
 */
import { ModuleBuilder } from "../../netlist/builder.js";
import { constantValue, type Net } from "../../netlist/cells.js";
import type { FixedParameters } from "../../stratix10/fixed/config.js";
import type { FixedInput, FixedOutput } from "../../stratix10/fixed/pins.js";
import type { FloatInput, FloatOutput, FloatParameters } from "../../stratix10/float/config.js";
import { placeFixedBlock, placeFloatBlock, type BlockPins } from "../../stratix10/place.js";
import { mapValues } from "../../support/lists.js";

/** Where blocks are to be placed. The clock and the reset become ports only if they are asked for. */
export interface Site {
  readonly builder: ModuleBuilder;
  readonly clock: () => Net;
  readonly reset: () => Net;
}

/** The pins, with the site's clock on every selector that the parameters use. */
function clocked(site: Site, parameters: object, pins: BlockPins<string>): Record<string, Net> {
  const nets = mapValues(pins, (net) => net);
  for (const [name, selector] of Object.entries(parameters)) {
    if (name.endsWith("_clock") && selector !== "none")
      nets[`clk${String(selector)}`] ??= site.clock();
  }
  return nets;
}

export function fixedBlock(
  site: Site,
  name: string,
  parameters: FixedParameters,
  pins: BlockPins<FixedInput>,
): Readonly<Record<FixedOutput, Net>> {
  return placeFixedBlock(site.builder, name, parameters, clocked(site, parameters, pins));
}

export function floatBlock(
  site: Site,
  name: string,
  parameters: FloatParameters,
  pins: BlockPins<FloatInput>,
): Readonly<Record<FloatOutput, Net>> {
  return placeFloatBlock(site.builder, name, parameters, clocked(site, parameters, pins));
}

/** Fabric registers that skew a value. Like the blocks' own they have no reset, and a constant needs none. */
export function skewed({ builder, clock }: Site, net: Net, clocks: number): Net {
  let late = net;
  for (let left = clocks; left > 0 && constantValue(net) === undefined; left--)
    late = builder.register(late, { clock: clock() });
  return late;
}
