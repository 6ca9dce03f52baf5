import { instancesOf } from "../../src/netlist/hierarchy.js";
import type { Module } from "../../src/netlist/netlist.js";
import type { RateChange, StageInfo, StageResponse } from "../../src/netlist/stream.js";
import type { Section, TransferFunction } from "../../src/netlist/transfer-function.js";
import { times } from "../../src/support/lists.js";

/** H(z^factor). */
function stretched({ numerator, imaginary, denominator }: Section, factor: number): Section {
  const spread = (values: readonly number[]): number[] =>
    times((values.length - 1) * factor + 1, (index) =>
      index % factor === 0 ? (values[index / factor] ?? 0) : 0,
    );
  return {
    numerator: spread(numerator),
    ...(imaginary && { imaginary: spread(imaginary) }),
    ...(denominator && { denominator: spread(denominator) }),
  };
}

/** Beyond this many terms the single filter is too long to be of use. */
const MOST_TERMS = 2 ** 20;

/**
 * A design's chain of stages as one filter between one upsampler and one downsampler, by the
 * noble identities. There is none unless every stage is linear and the stages form one chain.
 */
export function chainResponse(
  top: Module,
): (RateChange & Omit<StageResponse, "specification">) | undefined {
  const stages = instancesOf(top).map(({ module }) => module.stage);
  const linear = (stage: StageInfo | undefined): stage is StageInfo & { response: StageResponse } =>
    stage?.response !== undefined;
  if (stages.length === 0 || !stages.every(linear)) return undefined;
  const product = (some: readonly StageInfo[], factor: keyof RateChange): number =>
    some.reduce((all, stage) => all * stage[factor], 1);
  const factors = stages.map(
    (_, index) => product(stages.slice(0, index), "down") * product(stages.slice(index + 1), "up"),
  );
  const tooLong = stages.some(({ response }, index) =>
    response.ideal.some(({ numerator }) => numerator.length * (factors[index] ?? 1) > MOST_TERMS),
  );
  if (tooLong) return undefined;
  const whole = (which: "ideal" | "quantized"): TransferFunction =>
    stages.flatMap(({ response }, index) =>
      response[which].map((section) => stretched(section, factors[index] ?? 1)),
    );
  return {
    ideal: whole("ideal"),
    quantized: whole("quantized"),
    up: product(stages, "up"),
    down: product(stages, "down"),
  };
}
