/**
 * Intel's VHDL packages for Stratix V and Arria 10 declare the `coef_*` generics `natural`, and
 * Stratix 10's is not published. So VHDL gets no negative one: the x port brings those values.
 */
import type { ModuleBuilder } from "../../netlist/builder.js";
import type { Cell, Net, Primitive } from "../../netlist/cells.js";
import { mapModules } from "../../netlist/hierarchy.js";
import type { Module } from "../../netlist/netlist.js";
import { hull, narrowestType, only } from "../../netlist/range.js";
import { rewriteModule } from "../../netlist/rewrite.js";
import { mapValues } from "../../support/lists.js";
import { MULTIPLIERS } from "./capacity.js";
import {
  coefficientNames,
  coefficientsOf,
  FIXED_PRIMITIVE,
  fixedConfig,
  Y_NAMES,
  type FixedConfig,
  type Side,
} from "./config.js";
import { hasCoefficients, hasPreAdder, MODE_FACTS } from "./modes.js";

type Block = Pick<Primitive, "name" | "primitive" | "parameters" | "inputs">;

const SIDES = ["a", "b"] as const;

function hasNegativeCoefficient(cell: Cell): cell is Primitive {
  if (cell.kind !== "primitive" || cell.primitive !== FIXED_PRIMITIVE) return false;
  const config = fixedConfig(cell.parameters);
  return SIDES.some((side) => coefficientsOf(config, side).some((value) => value < 0));
}

/**
 * The selector that gives x the timing of the coefficient. A cleared x is 0 where a cleared select
 * gives the first coefficient, so the two agree only if y is cleared along with x.
 */
function xSelector({ parameters, inputs }: Block, side: Side): FixedConfig["ax_clock"] | undefined {
  const config = fixedConfig(parameters);
  const y = config[Y_NAMES[side].clock];
  const varies = (inputs[`coefsel${side}`]?.range.max ?? 0n) > 0n;
  const selector = varies ? config[`coef_sel_${side}_clock`] : y;
  const isCleared = selector !== "none" && config.clear_type !== "none" && "clr0" in inputs;
  const inStep = selector === y && (!hasPreAdder(config, side) || config[`${side}z_clock`] === y);
  return !isCleared || inStep ? selector : undefined;
}

/** One side's coefficients as a constant on its x port, or as a table in the fabric before it. */
function throughPort(builder: ModuleBuilder, block: Block, side: Side): Block {
  const config = fixedConfig(block.parameters);
  const pin = `coefsel${side}`;
  const select = block.inputs[pin] ?? builder.constant(0n);
  const words = coefficientsOf(config, side)
    .slice(0, Number(select.range.max) + 1)
    .map(BigInt);
  const type = narrowestType(hull(words.map(only)), config[`signed_m${side}x`]);
  const options = words.map((word) => builder.constant(word, type));
  const x: Net = builder.mux(select, options, type);
  const dropped = [pin, `coef_sel_${side}_clock`];
  const without = <T>(all: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(Object.entries(all).filter(([name]) => !dropped.includes(name)));
  return {
    ...block,
    parameters: {
      ...without(block.parameters),
      [`operand_source_m${side}x`]: "input",
      [`${side}x_width`]: type.width,
      [`${side}x_clock`]: xSelector(block, side) ?? "none",
    },
    inputs: { ...without(block.inputs), [`${side}x`]: x },
  };
}

function withoutNegatives(builder: ModuleBuilder, block: Block): Block {
  const config = fixedConfig(block.parameters);
  // Both multipliers of a block take their x from the same kind of source.
  const sides = SIDES.filter((side) => hasCoefficients(config, side));
  const fitsPorts = sides.every((side) => xSelector(block, side) !== undefined);
  const rewired = fitsPorts
    ? sides.reduce((sofar, side) => throughPort(builder, sofar, side), block)
    : block;
  // The last resort is the bit pattern: the assumption `coefficient-patterns`.
  const bits = MULTIPLIERS[MODE_FACTS[config.operation_mode].size].x.signed;
  const names: readonly string[] = SIDES.flatMap(coefficientNames);
  const parameters = mapValues(rewired.parameters, (value, name) => {
    if (!names.includes(name)) return value;
    return fitsPorts ? undefined : Number(BigInt.asUintN(bits, BigInt(value)));
  });
  return { ...rewired, parameters };
}

/** Whether a block's negative coefficients can reach VHDL only as bit patterns. */
export function needsCoefficientPatterns(cell: Primitive): boolean {
  const config = fixedConfig(cell.parameters);
  const isStuck = (side: Side): boolean =>
    hasCoefficients(config, side) && xSelector(cell, side) === undefined;
  return hasNegativeCoefficient(cell) && SIDES.some(isStuck);
}

/** The same blocks, with the same results on every clock, and no negative coefficient parameter. */
export function withNaturalCoefficients(top: Module): Module {
  return mapModules(top, (module) => {
    if (!module.cells.some(hasNegativeCoefficient)) return module;
    return rewriteModule(module, (cell, copier) => {
      const { builder } = copier;
      if (hasNegativeCoefficient(cell)) {
        const block = withoutNegatives(builder, { ...cell, inputs: copier.getPins(cell.inputs) });
        copier.setPins(cell.outputs, builder.primitive(block, cell.outputs));
      } else copier.copy(cell);
    });
  });
}
