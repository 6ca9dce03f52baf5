import { fullRange } from "../netlist/range.js";
import { controlsOf } from "../netlist/stream-ports.js";
import type { StreamFormat } from "../netlist/stream.js";
import { partType, realValue } from "../netlist/types.js";
import { chainGain, ratesOf, responseLength } from "../response/chain.js";
import { impulseResponse, toDecibels } from "../response/frequency-response.js";
import { peakGain } from "../response/measure.js";
import { at } from "../support/invariant.js";
import { maxOf, sumOf } from "../support/lists.js";
import { bandOf, type PlacedStage } from "./chain.js";
import { highest, sampled } from "./curves.js";

const POINTS = 4096;
/** Following a tone costs the square of the number of stages, so it stops here. */
const FOLLOWED = 64;

/** A stage's levels in decibels. Each is absent where the netlist cannot tell. */
export interface Levels {
  readonly gain: number | undefined;
  /** From the strongest tone that a full-scale tone at the design's input makes, to full scale. */
  readonly toneHeadroom: number | undefined;
  /** From a bound on the largest value that any input can bring, to full scale. */
  readonly worstHeadroom: number | undefined;
}

function peakOf({ type, range: { min, max } }: Pick<StreamFormat, "type" | "range">): number {
  const word = partType(type);
  return word.kind === "fixed" ? realValue(-min > max ? -min : max, word) : Infinity;
}

/** The amplitude of the largest tone that a stream holds, and the value that it swings about. */
export function swingOf({ type }: StreamFormat): { amplitude: number; centre: number } {
  const word = partType(type);
  if (word.kind === "float32") return { amplitude: 1, centre: 0 };
  const amplitude = 2 ** (word.width - 1 - word.fraction);
  return { amplitude, centre: word.signed ? 0 : amplitude };
}

/** The frequency at which a stage's gain is highest, in cycles per sample of its input. */
function resonanceOf({ response, up }: PlacedStage): number {
  return response ? peakGain(response.quantized).frequency * up : 0;
}

/** The most that these stages in a row amplify any tone. `likely` may lie between grid points. */
function peakToneGain(
  stages: readonly PlacedStage[],
  likely: readonly number[],
): number | undefined {
  const gain = chainGain(stages, "quantized");
  if (!gain) return undefined;
  return Math.max(highest(sampled(gain, bandOf(stages, 1), POINTS)).y, maxOf(likely, gain));
}

/** Whether the stage's response is all that it can do, with no port to load or choose other taps. */
function isSettled({ instance }: PlacedStage): boolean {
  return controlsOf(instance.module).size === 0;
}

function isRecursive({ response }: PlacedStage): boolean {
  return response?.quantized.some(({ denominator }) => denominator) ?? false;
}

/** The most that a stage can magnify its input: the sum of the sizes of its impulse response. */
function worstGain(stage: PlacedStage): number {
  const sections = isSettled(stage) ? stage.response?.quantized : undefined;
  if (!sections) return Infinity;
  const size = (real: readonly number[], imaginary: readonly number[] = []): number =>
    sumOf([...real, ...imaginary], Math.abs);
  if (!isRecursive(stage)) {
    return sections.reduce(
      (product, { numerator, imaginary }) => product * size(numerator, imaginary),
      1,
    );
  }
  const { real, imaginary } = impulseResponse(sections, responseLength(sections, 1e-6));
  return size(real, imaginary);
}

/** The levels of each stage. A signal is followed from stage to stage only along a chain. */
export function levelsOf(stages: readonly PlacedStage[], chained: boolean): Levels[] {
  const resonances = stages.map(resonanceOf);
  const likely = ratesOf(stages).map((rate, index) => rate * (resonances[index] ?? 0));
  let peak = Infinity;
  return stages.map((stage, index): Levels => {
    const { input, output, response } = stage;
    const [own, type] = [peakToneGain([stage], [at(resonances, index)]), partType(output.type)];
    const gain = own === undefined ? undefined : toDecibels(own);
    const wanted = Math.min(chained ? peak : Infinity, peakOf(input)) * worstGain(stage);
    peak = Math.min(peakOf(output), wanted || Infinity);
    if (type.kind !== "fixed") return { gain, toneHeadroom: undefined, worstHeadroom: undefined };

    const fullScale = peakOf({ type, range: fullRange(type) });
    // A stage that rounds to a type may clip, and its output's range then hides by how much.
    const worst = response?.quantized.length === 0 || isRecursive(stage) ? wanted : peak;
    const sofar =
      chained && index < FOLLOWED ? peakToneGain(stages.slice(0, index + 1), likely) : undefined;
    const room = swingOf(output).amplitude / swingOf(at(stages, 0).input).amplitude;
    return {
      gain,
      toneHeadroom: sofar === undefined ? undefined : toDecibels(room / sofar),
      worstHeadroom: toDecibels(fullScale / worst),
    };
  });
}
