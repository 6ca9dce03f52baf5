import { mapValues } from "../support/lists.js";
import type { SourceLocation } from "../support/location.js";
import type { Module } from "./netlist.js";
import type { Range } from "./range.js";
import type { WordType } from "./types.js";

/** A word that one cell or input port drives. Nets are compared by identity. */
export interface Net {
  /** Unique within the module. Never shown to users, since edits renumber it. */
  readonly id: number;
  readonly type: WordType;
  /** Proven to hold on every cycle. It holds one value exactly when the net is constant. */
  readonly range: Range;
  /** Where an input or a forward-declared wire was made. Other nets have their driver's place. */
  readonly location?: SourceLocation | undefined;
}

interface Placed {
  /** The line of the user's file that made the cell. */
  readonly location: SourceLocation | undefined;
}

/**
 * A word cell computes on its inputs' stored integers, exactly, and wraps the answer to its
 * output's type. Binary points are bookkeeping: they never move a bit.
 */
interface Word extends Placed {
  readonly output: Net;
}

export interface Constant extends Word {
  readonly kind: "constant";
  readonly value: bigint;
}

export type IntegerOperator = "add" | "sub" | "mul" | "and" | "or" | "xor" | "eq" | "lt";
/** The `Flags` operators give the four exception bits of the same sum or product. */
export type FloatOperator = "fadd" | "fmul" | "faddFlags" | "fmulFlags";
export type Operator = IntegerOperator | FloatOperator;

/** Where the user wants a multiplier. Without one the packer chooses. */
export type MultiplierStyle = "dsp" | "logic";

export interface Operation extends Word {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly a: Net;
  readonly b: Net;
  readonly style?: MultiplierStyle | undefined;
}

/** `floor(input / 2^offset)`: with the wrap, every shift, cast, extension and bit selection. */
export interface Slice extends Word {
  readonly kind: "slice";
  readonly input: Net;
  readonly offset: number;
}

/** The bit patterns of `parts` side by side, least significant first. */
export interface Concat extends Word {
  readonly kind: "concat";
  readonly parts: readonly Net[];
}

/** `options[select]`. A select past the end takes the last option. */
export interface Mux extends Word {
  readonly kind: "mux";
  readonly select: Net;
  readonly options: readonly Net[];
}

export interface Clear {
  /** `async` acts at once, `sync` on any edge, and `gated` only on an enabled edge. */
  readonly kind: "async" | "sync" | "gated";
  readonly net: Net;
  readonly value: bigint;
}

/** What makes a register load: a rising edge of `clock` while `enable`, if any, is high. */
export interface Clocking {
  readonly clock: Net;
  readonly enable?: Net | undefined;
  readonly clear?: Clear | undefined;
  /** The value at power-up. Without one it is unknown. */
  readonly initial?: bigint | undefined;
  /** The register may take its input from another clock's domain. */
  readonly crossing?: boolean | undefined;
  /** A register of a fan-out tree. It stays in the fabric, and is never merged with an equal one. */
  readonly preserve?: boolean | undefined;
}

export interface Register extends Word, Clocking {
  readonly kind: "register";
  readonly input: Net;
}

export interface WritePort {
  readonly clock: Net;
  readonly enable: Net;
  readonly address: Net;
  readonly data: Net;
}

/**
 * A RAM, or without `write` a ROM. It reads without a clock, so a register on `output` makes a
 * synchronous read that returns the old word. Both addresses' ranges lie below `depth`.
 */
export interface Memory extends Word {
  readonly kind: "memory";
  readonly depth: number;
  /** Every word at power-up. Without it they are unknown. */
  readonly contents?: readonly bigint[] | undefined;
  readonly write?: WritePort | undefined;
  readonly address: Net;
}

export type Pins = Readonly<Record<string, Net>>;
export type Parameters = Readonly<Record<string, string | number | boolean>>;

/** A cell with named pins. A pin that is absent is open. */
interface Box extends Placed {
  /** What to call it in HDL, before that is made legal and unique. */
  readonly name: string;
  readonly inputs: Pins;
  readonly outputs: Pins;
}

/** A hard block of the device. Only the device family's code knows what it does. */
export interface Primitive extends Box {
  readonly kind: "primitive";
  readonly primitive: string;
  readonly parameters: Parameters;
}

/** Every input port of `module` is connected; unread outputs are absent. */
export interface Instance extends Box {
  readonly kind: "instance";
  readonly module: Module;
}

export type WordCell = Constant | Operation | Slice | Concat | Mux | Register | Memory;
export type Cell = WordCell | Primitive | Instance;

export function isBox(cell: Cell): cell is Primitive | Instance {
  return cell.kind === "primitive" || cell.kind === "instance";
}

export function constantValue({ range }: Net): bigint | undefined {
  return range.min === range.max ? range.min : undefined;
}

export function outputsOf(cell: Cell): readonly Net[] {
  return isBox(cell) ? Object.values(cell.outputs) : [cell.output];
}

export function inputsOf(cell: Cell): readonly Net[] {
  switch (cell.kind) {
    case "constant":
      return [];
    case "operation":
      return [cell.a, cell.b];
    case "slice":
      return [cell.input];
    case "concat":
      return cell.parts;
    case "mux":
      return [cell.select, ...cell.options];
    case "register":
      return [cell.input, cell.clock, cell.enable, cell.clear?.net].filter(
        (net) => net !== undefined,
      );
    case "memory": {
      const { address, write } = cell;
      return write ? [address, write.clock, write.enable, write.address, write.data] : [address];
    }
    case "primitive":
    case "instance":
      return Object.values(cell.inputs);
  }
}

/** The inputs that reach a word cell's output with no clock edge on the way. */
export function combinationalInputs(cell: WordCell): readonly Net[] {
  if (cell.kind === "register") return cell.clear?.kind === "async" ? [cell.clear.net] : [];
  return cell.kind === "memory" ? [cell.address] : inputsOf(cell);
}

/** A copy of `cell` that reads `map(net)` wherever it read `net`. */
export function mapInputs<T extends Cell>(cell: T, map: (net: Net) => Net): T;
export function mapInputs(cell: Cell, map: (net: Net) => Net): Cell {
  switch (cell.kind) {
    case "constant":
      return cell;
    case "operation":
      return { ...cell, a: map(cell.a), b: map(cell.b) };
    case "slice":
      return { ...cell, input: map(cell.input) };
    case "concat":
      return { ...cell, parts: cell.parts.map((part) => map(part)) };
    case "mux":
      return { ...cell, select: map(cell.select), options: cell.options.map((net) => map(net)) };
    case "register":
      return {
        ...cell,
        input: map(cell.input),
        clock: map(cell.clock),
        enable: cell.enable && map(cell.enable),
        clear: cell.clear && { ...cell.clear, net: map(cell.clear.net) },
      };
    case "memory":
      return {
        ...cell,
        address: map(cell.address),
        write: cell.write && {
          clock: map(cell.write.clock),
          enable: map(cell.write.enable),
          address: map(cell.write.address),
          data: map(cell.write.data),
        },
      };
    case "primitive":
    case "instance":
      return { ...cell, inputs: mapValues(cell.inputs, (net) => map(net)) };
  }
}
