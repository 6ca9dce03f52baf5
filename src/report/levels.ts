import { fullRange } from "../netlist/range.js";
import { isChain, type StreamInterface } from "../netlist/stream-graph.js";
import { controlsOf } from "../netlist/stream-ports.js";
import type { StreamFormat } from "../netlist/stream.js";
import type { Section } from "../netlist/transfer-function.js";
import { partType, realValue } from "../netlist/types.js";
import { responseLength } from "../response/chain.js";
import { impulseResponse, toDecibels } from "../response/frequency-response.js";
import { peakOf } from "../response/noise/curve.js";
import { magnitudeCurve } from "../response/noise/magnitude.js";
import { knownTones } from "../response/noise/tones.js";
import { at, present } from "../support/invariant.js";
import { maxOf, times } from "../support/lists.js";
import type { PlacedStage } from "./chain.js";

/** A stage's levels in decibels. Each is absent where the netlist cannot tell. */
export interface Levels {
  readonly gain: number | undefined;
  /** From the strongest tone that a full-scale tone at the design's input makes, to full scale. */
  readonly toneHeadroom: number | undefined;
  /** From a bound on the largest value that any input can bring, to full scale. */
  readonly worstHeadroom: number | undefined;
}

function largest({ type, range: { min, max } }: Pick<StreamFormat, "type" | "range">): number {
  const word = partType(type);
  return word.kind === "fixed" ? realValue(-min > max ? -min : max, word) : Infinity;
}

/** The most that a stage amplifies any tone. Zeros between samples share it among `up` images. */
function gainOf({ response, noise, up }: PlacedStage): number | undefined {
  return response ? peakOf(magnitudeCurve(response.quantized)) / up : noise?.passage?.toneGain;
}

/** Whether the stage's response is all that it can do, with no port to load or choose other taps. */
function isSettled({ instance }: PlacedStage): boolean {
  return controlsOf(instance.module).size === 0;
}

function isRecursive({ response }: PlacedStage): boolean {
  return response?.quantized.some(({ denominator }) => denominator) ?? false;
}

/** The sum of the sizes of the taps that make one output, in the phase where that is most. */
function sizeOf({ numerator, imaginary = [] }: Section, phases: number): number {
  const sums = times(phases, () => 0);
  numerator.forEach((tap, k) => {
    sums[k % phases] = at(sums, k % phases) + Math.abs(tap) + Math.abs(imaginary[k] ?? 0);
  });
  return maxOf(sums, (sum) => sum);
}

/** The most that a stage can magnify its input. */
function worstGain(stage: PlacedStage): number {
  const sections = isSettled(stage) ? stage.response?.quantized : undefined;
  if (!sections) return Infinity;
  if (!isRecursive(stage))
    return sections.reduce((gain, one, k) => gain * sizeOf(one, k === 0 ? stage.up : 1), 1);
  const { real, imaginary } = impulseResponse(sections, responseLength(sections, 1e-6));
  return sizeOf({ numerator: real, imaginary }, stage.up);
}

/** The levels of each stage. The worst case is followed from stage to stage only along a chain. */
export function levelsOf(stages: readonly PlacedStage[], stream: StreamInterface): Levels[] {
  const chained = isChain(stream.graph);
  let peak = Infinity;
  return stages.map((stage): Levels => {
    const { input, output, noise, instance } = stage;
    const [own, type] = [gainOf(stage), partType(output.type)];
    const gain = own === undefined ? undefined : toDecibels(own);
    const wanted = Math.min(chained ? peak : Infinity, largest(input)) * worstGain(stage);
    peak = Math.min(largest(output), wanted || Infinity);
    if (type.kind !== "fixed") return { gain, toneHeadroom: undefined, worstHeadroom: undefined };

    // A stage that rounds to a type may clip, and its output's range then hides by how much.
    const clips = noise?.overflow !== undefined || isRecursive(stage);
    const drive = knownTones(stream, present(instance.module.stage))?.drive;
    return {
      gain,
      toneHeadroom:
        drive === undefined ? undefined : -toDecibels(clips ? drive : Math.min(drive, 1)),
      worstHeadroom: toDecibels(
        largest({ type, range: fullRange(type) }) / (clips ? wanted : peak),
      ),
    };
  });
}
