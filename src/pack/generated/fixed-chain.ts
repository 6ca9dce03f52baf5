import type { Net, Parameters } from "../../netlist/cells.js";
import { fits, narrowestType, sumRange, type Range } from "../../netlist/range.js";
import type { FixedType } from "../../netlist/types.js";
import {
  MULTIPLIERS,
  SUM_BITS,
  SYSTOLIC_CHAIN_BITS,
  type MultiplierSize,
} from "../../stratix10/fixed/capacity.js";
import type { FixedParameters, Side } from "../../stratix10/fixed/config.js";
import type { Selector } from "../../stratix10/registers.js";
import { at, present } from "../../support/invariant.js";
import { chunks } from "../../support/lists.js";
import {
  fromCoefficients,
  fromPort,
  fromPreAdder,
  type OperandSetup,
} from "../fixed/operand-parameters.js";
import { fixedBlock, type Site } from "./site.js";

/*
 * A systolic chain adds one product on each clock, so each multiplier gets its operands one clock
 * after the one before. That lateness is its skew. A chain of sums of two is skewed by the block.
 *
 *   clock           0     1     2     3     4     5     6     7
 *   multiplier 0    in    p1    p2    sys
 *   multiplier 1          in    p1    p2    out
 *   multiplier 2                in    p1    p2    sys
 *   multiplier 3                      in    p1    p2    out   sum
 */

/** The operands of one multiplier: `x * (y + z)`. */
export interface Factors {
  /** A signal, or the block's own coefficients and the choice among them. */
  readonly x: Net | { readonly stored: readonly bigint[]; readonly select: Net };
  /** Absent where the scan path brings it. */
  readonly y: Net | undefined;
  readonly z?: Net | undefined;
}

/** Which registers of a chain wait for a sample. `valid` gives the input's, so many clocks late. */
export type ChainTiming =
  /** None does. The last block may accumulate. */
  | { readonly kind: "free"; readonly accumulate?: Net | undefined }
  /** The sums do, so each register of the chain is also a delay of the filter. */
  | { readonly kind: "retimed"; readonly valid: (clocks: number) => Net }
  /** In systolic mode, the pipeline registers do too. See `STALLED_CHAIN`. */
  | { readonly kind: "stalled"; readonly valid: (clocks: number) => Net }
  /** The scan path does, each tap one clock after the one before, so that the chain drains. */
  | { readonly kind: "scan"; readonly valid: (clocks: number) => Net };

export interface MacChain {
  readonly size: MultiplierSize;
  /** Uses `m18x18_systolic`, with a register for each product, not one for each block. */
  readonly systolic: boolean;
  readonly timing: ChainTiming;
  readonly xType: FixedType;
  readonly yType: FixedType;
  readonly preAdder: "add" | "subtract" | undefined;
}

type Role = Side | "x" | "pipeline" | "output";

const SELECTORS: Record<ChainTiming["kind"], Record<Role, Selector>> = {
  free: { a: "0", b: "0", x: "0", pipeline: "0", output: "0" },
  retimed: { a: "0", b: "0", x: "0", pipeline: "0", output: "1" },
  stalled: { a: "0", b: "0", x: "0", pipeline: "1", output: "1" },
  scan: { a: "0", b: "1", x: "2", pipeline: "2", output: "2" },
};

/** Whether a chain's registers are delays of the filter, so that its newest sample is at its end. */
export function isRetimed({ kind }: Pick<ChainTiming, "kind">): boolean {
  return kind === "retimed" || kind === "stalled";
}

/**
 * A retimed systolic chain with all four registers on. The second pipeline register must share the
 * systolic register's enable, so a block that waits holds each product for two more samples. The
 * last block does not wait, which makes up for those two and lets the filter drain.
 *
 *   clock after the sample    0    1    2     3       4     5
 *   block before the last          in   all   chainin
 *   last block, top           in   p1   p2    sys
 *   last block, bottom             in   p1    p2      out   sum
 *
 * Multipliers count back from the end of the chain.
 */
export const STALLED_CHAIN = {
  /** The samples by which the chain delays a multiplier's product. */
  delays: (multiplier: number): number => (multiplier === 1 ? 0 : multiplier),
  /** The clocks after the sample at which it takes its operands. */
  lateness: (multiplier: number): number => (multiplier === 1 ? 0 : 1),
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

/** The input register, both pipeline registers and the output register. */
export const BLOCK_LATENCY = 4;

/** Clocks from the last multiplier's operands to the sum. */
export function macLatency(chain: MacChain): number {
  return isPipelined(chain) ? BLOCK_LATENCY : 2;
}

interface Setup {
  readonly parameters: Partial<FixedParameters> | Parameters;
  readonly pins: Readonly<Record<string, Net | undefined>>;
}

function onSelector({ parameters, registers }: OperandSetup, selector: Selector): Parameters {
  return { ...parameters, ...Object.fromEntries(registers.map((name) => [name, selector])) };
}

type ChainOperands = Pick<MacChain, "xType" | "yType" | "preAdder" | "timing">;

function multiplierSetup(chain: ChainOperands, side: Side, { x, y, z }: Factors): Setup {
  const { xType, yType, preAdder } = chain;
  const selectors = SELECTORS[chain.timing.kind];
  const stored = "stored" in x;
  const xSetup = stored
    ? fromCoefficients(side, xType.signed, x.stored)
    : fromPort(side, "x", xType);
  const ySetup = preAdder
    ? fromPreAdder(side, yType, preAdder === "subtract")
    : fromPort(side, "y", yType);
  return {
    parameters: {
      [`${side}x_width`]: xType.width,
      ...onSelector(xSetup, selectors.x),
      ...onSelector(ySetup, selectors[side]),
      ...(!y && { [`${side}y_use_scan_in`]: true }),
      ...(!y && side === "b" && { by_width: 0 }),
    },
    pins: {
      ...(stored ? { [`coefsel${side}`]: x.select } : { [`${side}x`]: x }),
      [`${side}y`]: y,
      [`${side}z`]: z,
    },
  };
}

function timingSetup(site: Site, chain: MacChain, block: number, last: boolean): Setup {
  const { timing } = chain;
  // A synchronous clear reaches only registers that are enabled.
  const { builder } = site;
  const enable = (valid: Net, name: string): Net =>
    builder.name(builder.operation("or", valid, site.reset()), name);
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
    case "stalled": {
      const valid = timing.valid(timing.kind === "stalled" ? 1 : macLatency(chain) - 1);
      return {
        parameters: { clear_type: "sclr" },
        pins: { ena1: enable(valid, "advance"), clr1: site.reset() },
      };
    }
    case "scan": {
      const shift = (tap: number): Net => enable(timing.valid(tap), `shift${tap}`);
      const passOn = { delay_scan_out_by: true, scan_out_width: chain.yType.width };
      return {
        parameters: { clear_type: "sclr", delay_scan_out_ay: true, ...(!last && passOn) },
        pins: {
          ena0: shift(2 * block),
          ena1: shift(2 * block + 1),
          clr0: site.reset(),
          clr1: site.reset(),
        },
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

function placeSetups(
  site: Site,
  name: string,
  mode: FixedParameters,
  setups: readonly Setup[],
): ReturnType<typeof fixedBlock> {
  const parameters = setups.reduce((all, setup) => ({ ...all, ...setup.parameters }), mode);
  return fixedBlock(
    site,
    name,
    parameters,
    setups.reduce((all, setup) => ({ ...all, ...setup.pins }), {}),
  );
}

/** The sum of the products of `factors`, head first, in one cascade. It must lie in `range`. */
export function macChain(
  site: Site,
  chain: MacChain,
  factors: readonly Factors[],
  range: Range,
  name: string,
): Net {
  const blocks = chunks(factors, MULTIPLIERS[chain.size].perBlock);
  const { width } = narrowestType(range, chain.xType.signed || chain.yType.signed);
  const placed = blocks.reduce((before: ReturnType<typeof fixedBlock> | undefined, pair, index) => {
    const last = index === blocks.length - 1;
    const own: MacChain =
      last && chain.timing.kind === "stalled" ? { ...chain, timing: { kind: "free" } } : chain;
    const setups: Setup[] = [
      ...pair.map((multiplier, side) => multiplierSetup(own, side === 0 ? "a" : "b", multiplier)),
      timingSetup(site, own, index, last),
      {
        parameters: {
          ...(before && { use_chainadder: true }),
          ...(last && { result_a_width: Math.max(width, 2) }),
        },
        pins: { chainin: before?.chainout, scanin: at(pair, 0).y ? undefined : before?.scanout },
      },
    ];
    return placeSetups(site, `${name}_dsp${index}`, modeParameters(own), setups);
  }, undefined);
  return site.builder.name(present(placed).resulta, `${name}_sum`);
}

/** Two operands that fit an 18 x 19 multiplier's x and y. */
export type PlainProduct = Readonly<Record<"x" | "y", Net>>;

/** Two products in one block with all its registers on: apart, added, or the second less the first. */
export function productPair(
  site: Site,
  name: string,
  products: readonly [PlainProduct, PlainProduct],
  join: "apart" | "add" | "subtract",
): readonly Net[] {
  const setups = products.map(({ x, y }, index) => {
    const types = { xType: x.type as FixedType, yType: y.type as FixedType };
    return multiplierSetup(
      { ...types, preAdder: undefined, timing: { kind: "free" } },
      index === 0 ? "a" : "b",
      { x, y },
    );
  });
  const [top = 0, bottom = 0] = products.map(({ x, y }) => x.type.width + y.type.width);
  const mode = {
    input_pipeline_clock: "0",
    second_pipeline_clock: "0",
    output_clock: "0",
  } as const;
  if (join === "apart") {
    const apart = {
      operation_mode: "m18x18_full",
      ...mode,
      result_a_width: top,
      result_b_width: bottom,
    } as const;
    const { resulta, resultb } = placeSetups(site, name, apart, setups);
    return [resulta, resultb];
  }
  const sum = {
    operation_mode: "m18x18_sumof2",
    ...mode,
    result_a_width: Math.max(top, bottom) + 1,
  } as const;
  const sub = {
    parameters: {},
    pins: { sub: join === "subtract" ? site.builder.constant(1n) : undefined },
  };
  return [placeSetups(site, name, sum, [...setups, sub]).resulta];
}

/**
 * Cuts a sum into the fewest cascades of even length that keep within the length limit and the
 * chain's bits. `rangeOf` holds whatever one multiplier can add.
 */
export function splitIntoCascades<T>(
  shape: Shape,
  multipliers: readonly T[],
  rangeOf: (multiplier: T) => Range,
  limit = MULTIPLIERS[shape.size].cascadeBlocks,
): { multipliers: T[]; range: Range }[] {
  const { perBlock } = MULTIPLIERS[shape.size];
  const chain = {
    signed: true,
    width: shape.systolic && shape.size === 18 ? SYSTOLIC_CHAIN_BITS : SUM_BITS,
  };
  const blocks = chunks(multipliers, perBlock);
  const length = Math.ceil(blocks.length / Math.ceil(blocks.length / limit));
  const cascades: { multipliers: T[]; range: Range }[] = [];
  for (const block of blocks) {
    const range = block.map(rangeOf).reduce(sumRange);
    const open = cascades.at(-1);
    const joined = open && sumRange(open.range, range);
    if (joined && open.multipliers.length < length * perBlock && fits(joined, chain)) {
      open.multipliers.push(...block);
      open.range = joined;
    } else cascades.push({ multipliers: block, range });
  }
  return cascades;
}
