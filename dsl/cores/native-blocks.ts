import type { Pins } from "../../src/netlist/cells.js";
import type { FloatType, WordType } from "../../src/netlist/types.js";
import type { Site } from "../../src/pack/generated/site.js";
import type { FloatOutput } from "../../src/stratix10/float/config.js";
import { mapValues } from "../../src/support/lists.js";
import { Scope } from "../scope.js";
import { Signal } from "../signal.js";

/** The outputs of a floating-point block: two binary32 words, and its exception flags. */
export type FloatBlockOutputs = Record<"resulta" | "chainout", Signal<FloatType>> &
  Record<Exclude<FloatOutput, "resulta" | "chainout">, Signal>;

/** Places one block with `place`, between the signals of a native core. */
export function nativeBlock<Given>(
  m: Scope,
  place: (site: Site, name: string, parameters: Given, pins: Pins) => Pins,
  parameters: Given,
  pins: Readonly<Record<string, Signal<WordType> | undefined>>,
): Record<string, Signal<WordType>> {
  const outputs = place(
    m.site,
    "block",
    parameters,
    mapValues(pins, (signal) => signal?.net),
  );
  return mapValues(outputs, (net) => m.signal<WordType>(net));
}
