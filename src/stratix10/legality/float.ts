import { FLOAT_INPUT_TYPES, FLOAT_REGISTERS, type FloatRegister } from "../float/config.js";
import {
  ACCUMULATE_PIPELINE,
  ADDEND_PIPELINE,
  CHAINING_MODES,
  MULTIPLIER_PIPELINE,
  pathsOf,
} from "../float/modes.js";
import { setting, type Rule } from "./rule.js";
import type { FloatBlock } from "./survey.js";

type FloatRule = Rule<FloatBlock>;

/** UG-S10-DSP, Table 1. */
const modeHasChainin: FloatRule = ({ config }) => {
  if (!config.use_chainin || CHAINING_MODES.includes(config.operation_mode)) return undefined;
  return {
    code: "feature-not-in-mode",
    message: `${config.operation_mode} has no chain input, so it cannot take use_chainin = true.`,
    hint: `Leave that out, or set operation_mode to ${CHAINING_MODES.join(" or ")}.`,
  };
};

/** UG-S10-DSP, Tables 2 and 55. */
const drivenPinsAreRead: FloatRule = ({ config, use }) => {
  const paths = pathsOf(config);
  const pin = Object.keys(FLOAT_INPUT_TYPES).find(
    (name) => use(name) === "driven" && !(name in paths),
  );
  if (!pin) return undefined;
  return {
    code: "feature-conflict",
    message: `${pin} is driven, but ${config.operation_mode} with ${setting(config, "use_chainin")} reads only ${Object.keys(paths).join(", ")}.`,
    hint: `Leave ${pin} open, or change operation_mode or use_chainin.`,
  };
};

const accumulatorNeedsOutput: FloatRule = ({ config }) => {
  if (config.operation_mode !== "sp_mult_acc" || config.output_clock !== "none") return undefined;
  return {
    code: "register-required",
    message: `sp_mult_acc keeps its sum in the register output_clock, which is "none".`,
    hint: `Set output_clock to "0", "1" or "2".`,
  };
};

/** Quartus is reported to refuse the multiplier's pipeline in `sp_add`. Of the rest nothing is known. */
const registersLieOnPaths: FloatRule = ({ config }) => {
  const used = Object.values(pathsOf(config)).flat();
  const spares = FLOAT_REGISTERS.filter((name) => config[name] !== "none" && !used.includes(name));
  const refused = MULTIPLIER_PIPELINE.find((name) => spares.includes(name));
  const spare = refused ?? spares[0];
  if (!spare) return undefined;
  return {
    code: refused ? "register-unused" : "setting-has-no-effect",
    message: `${setting(config, spare)}, but no data passes that register in ${config.operation_mode}.`,
    hint: `Set ${spare} to "none".`,
  };
};

const subtractionNeedsAdder: FloatRule = ({ config }) => {
  if (config.operation_mode !== "sp_mult" || !config.adder_subtract) return undefined;
  return {
    code: "setting-has-no-effect",
    message: "adder_subtract is true, but sp_mult does not use the adder.",
    hint: "Set adder_subtract to false, or use sp_mult_add.",
  };
};

const outputIsRegistered: FloatRule = ({ config }) => {
  if (config.output_clock !== "none" || config.operation_mode === "sp_mult_acc") return undefined;
  return {
    code: "unconfirmed-configuration",
    message: `No known design has a floating-point block with output_clock = "none".`,
    hint: "Register the result.",
  };
};

const stagesFillInOrder =
  ([first, second]: readonly [FloatRegister, FloatRegister]): FloatRule =>
  ({ config }) => {
    if (config[second] === "none" || config[first] !== "none") return undefined;
    return {
      code: "unconfirmed-configuration",
      message: `No known design has ${setting(config, second)} while ${first} is "none".`,
      hint: `Enable ${first} in its place: the latency is the same.`,
    };
  };

/** A rule of the IP editor for Arria 10. */
const selectorsFillInOrder: FloatRule = ({ config }) => {
  const taken = FLOAT_REGISTERS.map((name) => config[name]);
  const skipping = FLOAT_REGISTERS.find((name) => {
    const below = ({ none: undefined, 0: undefined, 1: "0", 2: "1" } as const)[config[name]];
    return below && !taken.includes(below);
  });
  if (!skipping) return undefined;
  return {
    code: "unconfirmed-configuration",
    message: `${setting(config, skipping)} skips a lower selector. Arria 10 refuses that, and Stratix 10 may too.`,
    hint: `Take the selectors in the order "0", "1", "2".`,
  };
};

/** A rule of the IP editor for Arria 10. */
const axSharesClockWithAz: FloatRule = ({ config }) => {
  const { ax_clock, az_clock, operation_mode } = config;
  const apart = ax_clock !== az_clock && ax_clock !== "none" && az_clock !== "none";
  if (!apart || !CHAINING_MODES.includes(operation_mode)) return undefined;
  return {
    code: "unconfirmed-configuration",
    message: `${setting(config, "ax_clock")} and ${setting(config, "az_clock")}. Arria 10 wants them equal in ${operation_mode}, and Stratix 10 may too.`,
    hint: "Give ax_clock and az_clock the same value.",
  };
};

const vectorModeIsChained: FloatRule = ({ config, cell }) => {
  const unchained = config.operation_mode.startsWith("sp_vector") && !config.use_chainin;
  if (!unchained || !("resulta" in cell.outputs)) return undefined;
  return {
    code: "unconfirmed-configuration",
    message: `Without use_chainin, ${config.operation_mode} is taken to bypass the adder. If it adds zero instead, -0, subnormals and NaNs come out otherwise.`,
    hint: "Set use_chainin to true, or take the value from another mode.",
  };
};

export const FLOAT_RULES: readonly FloatRule[] = [
  modeHasChainin,
  drivenPinsAreRead,
  accumulatorNeedsOutput,
  registersLieOnPaths,
  subtractionNeedsAdder,
  outputIsRegistered,
  stagesFillInOrder(ADDEND_PIPELINE),
  stagesFillInOrder(ACCUMULATE_PIPELINE),
  selectorsFillInOrder,
  axSharesClockWithAz,
  vectorModeIsChained,
];
