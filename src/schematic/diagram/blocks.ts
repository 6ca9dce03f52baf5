import { constantValue, type Primitive } from "../../netlist/cells.js";
import type { Module } from "../../netlist/netlist.js";
import {
  coefficientsOf,
  FIXED_PRIMITIVE,
  fixedConfig,
  type FixedMode,
  type Side,
} from "../../stratix10/fixed/config.js";
import { floatConfig, type FloatMode } from "../../stratix10/float/config.js";
import { sumOf } from "../../support/lists.js";
import { figure } from "../../support/text.js";

const MODE_NAMES: Readonly<Record<FixedMode | FloatMode, string>> = {
  m18x18_full: "18 × 19 independent",
  m18x18_sumof2: "18 × 19 sum of 2",
  m18x18_plus36: "18 × 19 plus 36",
  m18x18_systolic: "18 × 19 systolic",
  m27x27: "27 × 27",
  sp_mult: "float multiply",
  sp_add: "float add",
  sp_mult_add: "float multiply-add",
  sp_mult_acc: "float accumulate",
  sp_vector1: "float vector one",
  sp_vector2: "float vector two",
};

function modeName({ primitive, parameters }: Primitive): string {
  const config = primitive === FIXED_PRIMITIVE ? fixedConfig(parameters) : floatConfig(parameters);
  return MODE_NAMES[config.operation_mode];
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

/** What a block's symbol says about it. */
export function blockLines(block: Primitive): string[] {
  const { parameters } = block;
  const stored = storedCoefficients(block).map(([, values]) => values);
  const banks = stored.some((values) => values.length > 1);
  const coefficients = stored.flat().map((value) => figure(value, 10));
  const sources = [parameters.operand_source_may, parameters.operand_source_mby];
  const accumulates = block.inputs.accumulate && constantValue(block.inputs.accumulate) !== 0n;
  const features = [sources.includes("preadder") && "pre-adder", accumulates && "accumulator"];
  return [
    modeName(block),
    features.filter(Boolean).join(", "),
    banks
      ? `${coefficients.length} coefficients`
      : stored.length > 0
        ? `coef ${coefficients.join(", ")}`
        : "",
  ].filter((line) => line !== "");
}

export function blocksOf(module: Module): Primitive[] {
  return module.cells.filter((cell) => cell.kind === "primitive");
}

const totals = new WeakMap<Module, number>();

/** The DSP blocks placed in a module and everything below it. */
export function blockTotal(module: Module): number {
  const total =
    totals.get(module) ??
    sumOf(module.cells, (cell) =>
      cell.kind === "instance" ? blockTotal(cell.module) : Number(cell.kind === "primitive"),
    );
  totals.set(module, total);
  return total;
}

/** How many chains of two or more blocks a module has. */
export function cascadeCount(module: Module): number {
  return blocksOf(module).filter(({ inputs, outputs }) => {
    const chained = inputs.chainin && constantValue(inputs.chainin) === undefined;
    return outputs.chainout && !chained;
  }).length;
}
