import { FLAG_BITS, SIGN_BIT } from "../../netlist/binary32.js";
import type { ModuleBuilder } from "../../netlist/builder.js";
import type { Net, Pins } from "../../netlist/cells.js";
import { BIT, FLOAT32 } from "../../netlist/types.js";
import { registerBanks, type RegisterBanks } from "../registers.js";
import { FLOAT_INPUT_TYPES, type FloatConfig, type FloatInput } from "./config.js";

interface FloatExpansion extends RegisterBanks {
  readonly builder: ModuleBuilder;
  readonly config: FloatConfig;
  /** An input pin's value, which is zero if the pin is open. */
  readonly pin: (name: FloatInput) => Net;
}

/** A unit's result and its four exception bits. */
interface Flagged {
  readonly value: Net;
  readonly flags: Net;
}

/** What each mode presents to the output register, and what it sends round it. */
interface Datapath {
  readonly result: Net;
  readonly adderFlags?: Net;
  readonly multiplierFlags?: Net;
  readonly unregistered?: { readonly chainout: Net; readonly multiplierFlags?: Net };
}

function operand(
  { config, input, pin }: FloatExpansion,
  name: "ax" | "ay" | "az" | "accumulate",
): Net {
  return input(pin(name), config[`${name}_clock`], name);
}

function multiplier(block: FloatExpansion): Flagged {
  const { builder, config, pipeline } = block;
  const unit = (operator: "fmul" | "fmulFlags", name: string): Net => {
    const net = builder.operation(operator, operand(block, "ay"), operand(block, "az"));
    const first = pipeline(net, config.mult_pipeline_clock, `${name}_pipeline`);
    return pipeline(first, config.mult_2nd_pipeline_clock, `${name}_second_pipeline`);
  };
  return { value: unit("fmul", "product"), flags: unit("fmulFlags", "mult_flags") };
}

function adder({ builder, config }: FloatExpansion, first: Net, second: Net): Flagged {
  const sign = builder.constant(config.adder_subtract ? BigInt(SIGN_BIT) : 0n, FLOAT32);
  const addend = builder.operation("xor", second, sign, FLOAT32);
  return {
    value: builder.operation("fadd", first, addend),
    flags: builder.operation("faddFlags", first, addend),
  };
}

function adderInput({ config, pipeline }: FloatExpansion, net: Net, name: string): Net {
  return pipeline(net, config.adder_input_clock, `${name}_adder_input`);
}

/** Adds `addend`, by way of the two pipeline registers that ax and chainin share. */
function addPipelined(block: FloatExpansion, first: Net, addend: Net | undefined): Datapath {
  if (!addend) return { result: first };
  const { config, pipeline } = block;
  const early = pipeline(addend, config.ax_chainin_pl_clock, "addend_pipeline");
  const late = pipeline(early, config.ax_chainin_2nd_pl_clock, "addend_second_pipeline");
  const sum = adder(block, first, adderInput(block, late, "addend"));
  return { result: sum.value, adderFlags: sum.flags };
}

function accumulate(block: FloatExpansion, product: Net, previous: Net): Datapath {
  const { builder, config, pipeline } = block;
  const stages = ["accum_pipeline", "accum_2nd_pipeline", "accum_adder"] as const;
  const control = stages.reduce(
    (net, stage) => pipeline(net, config[`${stage}_clock`], stage),
    operand(block, "accumulate"),
  );
  const sum = adder(block, product, previous);
  return {
    result: builder.mux(control, [product, sum.value]),
    adderFlags: builder.mux(control, [builder.constant(0n, sum.flags.type), sum.flags]),
  };
}

function datapath(block: FloatExpansion, previous: Net): Datapath {
  const mode = block.config.operation_mode;
  const ax = operand(block, "ax");
  if (mode === "sp_add") {
    const sum = adder(
      block,
      adderInput(block, operand(block, "ay"), "ay"),
      adderInput(block, ax, "ax"),
    );
    return { result: sum.value, adderFlags: sum.flags };
  }
  const { value, flags } = multiplier(block);
  const chain = block.config.use_chainin ? block.pin("chainin") : undefined;
  if (mode === "sp_mult") return { result: value, multiplierFlags: flags };
  if (mode === "sp_vector2") {
    const unregistered = { chainout: value, multiplierFlags: flags };
    return { ...addPipelined(block, adderInput(block, ax, "ax"), chain), unregistered };
  }
  const product = adderInput(block, value, "product");
  const multiplierFlags = adderInput(block, flags, "mult_flags");
  switch (mode) {
    case "sp_mult_add":
      return { ...addPipelined(block, product, chain ?? ax), multiplierFlags };
    case "sp_mult_acc":
      return { ...accumulate(block, product, previous), multiplierFlags };
    case "sp_vector1":
      return {
        ...addPipelined(block, product, chain),
        multiplierFlags,
        unregistered: { chainout: ax },
      };
  }
}

/** States in word cells what a `fourteennm_fp_mac` does. `prefix` starts its registers' names. */
export function expandFloat(
  builder: ModuleBuilder,
  config: FloatConfig,
  pins: Pins,
  prefix: string,
): Pins {
  const pin = (name: FloatInput): Net =>
    pins[name] ?? builder.constant(0n, FLOAT_INPUT_TYPES[name]);
  const block = {
    builder,
    config,
    pin,
    ...registerBanks(builder, pins, config.clear_type, prefix),
  };
  const output = (net: Net | undefined, name: string): Net =>
    net ? block.pipeline(net, config.output_clock, name) : builder.constant(0n);
  const flagPins = (unit: string, flags: Net): [string, Net][] =>
    Object.entries(FLAG_BITS).map(([flag, bit]) => [
      `${unit}_${flag}`,
      builder.slice(flags, bit, BIT),
    ]);

  const previous = builder.wire(FLOAT32);
  const { result, adderFlags, multiplierFlags, unregistered } = datapath(block, previous);
  const resulta = output(result, "output");
  // With no output register there is nothing to feed back, and the legality rules say so.
  builder.drive(previous, config.output_clock === "none" ? builder.constant(0n) : resulta);
  return Object.fromEntries([
    ["resulta", resulta],
    ["chainout", unregistered?.chainout ?? resulta],
    ...flagPins("mult", unregistered?.multiplierFlags ?? output(multiplierFlags, "mult_flags")),
    ...flagPins("adder", output(adderFlags, "adder_flags")),
  ]);
}
