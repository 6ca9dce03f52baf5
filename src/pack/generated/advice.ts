import { narrowestType } from "../../netlist/range.js";
import { MULTIPLIERS } from "../../stratix10/fixed/capacity.js";
import { problem, type Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { maxOf, sumOf, times } from "../../support/lists.js";
import { counted } from "../../support/text.js";
import { cheaperWidths, type Widths } from "../fixed/narrowing.js";
import { chooseLayout, type Layout, type Workload } from "./layout.js";

const OPERANDS = {
  samples: { noun: "data", verb: "forces", cure: "Put requantize() before the filter" },
  taps: { noun: "coefficients", verb: "force", cure: "Give a narrower coefficientType" },
} as const;
type Operand = keyof typeof OPERANDS;

/** No layout gains from operands narrower than this. */
const NARROWEST = MULTIPLIERS[18].preAdded.unsigned;

function consequence({ fold, sums }: Layout, symmetric: boolean): string {
  const parts = sums.flat();
  const tiles = maxOf(sums, (sum) => sum.filter(({ products }) => !products).length);
  if (tiles > 1) return `each product onto ${tiles} multipliers`;
  if (parts.some(({ size }) => size === 27)) return "27 x 27 mode";
  if (parts.some(({ products }) => products)) return "some products onto several multipliers";
  return fold !== "none" || !symmetric ? "18 x 19 mode" : "the taps off the pre-adders";
}

/** Names the width that costs a filter blocks, and the widest one that would not. */
export function widthAdvice(
  planned: readonly { workload: Workload; layout: Layout }[],
): Diagnostic[] {
  const [first] = planned;
  if (!first) return [];
  const now = sumOf(planned, ({ layout }) => layout.blocks);
  const widthOf = (operand: Operand): number =>
    maxOf(planned, ({ workload }) => narrowestType(workload[operand]).width);

  const advise = (operands: readonly Operand[]): Diagnostic[] => {
    const widest = Math.min(maxOf(operands, widthOf) - 1, MULTIPLIERS[27].x.signed);
    const widthAt = (operand: Operand, step: number): number =>
      operands.includes(operand) ? widest - step : Infinity;
    const candidates = times(widest - NARROWEST + 1, (step): Widths => [
      widthAt("samples", step),
      widthAt("taps", step),
    ]);
    const cheaper = cheaperWidths(candidates, now, (samples, taps) =>
      sumOf(planned, ({ workload: work }) => {
        const ownTaps = operands.includes("taps") ? undefined : work.ownTaps;
        return chooseLayout({
          ...work,
          samples: samples(work.samples),
          taps: taps(work.taps),
          ownTaps,
        }).blocks;
      }),
    );
    if (!cheaper) return [];
    const subject = operands
      .map((name) => `${widthOf(name)}-bit ${OPERANDS[name].noun}`)
      .join(" and ");
    const { verb } = OPERANDS[operands.includes("taps") ? "taps" : "samples"];
    const effect = consequence(first.layout, first.workload.symmetry !== "none");
    return [
      problem("wide-operand", {
        message: `${subject} ${verb} ${effect}; ${Math.min(...cheaper.widths)} bits would save ${counted(cheaper.saved, "block")}.`,
        hint: `${operands.map((name) => OPERANDS[name].cure).join(". ")}, if the precision can be spared.`,
      }),
    ];
  };
  const alone = [...advise(["samples"]), ...advise(["taps"])];
  return alone.length > 0 ? alone : advise(["samples", "taps"]);
}
