import { at } from "../../src/support/invariant.js";
import { LIMITS } from "../../src/support/limits.js";
import { times } from "../../src/support/lists.js";
import { checkInteger } from "../../src/support/options.js";
import { DelayLine } from "../parts/delay-line.js";
import { mapWords } from "../stream.js";
import { ANY_FLOW, stage } from "../streams/define.js";
import type { Stage } from "../streams/stage.js";

/** Delays each channel by a number of samples, starting from zeros. Long delays use memory. */
export function delay(samples: number): Stage<typeof ANY_FLOW> {
  checkInteger("The delay", samples, 0, LIMITS.delay);
  return stage(
    "delay",
    (m, { valid, data, format: { lanes, channels } }) => {
      const line = new DelayLine(m, valid);
      const delayed = mapWords(data, (_, lane, part) => {
        const source = lane - samples * channels;
        const beats = -Math.floor(source / lanes);
        return line.tap(at(at(data, source + beats * lanes), part), beats);
      });
      line.complete();
      const transfer = [{ numerator: times(samples + 1, (tap) => Number(tap === samples)) }];
      const response = { ideal: transfer, quantized: transfer };
      const model = [{ kind: "delay", samples } as const];
      return { valid, data: delayed, summary: `${samples} samples`, response, model };
    },
    { flow: ANY_FLOW },
  );
}
