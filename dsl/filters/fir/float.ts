import { at } from "../../../src/netlist/invariant.js";
import { FLOAT32 } from "../../../src/netlist/types.js";
import type { FloatParameters } from "../../../src/stratix10/float/config.js";
import { floatBlock, type FloatBlockOutputs } from "../../blocks.js";
import { heldUntil, type Timed } from "../../parts/sum.js";
import type { Convolution } from "./cascades.js";
import type { Unit } from "./plan.js";

/** No limit is published for floating-point cascades, so they stay as short as systolic ones. */
const CASCADE_BLOCKS = 8;

const PRODUCT = {
  ay_clock: "0",
  az_clock: "0",
  mult_2nd_pipeline_clock: "0",
  adder_input_clock: "0",
  output_clock: "0",
} as const;

interface Link {
  readonly parameters: FloatParameters;
  /** Clocks to the result, from the factors and from the sum so far. */
  readonly product: number;
  readonly addend: number;
}

/** The register sets of Intel's own dot products: the head of a cascade, and a block within one. */
const HEAD: Link = {
  parameters: { operation_mode: "sp_mult_add", ...PRODUCT, ax_clock: "0" },
  product: 4,
  addend: 3,
};
const CHAINED: Link = {
  parameters: {
    operation_mode: "sp_mult_add",
    ...PRODUCT,
    mult_pipeline_clock: "0",
    use_chainin: true,
  },
  product: 5,
  addend: 2,
};

const ACCUMULATOR: FloatParameters = {
  operation_mode: "sp_mult_acc",
  ...PRODUCT,
  mult_pipeline_clock: "0",
  accumulate_clock: "0",
  accum_pipeline_clock: "0",
  accum_2nd_pipeline_clock: "0",
  accum_adder_clock: "0",
};
const ACCUMULATOR_LATENCY = 5;

/** Adds the products one by one, in tap order. The sum crosses the fabric between cascades. */
function chainedSum(
  { m, supply, weights, part, cascadeLimit, nextName }: Convolution,
  units: readonly Unit[],
): Timed {
  const name = nextName();
  let time = HEAD.product - HEAD.addend;
  const chain = units.map((unit, index) => {
    const link = index % (cascadeLimit ?? CASCADE_BLOCKS) === 0 ? HEAD : CHAINED;
    time += link.addend;
    return { unit, link, skew: time - link.product };
  });
  const samples = supply.samples(part, chain);
  let before: Pick<FloatBlockOutputs, "resulta" | "chainout"> | undefined;
  chain.forEach((placed, index) => {
    // Minus zero is the one addend that changes no value, not even a zero's sign.
    const addend =
      placed.link === HEAD
        ? { ax: before?.resulta ?? m.constant(-0, FLOAT32) }
        : { chainin: before?.chainout };
    const factors = { ay: at(samples, index).near, az: weights.signal(placed) };
    before = floatBlock(m, `${name}_dsp${index}`, placed.link.parameters, {
      ...factors,
      ...addend,
    });
  });
  return { signal: before?.resulta ?? m.constant(0, FLOAT32), time };
}

/** The binary32 sum of these multipliers' products, and when it is ready. */
export function floatCascade(convolution: Convolution, units: readonly Unit[]): Timed {
  const { m, supply, weights, part, nextName } = convolution;
  if (!supply.accumulate) return chainedSum(convolution, units);
  // The accumulating mode has no chain input, so several multipliers need one more block.
  const sole = { unit: at(units, 0), skew: 0 };
  const sum = units.length > 1 ? chainedSum(convolution, units) : undefined;
  const time = sum?.time ?? 0;
  const { resulta } = floatBlock(m, `${nextName()}_accumulator`, ACCUMULATOR, {
    ay: sum?.signal ?? at(supply.samples(part, [sole]), 0).near,
    az: sum ? m.constant(1, FLOAT32) : weights.signal(sole),
    accumulate: heldUntil({ signal: supply.accumulate, time: 0 }, time),
  });
  return { signal: resulta, time: time + ACCUMULATOR_LATENCY };
}
