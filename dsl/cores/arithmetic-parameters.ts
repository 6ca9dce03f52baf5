import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { checkInteger, show } from "../../src/support/options.js";
import {
  checkWord,
  readParameters,
  type Parameter,
  type Table,
  type Values,
} from "./parameter-table.js";

/** What a user may pass for a table: any of its names, in lower or upper case. */
export type Given<T extends Table> = {
  readonly [Name in keyof T & string as Name | Uppercase<Name>]?: T[Name]["given"];
};
export const WIDEST_OPERAND = 256;
export const LONGEST_PIPELINE = 1024;

export function integer<const Default extends number | undefined>(
  min: number,
  max: number,
  fallback: Default,
): Parameter<number, number | (Default extends number ? never : undefined)> {
  return (name, given) =>
    given === undefined ? (fallback as number) : checkInteger(name, given, min, max);
}

export function width(fallback: number): Parameter<number, number> {
  return integer(1, WIDEST_OPERAND, fallback);
}

type AnyCase<T extends string> = T | Lowercase<T> | Capitalize<Lowercase<T>>;

/** One of some upper-case words, in any case, or `undefined` if omitted. */
export function optional<const T extends string>(
  ...words: readonly T[]
): Parameter<AnyCase<T>, T | undefined> {
  return (name, given) => (given === undefined ? undefined : checkWord(name, given, words));
}

/** One of some upper-case words, in any case. The first is the default. */
export function choice<const T extends string>(
  fallback: T,
  ...others: readonly T[]
): Parameter<AnyCase<T>, T> {
  return (name, given) => optional(fallback, ...others)(name, given) ?? fallback;
}

const SWITCH = ["YES", "NO", "TRUE", "FALSE", "ON", "OFF"] as const;

export function flag<const Default extends boolean | undefined>(
  fallback: Default,
): Parameter<boolean | AnyCase<(typeof SWITCH)[number]>, boolean | Default> {
  return (name, given) => {
    const word = optional(...SWITCH)(name, given);
    return word === undefined ? fallback : SWITCH.indexOf(word) % 2 === 0;
  };
}

export const text: Parameter<string, string | undefined> = (name, given) => {
  if (given === undefined || typeof given === "string") return given;
  return fail("invalid-option", {
    message: `${name} cannot be ${show(given)}.`,
    hint: "Give a string.",
  });
};

export const bitPattern: Parameter<number | bigint, bigint | undefined> = (name, given) => {
  if (given === undefined || typeof given === "bigint") return given;
  if (typeof given === "number" && Number.isSafeInteger(given)) return BigInt(given);
  return fail("invalid-option", {
    message: `${name} cannot be ${show(given)}.`,
    hint: "Give a whole number, as a bigint if it has more than 53 bits.",
  });
};

/** `value`, if `bits` hold it either as a signed number or as a bit pattern. */
export function checkPattern(name: string, value: bigint, bits: number): bigint {
  if (BigInt.asUintN(bits, value) === value || BigInt.asIntN(bits, value) === value) return value;
  return fail("value-does-not-fit", {
    message: `${name} is ${value}, which has more than the ${bits} bits of its operand.`,
    hint: "Widen the operand, or scale the value.",
  });
}

export const representation = choice("UNSIGNED", "SIGNED");

/** What every arithmetic core takes beside Intel's own parameters. */
export const COMMON = {
  /** Intel's tools write these, and they change nothing here. */
  lpm_type: text,
  intended_device_family: text,
  selected_device_family: text,
  /** Without it the core has no clock enable ports. */
  clock_enable: flag(true),
};

/** `"UNKNOWN"` saves the logic that makes a core's outputs zero at power-up. */
export const powerUp = choice("ZERO", "UNKNOWN");

/** The settings in an `lpm_hint`, such as `"MAXIMIZE_SPEED=5, LPM_REMAINDERPOSITIVE=TRUE"`. */
export function readHint<T extends Table>(table: T, hint = ""): Values<T> {
  const settings = hint
    .split(",")
    .map((setting) => setting.split("=").map((word) => word.trim()))
    .filter(([name = ""]) => !["", "UNUSED"].includes(name.toUpperCase()))
    .map(([name = "", ...rest]) => [name, rest.join("=")] as const)
    .map(([name, value]) => [name, /^\d+$/.test(value) ? Number(value) : value] as const);
  return readParameters("lpm_hint", table, Object.fromEntries(settings));
}
