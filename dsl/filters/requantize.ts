import { typeName, partType, type ComplexType, type FixedType } from "../../src/netlist/types.js";
import { limit, requantizeOptions, round, type RequantizeOptions } from "../rounding.js";
import type { Signal } from "../signal.js";
import { FIXED_FLOW, stage } from "../streams/define.js";
import type { Stage } from "../streams/stage.js";
import { mapWords } from "../streams/stream.js";
import { checkType } from "../types.js";

/** One register after the rounding adder, and one after the range check. */
const LATENCY = 2;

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
    (m, { valid, data }) => {
      const convert = ({ net }: Signal): Signal => {
        const rounded = m
          .signal(round(m.builder, net, word.fraction, rounding))
          .reg({ reset: false });
        const limited = m.signal(limit(m.builder, rounded.named("rounded").net, word, overflow));
        return limited.reg({ reset: false }).named("limited");
      };
      return {
        valid: valid.delay(LATENCY),
        data: mapWords(data, convert),
        latency: LATENCY,
        summary: `to ${typeName(word)}, ${rounding}, ${overflow}`,
        response: { ideal: [], quantized: [] },
      };
    },
    { flow: FIXED_FLOW },
  );
}
