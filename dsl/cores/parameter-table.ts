/** Reads the parameters of a vendor's core against a table. */
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { mapValues } from "../../src/support/lists.js";
import { checkChoice, checkOptions } from "../../src/support/options.js";

/** Checks one parameter, and gives its value in standard form. It gets `undefined` if omitted. */
export type Parameter<Given, Value> = ((name: string, given: unknown) => Value) & {
  /** Never set: it only carries the type that users may give. */
  readonly given?: Given;
};

export type Table = Readonly<Record<string, Parameter<unknown, unknown>>>;

export type Values<T extends Table> = { readonly [Name in keyof T]: ReturnType<T[Name]> };

/** One of `words`, which a user may spell in any case. */
export function checkWord<const T extends string>(
  name: string,
  given: unknown,
  words: readonly T[],
): T {
  const spelt = ["string", "number", "boolean"].includes(typeof given)
    ? String(given).toLowerCase()
    : undefined;
  return (
    words.find((word) => word.toLowerCase() === spelt) ??
    checkChoice(name, spelt === undefined ? given : String(given), words)
  );
}

/** Checks what `core` was given against its table, and fills in the defaults. */
export function readParameters<T extends Table>(core: string, table: T, given: unknown): Values<T> {
  const isObject = typeof given === "object" && given !== null && !Array.isArray(given);
  const entries = Object.entries(isObject ? given : {});
  const named = Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
  checkOptions(core, isObject ? named : given, Object.keys(table));
  const twice = entries.find(([name, value]) => !Object.is(named[name.toLowerCase()], value));
  if (twice) conflict(`${core} is given ${twice[0]} twice, in different cases.`, "Give it once.");
  return mapValues(table, (read, name) => read(name, named[name])) as Values<T>;
}

export function conflict(message: string, hint: string): never {
  return fail("parameter-conflict", { message, hint });
}
