import { Y_NAMES, type FixedConfig, type FixedRegister, type Side } from "../fixed/config.js";
import { CONTROL_REGISTERS, CONTROLS, modeHas, type Operand } from "../fixed/modes.js";
import { ifUsed, isSteady, setting, type Finding, type Rule } from "./rule.js";
import type { FixedBlock } from "./survey.js";

type FixedRule = Rule<FixedBlock>;

const OPERAND_REGISTERS: readonly FixedRegister[] = (["a", "b"] as const).flatMap((side) => [
  `${side}x_clock` as const,
  Y_NAMES[side].clock,
  `${side}z_clock` as const,
  `coef_sel_${side}_clock` as const,
]);

const isSystolic = (config: FixedConfig): boolean => config.operation_mode === "m18x18_systolic";

function required(who: string, register: FixedRegister): Finding {
  return {
    code: "register-required",
    message: `${who} needs the register ${register}, which is "none".`,
    hint: `Set ${register} to "0", "1" or "2".`,
  };
}

function mismatch(config: FixedConfig, register: FixedRegister, leader: FixedRegister): Finding {
  return {
    code: "clock-mismatch",
    message: `${setting(config, register)} and ${setting(config, leader)}, but the two registers must share a clock.`,
    hint: `Give ${register} and ${leader} the same value.`,
  };
}

/** The operands that change from clock to clock, and yet have no input register. */
function unregistered(block: FixedBlock): Operand[] {
  return block.operands.filter(
    ({ role, pin, register }) =>
      role !== "coefsel" && block.config[register] === "none" && !(pin && isSteady(block, pin)),
  );
}

const controlsShareClock: FixedRule = ({ config }) => {
  const [leader, ...others] = CONTROLS.map((control) => CONTROL_REGISTERS[control][0]).filter(
    (register) => config[register] !== "none",
  );
  const odd = leader && others.find((register) => config[register] !== config[leader]);
  return odd && mismatch(config, odd, leader);
};

/** `register` is bypassed, or else has the selector of `leader`. */
const follows =
  (register: FixedRegister, leader: FixedRegister): FixedRule =>
  ({ config }) =>
    ["none", config[leader]].includes(config[register])
      ? undefined
      : mismatch(config, register, leader);

const accumulatorNeedsOutput: FixedRule = (block) => {
  const { config } = block;
  if (config.output_clock !== "none" || !modeHas(config, "accumulate")) return undefined;
  if (config.enable_double_accum) return required("enable_double_accum", "output_clock");
  return ifUsed(block, "accumulate", required("accumulate", "output_clock"));
};

/** UG-S10-DSP, section 2.8. */
const systolicNeedsRegisters: FixedRule = (block) => {
  const { config } = block;
  if (!isSystolic(config)) return undefined;
  const missing =
    (["input_systolic_clock", "output_clock"] as const).find((name) => config[name] === "none") ??
    unregistered(block)[0]?.register;
  return missing && required("m18x18_systolic", missing);
};

/** UG-S10-DSP, section 2.8. */
const systolicPipelineSharesClock: FixedRule = (block) =>
  isSystolic(block.config) && block.config.input_systolic_clock !== "none"
    ? follows("second_pipeline_clock", "input_systolic_clock")(block)
    : undefined;

/** UG-S10-DSP, section 2.8. */
const systolicOutputSharesClock: FixedRule = ({ config }) => {
  if (!isSystolic(config) || config.input_systolic_clock === config.output_clock) return undefined;
  return {
    code: "systolic-clocks-differ",
    message: `${setting(config, "input_systolic_clock")} but ${setting(config, "output_clock")}, so the taps stay aligned only while both advance together.`,
    hint: "Give both registers one selector, unless you mean to stall one of them.",
  };
};

const systolicRegisterIsBypassed: FixedRule = ({ config }) => {
  if (isSystolic(config) || config.input_systolic_clock === "none") return undefined;
  return {
    code: "setting-has-no-effect",
    message: `${config.operation_mode} bypasses the systolic register, although ${setting(config, "input_systolic_clock")}.`,
    hint: `Set input_systolic_clock to "none", or use m18x18_systolic.`,
  };
};

const addendHalvesShareClock: FixedRule = ({ config }) =>
  config.operation_mode === "m18x18_plus36" && config.bx_clock !== config.by_clock
    ? mismatch(config, "bx_clock", "by_clock")
    : undefined;

/** A delay register borrows the selector of the register before it (UG-S10-DSP, section 4.4). */
const delayNeedsRegister =
  (side: Side): FixedRule =>
  ({ config }) => {
    const [delay, register] = [`delay_scan_out_${side}y` as const, Y_NAMES[side].clock];
    return config[delay] && config[register] === "none" ? required(delay, register) : undefined;
  };

const unusedPortsAreUnregistered: FixedRule = ({ config, operands }) => {
  const spare = OPERAND_REGISTERS.find(
    (name) => config[name] !== "none" && !operands.some(({ register }) => register === name),
  );
  if (!spare) return undefined;
  return {
    code: "register-unused",
    message: `${setting(config, spare)}, but the block does not read the port behind that register.`,
    hint: `Set ${spare} to "none". With internal coefficients, coef_sel_*_clock takes the place of the x register.`,
  };
};

/** Arria 10 demands it, and every Stratix 10 design that was found complies. */
const preAdderInputsShareClock: FixedRule = (block) => {
  const { config, operands } = block;
  const z = operands.find(
    ({ role, side, register }) =>
      role === "z" &&
      config[register] !== config[Y_NAMES[side].clock] &&
      !isSteady(block, `${side}z`),
  );
  if (!z) return undefined;
  const y = Y_NAMES[z.side].clock;
  return {
    ...mismatch(config, z.register, y),
    code: "unconfirmed-configuration",
    message: `${setting(config, z.register)} and ${setting(config, y)}, but Arria 10 wants one clock on both inputs of a pre-adder, and Stratix 10 may too.`,
  };
};

/** Agilex refuses it, and no Stratix 10 design that was found has it. */
const pipelineWithoutEnds: FixedRule = (block) => {
  const { config } = block;
  const stage = (["input_pipeline_clock", "second_pipeline_clock"] as const).find(
    (name) => config[name] !== "none",
  );
  if (!stage) return undefined;
  const missing =
    config.output_clock === "none" ? "output_clock" : unregistered(block)[0]?.register;
  if (!missing) return undefined;
  return {
    code: "unconfirmed-configuration",
    message: `No known design has ${setting(config, stage)} while ${missing} is "none".`,
    hint: "Enable the input and output registers before the pipeline stages.",
  };
};

export const REGISTER_RULES: readonly FixedRule[] = [
  controlsShareClock,
  follows("accum_pipeline_clock", "input_pipeline_clock"),
  follows("load_const_pipeline_clock", "input_pipeline_clock"),
  follows("accum_2nd_pipeline_clock", "second_pipeline_clock"),
  follows("load_const_2nd_pipeline_clock", "second_pipeline_clock"),
  accumulatorNeedsOutput,
  systolicNeedsRegisters,
  systolicPipelineSharesClock,
  systolicOutputSharesClock,
  systolicRegisterIsBypassed,
  addendHalvesShareClock,
  delayNeedsRegister("a"),
  delayNeedsRegister("b"),
  unusedPortsAreUnregistered,
  preAdderInputsShareClock,
  pipelineWithoutEnds,
];
