import { narrowestType } from "../../../src/netlist/range.js";
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { fixedType, partType, type FixedType } from "../../../src/netlist/types.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { registeredForClock } from "../../parts/cut.js";
import { clocksBetween, registered } from "../../parts/pipeline.js";
import type { Resampled } from "../../parts/rate.js";
import { refuseLanes } from "../../parts/refusals.js";
import { Scope } from "../../scope.js";
import { mapWords, type Stream, type ValidBeat } from "../../stream.js";
import { FIXED_FLOW, stage } from "../../streams/define.js";
import type { StageOutput } from "../../streams/definition.js";
import { Stage } from "../../streams/stage.js";
import { laneLayout } from "../lane-layout.js";
import { cicModel } from "./model.js";
import { cicSettings, gainOf, type CicOptions, type CicSettings } from "./options.js";
import { decimated, zeroStuffed } from "./resample.js";
import { leadingSamples, normalised, runTimeRate, type RunTimeRate } from "./run-time.js";
import { combs, integrators } from "./sections.js";
import { checkOutputType, noiseOf, widthsOf, type Widths } from "./widths.js";

/** The same beats after further registers. */
function followedBy(first: Resampled, { valid, data }: ValidBeat): Resampled {
  const clocks = clocksBetween(first.valid, valid);
  return { ...first, valid, data, latency: first.latency + clocks, drain: first.drain + clocks };
}

/** `middle`, timed from `clocks` before its input. */
function precededBy(clocks: number, middle: Resampled): Resampled {
  return { ...middle, latency: clocks + middle.latency, drain: clocks + middle.drain };
}

function interpolator(
  m: Scope,
  input: Stream,
  { up, delay }: CicSettings,
  widths: Widths,
): Resampled {
  const { format } = input;
  const before = combs(m, input, delay * format.channels, widths.combs);
  const middle = precededBy(
    clocksBetween(input.valid, before.valid),
    zeroStuffed(m, { ...before, format }, up),
  );
  return followedBy(middle, integrators(m, middle, format.channels, widths.integrators));
}

function decimator(
  m: Scope,
  input: Stream,
  { down, delay }: CicSettings,
  widths: Widths,
  rate?: RunTimeRate,
): Resampled {
  const { format } = input;
  let before = integrators(m, input, format.channels, widths.integrators);
  let clocks = clocksBetween(input.valid, before.valid);
  if (rate) {
    const { samples, turns } = laneLayout(format);
    refuseLanes("cic with a rate set at run time", samples);
    // The first sample must not get ahead of the rate that came with it.
    for (; clocks < rate.latency; clocks++) before = registered(before);
    before = leadingSamples(m, before, turns, down.min, rate);
    clocks++;
  }
  const middle = precededBy(clocks, decimated(m, { ...before, format }, down.min));
  return followedBy(middle, combs(m, middle, delay * format.channels, widths.combs));
}

function roundedTo(m: Scope, input: ValidBeat, type: FixedType): ValidBeat {
  return registeredForClock(m, input, (word) => word.requantize(type), "rounded");
}

function atFixedRate(m: Scope, input: Stream, settings: CicSettings): StageOutput {
  const { stages, delay, up, down, outputType } = settings;
  const widths = widthsOf(settings, input.format, outputType);
  const filtered = (up > 1 ? interpolator : decimator)(m, input, settings, widths);
  const last = at(up > 1 ? widths.integrators : widths.combs, -1);
  const full = { ...filtered, data: mapWords(filtered.data, (word) => word.wrap(last)) };
  const movingSum = { numerator: times(up * down.min * delay, () => 1) };
  const transfer = times(stages, () => movingSum);
  const figures = {
    summary: `${stages} stages, ${up > 1 ? `up ${up}` : `down ${down.min}`}`,
    response: { ideal: transfer, quantized: transfer },
    model: cicModel(settings, widths),
  };
  if (!outputType) return { ...full, ...figures };
  for (const note of checkOutputType(outputType, input.format, Number(gainOf(settings, down.min))))
    m.builder.note(note);
  const bits = [...widths.integrators, ...widths.combs].map(({ width }) => width);
  return {
    ...followedBy(full, roundedTo(m, full, outputType)),
    ...figures,
    details: new Set(bits).size > 1 && up === 1 ? [`pruned to ${bits.join(" ")} bits`] : [],
    noise: noiseOf(widths, movingSum, outputType),
  };
}

/** Averaging R samples takes half a bit of noise away for each doubling of R. */
function typeForAverages({ type, range }: StreamFormat, count: number): FixedType {
  const more = Math.ceil(Math.log2(count) / 2);
  return fixedType(true, narrowestType(range, true).width + more, partType(type).fraction + more);
}

function atRunTimeRate(m: Scope, input: Stream, settings: CicSettings): StageOutput {
  const { stages, down, outputType = typeForAverages(input.format, down.max) } = settings;
  for (const note of checkOutputType(outputType, input.format, 1)) m.builder.note(note);
  const rate = runTimeRate(m, settings, input.format, outputType);
  const filtered = decimator(
    m,
    input,
    settings,
    widthsOf(settings, input.format, outputType),
    rate,
  );
  return {
    ...followedBy(filtered, roundedTo(m, normalised(m, filtered, rate), outputType)),
    controls: { rate: rate.port },
    variableRate: true,
    summary: `${stages} stages, down ${down.min} to ${down.max}`,
    packing: { merge: true },
  };
}

/**
 * A cascaded integrator-comb decimator or interpolator: `upfirdn` with a moving sum of
 * `factor * delay` samples applied `stages` times. At a fixed rate it has no multiplier, and keeps
 * its gain.
 */
export function cic(options: CicOptions): Stage<typeof FIXED_FLOW> {
  const settings = cicSettings(options);
  const { up, down } = settings;
  const build = down.max > down.min ? atRunTimeRate : atFixedRate;
  return stage("cic", (m, input) => build(m, input, settings), {
    flow: FIXED_FLOW,
    up,
    down: down.min,
  });
}
