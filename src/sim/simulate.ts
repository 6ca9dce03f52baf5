import { fail } from "../netlist/diagnostics/diagnostic.js";
import { checkOptions, show } from "../netlist/diagnostics/options.js";
import { at } from "../netlist/invariant.js";
import { times } from "../netlist/lists.js";
import type { Netlist } from "../netlist/netlist.js";
import { partType } from "../netlist/types.js";
import { checkNetlist } from "./ports.js";
import type { Engine } from "./stream/engine.js";
import { streamOf, StreamRunner } from "./stream/runner.js";
import { decoder, encode, interleaved, isWide, type Words } from "./stream/samples.js";
import type { Setup } from "./stream/setup.js";

export interface SimulateOptions extends Setup {
  /** The compiled engine, unless the design needs the event-driven one. */
  readonly engine?: Engine | undefined;
}

type Scalar = number | bigint;
type Pair<T> = readonly [T, T];
type Real = SimulateOptions & { readonly raw?: false | undefined };

/**
 * The output samples of a streaming design, with reset and flush handled. Values are real, or with
 * `raw` stored integers: bigints if the input's are, or if the output has more than 53 bits.
 * Complex samples are `[re, im]` pairs. A netlist's type does not tell TypeScript what comes out,
 * so where that is not like what goes in, say so: `simulate<[number, number]>(...)`.
 */
export function simulate<Out = number>(
  netlist: Netlist,
  samples: ArrayLike<number>,
  options?: SimulateOptions,
): Out[];
export function simulate<Out = [number, number]>(
  netlist: Netlist,
  samples: readonly Pair<number>[] | readonly (readonly number[])[],
  options?: SimulateOptions,
): Out[];
export function simulate<Out = number>(
  netlist: Netlist,
  samples: ArrayLike<bigint>,
  options?: Real,
): Out[];
export function simulate<Out = bigint>(
  netlist: Netlist,
  samples: ArrayLike<bigint>,
  options: SimulateOptions,
): Out[];
export function simulate<Out = [bigint, bigint]>(
  netlist: Netlist,
  samples: readonly Pair<bigint>[] | readonly (readonly bigint[])[],
  options: SimulateOptions,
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
  const { input, output } = streamOf(netlist);
  const values = interleaved(samples, input.type, "sample");
  const words = encode(values, input.type, raw, "sample");

  const exact = isWide(output.type) || typeof values[0] === "bigint";
  const stored = exact ? BigInt : (word: Scalar): number => Number(word);
  const convert = raw ? stored : decoder(partType(output.type));
  const results: Scalar[] = [];
  const keep = (chunks: Iterable<Words>): void => {
    for (const chunk of chunks) {
      for (let index = 0; index < chunk.length; index++) results.push(convert(chunk[index] ?? 0));
    }
  };
  const runner = new StreamRunner(netlist, options);
  keep(runner.push(words));
  keep(runner.finish());
  if (output.type.kind !== "complex") return results;
  return times(results.length / 2, (n) => [at(results, 2 * n), at(results, 2 * n + 1)]);
}
