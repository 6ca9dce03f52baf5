import { plotSvg } from "../../src/report/plot.js";
import type { Exploration } from "./exploration.js";

/** The best designs of an exploration, numbered as in its table, beside the user's own. */
export function tradeOffPlot({ stage, baseline, best }: Exploration): string {
  const found = best.map(({ dspBlocks, alms }, index) => ({
    x: dspBlocks,
    y: alms,
    label: String(index + 1),
  }));
  return plotSvg({
    title: `Designs that meet the specification of ${stage}`,
    x: { label: "DSP blocks", fromZero: true },
    y: { label: "ALMs (estimate)", fromZero: true },
    series: [
      { name: "found", kind: "scatter", points: found },
      {
        name: "yours",
        kind: "scatter",
        points: [{ x: baseline.dspBlocks, y: baseline.alms, label: "yours" }],
      },
    ],
    width: 720,
    height: 440,
  });
}
