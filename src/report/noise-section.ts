import type { Estimate, StageEstimate } from "../estimate/estimate.js";
import type { SignalEstimate } from "../response/noise/figures.js";
import { figure } from "../support/text.js";
import { decibelText, section, table, text, type Column } from "./html.js";
import { signalLines } from "./noise-text.js";

const MOST_ROWS = 200;

function column(
  heading: string,
  key: keyof SignalEstimate,
  format: (value: number) => string,
): Column<StageEstimate> {
  const cell = ({ signal }: StageEstimate): string => {
    const value = signal?.[key] ?? null;
    return value === null ? "–" : format(value);
  };
  return { heading, numeric: true, cell };
}

export function noiseSection(estimate: Estimate): string {
  if (!estimate.signal) return "";
  const real = (value: number): string => figure(value, 3);
  const columns = [
    { heading: "After", cell: ({ name }: StageEstimate) => text("b", name) },
    column("Gain so far", "peakGain", decibelText),
    column("Noise, RMS", "noise", real),
    column("Offset", "offset", real),
    column("Signal to noise", "signalToNoise", decibelText),
    column("Dead band", "deadBand", real),
    column("Response error", "responseError", decibelText),
  ];
  return section(
    "noise",
    "Noise and gain",
    ...signalLines(estimate).map((line) => text("p", `${line}.`)),
    table(columns, estimate.stages.slice(0, MOST_ROWS)),
    text(
      "p",
      "These figures are calculated, with each rounding taken as white noise and the input as exact. A dead band is how far from its true value a word can stay while the input is constant. The response error is the most that rounding its coefficients changed a stage's gain, from its peak.",
      "note",
    ),
  );
}
