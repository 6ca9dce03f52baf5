import { constantValue, type Cell, type Net, type Parameters } from "../../netlist/cells.js";
import { keepsLowBits } from "../../netlist/live-bits.js";
import { hull, narrowestType, only } from "../../netlist/range.js";
import { holds, MULTIPLIERS, type MultiplierSize } from "../../stratix10/fixed/capacity.js";
import { COEFFICIENT_SLOTS, type Side } from "../../stratix10/fixed/config.js";
import { at } from "../../support/invariant.js";
import { bestOf, sumOf, times } from "../../support/lists.js";
import { singlePin, type PinGroup } from "../pin-groups.js";
import type { PipelineRegister } from "../pipeline-register.js";
import { absorbRegister, constantOf, delayed, valueOf, type Value } from "../value.js";
import type { Wiring } from "../wiring.js";
import { fromCoefficients, fromPort, fromPreAdder } from "./operand-parameters.js";
import type { Product } from "./products.js";

/** What some pins of a block take, and the parameters that say so. */
export interface Operands {
  readonly parameters: Parameters;
  /** The pins that vary. */
  readonly pinGroups: readonly PinGroup[];
  /** The pins that are tied to a constant. */
  readonly ties: Readonly<Record<string, bigint>>;
}

/** One way to connect an operand. Both multipliers of a block must use the same features. */
interface Choice extends Operands {
  readonly feature: "" | "coef" | "add" | "sub";
}

export interface Style {
  readonly size: MultiplierSize;
  /** Makes every operand signed, as `sub` and `negate` want. */
  readonly signed: boolean;
  /** Uses neither pre-adders nor internal coefficients. */
  readonly plain: boolean;
}

interface Slot extends Style {
  readonly wiring: Wiring;
  readonly side: Side;
}

/** The most registers after a pre-adder that are worth doubling to get it into the block. */
const PRE_ADDER_STAGES = 3;

export function joinOperands(parts: readonly Operands[]): Operands {
  return {
    parameters: Object.fromEntries(parts.flatMap((part) => Object.entries(part.parameters))),
    pinGroups: parts.flatMap((part) => part.pinGroups),
    ties: Object.fromEntries(parts.flatMap((part) => Object.entries(part.ties))),
  };
}

function port(slot: Slot, axis: "x" | "y", value: Value): Choice[] {
  const { side, size, signed } = slot;
  const type = narrowestType(value.range, signed);
  if (!holds(MULTIPLIERS[size][axis], type)) return [];
  const pin = side + axis;
  const { parameters, registers } = fromPort(side, axis, type);
  const constant = constantOf(value);
  return constant === undefined
    ? [{ feature: "", parameters, pinGroups: [{ registers, pins: [[pin, value]] }], ties: {} }]
    : [{ feature: "", parameters, pinGroups: [], ties: { [pin]: constant } }];
}

/** The select and the words of a multiplexer of constants, or of a ROM. */
function tableOf(cell: Cell | undefined): { select: Net; words: bigint[] } | undefined {
  if (cell?.kind !== "mux" && (cell?.kind !== "memory" || cell.write)) return undefined;
  const select = cell.kind === "mux" ? cell.select : cell.address;
  if (select.range.max >= COEFFICIENT_SLOTS || select.range.min < 0n) return undefined;
  if (cell.kind === "mux" && !keepsLowBits(cell, Infinity)) return undefined;
  const stored = cell.kind === "mux" ? cell.options.map(constantValue) : (cell.contents ?? []);
  const words = times(Number(select.range.max) + 1, (i) => stored[Math.min(i, stored.length - 1)]);
  return words.every((word) => word !== undefined) ? { select, words } : undefined;
}

/** Whether `value` ends with the same `stages`, so that it is zero whenever they are cleared. */
function endsWith(
  wiring: Wiring,
  value: Value,
  [stage, ...earlier]: readonly PipelineRegister[],
): boolean {
  if (!stage) return true;
  const absorbed = absorbRegister(wiring, value);
  return absorbed?.stage.key === stage.key && endsWith(wiring, absorbed.earlier, earlier);
}

function coefficients(slot: Slot, x: Value, y: Value): Choice[] {
  const { wiring, side, size, signed } = slot;
  const stored = (words: readonly bigint[], pinGroups: readonly PinGroup[]): Choice[] => {
    const type = narrowestType(hull(words.map(only)), signed);
    const { parameters } = fromCoefficients(side, type.signed, words);
    return holds(MULTIPLIERS[size].x, type)
      ? [{ feature: "coef", parameters, pinGroups, ties: {} }]
      : [];
  };
  const constant = constantOf(x);
  if (constant !== undefined) return stored([constant], []);
  const { driver, shift, stages } = at(wiring.sources(x.net, Infinity), -1);
  const table = x.selections.length === 0 ? tableOf(driver) : undefined;
  // A cleared select gives the first word, so it is y that must make the product zero.
  if (!table || constantOf(y) !== undefined) return [];
  const clears = stages.some((stage) => stage.clearType !== "none");
  if (clears && table.words[0] !== 0n && !endsWith(wiring, valueOf(y.net), stages)) return [];
  const select = valueOf(table.select, [...x.moved, ...stages]);
  const words = table.words.map((word) => word << BigInt(shift));
  return stored(words, [singlePin(`coefsel${side}`, `coef_sel_${side}_clock`, select)]);
}

function preAdder({ wiring, side, size, ...style }: Slot, value: Value): Choice[] {
  const { driver, shift, stages, exclusive } = at(wiring.sources(value.net, Infinity), -1);
  if (driver?.kind !== "operation" || value.selections.length > 0 || shift > 0) return [];
  const feature = driver.operator;
  if ((feature !== "add" && feature !== "sub") || !keepsLowBits(driver, Infinity)) return [];
  if (stages.length > (exclusive ? PRE_ADDER_STAGES : 0)) return [];
  if ([driver.a, driver.b].some((net) => constantValue(net) !== undefined)) return [];
  const moved = [...value.moved, ...stages];
  const [y, z] = [valueOf(driver.a, moved), valueOf(driver.b, moved)];
  const signed = style.signed || feature === "sub" || y.range.min < 0n || z.range.min < 0n;
  const type = narrowestType(hull([y.range, z.range]), signed);
  if (!holds(MULTIPLIERS[size].preAdded, type)) return [];
  const { parameters, registers } = fromPreAdder(side, type, feature === "sub");
  const pins = [
    [`${side}y`, y],
    [`${side}z`, z],
  ] as const;
  return [{ feature, parameters, pinGroups: [{ registers, pins }], ties: {} }];
}

/** Every legal pair of an x and a y for one multiplier. */
function choicesFor(slot: Slot, product: Product): (readonly [Choice, Choice])[] {
  const [a, b] = [delayed(product.a, product.after), delayed(product.b, product.after)];
  const connect = (x: Value, y: Value): (readonly [Choice, Choice])[] => {
    // A square needs its sum in the fabric anyway.
    const summed = slot.plain || x.net === y.net ? [] : preAdder(slot, y);
    const xs = [...(slot.plain ? [] : coefficients(slot, x, y)), ...port(slot, "x", x)];
    const ys = [...summed, ...port(slot, "y", y)];
    return xs.flatMap((first) => ys.map((second) => [first, second] as const));
  };
  return [...connect(a, b), ...connect(b, a)];
}

function featuresOf([x, y]: readonly [Choice, Choice]): string {
  return `${x.feature} ${y.feature}`;
}

/** A pre-adder saves an adder, which is worth more than a stored coefficient. */
function worth([x, y]: readonly [Choice, Choice]): number {
  return Number(x.feature !== "") + 2 * Number(y.feature !== "");
}

/** The features that `product` would use on its own. Products that agree make the best pairs. */
export function preferredFeatures(wiring: Wiring, product: Product): string {
  const slot = { wiring, side: "a", size: product.size, signed: false, plain: false } as const;
  const best = bestOf(choicesFor(slot, product), (choice) => [worth(choice)]);
  return best ? featuresOf(best) : "";
}

/** Connects the top multiplier and perhaps the bottom one, with all the features that they share. */
export function connect(
  wiring: Wiring,
  [top, bottom]: readonly [Product, (Product | undefined)?],
  style: Style,
): Operands | undefined {
  const bottoms = bottom && choicesFor({ ...style, wiring, side: "b" }, bottom);
  const blocks = choicesFor({ ...style, wiring, side: "a" }, top).flatMap((a) =>
    bottoms ? bottoms.filter((b) => featuresOf(a) === featuresOf(b)).map((b) => [a, b]) : [[a]],
  );
  const best = bestOf(blocks, (sides) => [sumOf(sides, worth)]);
  return best && joinOperands(best.flat());
}
