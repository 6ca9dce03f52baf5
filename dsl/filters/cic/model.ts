import type { StageModel } from "../../../src/netlist/stage-model.js";
import { perSample } from "../../streams/model.js";
import type { CicSettings } from "./options.js";
import type { Widths } from "./widths.js";

/** A CIC of a fixed rate, section by section, for the model engine. */
export function cicModel({ up, down, delay, outputType }: CicSettings, widths: Widths): StageModel {
  const integrators = perSample((words, { m }) =>
    words.map((word) =>
      widths.integrators.reduce((x, type) => {
        const before = m.wire(type);
        const sum = x.wrap(type).add(before).wrap(type);
        before.drive(sum.reg());
        return sum;
      }, word),
    ),
  );
  const combs = perSample((words) =>
    words.map((word) =>
      widths.combs.reduce(
        (x, type) => x.wrap(type).sub(x.wrap(type).delay(delay)).wrap(type),
        word,
      ),
    ),
  );
  const rate = { kind: "convolution", up, down: down.min, taps: [[[1n]]], fraction: 0 } as const;
  const steps = up > 1 ? [combs, rate, integrators] : [integrators, rate, combs];
  if (!outputType) return steps;
  return [...steps, perSample((words) => words.map((word) => word.requantize(outputType)))];
}
