import type { Port } from "../netlist/netlist.js";
import { typeName, wrap } from "../netlist/types.js";
import { fail } from "../support/diagnostics/diagnostic.js";
import { show, suggest } from "../support/options.js";

/** The port called `name`. `what` says which kind `ports` are: "input", "clock". */
export function findPort(ports: ReadonlyMap<string, Port>, name: unknown, what: string): Port {
  return (
    ports.get(name as string) ??
    fail("invalid-port", {
      message: `The design has no ${what} ${show(name)}.`,
      hint: suggest(String(name), [...ports.keys()]),
    })
  );
}

export function byName(ports: readonly Port[]): Map<string, Port> {
  return new Map(ports.map((port) => [port.name, port]));
}

/** The stored integer for `value`, which is a signed value or a bit pattern of the port's width. */
export function portValue({ name, net: { type } }: Port, value: unknown): bigint {
  const whole = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof whole !== "bigint") {
    fail("invalid-option", {
      message: `The port ${show(name)} cannot be set to ${show(value)}.`,
      hint: "Give its stored integer: a whole number, or a bigint beyond 2^53.",
    });
  }
  const stored = wrap(whole, type);
  const fitting =
    stored === whole ||
    whole === (type.signed ? BigInt.asUintN(type.width, whole) : BigInt.asIntN(type.width, whole));
  if (fitting) return stored;
  const span = 1n << BigInt(type.width);
  return fail("value-does-not-fit", {
    message: `${whole} does not fit the port ${show(name)}, which is ${typeName(type)}.`,
    hint: `Give a signed value or a bit pattern, from ${-span / 2n} to ${span - 1n}.`,
  });
}
