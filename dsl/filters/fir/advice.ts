import { fullRange, narrowestType, type Range } from "../../../src/netlist/range.js";
import { MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { problem, type Diagnostic } from "../../../src/support/diagnostics/diagnostic.js";
import { sumOf, times } from "../../../src/support/lists.js";
import { chooseLayout, type Layout, type Workload } from "./layout.js";

const OPERANDS = {
  samples: { noun: "data", verb: "forces", cure: "Put requantize() before the filter" },
  taps: { noun: "coefficients", verb: "force", cure: "Give a narrower coefficientType" },
} as const;
type Operand = keyof typeof OPERANDS;

/** No layout gains from operands narrower than this. */
const NARROWEST = MULTIPLIERS[18].preAdded.unsigned;

function narrowed(range: Range, bits: number): Range {
  const { signed, width } = narrowestType(range);
  return width <= bits ? range : fullRange({ signed, width: bits });
}

function consequence({ size, sampleLimbs, tapLimbs, fold }: Layout, symmetric: boolean): string {
  const pieces = sampleLimbs.length * tapLimbs.length;
  if (pieces > 1) return `each product onto ${pieces} multipliers`;
  return size === 27 || fold !== "none" || !symmetric
    ? `${size} x ${size === 27 ? 27 : 19} mode`
    : "the taps off the pre-adders";
}

/** Names the width that costs blocks, and the widest one that would not. `copies` share each. */
export function widthAdvice(workloads: readonly Workload[], copies: number): Diagnostic[] {
  const [first] = workloads;
  if (!first) return [];
  const blocks = (change: (work: Workload) => Partial<Workload>): number =>
    copies * sumOf(workloads, (work) => chooseLayout({ ...work, ...change(work) }).blocks);
  const now = blocks(() => ({}));
  const widthOf = (operand: Operand): number =>
    Math.max(...workloads.map((work) => narrowestType(work[operand]).width));

  const advise = (operands: readonly Operand[]): Diagnostic[] => {
    const widest = Math.min(Math.max(...operands.map(widthOf)) - 1, MULTIPLIERS[27].x.signed);
    for (const bits of times(widest - NARROWEST + 1, (step) => widest - step)) {
      const saved =
        now -
        blocks((work) =>
          Object.fromEntries(operands.map((name) => [name, narrowed(work[name], bits)])),
        );
      if (saved <= 0) continue;
      const subject = operands
        .map((name) => `${widthOf(name)}-bit ${OPERANDS[name].noun}`)
        .join(" and ");
      const { verb } = OPERANDS[operands.includes("taps") ? "taps" : "samples"];
      const effect = consequence(chooseLayout(first), first.symmetry !== "none");
      return [
        problem("wide-operand", {
          message: `${subject} ${verb} ${effect}; ${bits} bits would save ${saved} block${saved === 1 ? "" : "s"}.`,
          hint: `${operands.map((name) => OPERANDS[name].cure).join(". ")}, if the precision can be spared.`,
        }),
      ];
    }
    return [];
  };
  const alone = [...advise(["samples"]), ...advise(["taps"])];
  return alone.length > 0 ? alone : advise(["samples", "taps"]);
}
