import { narrowestType, type Range } from "../../src/netlist/range.js";
import type { FixedType } from "../../src/netlist/types.js";
import { MULTIPLIERS, type MultiplierSize } from "../../src/stratix10/fixed/capacity.js";
import {
  coefficientNames,
  Y_NAMES,
  type FixedParameters,
  type Side,
} from "../../src/stratix10/fixed/config.js";
import type { Selector } from "../../src/stratix10/registers.js";
import { at, present } from "../../src/support/invariant.js";
import { chunks } from "../../src/support/lists.js";
import { fixedBlock } from "../blocks.js";
import type { Scope } from "../scope.js";
import type { Signal } from "../signal.js";

/** The operands of one multiplier: `x * (y + z)`. */
export interface Factors {
  /** A signal, or the block's own coefficients and the choice among them. */
  readonly x: Signal | { readonly stored: readonly bigint[]; readonly select: Signal };
  /** Absent where the scan path brings it. */
  readonly y: Signal | undefined;
  readonly z?: Signal | undefined;
}

/** Which registers of a chain wait for a sample. `valid` gives the input's, so many clocks late. */
export type Timing =
  /** None does. The last block may accumulate. */
  | { readonly kind: "free"; readonly accumulate?: Signal | undefined }
  /** The sums do, so each register of the chain is also a delay of the filter. */
  | { readonly kind: "retimed"; readonly valid: (clocks: number) => Signal }
  /** The scan path does, each tap one clock after the one before, so that the chain drains. */
  | { readonly kind: "scan"; readonly valid: (clocks: number) => Signal };

export interface MacChain {
  readonly size: MultiplierSize;
  /** Uses `m18x18_systolic`, with a register for each product, not one for each block. */
  readonly systolic: boolean;
  readonly timing: Timing;
  readonly xType: FixedType;
  readonly yType: FixedType;
  readonly preAdder: "add" | "subtract" | undefined;
}

type Role = Side | "x" | "pipeline" | "output";

const SELECTORS: Record<Timing["kind"], Record<Role, Selector>> = {
  free: { a: "0", b: "0", x: "0", pipeline: "0", output: "0" },
  retimed: { a: "0", b: "0", x: "0", pipeline: "0", output: "1" },
  scan: { a: "0", b: "1", x: "2", pipeline: "2", output: "2" },
};

type Shape = Pick<MacChain, "size" | "systolic">;

/** How many chain registers lie between the first multiplier's product and this one's. */
export function skewOf({ size, systolic }: Shape, multiplier: number): number {
  return systolic ? multiplier : Math.floor(multiplier / MULTIPLIERS[size].perBlock);
}

/** The skew of the last multiplier, used or not, in a chain that uses `multipliers`. */
export function lastSkew(shape: Shape, multipliers: number): number {
  const { perBlock } = MULTIPLIERS[shape.size];
  return skewOf(shape, Math.ceil(multipliers / perBlock) * perBlock - 1);
}

/** The second pipeline register must share the systolic register's enable, so one that waits has none. */
function isPipelined({ systolic, size, timing }: MacChain): boolean {
  return !(systolic && size === 18 && timing.kind === "retimed");
}

/** Clocks from the last multiplier's operands to the sum. */
export function macLatency(chain: MacChain): number {
  return isPipelined(chain) ? 4 : 2;
}

interface Setup {
  readonly parameters: Partial<FixedParameters>;
  readonly pins: Readonly<Record<string, Signal | undefined>>;
}

function multiplierSetup(chain: MacChain, side: Side, { x, y, z }: Factors): Setup {
  const { xType, yType, preAdder } = chain;
  const selectors = SELECTORS[chain.timing.kind];
  const stored = "stored" in x;
  const names = coefficientNames(side);
  return {
    parameters: {
      [`${side}x_width`]: xType.width,
      [`signed_m${side}x`]: xType.signed,
      [stored ? `coef_sel_${side}_clock` : `${side}x_clock`]: selectors.x,
      ...(stored && {
        [`operand_source_m${side}x`]: "coef",
        ...Object.fromEntries(x.stored.map((value, slot) => [at(names, slot), Number(value)])),
      }),
      [Y_NAMES[side].width]: y || side === "a" ? yType.width : 0,
      [`signed_m${side}y`]: yType.signed,
      [Y_NAMES[side].clock]: selectors[side],
      ...(!y && { [`${side}y_use_scan_in`]: true }),
      ...(preAdder && {
        [`operand_source_m${side}y`]: "preadder",
        [`${side}z_width`]: yType.width,
        [`${side}z_clock`]: selectors[side],
      }),
      ...(preAdder === "subtract" && { [`preadder_subtract_${side}`]: true }),
    },
    pins: {
      ...(stored ? { [`coefsel${side}`]: x.select } : { [`${side}x`]: x }),
      [`${side}y`]: y,
      [`${side}z`]: z,
    },
  };
}

function timingSetup(m: Scope, chain: MacChain, block: number, last: boolean): Setup {
  const { timing } = chain;
  // A synchronous clear reaches only registers that are enabled.
  const enable = (valid: Signal): Signal => valid.or(m.rst);
  switch (timing.kind) {
    case "free": {
      if (!last || !timing.accumulate) return { parameters: {}, pins: {} };
      const parameters = {
        accumulate_clock: "0",
        accum_pipeline_clock: "0",
        accum_2nd_pipeline_clock: "0",
      } as const;
      return { parameters, pins: { accumulate: timing.accumulate } };
    }
    case "retimed":
      return {
        parameters: { clear_type: "sclr" },
        pins: { ena1: enable(timing.valid(macLatency(chain) - 1)).named("advance"), clr1: m.rst },
      };
    case "scan": {
      const shift = (tap: number): Signal => enable(timing.valid(tap)).named(`shift${tap}`);
      const passOn = { delay_scan_out_by: true, scan_out_width: chain.yType.width };
      return {
        parameters: { clear_type: "sclr", delay_scan_out_ay: true, ...(!last && passOn) },
        pins: { ena0: shift(2 * block), ena1: shift(2 * block + 1), clr0: m.rst, clr1: m.rst },
      };
    }
  }
}

function modeParameters(chain: MacChain): FixedParameters {
  const { pipeline, output } = SELECTORS[chain.timing.kind];
  const systolic = chain.systolic && chain.size === 18;
  return {
    operation_mode: chain.size === 27 ? "m27x27" : systolic ? "m18x18_systolic" : "m18x18_sumof2",
    ...(isPipelined(chain) && { input_pipeline_clock: pipeline, second_pipeline_clock: pipeline }),
    ...(systolic && { input_systolic_clock: output }),
    output_clock: output,
  };
}

/** The sum of the products of `factors`, head first, in one cascade. It must lie in `range`. */
export function macChain(
  m: Scope,
  chain: MacChain,
  factors: readonly Factors[],
  range: Range,
  name: string,
): Signal {
  const blocks = chunks(factors, MULTIPLIERS[chain.size].perBlock);
  const { width } = narrowestType(range, chain.xType.signed || chain.yType.signed);
  const placed = blocks.reduce((before: ReturnType<typeof fixedBlock> | undefined, pair, index) => {
    const last = index === blocks.length - 1;
    const setups: Setup[] = [
      ...pair.map((multiplier, side) => multiplierSetup(chain, side === 0 ? "a" : "b", multiplier)),
      timingSetup(m, chain, index, last),
      {
        parameters: {
          ...(before && { use_chainadder: true }),
          ...(last && { result_a_width: Math.max(width, 2) }),
        },
        pins: { chainin: before?.chainout, scanin: at(pair, 0).y ? undefined : before?.scanout },
      },
    ];
    const parameters = setups.reduce(
      (all, setup) => ({ ...all, ...setup.parameters }),
      modeParameters(chain),
    );
    const pins = setups.reduce((all, setup) => ({ ...all, ...setup.pins }), {});
    return fixedBlock(m, `${name}_dsp${index}`, parameters, pins);
  }, undefined);
  return present(placed).resulta.named(`${name}_sum`);
}
