import { FIXED_DEFAULTS, FIXED_MODES, type FixedConfig } from "../fixed/config.js";
import {
  canScan,
  CONTROL_REGISTERS,
  CONTROLS,
  hasPreAdder,
  MODE_FACTS,
  modeHas,
  type Feature,
} from "../fixed/modes.js";
import type { FixedInput, FixedOutput } from "../fixed/pins.js";
import { controlUse, isSteady, setting, type Rule } from "./rule.js";
import type { FixedBlock } from "./survey.js";

type FixedRule = Rule<FixedBlock>;
type Parameter = keyof FixedConfig;

interface Request {
  readonly parameters: readonly Parameter[];
  readonly pins: readonly (FixedInput | FixedOutput)[];
}

/** The parameters and pins by which a block asks for each feature. */
const REQUESTS: Readonly<Record<Feature, Request>> = {
  "bottom half": {
    parameters: [
      ...(["bx_width", "by_width", "bz_width", "bx_clock", "by_clock", "bz_clock"] as const),
      ...(["operand_source_mbx", "operand_source_mby", "by_use_scan_in"] as const),
    ],
    pins: ["bx", "by", "bz", "coefselb"],
  },
  "second result": { parameters: ["result_b_width"], pins: ["resultb"] },
  "pre-adder": { parameters: ["operand_source_may", "operand_source_mby"], pins: [] },
  "internal coefficients": { parameters: ["operand_source_max", "operand_source_mbx"], pins: [] },
  "input cascade": {
    parameters: ["ay_use_scan_in", "by_use_scan_in"],
    pins: ["scanin", "scanout"],
  },
  "delay registers": { parameters: ["delay_scan_out_ay", "delay_scan_out_by"], pins: [] },
  "chain adder": { parameters: ["use_chainadder"], pins: ["chainin", "chainout"] },
  sub: { parameters: CONTROL_REGISTERS.sub, pins: ["sub"] },
  negate: { parameters: CONTROL_REGISTERS.negate, pins: ["negate"] },
  accumulate: {
    parameters: [...CONTROL_REGISTERS.accumulate, "enable_double_accum"],
    pins: ["accumulate"],
  },
  loadconst: { parameters: CONTROL_REGISTERS.loadconst, pins: ["loadconst"] },
};

/** Vendor tools give a spare port a width of 0 or 1, so neither asks for anything. */
function asks(name: Parameter, value: unknown): boolean {
  if (typeof value === "number") return value > 1;
  return value !== undefined && value !== FIXED_DEFAULTS[name];
}

/** The first of `parameters` that asks for `feature`. */
export function parameterAsking(
  parameters: Readonly<Partial<Record<Parameter, unknown>>>,
  feature: Feature,
): Parameter | undefined {
  return REQUESTS[feature].parameters.find((name) => asks(name, parameters[name]));
}

/** How the block asks for `feature`, in words, if it does. */
function requestFor({ cell, config, use }: FixedBlock, feature: Feature): string | undefined {
  const parameter = parameterAsking(cell.parameters, feature);
  if (parameter) return setting(config, parameter);
  const pin = REQUESTS[feature].pins.find((name) => use(name) !== "idle" || name in cell.outputs);
  return pin && `the port ${pin}`;
}

/** UG-S10-DSP, Tables 1 and 2. */
const modeOffers =
  (feature: Feature): FixedRule =>
  (block) => {
    const request = modeHas(block.config, feature) ? undefined : requestFor(block, feature);
    if (!request) return undefined;
    const modes = FIXED_MODES.filter((mode) => MODE_FACTS[mode].features.includes(feature));
    const name = CONTROLS.some((control) => control === feature) ? `${feature} control` : feature;
    return {
      code: "feature-not-in-mode",
      message: `${block.config.operation_mode} has no ${name}, so it cannot take ${request}.`,
      hint: `Leave that out, or set operation_mode to ${modes.join(" or ")}.`,
    };
  };

/** The other rules take for granted that a block keeps these. */
export const MODE_RULES = (Object.keys(REQUESTS) as Feature[]).map(modeOffers);

/** UG-S10-DSP, sections 2.3 and 4.1. */
const halvesAgree =
  (top: Parameter, bottom: Parameter, applies?: (config: FixedConfig) => boolean): FixedRule =>
  ({ config, sides }) => {
    if (sides.length < 2 || config[top] === config[bottom] || applies?.(config) === false) {
      return undefined;
    }
    return {
      code: "feature-conflict",
      message: `Both multipliers must be set alike, but ${setting(config, top)} and ${setting(config, bottom)}.`,
      hint: `Give ${top} and ${bottom} the same value, or use two blocks.`,
    };
  };

const preAdderDisplacesScan: FixedRule = (block) => {
  const request = canScan(block.config) ? undefined : requestFor(block, "input cascade");
  if (!request) return undefined;
  return {
    code: "feature-conflict",
    message: `m27x27 has no input cascade while operand_source_may = "preadder", so it cannot take ${request}.`,
    hint: "Feed ay from a delay line in the fabric, or add before the block.",
  };
};

/** UG-S10-DSP, section 2.3. */
const preSubtractionIsSigned: FixedRule = ({ config, operands }) => {
  const side = operands.find(
    ({ role, side, signed }) => role === "z" && !signed && config[`preadder_subtract_${side}`],
  )?.side;
  if (!side) return undefined;
  return {
    code: "feature-conflict",
    message: `preadder_subtract_${side} needs signed operands, but signed_m${side}y is false.`,
    hint: `Set signed_m${side}y to true, and give y and z one more bit.`,
  };
};

/** UG-S10-DSP, Table 22. */
const addendLowHalfIsUnsigned: FixedRule = ({ config }) => {
  if (config.operation_mode !== "m18x18_plus36" || !config.signed_mby) return undefined;
  return {
    code: "feature-conflict",
    message: "In m18x18_plus36, by is the low half of the addend, so signed_mby must be false.",
    hint: "Set signed_mby to false: signed_mbx gives the whole addend its sign.",
  };
};

const topDelayFeedsBottom: FixedRule = ({ config }) => {
  if (!config.delay_scan_out_ay || config.by_use_scan_in) return undefined;
  return {
    code: "feature-conflict",
    message: "delay_scan_out_ay delays ay on its way to by, but by_use_scan_in is false.",
    hint: "Set by_use_scan_in to true, or delay_scan_out_ay to false.",
  };
};

const bottomDelayFeedsScanout: FixedRule = ({ config, cell }) => {
  if (!config.delay_scan_out_by || "scanout" in cell.outputs) return undefined;
  return {
    code: "feature-conflict",
    message: "delay_scan_out_by delays scanout, but nothing reads scanout.",
    hint: "Set delay_scan_out_by to false on the last block of a cascade.",
  };
};

const doubleAccumulatorAccumulates: FixedRule = (block) => {
  if (!block.config.enable_double_accum || controlUse(block, "accumulate") !== "idle") {
    return undefined;
  }
  return {
    code: "feature-conflict",
    message: "enable_double_accum is true, but accumulate is never high.",
    hint: "Drive accumulate, or set enable_double_accum to false.",
  };
};

/** The parameter that decides whether the block reads each pin. */
const SWITCHED_BY: Readonly<Partial<Record<FixedInput, Parameter>>> = {
  ax: "operand_source_max",
  ay: "ay_use_scan_in",
  az: "operand_source_may",
  bx: "operand_source_mbx",
  by: "by_use_scan_in",
  bz: "operand_source_mby",
  coefsela: "operand_source_max",
  coefselb: "operand_source_mbx",
  scanin: "ay_use_scan_in",
  chainin: "use_chainadder",
};

/** UG-S10-DSP, Table 25. */
const drivenPinsAreRead: FixedRule = ({ config, operands, use }) => {
  const isRead = (pin: string): boolean =>
    pin === "chainin" ? config.use_chainadder : operands.some((operand) => operand.pin === pin);
  const unread = Object.entries(SWITCHED_BY).find(([pin]) => use(pin) === "driven" && !isRead(pin));
  if (!unread) return undefined;
  const [pin, parameter] = unread;
  return {
    code: "feature-conflict",
    message: `${pin} is driven, but the block does not read it while ${setting(config, parameter)}.`,
    hint: `Leave ${pin} open, or change ${parameter}.`,
  };
};

const subInPlus36: FixedRule = (block) => {
  if (block.config.operation_mode !== "m18x18_plus36" || controlUse(block, "sub") === "idle") {
    return undefined;
  }
  return {
    code: "unconfirmed-configuration",
    message:
      "With sub high, m18x18_plus36 is taken to give addend minus product (UG-S10-DSP, Table 28), " +
      "but section 3.1.4 has the opposite.",
    hint: "Leave sub low, and negate the addend in the fabric.",
  };
};

const signChangesInSystolic: FixedRule = (block) => {
  if (block.config.operation_mode !== "m18x18_systolic") return undefined;
  const control = (["sub", "negate"] as const).find(
    (name) => controlUse(block, name) === "driven" && !isSteady(block, name),
  );
  if (!control) return undefined;
  return {
    code: "unconfirmed-configuration",
    message: `In m18x18_systolic it is not known which cycle of a changing ${control} meets the delayed top product.`,
    hint: `Hold ${control} constant, or use m18x18_sumof2.`,
  };
};

/** The guide allows it, but version 18.1 of Intel's IP editor does not. */
const subWithUnsignedOperand: FixedRule = (block) => {
  if (block.config.operation_mode === "m18x18_plus36") return undefined;
  const unsigned = block.operands.find(({ signed }) => !signed);
  if (!unsigned || controlUse(block, "sub") !== "driven") return undefined;
  const flag = `signed_m${unsigned.side}${["y", "z"].includes(unsigned.role) ? "y" : "x"}`;
  return {
    code: "unconfirmed-configuration",
    message: `Intel's IP editor takes sub only with signed operands, but ${flag} is false.`,
    hint: "Make every operand signed, with one more bit.",
  };
};

export const FEATURE_RULES: readonly FixedRule[] = [
  halvesAgree("operand_source_may", "operand_source_mby"),
  halvesAgree("operand_source_max", "operand_source_mbx"),
  halvesAgree(
    "preadder_subtract_a",
    "preadder_subtract_b",
    (config) => hasPreAdder(config, "a") && hasPreAdder(config, "b"),
  ),
  preAdderDisplacesScan,
  preSubtractionIsSigned,
  addendLowHalfIsUnsigned,
  topDelayFeedsBottom,
  bottomDelayFeedsScanout,
  doubleAccumulatorAccumulates,
  drivenPinsAreRead,
  subInPlus36,
  signChangesInSystolic,
  subWithUnsignedOperand,
];
