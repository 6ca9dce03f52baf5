import { SUM_BITS, type MultiplierSize } from "./capacity.js";
import {
  Y_NAMES,
  type FixedConfig,
  type FixedMode,
  type FixedRegister,
  type FixedWidth,
  type Side,
} from "./config.js";
import type { FixedInput } from "./pins.js";

/** Each dynamic control, with the registers that are its own: input, then the pipeline stages. */
export const CONTROL_REGISTERS = {
  sub: ["sub_clock"],
  negate: ["negate_clock"],
  accumulate: ["accumulate_clock", "accum_pipeline_clock", "accum_2nd_pipeline_clock"],
  loadconst: ["load_const_clock", "load_const_pipeline_clock", "load_const_2nd_pipeline_clock"],
} as const satisfies Partial<Record<FixedInput, readonly FixedRegister[]>>;
export type Control = keyof typeof CONTROL_REGISTERS;
export const CONTROLS = Object.keys(CONTROL_REGISTERS) as readonly Control[];

export type Feature =
  | Control
  | "bottom half"
  | "second result"
  | "pre-adder"
  | "internal coefficients"
  | "input cascade"
  | "delay registers"
  | "chain adder";

interface ModeFacts {
  readonly size: MultiplierSize;
  readonly resultBits: number;
  readonly features: readonly Feature[];
}

const OPERAND_PATHS = ["pre-adder", "internal coefficients", "input cascade"] as const;
const TWO_MULTIPLIERS = [...OPERAND_PATHS, "bottom half", "delay registers"] as const;
const ACCUMULATOR = ["chain adder", "negate", "accumulate", "loadconst"] as const;

const summing = (size: MultiplierSize, ...features: Feature[]): ModeFacts => ({
  size,
  resultBits: SUM_BITS,
  features: [...features, ...ACCUMULATOR],
});

/** UG-S10-DSP, Tables 1, 2 and 26, and section 4.4. */
export const MODE_FACTS: Readonly<Record<FixedMode, ModeFacts>> = {
  m18x18_full: { size: 18, resultBits: 37, features: [...TWO_MULTIPLIERS, "second result"] },
  m18x18_sumof2: summing(18, ...TWO_MULTIPLIERS, "sub"),
  m18x18_plus36: summing(18, "bottom half", "sub"),
  m18x18_systolic: summing(18, ...TWO_MULTIPLIERS, "sub"),
  m27x27: summing(27, ...OPERAND_PATHS),
};

/** `bx` and `by` are each half of the addend in `m18x18_plus36`. */
export const ADDEND_HALF_BITS = 18;

export function modeHas({ operation_mode }: FixedConfig, feature: Feature): boolean {
  return MODE_FACTS[operation_mode].features.includes(feature);
}

/** One of the values that enter a multiplier or its pre-adder. */
export interface Operand {
  readonly side: Side;
  readonly role: "x" | "y" | "z" | "coefsel";
  /** Absent when the value comes from the top half, along the scan path. */
  readonly pin: FixedInput | undefined;
  readonly register: FixedRegister;
  /** The parameter that gives its width. */
  readonly width: FixedWidth | undefined;
  readonly signed: boolean;
}

export function hasPreAdder(config: FixedConfig, side: Side): boolean {
  return config[`operand_source_m${side}y`] === "preadder";
}

export function hasCoefficients(config: FixedConfig, side: Side): boolean {
  return config[`operand_source_m${side}x`] === "coef";
}

/** What one half of the block reads, as its parameters route it. */
export function operandsOf(config: FixedConfig, side: Side): Operand[] {
  const xSide = { side, signed: config[`signed_m${side}x`] };
  const ySide = { side, signed: config[`signed_m${side}y`] };
  const scanned = config[`${side}y_use_scan_in`];
  const x: Operand = hasCoefficients(config, side)
    ? {
        ...xSide,
        role: "coefsel",
        pin: `coefsel${side}`,
        register: `coef_sel_${side}_clock`,
        width: undefined,
      }
    : { ...xSide, role: "x", pin: `${side}x`, register: `${side}x_clock`, width: `${side}x_width` };
  const y: Operand = {
    ...ySide,
    role: "y",
    pin: scanned ? ({ a: "scanin", b: undefined } as const)[side] : `${side}y`,
    register: Y_NAMES[side].clock,
    width: Y_NAMES[scanned ? "a" : side].width,
  };
  if (!hasPreAdder(config, side)) return [x, y];
  const z = { pin: `${side}z`, register: `${side}z_clock`, width: `${side}z_width` } as const;
  return [x, y, { ...ySide, role: "z", ...z }];
}

/** The parameter whose width `scanout` must have: that of the port which feeds it. */
export function scanSourceWidth(config: FixedConfig): FixedWidth {
  return Y_NAMES[modeHas(config, "bottom half") && !config.by_use_scan_in ? "b" : "a"].width;
}

/** In `m27x27` the pre-adder takes the scan path's place (UG-S10-DSP, note 3 to Table 1). */
export function canScan(config: FixedConfig): boolean {
  const displaced = config.operation_mode === "m27x27" && hasPreAdder(config, "a");
  return modeHas(config, "input cascade") && !displaced;
}
