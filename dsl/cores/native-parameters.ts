import type { Parameters } from "../../src/netlist/cells.js";
import { CONTROL_BUSES, SELECTORS, type ControlPin } from "../../src/stratix10/registers.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { mapValues } from "../../src/support/lists.js";
import { checkInteger, show } from "../../src/support/options.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";
import { checkWord, readParameters } from "./parameter-table.js";

/** A parameter as Intel's tools write it. Editors offer the usual values, and any string passes. */
type Spelt<Value> = Value | (string & {}) | (Value extends "0" ? number : never);

/** Any of a primitive's parameters, each in any of its spellings. */
export type VendorParameters<Config> = {
  readonly [Name in keyof Config]?: Spelt<Config[Name]> | undefined;
};

/** An object whose names TypeScript does not know, such as one read from JSON. */
export type UncheckedParameters<Given> = Given & (string extends keyof Given ? unknown : never);

/** Checks one parameter's value, and gives it as a netlist holds it. */
export type Reader = (name: string, value: unknown) => Parameters[string];

export const choice =
  (choices: readonly string[]): Reader =>
  (name, value) =>
    checkWord(name, value, choices);

export const selector = choice(SELECTORS);

export const flag: Reader = (name, value) => choice(["true", "false"])(name, value) === "true";

/** The primitive says "true" where the IP editor says "signed". */
export const signFlag: Reader = (name, value) =>
  ["true", "signed"].includes(String(choice(["true", "false", "signed", "unsigned"])(name, value)));

export const integer =
  (min: number, max: number): Reader =>
  (name, value) => {
    const isNumeral = typeof value === "string" && /^-?\d+$/.test(value);
    return checkInteger(name, isNumeral ? Number(value) : value, min, max);
  };

export function readersFor(names: readonly string[], reader: Reader): Record<string, Reader> {
  return Object.fromEntries(names.map((name) => [name, reader]));
}

/** Parameters that designs carry over from another family's primitive. */
const FOREIGN: readonly { pattern: RegExp; family: string; cure: string }[] = [
  { pattern: /^chain_inout_width$/, family: "Agilex", cure: "Leave it out." },
  { pattern: /_clken$/, family: "Agilex", cure: "Stratix 10's selectors end in _clock." },
  {
    pattern: /^(sub_pipeline_clock|negate_pipeline_clock|mode_sub_location|lpm_type)$/,
    family: "Arria 10",
    cure: "Leave it out.",
  },
];

/** A copy that later changes to the caller's object do not reach. Its faults can wait. */
export function snapshot(given: unknown): unknown {
  return typeof given === "object" && given !== null && !Array.isArray(given)
    ? { ...given }
    : given;
}

/** Only the parameters that are stated, since a primitive has defaults of its own. */
export function readStated(
  core: string,
  given: unknown,
  readers: Readonly<Record<string, Reader>>,
): Parameters {
  const stated = Object.entries(given ?? {}).filter(([, value]) => value !== undefined);
  for (const [name] of stated) {
    const foreign = FOREIGN.find(({ pattern }) => pattern.test(name));
    if (!foreign) continue;
    fail("unknown-option", {
      message: `${core} has no option ${show(name)}: that is a parameter of ${foreign.family}'s DSP block.`,
      hint: foreign.cure,
    });
  }
  const table = mapValues(
    readers,
    (read) => (name: string, value: unknown) =>
      value === undefined ? undefined : read(name, value),
  );
  return readParameters(core, table, given) as Parameters;
}

export type ControlPorts = Record<keyof typeof CONTROL_BUSES, Signal>;

/** The ports `clk`, `ena` and `clr`, and the block's pin for each of their bits. */
export function controlPorts(m: Scope): {
  ports: ControlPorts;
  pins: Partial<Record<ControlPin, Signal>>;
} {
  const { clk, ena, clr } = CONTROL_BUSES;
  const ports = { clk: m.clock(clk), ena: m.enable(ena), clr: m.reset(clr) };
  const pins = Object.entries(ports).flatMap(([bus, port]) =>
    Array.from({ length: port.type.width }, (_, bit) => [`${bus}${bit}`, port.bit(bit)] as const),
  );
  return { ports, pins: Object.fromEntries(pins) };
}
