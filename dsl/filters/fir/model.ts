import type { StageModel } from "../../../src/netlist/stage-model.js";
import type { RateChange } from "../../../src/netlist/stream.js";
import { at } from "../../../src/support/invariant.js";
import type { Taps } from "./taps.js";

/** A binary32 filter has none: its sums round in an order that only its netlist states. */
export function modelOf({ parts }: Taps, rate: RateChange): StageModel | undefined {
  const { kind, fraction } = at(parts, 0).type;
  if (kind !== "fixed") return undefined;
  const taps = parts.map(({ banks }) => banks);
  return [{ kind: "convolution", ...rate, taps, fraction, bankControl: "bank" }];
}
