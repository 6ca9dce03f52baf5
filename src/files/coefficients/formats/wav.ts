import { at } from "../../../support/invariant.js";
import { times } from "../../../support/lists.js";
import { startOf } from "../../faults.js";
import { openSamples } from "../../samples/open.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { checkCount, MOST_VALUES } from "../values.js";

/** An impulse response, with a bank for each channel. PCM gives fractions of full scale. */
export function readWav(
  _: Buffer,
  file: string,
  { column, layout }: CoefficientOptions,
): CoefficientContents {
  const source = openSamples(file, { format: "wav", column });
  const values: number[] = [];
  for (const chunk of source.chunks())
    checkCount(values.push(...chunk), MOST_VALUES, startOf(file));
  if (layout === "complex") return { banks: [values] };
  const { channels } = source;
  return {
    banks: times(channels, (channel) =>
      times(values.length / channels, (n) => at(values, n * channels + channel)),
    ),
  };
}
