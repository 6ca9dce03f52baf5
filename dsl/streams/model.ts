/** Lets a library stage state its arithmetic in signals, for the model engine. */
import { CHANNEL, type CircuitStep } from "../../src/netlist/stage-model.js";
import { partCount, partType, type FixedType, type WordType } from "../../src/netlist/types.js";
import { times } from "../../src/support/lists.js";
import { countType } from "../parts/counter.js";
import { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import type { Sample } from "../stream.js";

export interface SampleContext {
  readonly m: Scope;
  readonly channel: Signal;
  /** The stored integer at which one of the stage's controls is held. */
  readonly control: (name: string) => bigint;
}

/** `body` gets the words of one sample of each input in turn. In it, `x.reg()` is the sample before. */
export function perSample<T extends WordType = FixedType>(
  body: (words: Sample<T>, context: SampleContext) => Sample<WordType>,
): CircuitStep {
  return {
    kind: "circuit",
    build: (formats, channels, control) => {
      const m = new Scope(() => undefined);
      const words = formats.flatMap(({ type, range }) =>
        times(partCount(type), () => m.port("data", partType(type) as T, range)),
      );
      const channel = m.port("data", countType(channels - 1), {
        min: 0n,
        max: BigInt(channels - 1),
      });
      const named = (prefix: string, signals: Sample<WordType>): Record<string, Signal<WordType>> =>
        Object.fromEntries(signals.map((signal, index) => [`${prefix}${index}`, signal]));
      const outputs = named("y", body(words, { m, channel, control }));
      const inputs = { ...named("x", words), [CHANNEL]: channel };
      return m.finish({ name: "model", location: undefined }, { inputs, outputs });
    },
  };
}
