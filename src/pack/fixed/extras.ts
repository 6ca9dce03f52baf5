import { constantValue, type Net } from "../../netlist/cells.js";
import { keepsLowBits } from "../../netlist/live-bits.js";
import { bitLength } from "../../netlist/range.js";
import { SUM_BITS } from "../../stratix10/fixed/capacity.js";
import { at } from "../../support/invariant.js";
import type { PipelineRegister } from "../pipeline-register.js";
import { valueOf, type Value } from "../value.js";
import type { OutputRegister } from "../wiring.js";
import { shiftOf, type Context, type Plan } from "./plan.js";
import type { Addend, Sum } from "./sums.js";

export interface Feedback {
  /** The sum of two clocks ago is fed back, not that of one. */
  readonly double: boolean;
  /** High to accumulate, and low to start again. Without it the sum never restarts. */
  readonly control?: Value | undefined;
}

/** The addends of a sum, by the part of a block that can take each. */
export interface Extras {
  /** The exponent of a constant for `loadconst`. */
  readonly preload?: number | undefined;
  readonly feedback?: Feedback;
  /** The plan whose `chainout` is added, and the stages on the way. */
  readonly chain?: { readonly plan: Plan; readonly after: readonly PipelineRegister[] };
  /** Any other, for the 36-bit input. */
  readonly addend?: Addend;
}

interface Site {
  readonly context: Context;
  readonly sum: Sum;
  /** The shift of all the products. */
  readonly shift: number;
  readonly output: OutputRegister | undefined;
}

/** N, if `value` is a 2^N that `loadconst` can give. */
function exponentOf(value: bigint | undefined, shift: number): number | undefined {
  if (value === undefined || value <= 0n || (value & (value - 1n)) !== 0n) return undefined;
  const exponent = bitLength(value) - 1 + shift;
  return exponent >= 0 && exponent < SUM_BITS ? exponent : undefined;
}

/** Whether the low `bits` of a output register are those of the net that it follows. */
function passesOn({ slices }: OutputRegister, bits: number): boolean {
  return slices.every((slice) => slice.offset === 0 && keepsLowBits(slice, bits));
}

function ownOutput({ context, sum, output }: Site, net: Net): Feedback | undefined {
  if (!output || !passesOn(output, sum.bits)) return undefined;
  const source = context.wiring
    .sources(net, sum.bits)
    .find((one) => one.net === output.stage.register.output && one.shift === 0);
  const [stage, further] = source?.stages ?? [];
  if (!source || further || (stage && stage.key !== output.stage.key)) return undefined;
  return { double: stage !== undefined };
}

function asFeedback(site: Site, { net, shift }: Addend): Extras | undefined {
  if (shift !== 0 || site.shift !== 0) return undefined;
  const direct = ownOutput(site, net);
  if (direct) return { feedback: direct };
  const { driver, stages, ...source } = at(site.context.wiring.sources(net, site.sum.bits), -1);
  if (driver?.kind !== "mux" || stages.length > 0 || source.shift > 0) return undefined;
  const { select, options } = driver;
  if (select.type.width > 1 || !keepsLowBits(driver, site.sum.bits)) return undefined;
  const restart = options.findIndex((option) => constantValue(option) !== undefined);
  const start = constantValue(at(options, restart));
  const feedback = restart >= 0 ? ownOutput(site, at(options, 1 - restart)) : undefined;
  const preload = exponentOf(start, 0);
  if (!feedback || (start !== 0n && preload === undefined)) return undefined;
  const control = { ...valueOf(select), inverted: BigInt(restart) };
  return { feedback: { ...feedback, control }, ...(preload !== undefined && { preload }) };
}

function asChain({ context, sum, shift }: Site, addend: Addend): Extras | undefined {
  const source = at(context.wiring.sources(addend.net, sum.bits - addend.shift), -1);
  const plan = context.chainable.get(source.net);
  if (!plan) return undefined;
  const bits = sum.bits - addend.shift - source.shift;
  const sameValue = keepsLowBits(plan.sum.root, bits) && passesOn(at(plan.taken, -1), bits);
  if (!sameValue || shiftOf(at(plan.blocks, 0)) + source.shift + addend.shift !== shift)
    return undefined;
  return { chain: { plan, after: [...addend.after, ...source.stages] } };
}

function classify(site: Site, addend: Addend): Extras | undefined {
  if (addend.negative) return undefined;
  const constant = constantValue(addend.net);
  if (constant === undefined) {
    const feedback = addend.after.length === 0 ? asFeedback(site, addend) : undefined;
    return feedback ?? asChain(site, addend) ?? { addend };
  }
  const preload = exponentOf(constant, addend.shift - site.shift);
  return preload === undefined ? undefined : { preload };
}

/** Finds a different part of the block for each addend of `sum`, or gives up. */
export function extrasOf(context: Context, sum: Sum, output?: OutputRegister): Extras | undefined {
  const site = { context, sum, output, shift: at(sum.products, 0).shift };
  let extras: Extras = {};
  for (const addend of sum.addends) {
    const found = classify(site, addend);
    if (!found || Object.keys(found).some((part) => part in extras)) return undefined;
    // The preload takes the place of the feedback, so a sum cannot have both all the time.
    const usesFeedback = (one: Extras): boolean => "feedback" in one || "preload" in one;
    if (usesFeedback(found) && usesFeedback(extras)) return undefined;
    extras = { ...extras, ...found };
  }
  return extras;
}
