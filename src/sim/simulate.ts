import { checkNetlist, type Netlist } from "../netlist/netlist.js";
import { outputCount } from "../netlist/stream.js";
import { partCount, partType } from "../netlist/types.js";
import { fail } from "../support/diagnostics/diagnostic.js";
import { at } from "../support/invariant.js";
import { times } from "../support/lists.js";
import { checkOptions, show } from "../support/options.js";
import type { Engine } from "./engines.js";
import { streamOf, StreamRunner } from "./stream/runner.js";
import {
  decoder,
  encode,
  encodeInChunks,
  interleaved,
  isWide,
  type Words,
} from "./stream/samples.js";
import type { ComplexValue, Scalar, SimulationSetup } from "./stream/setup.js";

/** The options of `simulate`. */
export interface SimulateOptions extends SimulationSetup {
  /**
   * The compiled engine, unless the design needs the event-driven one. `"model"` gives the same
   * samples sooner, from each library stage's arithmetic with no clocks.
   */
  readonly engine?: Engine | undefined;
}

/** Numbers, `[re, im]` or `{ re, im }` pairs of them, or a typed array. */
export type Samples = ArrayLike<Scalar> | readonly (readonly Scalar[] | ComplexValue)[];

type OutputWord<Word, Raw> = Raw extends true ? (Word extends bigint ? bigint : number) : number;

/** What comes out if the design's output is of the same kind as its input. */
export type SamplesLike<In extends Samples, Raw> = In[number] extends readonly (infer Word)[]
  ? [OutputWord<Word, Raw>, OutputWord<Word, Raw>]
  : In[number] extends Readonly<Record<"re", infer Word>>
    ? [OutputWord<Word, Raw>, OutputWord<Word, Raw>]
    : OutputWord<In[number], Raw>;

/** V8 makes a longer new array a dictionary. */
const MOST_RESERVED = 2 ** 25;

function copyScaled(words: Float64Array, scale: number, results: Scalar[], start: number): void {
  for (let index = 0; index < words.length; index++)
    results[start + index] = (words[index] ?? 0) * scale;
}

/**
 * The output samples of a streaming design, with reset and flush handled. Values are real, or with
 * `raw` stored integers: bigints if the input's are, or if the output has more than 53 bits.
 * Complex samples are `[re, im]` pairs.
 */
export function simulate<In extends Samples, Raw extends boolean = false>(
  netlist: Netlist,
  samples: In,
  options?: SimulateOptions & { readonly raw?: Raw | undefined },
): SamplesLike<In, Raw>[];
/** For outputs that are unlike the inputs: `simulate<[number, number]>(mixer, reals)`. */
export function simulate<Out extends Scalar | readonly Scalar[]>(
  netlist: Netlist,
  samples: Samples,
  options?: SimulateOptions,
): Out[];
export function simulate(
  netlist: Netlist,
  samples: unknown,
  options: SimulateOptions = {},
): unknown[] {
  checkNetlist("simulate()", netlist);
  checkOptions("simulate", options, ["raw", "engine", "coefficients", "controls"]);
  const { raw = false } = options;
  if (typeof raw !== "boolean") {
    fail("invalid-option", { message: `raw cannot be ${show(raw)}.`, hint: "Give true or false." });
  }
  const { input, output, rateChanges } = streamOf(netlist);
  const values = interleaved(samples, input.type, "sample");
  // The clocked engines are slow enough that a sample which does not fit should be found first.
  const chunks =
    options.engine === "model"
      ? encodeInChunks(values, input.type, raw)
      : [encode(values, input.type, raw, "sample")];

  const part = partType(output.type);
  const exact = isWide(part) || typeof values[0] === "bigint";
  const isPlain = raw ? !exact : !isWide(part) && part.kind === "fixed";
  const convert = raw ? BigInt : decoder(part);
  const samplesEach = values.length / partCount(input.type) / input.channels;
  const expected = outputCount(samplesEach, rateChanges) * output.channels * partCount(output.type);
  // Starting with a fraction makes V8 reserve doubles, and not convert the whole list later.
  const results: Scalar[] = [0.5];
  results.length = Math.max(1, Math.min(Math.ceil(expected), MOST_RESERVED));
  let count = 0;
  const keep = (given: Iterable<Words>): void => {
    for (const chunk of given) {
      if (isPlain) copyScaled(chunk as Float64Array, raw ? 1 : 2 ** -part.fraction, results, count);
      else chunk.forEach((word, index) => (results[count + index] = convert(word)));
      count += chunk.length;
    }
  };
  const runner = new StreamRunner(netlist, options);
  for (const words of chunks) keep(runner.push(words));
  keep(runner.finish());
  results.length = count;
  if (output.type.kind !== "complex") return results;
  return times(results.length / 2, (n) => [at(results, 2 * n), at(results, 2 * n + 1)]);
}
