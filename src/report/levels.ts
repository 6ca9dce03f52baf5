import { at } from "../netlist/invariant.js";
import { fullRange, type Range } from "../netlist/range.js";
import { toDecibels } from "../netlist/response.js";
import type { StreamFormat } from "../netlist/stream.js";
import { partType, realValue, type FixedType } from "../netlist/types.js";
import { bandOf, chainGain, type Stage } from "./chain.js";
import { highest, sampled } from "./curves.js";

const POINTS = 4096;

/** A stage's levels in decibels. Each is absent where the netlist cannot tell. */
export interface Levels {
  readonly gain: number | undefined;
  /** From the strongest tone that a full-scale tone at the design's input makes, to full scale. */
  readonly toneHeadroom: number | undefined;
  /** From the largest value that any input can bring, to full scale. */
  readonly worstHeadroom: number | undefined;
}

function peakOf({ min, max }: Range, type: FixedType): number {
  return realValue(-min > max ? -min : max, type);
}

/** The amplitude of the largest tone that a stream holds, and the value that it swings about. */
export function swingOf({ type }: StreamFormat): { amplitude: number; centre: number } {
  const word = partType(type);
  if (word.kind === "float32") return { amplitude: 1, centre: 0 };
  const amplitude = 2 ** (word.width - 1 - word.fraction);
  return { amplitude, centre: word.signed ? 0 : amplitude };
}

/** The most that these stages in a row amplify any tone, as a ratio. */
export function peakToneGain(stages: readonly Stage[]): number | undefined {
  const gain = chainGain(stages, "quantized");
  return gain && highest(sampled(gain, bandOf(stages, 1), POINTS)).y;
}

function worstHeadroom({ input, output, response }: Stage): number | undefined {
  const [from, to] = [partType(input.type), partType(output.type)];
  if (to.kind !== "fixed" || from.kind !== "fixed") return undefined;
  // A stage that only changes the type may clip, and its output's range then hides by how much.
  const peak =
    response?.quantized.length === 0 ? peakOf(input.range, from) : peakOf(output.range, to);
  return toDecibels(peakOf(fullRange(to), to) / peak);
}

/** The levels of each stage. Tones are followed only along a chain. */
export function levelsOf(stages: readonly Stage[], chained: boolean): Levels[] {
  return stages.map((stage, index) => {
    const own = peakToneGain([stage]);
    const fixed = partType(stage.output.type).kind === "fixed";
    const sofar = chained && fixed ? peakToneGain(stages.slice(0, index + 1)) : undefined;
    const room = swingOf(stage.output).amplitude / swingOf(at(stages, 0).input).amplitude;
    return {
      gain: own === undefined ? undefined : toDecibels(own),
      toneHeadroom: sofar === undefined ? undefined : toDecibels(room / sofar),
      worstHeadroom: worstHeadroom(stage),
    };
  });
}
