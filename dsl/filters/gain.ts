import { partType, type WordType } from "../../src/netlist/types.js";
import { checkRounding, nearest, quantize } from "../../src/response/quantize.js";
import { at } from "../../src/support/invariant.js";
import { checkFinite, checkOptions } from "../../src/support/options.js";
import { registeredForClock } from "../parts/cut.js";
import { registered } from "../parts/pipeline.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { mapWords, type ValidBeat } from "../stream.js";
import { ANY_FLOW, stage } from "../streams/define.js";
import { perSample } from "../streams/model.js";
import type { Stage } from "../streams/stage.js";
import { checkType } from "../types.js";
import { typeForCoefficients } from "./coefficient-type.js";

/** A DSP block absorbs a register on each side of its multiplier, and more if the clock needs them. */
function multiplied(
  m: Scope,
  input: ValidBeat<WordType>,
  factor: Signal<WordType>,
): ValidBeat<WordType> {
  const product = (word: Signal<WordType>): Signal<WordType> => word.mul(factor);
  const cut = registeredForClock(m, input, product);
  return cut.latency > 1 ? cut : registered(registered(input), product);
}

/** Multiplies the stream by a constant. A power of two only moves the binary point, and is free. */
export function gain(
  factor: number,
  options: { readonly coefficientType?: WordType } = {},
): Stage<typeof ANY_FLOW> {
  checkFinite("The gain", factor);
  checkOptions("gain", options, ["coefficientType"]);
  if (options.coefficientType !== undefined)
    checkType("coefficientType", options.coefficientType, ["fixed", "float32"]);
  return stage(
    "gain",
    (m, { valid, data, format }) => {
      const type = typeForCoefficients(partType(format.type), options.coefficientType)([factor]);
      const stored = at(
        quantize([factor], type, () => "The gain"),
        0,
      );
      for (const note of checkRounding([factor], type, "gain")) m.builder.note(note);
      const rounded = nearest(factor, type);
      const exponent = Math.round(Math.log2(rounded));
      const free = type.kind === "fixed" && 2 ** exponent === rounded;
      const scaled = free
        ? { valid, data: mapWords(data, (word) => (word as Signal).scale(exponent)) }
        : multiplied(m, { valid, data }, m.signal(m.builder.constant(stored, type)));
      return {
        ...scaled,
        summary: free ? `2^${exponent}` : String(Number(rounded.toPrecision(7))),
        response: { ideal: [{ numerator: [factor] }], quantized: [{ numerator: [rounded] }] },
        model: [
          perSample<WordType>((words, { m: scope }) =>
            words.map((word) => word.mul(scope.signal(scope.builder.constant(stored, type)))),
          ),
        ],
        packing: { merge: true },
      };
    },
    { flow: ANY_FLOW },
  );
}
