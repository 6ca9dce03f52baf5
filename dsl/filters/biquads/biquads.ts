import type { FixedType } from "../../../src/netlist/types.js";
import { holds, MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { at } from "../../../src/support/invariant.js";
import { chunks } from "../../../src/support/lists.js";
import { checkOptions } from "../../../src/support/options.js";
import { refuseLanes } from "../../parts/refusals.js";
import { requantizeOptions, type RequantizeOptions } from "../../rounding.js";
import { mapWords } from "../../stream.js";
import { FIXED_FLOW, stage } from "../../streams/define.js";
import type { Stage } from "../../streams/stage.js";
import { checkType } from "../../types.js";
import {
  parallelSection,
  sectionsPerMultiplier,
  sharedSections,
  type Flowing,
} from "./datapaths.js";
import { quantizeSections, type Sections } from "./sections.js";

/** The options of `biquads`. */
export interface BiquadOptions extends RequantizeOptions {
  /** The second-order sections, in the order that samples pass them. */
  readonly sections: Sections;
  /** What each section's output is rounded to. A loop cannot keep full precision. */
  readonly type: FixedType;
  /** Unless given: as many bits as the multiplier that `type` needs can take. */
  readonly coefficientType?: FixedType;
}

/** A cascade of second-order sections in direct form I. Sections share multipliers if they can. */
export function biquads(options: BiquadOptions): Stage<typeof FIXED_FLOW> {
  checkOptions("biquads", options, ["sections", "type", "coefficientType", "round", "overflow"]);
  const { sections, type, coefficientType, ...rest } = options;
  checkType("The type of biquads", type, ["fixed"]);
  if (coefficientType !== undefined) checkType("coefficientType", coefficientType, ["fixed"]);
  const rounding = requantizeOptions(rest);
  const bits = MULTIPLIERS[holds(MULTIPLIERS[18].y, type) ? 18 : 27].x.signed;

  return stage(
    "biquads",
    (m, { valid, data, format }) => {
      refuseLanes("biquads", format.lanes);
      const quantized = quantizeSections(sections, format.sampleRate, coefficientType, bits);
      const { weights, response, notes } = quantized;
      for (const note of notes) m.builder.note(note);
      const cascade = { m, format, type, coefficientType: quantized.type, ...rounding };
      const shared = sectionsPerMultiplier(format.spacing);
      const outputs = mapWords(data, (word) => {
        const input: Flowing = { word, valid, latency: 0 };
        return shared > 0
          ? chunks(weights, shared).reduce(
              (now, group) => sharedSections(cascade, now, group),
              input,
            )
          : weights.reduce((now, section) => parallelSection(cascade, now, section), input);
      });
      const timing = at(at(outputs, 0), 0);
      return {
        valid: timing.valid,
        data: outputs.map((sample) => sample.map(({ word }) => word)),
        latency: timing.latency,
        summary: `${weights.length} section${weights.length === 1 ? "" : "s"}${shared > 0 ? ", shared" : ""}`,
        response,
      };
    },
    { flow: FIXED_FLOW },
  );
}
