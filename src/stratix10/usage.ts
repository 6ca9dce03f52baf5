import type { Net, Primitive } from "../netlist/cells.js";
import { groupBy } from "../support/lists.js";
import { MULTIPLIERS } from "./fixed/capacity.js";
import { FIXED_PRIMITIVE, type FixedMode } from "./fixed/config.js";
import type { FloatMode } from "./float/config.js";
import { isLoneMultiplier } from "./lone-multiplier.js";

export type MultiplierKind = "18x19" | "27x27" | "float32";

export const MULTIPLIERS_PER_BLOCK: Readonly<Record<MultiplierKind, number>> = {
  "18x19": MULTIPLIERS[18].perBlock,
  "27x27": MULTIPLIERS[27].perBlock,
  float32: 1,
};

interface ModeRow {
  /** The first three are Quartus's own rows. Its names for the others are not known. */
  readonly row: string;
  readonly kind: MultiplierKind;
  readonly multipliers: number;
}

const MODES: Readonly<Record<FixedMode | FloatMode, ModeRow>> = {
  m18x18_full: { row: "Two Independent 18x18", kind: "18x19", multipliers: 2 },
  m18x18_sumof2: { row: "Sum of Two 18x18", kind: "18x19", multipliers: 2 },
  m27x27: { row: "Independent 27x27", kind: "27x27", multipliers: 1 },
  m18x18_plus36: { row: "18x18 Plus 36", kind: "18x19", multipliers: 1 },
  m18x18_systolic: { row: "Systolic 18x18", kind: "18x19", multipliers: 2 },
  sp_mult: { row: "Floating-Point Multiply", kind: "float32", multipliers: 1 },
  sp_add: { row: "Floating-Point Add", kind: "float32", multipliers: 0 },
  sp_mult_add: { row: "Floating-Point Multiply-Add", kind: "float32", multipliers: 1 },
  sp_mult_acc: { row: "Floating-Point Multiply-Accumulate", kind: "float32", multipliers: 1 },
  sp_vector1: { row: "Floating-Point Vector One", kind: "float32", multipliers: 1 },
  sp_vector2: { row: "Floating-Point Vector Two", kind: "float32", multipliers: 1 },
};

function modeOf({ parameters }: Primitive): ModeRow {
  return MODES[parameters.operation_mode as FixedMode | FloatMode];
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
