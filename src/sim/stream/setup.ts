/** What happens to a design before its first sample: controls, reset and coefficients. */
import type { ReloadPort, StreamInterface } from "../../netlist/stream-graph.js";
import { controlsOf, resetOf } from "../../netlist/stream-ports.js";
import { partCount, partType, wrap } from "../../netlist/types.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { at, present } from "../../support/invariant.js";
import { times } from "../../support/lists.js";
import { checkOptions, show } from "../../support/options.js";
import type { Timeline } from "../event/timeline.js";
import { findPort, portValue } from "../ports.js";
import { encode, interleaved, isList } from "./samples.js";

/** One word: a `bigint` where a `number` could not hold it exactly. */
export type Scalar = number | bigint;
export type ComplexValue = Readonly<Record<"re" | "im", Scalar>>;
type Bank = ArrayLike<Scalar> | readonly (Scalar | readonly [Scalar, Scalar] | ComplexValue)[];
/** One bank, a list of banks, or what `readCoefficients` gives. */
export type LoadedCoefficients = Bank | readonly Bank[] | { readonly banks: readonly Bank[] };

/** What a design is given before its first sample. */
export interface SimulationSetup {
  /** Samples and coefficients are stored integers, not real values. */
  readonly raw?: boolean | undefined;
  /** For a filter that takes them at run time. With several such filters, by data port. */
  readonly coefficients?:
    LoadedCoefficients | Readonly<Record<string, LoadedCoefficients>> | undefined;
  /** The stored integers at which to hold other input ports. */
  readonly controls?: Readonly<Record<string, Scalar>> | undefined;
}

const RESET_CLOCKS = 4;
/** Lets the last coefficient through the registers behind its port. */
const LOAD_CLOCKS = 4;

function hasBanks(value: unknown): value is { banks: unknown } {
  return typeof value === "object" && value !== null && "banks" in value;
}

function coefficientsByPort(given: unknown, reloads: readonly ReloadPort[]): Map<string, unknown> {
  const names = reloads.map(({ data }) => data);
  if (names.length === 0) {
    fail("invalid-option", {
      message: "Coefficients are given, but the design takes none at run time.",
      hint: "Leave them out, or make the filter reloadable.",
    });
  }
  if (!isList(given) && !hasBanks(given)) {
    checkOptions("coefficients", given, names);
    return new Map(Object.entries(given as object));
  }
  if (names.length === 1) return new Map([[at(names, 0), given]]);
  return fail("invalid-option", {
    message: `${names.length} filters take coefficients, and one list does not say which is meant.`,
    hint: `Give them by port: { ${names.map((name) => `${name}: [...]`).join(", ")} }.`,
  });
}

/** What to write to a reload port, in the order of its addresses. */
function portWords(
  { data, type, taps, banks, mirror }: ReloadPort,
  given: unknown,
  raw: boolean,
): bigint[] {
  const list = hasBanks(given) ? given.banks : given;
  const first: unknown = isList(list) ? list[0] : undefined;
  const isPair = type.kind === "complex" && Array.isArray(first) && !isList(first[0]);
  const lists = isList(list) && isList(first) && !isPair ? Array.from(list) : [list];
  const { width } = partType(type);
  const parts = partCount(type);
  return lists.flatMap((bank) => {
    const words = encode(interleaved(bank, type, "coefficient"), type, raw, "coefficient");
    if (words.length !== taps * parts || lists.length > banks) {
      fail("invalid-coefficients", {
        message: `${show(data)} takes ${banks} x ${taps} coefficients, not ${lists.length} x ${words.length / parts}.`,
        hint: `Give a list of ${taps} for each bank that is used.`,
      });
    }
    const stored = (index: number): bigint => BigInt(at<Scalar>(words, index));
    const mirrored = (index: number): number =>
      (taps - 1 - Math.floor(index / parts)) * parts + (index % parts);
    const stray = times(
      mirror === 0 ? 0 : words.length,
      (index) => stored(index) === BigInt(mirror) * stored(mirrored(index)),
    ).indexOf(false);
    if (stray >= 0) {
      fail("invalid-coefficients", {
        message: `${show(data)} takes ${mirror > 0 ? "" : "anti"}symmetric coefficients, but tap ${Math.floor(stray / parts)} does not mirror its partner.`,
        hint: "Correct the taps, or build the filter without symmetry.",
      });
    }
    const bits = (index: number): bigint => BigInt.asUintN(width, stored(index));
    return Array.from({ length: taps }, (_, tap) =>
      parts === 1 ? bits(tap) : bits(2 * tap) | (bits(2 * tap + 1) << BigInt(width)),
    );
  });
}

export function setUp(timeline: Timeline, stream: StreamInterface, setup: SimulationSetup): void {
  const { raw = false, coefficients, controls = {} } = setup;
  const { kernel } = timeline;
  const ports = controlsOf(kernel.flat);
  const set = (name: string, value: bigint): void => {
    const { net } = present(ports.get(name));
    kernel.drive(net, wrap(value, net.type));
  };
  const wait = (clocks: number): void => {
    for (let clock = 0; clock < clocks; clock++) timeline.tick();
  };

  checkOptions("controls", controls, Object.keys(Object(controls) as object));
  for (const [name, value] of Object.entries(controls)) {
    set(name, portValue(findPort(ports, name, "control"), value));
  }
  const { port: reset, asserted } = resetOf(kernel.flat);
  kernel.drive(reset.net, asserted);
  wait(RESET_CLOCKS);
  kernel.drive(reset.net, 1n - asserted);
  if (coefficients === undefined) return;

  const lists = coefficientsByPort(coefficients, stream.reloads);
  for (const reload of stream.reloads.filter(({ data }) => lists.has(data))) {
    set(reload.write, 1n);
    portWords(reload, lists.get(reload.data), raw).forEach((word, address) => {
      set(reload.address, BigInt(address));
      set(reload.data, word);
      timeline.tick();
    });
    set(reload.write, 0n);
  }
  wait(LOAD_CLOCKS);
}
