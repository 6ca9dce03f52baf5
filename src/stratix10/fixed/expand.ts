import type { ModuleBuilder } from "../../netlist/builder.js";
import type { Net, Pins } from "../../netlist/cells.js";
import { fits } from "../../netlist/range.js";
import { fixedType } from "../../netlist/types.js";
import { mapValues } from "../../support/lists.js";
import { registerBanks, type RegisterBanks, type Selector } from "../registers.js";
import { SYSTOLIC_CHAIN_BITS } from "./capacity.js";
import { coefficientsOf, Y_NAMES, type FixedConfig, type Side } from "./config.js";
import {
  CHAIN,
  fixedInputTypes,
  fixedOutputTypes,
  hasSignedOperand,
  type FixedInput,
  type FixedOutput,
} from "./pins.js";

interface FixedExpansion extends RegisterBanks {
  readonly builder: ModuleBuilder;
  readonly config: FixedConfig;
  /** An input pin's value, which is zero if the pin is open. */
  readonly pin: (name: FixedInput) => Net;
}

/** The y register of one side, and what it passes along the scan path. */
function scanStep(
  { config, input }: FixedExpansion,
  side: Side,
  source: Net,
): { y: Net; passed: Net } {
  const selector = config[Y_NAMES[side].clock];
  const y = input(source, selector, `${side}y`);
  const delay = config[`delay_scan_out_${side}y`] ? selector : "none";
  return { y, passed: input(y, delay, `${side}y_delay`) };
}

function xOperand({ builder, config, input, pin }: FixedExpansion, side: Side): Net {
  if (config[`operand_source_m${side}x`] === "input") {
    return input(pin(`${side}x`), config[`${side}x_clock`], `${side}x`);
  }
  const select = input(pin(`coefsel${side}`), config[`coef_sel_${side}_clock`], `coefsel${side}`);
  const slots = coefficientsOf(config, side).slice(0, Number(select.range.max) + 1);
  return builder.mux(
    select,
    slots.map((value) => builder.constant(BigInt(value))),
  );
}

function product(block: FixedExpansion, side: Side, y: Net): Net {
  const { builder, config, input, pin } = block;
  const x = xOperand(block, side);
  if (config[`operand_source_m${side}y`] === "input") return builder.operation("mul", x, y);
  const z = input(pin(`${side}z`), config[`${side}z_clock`], `${side}z`);
  const operator = config[`preadder_subtract_${side}`] ? "sub" : "add";
  return builder.operation("mul", x, builder.operation(operator, y, z));
}

/** What the bottom half gives the adder: a product, the 36-bit addend, or nothing. */
function bottomTerm(block: FixedExpansion, y: Net): Net {
  const { builder, config } = block;
  if (config.operation_mode === "m27x27") return builder.constant(0n);
  if (config.operation_mode !== "m18x18_plus36") return product(block, "b", y);
  return builder.operation("add", builder.shift(xOperand(block, "b"), config.by_width), y);
}

function throughPipeline(
  block: FixedExpansion,
  net: Net,
  name: string,
  systolic: Selector = "none",
): Net {
  const { config, pipeline } = block;
  const first = pipeline(net, config.input_pipeline_clock, `${name}_pipeline`);
  const skewed = pipeline(first, systolic, `${name}_systolic`);
  return pipeline(skewed, config.second_pipeline_clock, `${name}_second_pipeline`);
}

/** `base + term`, or `base - term` while the control is high. It travels with the data. */
function addOrSubtract(block: FixedExpansion, name: "sub" | "negate", base: Net, term: Net): Net {
  const { builder, config, input, pin } = block;
  const control = throughPipeline(block, input(pin(name), config[`${name}_clock`], name), name);
  const sum = builder.operation("add", base, term);
  if (control.range.max === 0n) return sum;
  return builder.mux(control, [sum, builder.operation("sub", base, term)]);
}

/** `accumulate` and `loadconst` have three registers each, which do not follow the data's. */
function accumulatorControl(block: FixedExpansion, name: "accumulate" | "loadconst"): Net {
  const { config, input, pipeline, pin } = block;
  const stem = name === "accumulate" ? "accum" : "load_const";
  const selector = name === "accumulate" ? config.accumulate_clock : config.load_const_clock;
  const first = pipeline(
    input(pin(name), selector, name),
    config[`${stem}_pipeline_clock`],
    `${name}_pipeline`,
  );
  return pipeline(first, config[`${stem}_2nd_pipeline_clock`], `${name}_second_pipeline`);
}

function chainTerm({ builder, config, pipeline, pin }: FixedExpansion): Net {
  if (!config.use_chainadder) return builder.constant(0n);
  if (config.operation_mode !== "m18x18_systolic") return pin("chainin");
  const chain = fixedType(hasSignedOperand(config), SYSTOLIC_CHAIN_BITS);
  return pipeline(builder.cast(pin("chainin"), chain), config.output_clock, "chainin");
}

/** The output register: feedback, plus the chain, plus or minus `sum`. */
function accumulated(block: FixedExpansion, sum: Net): Net {
  const { builder, config, pipeline } = block;
  const previous = builder.wire(CHAIN);
  const preload = builder.mux(accumulatorControl(block, "loadconst"), [
    builder.constant(0n),
    builder.constant(1n << BigInt(config.load_const_value)),
  ]);
  const feedback = builder.mux(accumulatorControl(block, "accumulate"), [preload, previous]);
  const base = builder.operation("add", feedback, chainTerm(block));
  const total = addOrSubtract(block, "negate", base, sum);
  const wrapped = fits(total.range, CHAIN) ? total : builder.cast(total, CHAIN);
  const output = pipeline(wrapped, config.output_clock, "output");
  const second = config.enable_double_accum ? config.output_clock : "none";
  // With no output register there is nothing to feed back, and the legality rules say so.
  const held = config.output_clock === "none" ? builder.constant(0n) : output;
  builder.drive(previous, pipeline(held, second, "double_accumulator"));
  return output;
}

/** States in word cells what a `fourteennm_mac` does. `prefix` starts its registers' names. */
export function expandFixed(
  builder: ModuleBuilder,
  config: FixedConfig,
  pins: Pins,
  prefix: string,
): Pins {
  const types = fixedInputTypes(config);
  const pin = (name: FixedInput): Net => pins[name] ?? builder.constant(0n, types[name]);
  const block = {
    builder,
    config,
    pin,
    ...registerBanks(builder, pins, config.clear_type, prefix),
  };
  const mode = config.operation_mode;

  const top = scanStep(block, "a", pin(config.ay_use_scan_in ? "scanin" : "ay"));
  const scanned = fixedType(config.signed_mby, types.ay.width);
  const bottomSource = config.by_use_scan_in ? builder.cast(top.passed, scanned) : pin("by");
  const bottom = scanStep(block, "b", bottomSource);

  const systolic = mode === "m18x18_systolic" ? config.input_systolic_clock : "none";
  const a = throughPipeline(block, product(block, "a", top.y), "a", systolic);
  const b = throughPipeline(block, bottomTerm(block, bottom.y), "b");

  const independent = mode === "m18x18_full";
  const resulta = independent
    ? block.pipeline(a, config.output_clock, "a_output")
    : accumulated(block, addOrSubtract(block, "sub", b, a));
  const values: Record<FixedOutput, Net> = {
    resulta,
    resultb: independent
      ? block.pipeline(b, config.output_clock, "b_output")
      : builder.constant(0n),
    scanout: mode === "m27x27" ? top.y : bottom.passed,
    chainout: resulta,
  };
  return mapValues(fixedOutputTypes(config), (type, name) =>
    builder.cast(values[name as FixedOutput], type),
  );
}
