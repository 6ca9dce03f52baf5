import { fail, problem, type Diagnostic } from "../../../src/netlist/diagnostics/diagnostic.js";
import { at } from "../../../src/netlist/invariant.js";
import { maxOf } from "../../../src/netlist/lists.js";
import { fullRange, hull, only, type Range } from "../../../src/netlist/range.js";
import type { TransferFunction } from "../../../src/netlist/response.js";
import type { StageResponse, StreamFormat } from "../../../src/netlist/stream.js";
import {
  FLOAT32,
  partType,
  realValue,
  typeName,
  type WordType,
} from "../../../src/netlist/types.js";
import { checkSpecification } from "../../response/check.js";
import {
  COEFFICIENT_BITS,
  finestType,
  naturalType,
  nearest,
  quantize,
} from "../../response/quantize.js";
import { sfix } from "../../types.js";
import { idealBanks, type IdealBank } from "./coefficients.js";
import type { FirOptions, Symmetry } from "./options.js";

/** The real or the imaginary parts of a filter's taps, as stored integers. */
export interface TapSet {
  /** 0 for the real parts and 1 for the imaginary. */
  readonly part: number;
  readonly type: WordType;
  readonly banks: readonly (readonly bigint[])[];
  readonly reloadable: boolean;
  /** Whether each tap needs a product: some bank has it non-zero, or may load it so. */
  readonly live: readonly boolean[];
  /** Tap k mirrors tap `ends - k`. */
  readonly ends: number;
  readonly symmetry: Symmetry;
}

export interface Taps {
  readonly parts: readonly TapSet[];
  /** Of bank 0 at power-up, if there are coefficients. */
  readonly response: StageResponse | undefined;
  readonly notes: readonly Diagnostic[];
}

/** Every stored integer that tap `tap` can be. */
export function tapRange({ reloadable, type, banks }: TapSet, tap: number): Range {
  return reloadable ? fullRange(type) : hull(banks.map((bank) => only(at(bank, tap))));
}

function isMirrored(banks: TapSet["banks"], ends: number, symmetry: Symmetry): boolean {
  const sign = symmetry === "symmetric" ? 1n : -1n;
  return banks.every((bank) => bank.every((tap, k) => tap === sign * (bank[ends - k] ?? 0n)));
}

function tapSet(part: number, type: WordType, banks: TapSet["banks"], options: FirOptions): TapSet {
  const reloadable = options.reloadable ?? options.coefficients === undefined;
  const live = at(banks, 0).map(
    (_, k) => reloadable || banks.some((bank) => realValue(at(bank, k), type) !== 0),
  );
  const ends = live.indexOf(true) + live.lastIndexOf(true);
  const promised = options.symmetry ?? (reloadable ? "none" : undefined);
  // Adding two samples before their product would round differently in floating point.
  if (promised === "none" || type.kind === "float32") {
    return { part, type, banks, reloadable, live, ends, symmetry: "none" };
  }
  const candidates = promised ? [promised] : (["symmetric", "antisymmetric"] as const);
  const symmetry = candidates.find((candidate) => isMirrored(banks, ends, candidate)) ?? "none";
  if (promised && symmetry === "none") {
    fail("invalid-coefficients", {
      message: `The taps are not ${promised} once they are rounded to ${typeName(type)}.`,
      hint: "Leave out symmetry, or correct the taps.",
    });
  }
  return { part, type, banks, reloadable, live, ends, symmetry };
}

function coefficientType(
  options: FirOptions,
  data: WordType,
): (values: readonly number[]) => WordType {
  const given = options.coefficientType && partType(options.coefficientType);
  if (given && given.kind !== data.kind) {
    fail("unsupported-combination", {
      message: `fir cannot multiply ${typeName(data)} samples by ${typeName(given)} coefficients.`,
      hint: "Make both fixed-point, or both float32.",
    });
  }
  if (given || data.kind === "float32") return () => given ?? FLOAT32;
  const reloadable = options.reloadable ?? options.coefficients === undefined;
  return reloadable ? () => sfix(COEFFICIENT_BITS, COEFFICIENT_BITS - 1) : naturalType;
}

/** An error above this share of the largest tap is no longer rounding noise. */
const GROSS_ERROR = 0.1;

function checkRounding(
  values: readonly number[],
  type: WordType,
  mayBeZero: boolean,
): Diagnostic[] {
  const peak = maxOf(values, Math.abs);
  const hint = `Use a coefficientType such as ${typeName(finestType(values, type.width))}.`;
  if (peak === 0 && !mayBeZero) {
    fail("coefficients-vanish", { message: "Every tap is zero.", hint: "Check the coefficients." });
  }
  if (peak > 0 && values.every((value) => nearest(value, type) === 0)) {
    fail("coefficients-vanish", {
      message: `Every tap rounds to zero in ${typeName(type)}.`,
      hint,
    });
  }
  const error = maxOf(values, (value) => Math.abs(nearest(value, type) - value)) / peak;
  if (!(error > GROSS_ERROR)) return [];
  const message = `Rounding to ${typeName(type)} moves a tap by ${Math.round(100 * error)}% of the largest.`;
  return [problem("coefficient-rounded-away", { message, hint })];
}

function responseOf(
  { taps, specification }: IdealBank,
  type: WordType,
  complex: boolean,
): StageResponse {
  const transfer = (round: (value: number) => number): TransferFunction => [
    {
      numerator: taps.map(({ re }) => round(re)),
      ...(complex && { imaginary: taps.map(({ im }) => round(im)) }),
    },
  ];
  const ideal = transfer((value) => value);
  const quantized = transfer((value) => nearest(value, type));
  if (specification) checkSpecification(quantized, specification, ideal);
  return { ideal, quantized, specification };
}

/** Resolves, rounds and checks a filter's coefficients for the stream that it is in. */
export function resolveTaps(options: FirOptions, input: StreamFormat): Taps {
  const typeFor = coefficientType(options, partType(input.type));
  const banks = idealBanks(options, {
    sampleRate: input.sampleRate && input.sampleRate * (options.interpolate ?? 1),
    quantize: (values) => {
      const type = typeFor(values);
      return values.map((value) => nearest(value, type));
    },
  });
  const values = banks.flatMap(({ taps }) => taps.flatMap(({ re, im }) => [re, im]));
  const type = typeFor(values);
  const complex =
    options.coefficientType?.kind === "complex" ||
    banks.some(({ taps }) => taps.some(({ im }) => im !== 0));

  const parts = (complex ? (["re", "im"] as const) : (["re"] as const)).map((field, part) => {
    const stored = banks.map(({ taps }, bank) =>
      quantize(
        taps.map((tap) => tap[field]),
        type,
        (k) =>
          `${part === 0 ? "Tap" : "The imaginary part of tap"} ${k}${banks.length > 1 ? ` of bank ${bank}` : ""}`,
      ),
    );
    return tapSet(part, type, stored, options);
  });
  const notes = checkRounding(values, type, at(parts, 0).reloadable);
  const responses = options.coefficients
    ? banks.map((bank) => responseOf(bank, type, complex))
    : [];
  return { parts, response: responses[0], notes };
}
