import { roundingNoise } from "../../src/netlist/noise.js";
import { partType, typeName, type ComplexType, type FixedType } from "../../src/netlist/types.js";
import { registeredForClock } from "../parts/cut.js";
import { limit, requantizeOptions, round, type RequantizeOptions } from "../rounding.js";
import { FIXED_FLOW, stage } from "../streams/define.js";
import { perSample } from "../streams/model.js";
import type { Stage } from "../streams/stage.js";
import { checkType } from "../types.js";

/** Rounds each word of the stream to `type`. This is the one stage that drops bits. */
export function requantize(
  type: FixedType | ComplexType<FixedType>,
  options: RequantizeOptions = {},
): Stage<typeof FIXED_FLOW> {
  checkType("The type of requantize", type, ["fixed", "complex"]);
  checkType("The type of requantize", partType(type), ["fixed"]);
  const word = type.kind === "complex" ? type.part : type;
  const { round: rounding, overflow } = requantizeOptions(options);
  return stage(
    "requantize",
    (m, input) => {
      const rounded = registeredForClock(
        m,
        input,
        ({ net }) => m.signal(round(m.builder, net, word.fraction, rounding)),
        "rounded",
      );
      const { valid, data } = registeredForClock(
        m,
        rounded,
        ({ net }) => m.signal(limit(m.builder, net, word, overflow)),
        "limited",
      );
      return {
        valid,
        data,
        summary: `to ${typeName(word)}, ${rounding}, ${overflow}`,
        model: [
          perSample((words) => words.map((x) => x.requantize(word, { round: rounding, overflow }))),
        ],
        response: { ideal: [], quantized: [] },
        noise: {
          sources: [roundingNoise(partType(input.format.type).fraction, word.fraction, rounding)],
          overflow: overflow === "wrap" ? "wrap" : "saturate",
        },
      };
    },
    { flow: FIXED_FLOW },
  );
}
