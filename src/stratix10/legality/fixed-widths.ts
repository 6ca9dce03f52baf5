import { fits, fullRange, only } from "../../netlist/range.js";
import { bitsFor, MULTIPLIERS, type Capacity } from "../fixed/capacity.js";
import { coefficientNames, type FixedConfig } from "../fixed/config.js";
import {
  ADDEND_HALF_BITS,
  canScan,
  hasPreAdder,
  MODE_FACTS,
  modeHas,
  scanSourceWidth,
  type Operand,
} from "../fixed/modes.js";
import { ifUsed, setting, signedness, type Finding, type Rule } from "./rule.js";
import type { FixedBlock } from "./survey.js";

type FixedRule = Rule<FixedBlock>;

function multiplierOf(config: FixedConfig): (typeof MULTIPLIERS)[18 | 27] {
  return MULTIPLIERS[MODE_FACTS[config.operation_mode].size];
}

/** The operands of the multipliers, which leaves out the addend of `m18x18_plus36`. */
function factorsOf({ config, operands }: FixedBlock): Operand[] {
  return operands.filter(({ side }) => side === "a" || config.operation_mode !== "m18x18_plus36");
}

function narrowing({ operation_mode }: FixedConfig): string {
  const wider = operation_mode === "m27x27" ? "split it over several blocks" : "use m27x27";
  return `Requantize the operand, or ${wider}.`;
}

/** Says how `operand` exceeds `capacity`, if it does. */
function excess(config: FixedConfig, operand: Operand, capacity: Capacity): string | undefined {
  const { width, signed, role } = operand;
  const limit = bitsFor(capacity, signed);
  if (!width || config[width] <= limit) return undefined;
  return `takes ${limit} ${signedness(signed)} bits of ${role} in ${config.operation_mode}, but ${width} is ${config[width]}.`;
}

/** Says which coefficient of `operand`'s side exceeds `capacity`, if one does. */
function excessCoefficient(
  config: FixedConfig,
  { role, side, signed }: Operand,
  capacity: Capacity,
): string | undefined {
  if (role !== "coefsel") return undefined;
  const type = { signed, width: bitsFor(capacity, signed) };
  const name = coefficientNames(side).find((slot) => !fits(only(BigInt(config[slot])), type));
  if (!name) return undefined;
  const { min, max } = fullRange(type);
  return `takes ${type.width}-bit ${signedness(signed)} coefficients in ${config.operation_mode}, from ${min} to ${max}, but ${name} is ${config[name]}.`;
}

/** A rule that each factor must keep. */
const eachFactor =
  (rule: (operand: Operand, block: FixedBlock) => Finding | undefined): FixedRule =>
  (block) =>
    factorsOf(block)
      .map((operand) => rule(operand, block))
      .find(Boolean);

/** UG-S10-DSP, Table 21. */
const multiplierWidth = eachFactor((operand, { config }) => {
  const { role, side } = operand;
  if (role !== "x" && (role !== "y" || hasPreAdder(config, side))) return undefined;
  const fault = excess(config, operand, multiplierOf(config)[role]);
  if (!fault) return undefined;
  return { code: "operand-too-wide", message: `The multiplier ${fault}`, hint: narrowing(config) };
});

/** The pre-adder's carry takes the multiplier's top bit (UG-S10-DSP, Table 21). */
const preAdderWidth = eachFactor((operand, { config }) => {
  if (operand.role === "x" || !hasPreAdder(config, operand.side)) return undefined;
  const fault = excess(config, operand, multiplierOf(config).preAdded);
  if (!fault) return undefined;
  return { code: "pre-adder-too-wide", message: `The pre-adder ${fault}`, hint: narrowing(config) };
});

/** Intel's IP passes any integer on unchecked (UG-S10-DSP, Table 24). */
const coefficientRange = eachFactor((operand, { config }) => {
  const fault = excessCoefficient(config, operand, multiplierOf(config).x);
  if (!fault) return undefined;
  return {
    code: "internal-coefficient-too-wide",
    message: `The multiplier ${fault}`,
    hint: `Scale the coefficients. Write a negative one with its sign, and set signed_m${operand.side}x.`,
  };
});

/** Negating an unsigned x needs a sign bit (UG-S10-DSP, notes 6 and 8 to Table 21). */
const negatedWidth = eachFactor((operand, block) => {
  const { config } = block;
  const { x, negatedX } = multiplierOf(config);
  const limited = modeHas(config, "negate") && config.operation_mode !== "m18x18_plus36";
  const beyond = (capacity: Capacity): string | undefined =>
    (operand.role === "x" ? excess : excessCoefficient)(config, operand, capacity);
  const fault = limited && !beyond(x) ? beyond(negatedX) : undefined;
  if (!fault) return undefined;
  return ifUsed(block, "negate", {
    code: "operand-too-wide",
    message: `With negate, the multiplier ${fault}`,
    hint: "Drop a bit of x, swap it with y, or leave negate open.",
  });
});

const portsHaveBits: FixedRule = ({ config, operands, cell }) => {
  const widths = [
    ...operands.map(({ width }) => width),
    "resulta" in cell.outputs ? ("result_a_width" as const) : undefined,
    "resultb" in cell.outputs ? ("result_b_width" as const) : undefined,
  ];
  const empty = widths.find((name) => name && config[name] < 1);
  if (!empty) return undefined;
  return {
    code: "invalid-port-width",
    message: `${empty} is ${config[empty]}, but the port is in use and needs at least 1 bit.`,
    hint: `Give ${empty} the width of the port.`,
  };
};

/** UG-S10-DSP, section 6.3.1. */
const addendWidth: FixedRule = ({ config }) => {
  if (config.operation_mode !== "m18x18_plus36") return undefined;
  const half = (["bx_width", "by_width"] as const).find(
    (name) => config[name] !== ADDEND_HALF_BITS,
  );
  if (!half) return undefined;
  return {
    code: "invalid-port-width",
    message: `Each half of the addend has exactly ${ADDEND_HALF_BITS} bits in m18x18_plus36, but ${half} is ${config[half]}.`,
    hint: "Extend the addend to 36 bits, with its high half on bx and its low half on by.",
  };
};

/** UG-S10-DSP, Table 26. */
const resultWidth =
  (pin: "resulta" | "resultb", name: "result_a_width" | "result_b_width"): FixedRule =>
  ({ config, cell }) => {
    const limit = MODE_FACTS[config.operation_mode].resultBits;
    if (config[name] > limit && (pin in cell.outputs || name in cell.parameters)) {
      return {
        code: "invalid-port-width",
        message: `${pin} has at most ${limit} bits in ${config.operation_mode}, but ${name} is ${config[name]}.`,
        hint: `Set ${name} to ${limit} or less, and extend the result in the fabric.`,
      };
    }
    if (config[name] !== 1 || !(pin in cell.outputs)) return undefined;
    return {
      code: "unconfirmed-configuration",
      message: `${name} is 1, which UG-S10-DSP allows but Intel's IP editor does not.`,
      hint: `Set ${name} to 2, and read the low bit.`,
    };
  };

const scannedPortIsSpare: FixedRule = ({ config, cell }) => {
  if (!config.by_use_scan_in || Number(cell.parameters.by_width ?? 0) <= 1) return undefined;
  return {
    code: "invalid-port-width",
    message: `With by_use_scan_in the port by is not used, so by_width must be 0, not ${config.by_width}.`,
    hint: "Leave by_width out: the bottom multiplier takes ay_scan_in_width bits.",
  };
};

const scanoutWidth: FixedRule = ({ config, cell }) => {
  const source = scanSourceWidth(config);
  const matters = "scanout" in cell.outputs && canScan(config);
  if (!matters || config.scan_out_width === config[source]) return undefined;
  return {
    code: "invalid-port-width",
    message: `scanout passes on a whole operand of ${setting(config, source)}, but scan_out_width is ${config.scan_out_width}.`,
    hint: `Set scan_out_width to ${config[source]}.`,
  };
};

export const WIDTH_RULES: readonly FixedRule[] = [
  multiplierWidth,
  preAdderWidth,
  coefficientRange,
  negatedWidth,
  portsHaveBits,
  addendWidth,
  resultWidth("resulta", "result_a_width"),
  resultWidth("resultb", "result_b_width"),
  scannedPortIsSpare,
  scanoutWidth,
];
