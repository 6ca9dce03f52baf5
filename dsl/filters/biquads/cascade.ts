/** A cascade's arithmetic, which every datapath and the model compute bit for bit. */
import { roundingNoise, type NoiseSource } from "../../../src/netlist/noise.js";
import { fits, lowZeroBits, only } from "../../../src/netlist/range.js";
import type { CircuitStep } from "../../../src/netlist/stage-model.js";
import { fixedType, storedValue, type FixedType } from "../../../src/netlist/types.js";
import { tiling } from "../../../src/pack/fixed/tiling.js";
import { factorsOf, type Biquad } from "../../../src/response/iir/biquad.js";
import { errorShaping } from "../../../src/response/iir/errors.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { round, type RequantizeOptions } from "../../rounding.js";
import type { Scope } from "../../scope.js";
import type { Signal } from "../../signal.js";
import { perSample } from "../../streams/model.js";

/** Sections in direct form I, each of which sums exactly and rounds once. */
export interface Cascade extends Required<RequantizeOptions> {
  /** With their coefficients rounded. */
  readonly sections: readonly Biquad[];
  readonly coefficientType: FixedType;
  /** Of each section's output. */
  readonly type: FixedType;
  /** How many bits of each rounding error are fed back: 0 without error feedback. */
  readonly errorBits: number;
  /** The output is the last section's times 2^exponent. */
  readonly exponent: number;
}

/**
 * The factors of x[n], x[n-1], x[n-2], y[n-1] and y[n-2] in y[n], as stored integers. With error
 * feedback those of e[n-1] and e[n-2] follow.
 */
export type Weights = readonly bigint[];

/** One word of the stream, `latency` clocks after it entered the cascade. */
export interface Flowing {
  readonly word: Signal;
  readonly valid: Signal;
  readonly latency: number;
}

export function weightsOf({ sections, coefficientType, errorBits }: Cascade): Weights[] {
  return sections.map((section) => {
    const feedback = errorBits > 0 ? errorShaping(section).slice(1) : [];
    const factors = [...factorsOf(section), ...feedback.map((k) => -k * 2 ** -errorBits)];
    return factors.map((factor) => storedValue(factor, coefficientType));
  });
}

/** The types of y[n] and, with error feedback, e[n]. One binary point lets them share a multiplier. */
export function resultTypes({ type, errorBits }: Cascade): FixedType[] {
  return errorBits > 0 ? [type, fixedType(true, errorBits, type.fraction)] : [type];
}

/** y[n] before it is limited, and e[n]. Rounding half up leaves the dropped bits, read as signed. */
export function rounded(m: Scope, cascade: Cascade, sum: Signal): Signal[] {
  const { type, errorBits } = cascade;
  const dropped = sum.type.fraction - type.fraction;
  const errors = resultTypes(cascade)
    .slice(1)
    .map((error) => m.builder.slice(sum.net, dropped - errorBits, error));
  const y = round(m.builder, sum.net, type.fraction, cascade.round);
  return [y, ...errors].map((net) => m.signal(net));
}

/** y[n] and e[n], from what `rounded` gives. */
export function limited({ type, overflow }: Cascade, results: readonly Signal[]): Signal[] {
  return results.with(0, at(results, 0).requantize(type, { overflow }));
}

/** The sum of each operand times its weight, in the order given. */
export function weightedSum(
  m: Scope,
  { coefficientType }: Cascade,
  operands: readonly Signal[],
  weights: Weights,
): Signal {
  const wider = { ...coefficientType, signed: true, width: coefficientType.width + 2 };
  const constantOf = (weight: bigint): Signal =>
    m.signal(
      m.builder.constant(weight, fits(only(weight), coefficientType) ? coefficientType : wider),
    );
  const products = operands.map((word, k) =>
    partsOf(word, at(weights, k))
      .map((part) => word.mul(constantOf(part)))
      .reduce((a, b) => a.add(b)),
  );
  return products.reduce((a, b) => a.add(b));
}

/** A weight near a power of two is that power, which is a shift, and a rest that takes fewer multipliers. */
function partsOf({ range }: Signal, weight: bigint): bigint[] {
  const cost = (value: bigint): number =>
    tiling(range, only(value >> BigInt(lowZeroBits(value)))).halves;
  const power =
    (weight < 0n ? -1n : 1n) << BigInt(Math.round(Math.log2(Math.abs(Number(weight)) || 1)));
  return power !== weight && cost(weight - power) < cost(weight)
    ? [power, weight - power]
    : [weight];
}

/** Each section's rounding of an input with `fraction` bits, as it enters that section's loop. */
export function roundings(cascade: Cascade, fraction: number): NoiseSource[] {
  const { type, coefficientType } = cascade;
  return weightsOf(cascade).map((weights, k) => {
    const fractions = weights.map((weight, operand) => {
      const own = k === 0 && operand < 3 ? fraction : type.fraction;
      return weight === 0n ? -Infinity : own + coefficientType.fraction - lowZeroBits(weight);
    });
    return roundingNoise(Math.max(...fractions), type.fraction, cascade.round);
  });
}

/** Every rounding, with its path to the output. */
export function noiseSources(cascade: Cascade, fraction: number): NoiseSource[] {
  const { sections, type, coefficientType, errorBits, exponent } = cascade;
  return roundings(cascade, fraction).flatMap((source, k) => {
    const section = at(sections, k);
    const through = (numerator: readonly number[]): NoiseSource["path"] => [
      { ...section, numerator },
      ...sections.slice(k + 1),
      { numerator: [2 ** exponent] },
    ];
    if (errorBits === 0) return [{ ...source, path: through([1]) }];
    // The lowest bits of the error are not fed back, and so pass the poles unshaped.
    const lost = roundingNoise(
      type.fraction + coefficientType.fraction,
      type.fraction + errorBits,
      "floor",
    );
    const shaping = errorShaping(section);
    return [
      { ...source, path: through(shaping) },
      { ...lost, path: through(shaping.with(0, 0).map((k) => -k)) },
    ];
  });
}

export function modelOf(cascade: Cascade): CircuitStep {
  const section = (m: Scope, x: Signal, weights: Weights): Signal => {
    const results = resultTypes(cascade).map((type) => m.wire(type));
    const operands = [
      ...times(3, (k) => x.delay(k)),
      ...results.flatMap((result) => [result.delay(1), result.delay(2)]),
    ];
    const values = limited(
      cascade,
      rounded(m, cascade, weightedSum(m, cascade, operands, weights)),
    );
    for (const [k, wire] of results.entries()) wire.drive(at(values, k));
    return at(values, 0);
  };
  return perSample((words, { m }) =>
    words.map((word) =>
      weightsOf(cascade)
        .reduce((x, weights) => section(m, x, weights), word)
        .scale(cascade.exponent),
    ),
  );
}
