import type { StageNoise } from "../../../src/netlist/noise.js";
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { partCount } from "../../../src/netlist/types.js";
import { tiling } from "../../../src/pack/fixed/tiling.js";
import { isFast } from "../../../src/stratix10/delays.js";
import { at } from "../../../src/support/invariant.js";
import { counted } from "../../../src/support/text.js";
import { registeredForClock } from "../../parts/cut.js";
import { clocksBetween, later, registered, UNRESET } from "../../parts/pipeline.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import { mapWords, type Sample, type Stream, type ValidBeat } from "../../stream.js";
import { stage } from "../../streams/define.js";
import type { StageOutput } from "../../streams/definition.js";
import { perSample } from "../../streams/model.js";
import { Stage } from "../../streams/stage.js";
import { laneLayout } from "../lane-layout.js";
import { levelOf } from "../level.js";
import { phaseNoise } from "./method.js";
import { oscillatorSettings, type OscillatorOptions, type OscillatorSettings } from "./options.js";
import {
  modelPhasor,
  periodicLanes,
  PHASOR_LATENCY,
  phasors,
  phasorShape,
  stated,
} from "./phasors.js";
import { frequencyText, planOscillator, type Periodic, type Plan } from "./plan.js";

const TO_COMPLEX = { fixed: "complex", complex: "complex" } as const;
/** A DSP block absorbs the registers before and after its multipliers. */
const PRODUCT_LATENCY = 2;

function describe(
  plan: Plan,
  { reloadable }: OscillatorSettings,
  { sampleRate }: StreamFormat,
): Pick<StageOutput, "summary" | "details"> {
  const texts = plan.built?.map((cycles) => frequencyText(cycles, sampleRate)) ?? [];
  const [first = "tunable"] = texts;
  const frequencies = texts.length > 1 ? `${texts.length} frequencies` : first;
  const names = { table: "", dither: " with dither", correction: " with first-order correction" };
  const method =
    plan.kind === "periodic"
      ? `a period of ${counted(plan.phases.length, "sample")}`
      : `${plan.method.tableBits}-bit table${names[plan.method.kind]}`;
  const listed = texts.length > 1 ? [shortenedList(texts)] : [];
  return {
    summary: reloadable ? `${frequencies}, reloadable` : frequencies,
    details: [...listed, method],
  };
}

const MOST_LISTED = 8;

function shortenedList(texts: readonly string[]): string {
  const listed = texts.slice(0, MOST_LISTED).map((text) => at(text.split(", "), 0));
  return [...listed, ...(texts.length > MOST_LISTED ? ["…"] : [])].join(" / ");
}

function planned(m: Scope, settings: OscillatorSettings, format: StreamFormat): Plan {
  const plan = planOscillator(settings, format);
  for (const note of plan.notes) m.builder.note(note);
  return plan;
}

/** A complex sinusoid of amplitude 1: one sample for each input sample, whose value it ignores. */
export function oscillator(options: OscillatorOptions = {}): Stage<typeof TO_COMPLEX> {
  const settings = oscillatorSettings("oscillator", options);
  return stage(
    "oscillator",
    (m, input) => {
      const plan = planned(m, settings, input.format);
      return {
        ...phasors(m, input, plan, settings),
        ...describe(plan, settings, input.format),
        model: settings.reloadable
          ? undefined
          : [perSample((_, context) => modelPhasor(context, plan, settings))],
        packing: { merge: true },
      };
    },
    { flow: TO_COMPLEX },
  );
}

function turned(m: Scope, sample: Sample, phasor: Sample): Signal[] {
  const [re, im, cos, sin] = [
    at(sample, 0),
    sample[1] ?? m.constant(0),
    at(phasor, 0),
    at(phasor, 1),
  ];
  return [re.mul(cos).sub(im.mul(sin)), re.mul(sin).add(im.mul(cos))];
}

function isQuarterTurns(plan: Plan): plan is Plan & Periodic {
  return plan.kind === "periodic" && plan.phases.every((phase) => Number.isInteger(4 * phase));
}

/** Multiplying by 1, j, -1 or -j only swaps the parts and changes their signs. */
function swapped(m: Scope, input: Stream, plan: Plan & Periodic, bits: number): ValidBeat {
  const wait = PHASOR_LATENCY + PRODUCT_LATENCY - 1;
  const valid = input.valid.delay(wait);
  const { index, lanes } = periodicLanes(m, valid, laneLayout(input.format), plan);
  const data = mapWords(input.data, (word) => later(word, wait)).map((sample, lane) => {
    const [re, im] = [at(sample, 0), sample[1] ?? m.constant(0)];
    const real = [re, im.neg(), re.neg(), im];
    // The imaginary part is the real part a quarter of a cycle earlier.
    return [0, 3].map((quarters) =>
      m.select(
        index,
        at(lanes, lane).map((phase) => at(real, (4 * phase + quarters) % 4)),
      ),
    );
  });
  const result = registeredForClock(m, { valid, data });
  const any = stated(m, m.constant(0), phasorShape(plan, bits));
  const shapes = turned(m, at(input.data, 0), [any, any]);
  return {
    valid: result.valid,
    data: mapWords(result.data, (word, _, part) => stated(m, word, at(shapes, part))),
  };
}

function multiplied(m: Scope, input: Stream, turns: ValidBeat): ValidBeat {
  const products = (beat: ValidBeat): ValidBeat => {
    const wait = clocksBetween(input.valid, beat.valid);
    const samples = mapWords(input.data, (word) => word.delay(wait, UNRESET));
    return {
      valid: beat.valid,
      data: samples.map((sample, lane) => turned(m, sample, at(beat.data, lane))),
    };
  };

  const isWide = tiling(input.format.range, at(turns.data.flat(), 0).range).tiles.length > 1;
  const cut = registeredForClock(m, products(turns));
  const needsMore = (isFast(m.target) || isWide) && cut.latency >= PRODUCT_LATENCY;
  const { valid, data } = needsMore ? cut : registered(products(registered(turns)));
  return { valid, data };
}

/** What the errors of the phasor add to each word of a full-scale tone. */
function mixerNoise(
  plan: Plan,
  { bits, reloadable }: OscillatorSettings,
  format: StreamFormat,
): StageNoise {
  const rounding = isQuarterTurns(plan) ? 0 : 4 ** (2 - bits) / 12;
  const phase = plan.kind === "periodic" ? 0 : phaseNoise(plan.method, plan.phaseBits) / 2;
  const power = (partCount(format.type) * levelOf(format).amplitude ** 2) / 2;
  const shift = plan.built?.length === 1 && !reloadable ? plan.built[0] : undefined;
  return {
    sources: [{ variance: power * (rounding + phase) }],
    passage: { toneGain: 1, noiseGain: 1, shift },
  };
}

/** Multiplies the stream by an oscillator, which moves its spectrum up by `frequency`. */
export function mixer(options: OscillatorOptions = {}): Stage<typeof TO_COMPLEX> {
  const settings = oscillatorSettings("mixer", options);
  return stage(
    "mixer",
    (m, input) => {
      const plan = planned(m, settings, input.format);
      const figures = {
        ...describe(plan, settings, input.format),
        noise: mixerNoise(plan, settings, input.format),
        model: settings.reloadable
          ? undefined
          : [
              perSample((words, context) =>
                turned(context.m, words, modelPhasor(context, plan, settings)),
              ),
            ],
      };
      if (isQuarterTurns(plan)) return { ...swapped(m, input, plan, settings.bits), ...figures };
      const turns = phasors(m, input, plan, settings);
      return {
        ...multiplied(m, input, turns),
        ...figures,
        controls: turns.controls,
        packing: { merge: true },
      };
    },
    { flow: TO_COMPLEX },
  );
}
