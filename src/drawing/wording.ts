import { outputOf, type StageInfo } from "../netlist/stream-graph.js";
import type { StreamFormat } from "../netlist/stream.js";
import { realValue, typeName, type SampleType, type WordType } from "../netlist/types.js";
import { counted, figure, grouped, withUnit } from "../support/text.js";

/** A whole number in full, and any other value to a few digits. */
export function constantText(stored: bigint, type: WordType): string {
  const whole = type.kind === "fixed" && type.fraction === 0 && stored.toString().length <= 12;
  if (whole) return stored.toString().replace("-", "−");
  // The top of a range, such as 3.9999999, must not read as the power of two above it.
  const value = realValue(stored, type);
  return figure(value, Number.isInteger(Number(value.toPrecision(5))) ? 12 : 5);
}

export function rateText({ sampleRate, lanes, spacing }: StreamFormat): string {
  if (sampleRate !== undefined) return withUnit(sampleRate, "S/s");
  return `${counted(lanes, "sample")} / ${spacing === 1 ? "clock" : counted(spacing, "clock")}`;
}

/** `↑3 ↓2 to 15 MS/s`, or just the rate if the stage keeps it. */
export function outputRateText(stage: StageInfo): string {
  const { up, down } = stage;
  const words = [
    up > 1 && `↑${up}`,
    down > 1 && `↓${down}`,
    up * down > 1 && "to",
    rateText(outputOf(stage)),
  ];
  return words.filter(Boolean).join(" ");
}

export function wordsText(type: SampleType | undefined, words: number): string {
  if (!type) return counted(words, "word");
  return words === 1 ? typeName(type) : `${grouped(words)} × ${typeName(type)}`;
}

/** The type of what a stream carries on one clock. */
export function beatText({ type, lanes }: StreamFormat): string {
  return wordsText(type, lanes);
}
