import { fail, type Diagnostic } from "../support/diagnostics/diagnostic.js";
import type { SourceLocation } from "../support/location.js";
import { show } from "../support/options.js";
import type { Cell, Net, WordCell } from "./cells.js";
import type { StageInfo, StreamInterface } from "./stream.js";

export interface Port {
  readonly name: string;
  readonly direction: "input" | "output";
  /** An output port may share its net with other ports. */
  readonly net: Net;
  /** Each bit of a clock port is a clock. Resets and clears are active high. */
  readonly role: "data" | "clock" | "reset" | "enable";
}

/** What the user asks of the packer for a module and everything below it. */
export interface PackingOptions {
  /** The most DSP blocks that the region may take. Multipliers are merged to meet it. */
  readonly dspBudget?: number | undefined;
  /** Pairs independent 18 x 19 multipliers even when there is room to spare. */
  readonly merge?: boolean | undefined;
  /** The most blocks in one cascade, in place of the default for the mode. */
  readonly cascadeLimit?: number | undefined;
}

export interface Module<C extends Cell = Cell> {
  /** As the user spelt it. Two different modules may share one. */
  readonly name: string;
  readonly location: SourceLocation | undefined;
  readonly ports: readonly Port[];
  /** Drivers come before readers, except where a loop or a forward-declared wire forbids it. */
  readonly cells: readonly C[];
  /** Chosen names of some nets, not yet legal or unique. */
  readonly names: ReadonlyMap<Net, string>;
  /** Warnings and advice from whatever built the module. */
  readonly notes: readonly Diagnostic[];
  readonly packing?: PackingOptions | undefined;
  readonly stage?: StageInfo | undefined;
}

/** A whole design as word cells. Its names are paths, with a `/` after each instance. */
export type FlatModule = Module<WordCell>;

export const BUSES = ["avalon-st", "axi4-stream"] as const;

export interface Netlist {
  readonly name: string;
  readonly top: Module;
  /** A product line or ordering code, as the user gave it. */
  readonly device?: string | undefined;
  /** In hertz. */
  readonly clock?: number | undefined;
  /** Absent when the design is a bare circuit. */
  readonly stream?: StreamInterface | undefined;
  /** The bus whose port names a wrapper around `top` should offer. */
  readonly bus?: (typeof BUSES)[number] | undefined;
  /** Every warning and piece of advice, once the netlist is elaborated. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The key under which a design or a circuit offers its word-level netlist. */
export const BUILD: unique symbol = Symbol.for("tapline.build");

export interface Elaboratable {
  [BUILD](): Netlist;
}

export function isElaboratable(value: unknown): value is Elaboratable {
  return typeof value === "object" && value !== null && BUILD in value;
}

/** Refuses anything else that a caller without TypeScript's checks passes for a netlist. */
export function checkNetlist(caller: string, value: unknown): Netlist {
  if (typeof value === "object" && value !== null && "top" in value) return value as Netlist;
  return fail("invalid-option", {
    message: `${caller} takes a netlist, not ${isElaboratable(value) ? "a design" : show(value)}.`,
    hint: "Pass it the result of elaborate(design).",
  });
}

export function portsOf(module: Module, direction: Port["direction"]): Port[] {
  return module.ports.filter((port) => port.direction === direction);
}

/** What an input holds while nothing drives it: enables 1, all else 0. */
export function idleValue({ role, net }: Port): bigint {
  return role === "enable" ? net.range.max : 0n;
}
