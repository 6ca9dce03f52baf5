/** Equalizer APO's configuration text, which Room EQ Wizard and AutoEq write too. */
import { highShelf, lowShelf, peaking } from "../../../response/design/equalizer.js";
import { bilinear, prewarped, sectionRow } from "../../../response/design/sections.js";
import { fromDecibels } from "../../../response/frequency-response.js";
import { at } from "../../../support/invariant.js";
import { ambiguous, excerpt, malformed, unsupported } from "../../faults.js";
import type { Piece } from "../../text/decode.js";
import type { CoefficientContents, CoefficientOptions } from "../file.js";
import { scaledSections, transferFunction } from "../sections.js";
import { checkLength, decimalValue } from "../values.js";

const FILTER = /^\s*Filter\s*\d*\s*:\s*(ON|OFF)\b\s*(\w*)/i;
const PREAMP = /^\s*Preamp\s*:/i;
/** Commands that change the sound, and that one cascade of sections cannot follow. */
const OTHER =
  /^\s*(GraphicEQ|Convolution|Delay|Copy|Include|Channel|If|Eval|VSTPlugin|LoudnessCorrection)\s*:(?!\s*all\s*$)/i;

/** The analogue numerator at 1 radian per second, and the Q that Equalizer APO assumes. */
const PASSES: Readonly<
  Record<string, { above: (q: number) => readonly [number, number, number]; q?: number }>
> = {
  LP: { above: () => [0, 0, 1], q: Math.SQRT1_2 },
  HP: { above: () => [1, 0, 0], q: Math.SQRT1_2 },
  BP: { above: (q) => [0, 1 / q, 0], q: Math.SQRT1_2 },
  NO: { above: () => [1, 0, 1], q: 30 },
  AP: { above: (q) => [1, -1 / q, 1] },
};
/** Of a shelf that gives no width. A slope of 1 is 12 dB an octave. */
const DEFAULT_SLOPE = 0.9;
const MOST_DECIBELS = 120;

export function isEqualizerApo(lines: readonly Piece[]): boolean {
  return lines.some(({ text }) => FILTER.test(text) || /^\s*GraphicEQ:/.test(text));
}

/** The number after `label`, if the line has that label. */
function setting(line: Piece, label: string): number | undefined {
  const [, text] = new RegExp(`${label}\\s*([-+.,\\d][^\\sdhk]*)`, "i").exec(line.text) ?? [];
  return text === undefined ? undefined : decimalValue({ ...line, text: text.replace(",", ".") });
}

function needed(
  line: Piece,
  name: string,
  value: number | undefined,
  low: number,
  high: number,
): number {
  if (value !== undefined && value > low && value < high) return value;
  const message = `This line needs a ${name} between ${low} and ${high}.`;
  return malformed(line, message, "Correct the line, and check the option sampleRate.");
}

function decibelsOf(line: Piece, label: string): number {
  return needed(line, "gain in dB", setting(line, label), -MOST_DECIBELS, MOST_DECIBELS);
}

/** LSC and HSC give the middle of the slope. LS and HS with a width give its corner. */
function shelf(line: Piece, type: string, hertz: number, rate: number): readonly number[] {
  const decibels = decibelsOf(line, "Gain");
  const root = fromDecibels(decibels / 2);
  const [givenQ, steepness] = [setting(line, "\\bQ"), setting(line, `\\b${type}`)];
  const slope =
    givenQ === undefined
      ? (steepness ?? 12 * DEFAULT_SLOPE) / 12
      : 1 / ((1 / givenQ ** 2 - 2) / (root + 1 / root) + 1);
  const q = needed(
    line,
    "Q",
    givenQ ?? ((root + 1 / root) * (1 / slope - 1) + 2) ** -0.5,
    0,
    Infinity,
  );
  const corner = !type.endsWith("C") && (givenQ ?? steepness) !== undefined;
  const shift = corner ? 10 ** (Math.abs(decibels) / 80 / slope) : 1;
  const low = type.startsWith("L");
  const frequency =
    needed(line, "frequency", low ? hertz * shift : hertz / shift, 0, rate / 2) / rate;
  return at((low ? lowShelf : highShelf)({ frequency, decibels, q }).sections, 0);
}

function givenSection(line: Piece): readonly number[] {
  const [, list = ""] = /Coefficients(.*)/i.exec(line.text) ?? [];
  const values = (list.match(/\S+/g) ?? []).map((text) => decimalValue({ ...line, text }));
  const length = needed(line, "filter order", setting(line, "Order"), 0, 1000) + 1;
  checkLength(2 * length, values.length, line);
  const [b, a] = [values.slice(0, length), values.slice(length)];
  if (length > 3)
    unsupported(line, "This filter is above the second order.", "Split it into sections.");
  return transferFunction(b, a, line).sections?.[0] ?? [...[...b, 0].slice(0, 3), 1, 0, 0];
}

function section(line: Piece, type: string, rate: number | undefined): readonly number[] {
  if (type === "IIR") return givenSection(line);
  if (rate === undefined) {
    const message = "The file gives its filters by frequency, and does not say the sample rate.";
    ambiguous(line, message, "Give the option sampleRate, such as 48000.");
  }
  // Room EQ Wizard groups thousands by the local custom, which Equalizer APO takes for granted.
  if (/Fc\s*[1-9]\d?[.,]\d{3}\s*Hz/i.test(line.text))
    ambiguous(
      line,
      "The mark in this frequency could group thousands, or start a fraction.",
      "Write it without the mark, or with another number of decimals.",
    );
  const unit = /Fc\s*[\d.,]+\s*k/i.test(line.text) ? 1000 : 1;
  const hertz = needed(line, "frequency", (setting(line, "Fc") ?? 0) * unit, 0, rate / 2);
  if (/^[LH]SC?$/.test(type)) return shelf(line, type, hertz, rate);

  const frequency = hertz / rate;
  const [octaves, angle] = [setting(line, "BW\\s*Oct"), 2 * Math.PI * frequency];
  const ofBandwidth =
    octaves && 0.5 / Math.sinh(((Math.LN2 / 2) * octaves * angle) / Math.sin(angle));
  const pass = PASSES[type.replace(/Q$/, "")];
  if (!pass && !/^(PK|PEQ|MODAL)$/.test(type))
    unsupported(line, `Tapline does not know the filter type ${excerpt(type)}.`, "Turn it off.");
  const q = needed(line, "Q", setting(line, "\\bQ") ?? ofBandwidth ?? pass?.q, 0, Infinity);
  if (!pass) return at(peaking({ frequency, decibels: decibelsOf(line, "Gain"), q }).sections, 0);
  const w = prewarped(frequency);
  const digital = (s2: number, s1: number, s0: number): number[] =>
    bilinear(s2, s1 * w, s0 * w * w);
  return sectionRow({ numerator: digital(...pass.above(q)), denominator: digital(1, 1 / q, 1) }, 1);
}

export function readEqualizerApo(
  all: readonly Piece[],
  { sampleRate }: CoefficientOptions,
): CoefficientContents {
  const lines = all.map((line) => ({ ...line, text: line.text.replace(/#.*/, "") }));
  const other = lines.find(({ text }) => OTHER.test(text));
  if (other) {
    const message = `Tapline reads Preamp and Filter lines, and cannot follow ${excerpt(other.text.trim())}.`;
    unsupported(other, message, "Keep the parametric filters of one channel.");
  }
  const gain = lines
    .filter(({ text }) => PREAMP.test(text))
    .reduce((product, line) => product * fromDecibels(decibelsOf(line, ":")), 1);
  const rows = lines.flatMap((line) => {
    const [, state = "OFF", type = ""] = FILTER.exec(line.text.toUpperCase()) ?? [];
    return state === "OFF" || type === "NONE" ? [] : [section(line, type, sampleRate)];
  });
  return scaledSections(rows, [gain], at(lines, 0));
}
