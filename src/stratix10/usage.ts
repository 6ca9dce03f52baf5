/** What a netlist's DSP blocks are used for, and how many they are. */
import type { Net, Parameters, Primitive } from "../netlist/cells.js";
import { instancesOf } from "../netlist/hierarchy.js";
import type { Module } from "../netlist/netlist.js";
import { groupBy, sumOf } from "../support/lists.js";
import { MULTIPLIERS } from "./fixed/capacity.js";
import {
  coefficientsOf,
  FIXED_PRIMITIVE,
  fixedConfig,
  type FixedMode,
  type Side,
} from "./fixed/config.js";
import { floatConfig, type FloatMode } from "./float/config.js";
import { isLoneMultiplier } from "./lone-multiplier.js";

/** The multipliers that a DSP block can be. */
export type MultiplierKind = "18x19" | "27x27" | "float32";

export const MULTIPLIERS_PER_BLOCK: Readonly<Record<MultiplierKind, number>> = {
  "18x19": MULTIPLIERS[18].perBlock,
  "27x27": MULTIPLIERS[27].perBlock,
  float32: 1,
};

interface ModeRow {
  /** The first three are Quartus's own rows. Its names for the others are not known. */
  readonly row: string;
  /** For drawings. */
  readonly label: string;
  readonly kind: MultiplierKind;
  readonly multipliers: number;
}

const MODES: Readonly<Record<FixedMode | FloatMode, ModeRow>> = {
  m18x18_full: {
    row: "Two Independent 18x18",
    label: "18 × 19 independent",
    kind: "18x19",
    multipliers: 2,
  },
  m18x18_sumof2: {
    row: "Sum of Two 18x18",
    label: "18 × 19 sum of 2",
    kind: "18x19",
    multipliers: 2,
  },
  m27x27: { row: "Independent 27x27", label: "27 × 27", kind: "27x27", multipliers: 1 },
  m18x18_plus36: { row: "18x18 Plus 36", label: "18 × 19 plus 36", kind: "18x19", multipliers: 1 },
  m18x18_systolic: {
    row: "Systolic 18x18",
    label: "18 × 19 systolic",
    kind: "18x19",
    multipliers: 2,
  },
  sp_mult: {
    row: "Floating-Point Multiply",
    label: "float multiply",
    kind: "float32",
    multipliers: 1,
  },
  sp_add: { row: "Floating-Point Add", label: "float add", kind: "float32", multipliers: 0 },
  sp_mult_add: {
    row: "Floating-Point Multiply-Add",
    label: "float multiply-add",
    kind: "float32",
    multipliers: 1,
  },
  sp_mult_acc: {
    row: "Floating-Point Multiply-Accumulate",
    label: "float accumulate",
    kind: "float32",
    multipliers: 1,
  },
  sp_vector1: {
    row: "Floating-Point Vector One",
    label: "float vector one",
    kind: "float32",
    multipliers: 1,
  },
  sp_vector2: {
    row: "Floating-Point Vector Two",
    label: "float vector two",
    kind: "float32",
    multipliers: 1,
  },
};

function modeOf({ primitive, parameters }: Primitive): ModeRow {
  return MODES[
    (primitive === FIXED_PRIMITIVE ? fixedConfig(parameters) : floatConfig(parameters))
      .operation_mode
  ];
}

/** How many blocks are in each mode, under the name of its row in a report. */
export function blocksByMode(blocks: readonly Primitive[]): Record<string, number> {
  const rows = groupBy(blocks, modeOf);
  return Object.fromEntries(
    Object.values(MODES).flatMap((mode) =>
      rows.has(mode) ? [[mode.row, rows.get(mode)?.length ?? 0]] : [],
    ),
  );
}

/** A block with an odd product out has a half that multiplies by a stored or wired zero. */
function idleHalves({ primitive, parameters, inputs }: Primitive): number {
  if (primitive !== FIXED_PRIMITIVE) return 0;
  const isZero = (net: Net | undefined): boolean => net?.range.min === 0n && net.range.max === 0n;
  const storesZeros = (side: string): boolean =>
    parameters[`operand_source_m${side}x`] === "coef" &&
    Object.entries(parameters).every(
      ([name, value]) => !name.startsWith(`coef_${side}_`) || value === 0,
    );
  return ["a", "b"].filter((side) => isZero(inputs[`${side}x`]) || storesZeros(side)).length;
}

export function multipliersUsed(blocks: readonly Primitive[], kind: MultiplierKind): number {
  return blocks.reduce((total, block) => {
    const mode = modeOf(block);
    if (mode.kind !== kind) return total;
    const idle = isLoneMultiplier(block) ? 1 : mode.multipliers === 2 ? idleHalves(block) : 0;
    return total + mode.multipliers - idle;
  }, 0);
}

/** The length of each run of blocks that a chain or scan path joins, longest first. */
export function cascadeLengths(blocks: readonly Primitive[]): number[] {
  const byOutput = new Map<Net | undefined, Primitive>();
  for (const block of blocks) {
    for (const net of [block.outputs.chainout, block.outputs.scanout])
      if (net) byOutput.set(net, block);
  }
  const before = (block: Primitive): Primitive | undefined =>
    byOutput.get(block.inputs.chainin) ?? byOutput.get(block.inputs.scanin);
  const continued = new Set(blocks.map(before));
  const lengths = blocks
    .filter((block) => !continued.has(block))
    .map((tail) => {
      let length = 1;
      for (let block = before(tail); block; block = before(block)) length++;
      return length;
    });
  return lengths.filter((length) => length > 1).sort((a, b) => b - a);
}

export function modeName(block: Primitive): string {
  return modeOf(block).label;
}

export function usesPreAdder({ parameters }: Primitive): boolean {
  return [parameters.operand_source_may, parameters.operand_source_mby].includes("preadder");
}

/** The internal coefficients that each multiplier of a block can select, if it uses them. */
export function storedCoefficients(block: Primitive): [Side, number[]][] {
  if (block.primitive !== FIXED_PRIMITIVE) return [];
  const config = fixedConfig(block.parameters);
  return (["a", "b"] as const)
    .filter((side) => config[`operand_source_m${side}x`] === "coef")
    .map((side) => {
      const { min, max } = block.inputs[`coefsel${side}`]?.range ?? { min: 0n, max: 0n };
      return [side, coefficientsOf(config, side).slice(Number(min), Number(max) + 1)];
    });
}

/** A block's parameters with one multiplier's x taken, unregistered, from its port. */
export function withCoefficientPort(parameters: Parameters, side: Side): Parameters {
  return { ...parameters, [`operand_source_m${side}x`]: "input", [`${side}x_clock`]: "none" };
}

/** A module's own blocks. */
export function blocksOf(module: Module): Primitive[] {
  return module.cells.filter((cell) => cell.kind === "primitive");
}

export interface BlockCount {
  readonly placed: number;
  /** Those that hold one 18 x 19 multiplier, and could be paired. */
  readonly lone: number;
  /** What is left of `placed` once they are. */
  readonly needed: number;
}

/** The count of some blocks, together with those that are counted already. */
export function countBlocks(
  blocks: readonly Primitive[],
  others: readonly BlockCount[] = [],
): BlockCount {
  const placed = blocks.length + sumOf(others, (count) => count.placed);
  const lone = blocks.filter(isLoneMultiplier).length + sumOf(others, (count) => count.lone);
  return { placed, lone, needed: placed - Math.floor(lone / 2) };
}

const counts = new WeakMap<Module, BlockCount>();

/** The blocks in a module and everything below it. */
export function blockCount(module: Module): BlockCount {
  const count =
    counts.get(module) ??
    countBlocks(
      blocksOf(module),
      instancesOf(module).map((child) => blockCount(child.module)),
    );
  counts.set(module, count);
  return count;
}
