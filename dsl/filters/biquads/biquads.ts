import { typeName, type FixedType } from "../../../src/netlist/types.js";
import { scaled } from "../../../src/response/design/taps.js";
import type { Biquad } from "../../../src/response/iir/biquad.js";
import { MOST_SECTIONS } from "../../../src/response/noise/follow.js";
import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { at } from "../../../src/support/invariant.js";
import { checkOptions } from "../../../src/support/options.js";
import { counted } from "../../../src/support/text.js";
import { refuseLanes } from "../../parts/refusals.js";
import { requantizeOptions, type RequantizeOptions } from "../../rounding.js";
import { mapWords } from "../../stream.js";
import { FIXED_FLOW, stage } from "../../streams/define.js";
import { Stage } from "../../streams/stage.js";
import { checkType } from "../../types.js";
import { levelOf } from "../level.js";
import { chooseCascade } from "./automatic.js";
import { modelOf, noiseSources, weightsOf, type Cascade, type Flowing } from "./cascade.js";
import { forceCascade } from "./forced.js";
import { parallelSection } from "./parallel.js";
import { idealSections, type Sections } from "./sections.js";
import { sharedSections } from "./shared.js";

/** The options of `biquads`. `round` and `overflow` need a `type`. */
export interface BiquadOptions extends RequantizeOptions {
  /** The second-order sections. With a `type`, samples pass them in this order. */
  readonly sections: Sections;
  /** What each section's output is rounded to. Without it, Tapline chooses the scaling and the widths. */
  readonly type?: FixedType;
  /** Unless given: as many bits as the multipliers take. */
  readonly coefficientType?: FixedType;
}

/** The transfer function that is built. */
function builtSections({ sections, exponent }: Cascade): Biquad[] {
  const last = at(sections, -1);
  return sections.with(-1, { ...last, numerator: scaled(last.numerator, 2 ** exponent) });
}

/** A cascade of second-order sections in direct form I. Sections share multipliers if they can. */
export function biquads(options: BiquadOptions): Stage<typeof FIXED_FLOW> {
  checkOptions("biquads", options, ["sections", "type", "coefficientType", "round", "overflow"]);
  const { sections: given, type, coefficientType, ...rest } = options;
  if (type !== undefined) checkType("The type of biquads", type, ["fixed"]);
  if (coefficientType !== undefined) checkType("coefficientType", coefficientType, ["fixed"]);
  const rounding = requantizeOptions(rest);
  if (type === undefined && (rest.round ?? rest.overflow) !== undefined) {
    fail("unsupported-combination", {
      message: "biquads takes round and overflow only with a type.",
      hint: "Leave them out, and chain a requantize() to round the output.",
    });
  }

  return stage(
    "biquads",
    (m, { valid, data, format }) => {
      refuseLanes("biquads", format.lanes);
      const [ideal, level] = [idealSections(given, format.sampleRate), levelOf(format)];
      const { cascade, deadBand, notes } = type
        ? forceCascade(ideal, level, { type, coefficientType, ...rounding })
        : chooseCascade(ideal, level, coefficientType);
      for (const note of notes) m.builder.note(note);
      const sections = weightsOf(cascade);
      const outputs = mapWords(data, (word) => {
        const input: Flowing = { word, valid, latency: 0 };
        const shared = sharedSections({ m, format, cascade, sections }, input);
        const output =
          shared ??
          sections.reduce(
            (now, weights) => parallelSection({ m, format, cascade, weights }, now),
            input,
          );
        return { ...output, isShared: shared !== undefined };
      });
      const timing = at(outputs.flat(), 0);
      const widths = [
        `${typeName(cascade.type)} words`,
        `${typeName(cascade.coefficientType)} coefficients`,
        ...(cascade.errorBits > 0 ? ["error feedback"] : []),
      ];
      return {
        valid: timing.valid,
        data: outputs.map((sample) => sample.map(({ word }) => word.scale(cascade.exponent))),
        latency: timing.latency,
        summary: `${counted(sections.length, "section")}${timing.isShared ? ", shared" : ""}`,
        details: type ? [] : widths,
        response: { ideal, quantized: builtSections(cascade) },
        noise: {
          sources: ideal.length > MOST_SECTIONS ? [] : noiseSources(cascade, level.fraction),
          deadBand,
          overflow: type && (cascade.overflow === "wrap" ? "wrap" : "saturate"),
        },
        model: [modelOf(cascade)],
        packing: { merge: true },
      };
    },
    { flow: FIXED_FLOW },
  );
}
