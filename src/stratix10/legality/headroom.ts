import { ModuleBuilder } from "../../netlist/builder.js";
import { fits, narrowestType, only, type Range } from "../../netlist/range.js";
import type { Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { present } from "../../support/invariant.js";
import { mapValues } from "../../support/lists.js";
import { SYSTOLIC_CHAIN_BITS } from "../fixed/capacity.js";
import { expandFixed } from "../fixed/expand.js";
import { CHAIN, hasSignedOperand } from "../fixed/pins.js";
import { report, signedness, type Finding } from "./rule.js";
import type { FixedBlock } from "./survey.js";

const isSystolic = (block: FixedBlock): boolean =>
  block.config.operation_mode === "m18x18_systolic";

/** The range of the block's sum. That of its own output is no use where `chainin` was a port. */
function sumRange({ cell, config }: FixedBlock, chain: Range): Range {
  const builder = new ModuleBuilder();
  const pins = mapValues(cell.inputs, ({ type, range }) => builder.input(type, range));
  const inputs = { ...pins, chainin: builder.input(CHAIN, chain) };
  return present(expandFixed(builder, config, inputs, "").chainout).range;
}

function overflow(range: Range, { config }: FixedBlock): Finding | undefined {
  const signed = hasSignedOperand(config);
  if (fits(range, { signed, width: SYSTOLIC_CHAIN_BITS })) return undefined;
  if (fits(range, { signed: true, width: SYSTOLIC_CHAIN_BITS })) {
    return {
      code: "unconfirmed-configuration",
      message:
        "This sum can be negative, and how an unsigned systolic chain extends it is not known.",
      hint: "Make the operands signed in every block of the chain.",
    };
  }
  const { width } = narrowestType(range, signed);
  return {
    code: "cascade-overflow",
    message: `The chain has ${SYSTOLIC_CHAIN_BITS} bits in m18x18_systolic, but the sum at this block can need ${width} ${signedness(signed)} bits.`,
    hint: "Break the chain, narrow the operands, or use m18x18_sumof2, whose chain has 64 bits.",
  };
}

const UNBOUNDED: Finding = {
  code: "unconfirmed-configuration",
  message: `This block accumulates, so nothing keeps its sum within the ${SYSTOLIC_CHAIN_BITS} bits of the systolic chain that it feeds.`,
  hint: "Accumulate in the last block of the chain only.",
};

/** Two 18 x 19 products stay below 2^37, so the sum of this many blocks needs no closer look. */
const SHORT_CHAIN_BLOCKS = 2 ** (SYSTOLIC_CHAIN_BITS - 1 - 37);

function addsOnlySignedProducts(block: FixedBlock): boolean {
  const idle = block.use("accumulate") === "idle" && block.use("loadconst") === "idle";
  return idle && isSystolic(block) && hasSignedOperand(block.config);
}

/** Proves that the sums along a chain fit its systolic blocks (UG-S10-DSP, section 2.8). */
export function checkHeadroom(chain: readonly FixedBlock[]): Diagnostic[] {
  if (chain.length <= SHORT_CHAIN_BLOCKS && chain.every(addsOnlySignedProducts)) return [];
  const last = chain.findLastIndex(isSystolic);
  let range = only(0n);
  for (const [index, block] of chain.slice(0, last + 1).entries()) {
    if (block.use("accumulate") !== "idle") return index < last ? [report(block, UNBOUNDED)] : [];
    const reader = [chain[index + 1], block].find((other) => other && isSystolic(other));
    range = sumRange(block, range);
    const finding = reader && overflow(range, reader);
    if (finding) return [report(block, finding)];
  }
  return [];
}
