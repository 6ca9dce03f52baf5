import type { Netlist } from "../netlist/netlist.js";
import { present } from "../support/invariant.js";
import { figure, grouped, withUnit } from "../support/text.js";
import { binsSection } from "./bins-section.js";
import type { PlacedStage } from "./chain.js";
import { frequencyAxis, thinned } from "./curves.js";
import { decibelText, plots, section, text, tiles, WIDE } from "./html.js";
import { plotSvg } from "./plot.js";
import { testTone } from "./tone.js";

/** Decibels of plot below the mean level of the noise. */
const FLOOR = 50;

export function toneSection(netlist: Netlist, stages: readonly PlacedStage[]): string {
  const bins = binsSection(netlist, stages);
  if (bins !== undefined) return bins;
  const test = testTone(netlist, stages);
  if (typeof test === "string") return section("spectrum", "Simulated tone", text("p", test));
  const { input, output } = present(netlist.stream);
  const { points, tone, signalToNoise, spuriousFree, frequency, level, length } = test;
  const x = frequencyAxis(
    [output.type.kind === "complex" ? -0.5 : 0, 0.5],
    output.sampleRate,
    "output sample",
  );
  const bottom = 20 * Math.floor((tone.y - Math.min(signalToNoise, 250) - FLOOR) / 20);
  const plot = plotSvg({
    title: "Output spectrum",
    x,
    y: { label: "Level (dBFS)", range: [bottom, 20 * Math.ceil(Math.max(tone.y, 0) / 20)] },
    series: [
      {
        kind: "line",
        points: thinned(points).map((point) => ({ ...point, x: point.x * x.scale })),
      },
    ],
    width: WIDE,
    height: 300,
  });
  const pitch = input.sampleRate
    ? withUnit(Number((frequency * input.sampleRate).toPrecision(5)), "Hz")
    : `${figure(frequency)} cycles per sample`;
  return section(
    "spectrum",
    "Simulated tone",
    tiles([
      ["Signal to noise", decibelText(signalToNoise)],
      ["Spurious-free range", decibelText(spuriousFree)],
      ["Input tone", `${decibelText(level, 0)}FS`, pitch],
    ]),
    plots(plot),
    text(
      "p",
      `The netlist was simulated to the bit for ${grouped(length)} settled output samples, with any control inputs idle. Noise is everything but the tone: the input's own rounding, spurs, images and any offset.${test.paired ? " A real tone has a positive and a negative frequency. This design passes both, so both count as the tone." : ""}`,
      "note",
    ),
  );
}
