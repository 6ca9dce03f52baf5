import { inspect } from "node:util";
import { closest, distance } from "fastest-levenshtein";
import { fail } from "./diagnostics/diagnostic.js";

/** A user's value as it should read in a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return inspect(value, { depth: 0, maxArrayLength: 4, breakLength: Infinity });
}

/** A cure for a name that is not among `known`: the nearest one, or else the choices. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "Leave it out.";
  const nearest = closest(name, known);
  const near = distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 3);
  return near || known.length > 16
    ? `Did you mean ${show(nearest)}?`
    : `Use one of: ${known.join(", ")}.`;
}

/** Refuses anything but an object whose keys are all `known`. `owner` names the call. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    fail("invalid-option", {
      message: `${owner} takes an object of options, not ${show(options)}.`,
      hint: `Pass an object with some of: ${known.slice(0, 16).join(", ")}.`,
    });
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    fail("unknown-option", {
      message: `${owner} has no option ${show(name)}.`,
      hint: suggest(name, known),
    });
  }
}

/** `value`, if it is a whole number from `min` to `max`. */
export function checkInteger(what: string, value: unknown, min: number, max: number): number {
  const hint = `Give a whole number from ${min} to ${max}.`;
  if (typeof value !== "number" || !Number.isInteger(value) || value < min) {
    fail("invalid-option", { message: `${what} cannot be ${show(value)}.`, hint });
  }
  if (value > max) {
    fail("limit-exceeded", { message: `${what} is ${value}, above the limit of ${max}.`, hint });
  }
  return value;
}

export function checkFinite(what: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  return fail("invalid-option", {
    message: `${what} cannot be ${show(value)}.`,
    hint: "Give a finite number.",
  });
}

export function checkPositive(what: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value) && value > 0) return value;
  return fail("invalid-option", {
    message: `${what} cannot be ${show(value)}.`,
    hint: "Give a finite number above zero.",
  });
}

export function checkChoice<const T extends string>(
  what: string,
  value: unknown,
  choices: readonly T[],
): T {
  return (
    choices.find((choice) => choice === value) ??
    fail("invalid-option", {
      message: `${what} cannot be ${show(value)}.`,
      hint: suggest(String(value), choices),
    })
  );
}

/** Refuses anything but `true`, `false` or nothing for each of the named options. */
export function checkFlags<T extends object>(
  options: T,
  names: readonly (keyof T & string)[],
): void {
  for (const name of names) {
    if (options[name] === undefined || typeof options[name] === "boolean") continue;
    fail("invalid-option", {
      message: `${name} cannot be ${show(options[name])}.`,
      hint: "Give true or false.",
    });
  }
}

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== "function")
    fail("invalid-option", {
      message: `${what} cannot be ${show(value)}.`,
      hint: "Give a function.",
    });
}
