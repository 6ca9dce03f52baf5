import type { Specification } from "../../../src/netlist/transfer-function.js";
import { FirDesign, IirDesign, type FirContext } from "../../../src/response/design/design.js";
import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { at } from "../../../src/support/invariant.js";
import { LIMITS } from "../../../src/support/limits.js";
import { times } from "../../../src/support/lists.js";
import { checkInteger, show } from "../../../src/support/options.js";
import { checkTapCount, type ComplexTap, type FirOptions } from "./options.js";

/** One bank's taps as the user gave them. */
export interface IdealBank {
  readonly taps: readonly ComplexTap[];
  readonly specification?: Specification | undefined;
}

function refuse(message: string, hint: string): never {
  return fail("invalid-coefficients", { message, hint });
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

function asTap(value: unknown, index: number): ComplexTap {
  if (typeof value === "bigint") {
    const re = Number(value);
    if (Number.isFinite(re) && BigInt(re) === value) return { re, im: 0 };
    refuse(
      `Tap ${index} is ${value}, which has more than 53 significant bits.`,
      "Split the taps between two filters, and join those with parallel().",
    );
  }
  const pair = (re: unknown, im: unknown): ComplexTap | undefined =>
    typeof re === "number" && typeof im === "number" && Number.isFinite(re + im)
      ? { re, im }
      : undefined;
  const fields: Partial<ComplexTap> = typeof value === "object" && value !== null ? value : {};
  const tap =
    Array.isArray(value) && value.length === 2
      ? pair(value[0], value[1])
      : (pair(value, 0) ?? pair(fields.re, fields.im));
  return (
    tap ?? refuse(`Tap ${index} is ${show(value)}.`, "Each tap is a finite number, or { re, im }.")
  );
}

/** Each bank as a list or a design, whichever of the accepted shapes `given` has. */
function banksIn(given: unknown, complex: boolean): readonly unknown[] {
  const fields: { banks?: unknown; sections?: unknown } =
    typeof given === "object" && given !== null ? given : {};
  if (given instanceof IirDesign || fields.sections !== undefined) {
    refuse(
      "These coefficients are the sections of an IIR filter, not a FIR's taps.",
      "Pass them to biquads().",
    );
  }
  if (isList(fields.banks)) return [...fields.banks];
  if (!Array.isArray(given) || !given.some(isList)) return [given];
  if (given.length > 1 && given.every((bank) => Array.isArray(bank) && bank.length === 2)) {
    if (complex && given.flat().every((part) => typeof part !== "object")) return [given];
    refuse(
      "A list of pairs could be complex taps, or banks of two taps.",
      "Write complex taps as { re, im } or give a complex coefficientType, and write banks as { banks: [...] }.",
    );
  }
  return given;
}

function idealBank(bank: unknown, context: FirContext): IdealBank {
  if (bank instanceof FirDesign) {
    const { values, specification } = bank.resolve(context);
    return { taps: values.map(asTap), specification };
  }
  if (!isList(bank)) refuse(`The coefficients cannot be ${show(bank)}.`, "Give a list of numbers.");
  const values = Array.from(bank);
  if (values.length > 0) checkInteger("The number of taps", values.length, 1, LIMITS.taps);
  return { taps: values.map(asTap) };
}

/** The banks that the options describe, all of one length. Without coefficients they are zeros. */
export function idealBanks(options: FirOptions, context: FirContext): IdealBank[] {
  const { coefficients, taps, banks: bankCount } = options;
  const blank = (): IdealBank => ({ taps: times(taps ?? 0, () => ({ re: 0, im: 0 })) });
  const given =
    coefficients === undefined
      ? times(bankCount ?? 1, () => undefined)
      : banksIn(coefficients, options.coefficientType?.kind === "complex");
  // The first bank shows whether all of them are too many, before any other is read.
  const banks = given.map((bank, index) => {
    const ideal = coefficients === undefined ? blank() : idealBank(bank, context);
    if (index === 0 && ideal.taps.length > 0) checkTapCount(given.length, ideal.taps.length);
    return ideal;
  });
  const length = banks[0]?.taps.length ?? 0;
  if (length === 0) refuse("The list of coefficients is empty.", "Give at least one tap.");

  const uneven = banks.findIndex((bank) => bank.taps.length !== length);
  if (uneven >= 0) {
    refuse(
      `Bank ${uneven} has ${at(banks, uneven).taps.length} taps, but bank 0 has ${length}.`,
      "Pad the shorter banks with zeros.",
    );
  }
  if ((taps ?? length) !== length || (bankCount ?? banks.length) !== banks.length) {
    refuse(
      `The coefficients are ${banks.length} x ${length} taps, but the options say ${bankCount ?? banks.length} x ${taps ?? length}.`,
      "Leave out taps and banks when you give coefficients.",
    );
  }
  return banks;
}
