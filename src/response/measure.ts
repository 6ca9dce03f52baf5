import type { Band, Specification, TransferFunction } from "../netlist/transfer-function.js";
import { at } from "../support/invariant.js";
import { sumOf, times } from "../support/lists.js";
import {
  deviationRipple,
  magnitudeAt,
  magnitudeGrid,
  outerPole,
  toDecibels,
  tolerances,
} from "./frequency-response.js";

/** A point of a curve over frequency. */
export interface Sample {
  readonly frequency: number;
  readonly value: number;
}

/** What a response achieves in one kind of band. */
export interface Figure {
  readonly decibels: number;
  /** Where it is worst, in cycles per sample. */
  readonly frequency: number;
  /** Decibels short of the specification. A negative miss is a margin. */
  readonly miss: number;
}

export interface Measurement {
  /** The narrowest corridor around the nominal gain that holds the passbands. */
  readonly ripple: Figure;
  readonly attenuation: Figure;
  /** The larger of the two misses. */
  readonly miss: number;
  /** The worst error as a multiple of what its band allows: 1 is just enough. */
  readonly excess: number;
  readonly met: boolean;
}

const GRID = { pointsPerTap: 16, least: 1024, most: 2 ** 21 };
/** Lobes crowd together at a band's edges, so this many grid steps there are sampled finer. */
const EDGE = { steps: 4, samples: 32 };
/** Where a resonance is sampled, in multiples of its pole's distance from the unit circle. */
const AROUND_POLE = [-8, -4, -2, -1, -0.5, 0, 0.5, 1, 2, 4, 8];
const PEAKS_CLIMBED = 16;
const GOLDEN_STEPS = 28;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** Decibels of miss that are only the rounding of the measurement itself. */
const ROUNDING = 1e-9;

/** The top of the parabola through three samples, of which the middle one is the highest. */
export function vertex(left: Sample, middle: Sample, right: Sample): Sample {
  const before = middle.frequency - left.frequency;
  const after = right.frequency - middle.frequency;
  const rise = (middle.value - left.value) / before;
  const bend = (rise - (right.value - middle.value) / after) / (before + after);
  if (!(bend > 0 && Number.isFinite(bend))) return middle;
  const offset = (rise - bend * before) / (2 * bend);
  return { frequency: middle.frequency + offset, value: middle.value + bend * offset ** 2 };
}

/** A peak's best sample so far, between two that are no higher. */
export type Bracket = readonly [left: Sample, middle: Sample, right: Sample];

/** The tighter bracket that one more sample inside it gives. */
export function narrowed([left, middle, right]: Bracket, probe: Sample): Bracket {
  const before = probe.frequency < middle.frequency;
  if (probe.value > middle.value) return before ? [left, probe, middle] : [middle, probe, right];
  return before ? [probe, middle, right] : [left, middle, probe];
}

/** The local maxima of samples in order of frequency. An end is its own neighbour. */
export function brackets(samples: readonly Sample[]): Bracket[] {
  const found: Bracket[] = [];
  samples.forEach((middle, k) => {
    const left = samples[k - 1] ?? middle;
    const right = samples[k + 1] ?? middle;
    if (middle.value >= left.value && middle.value >= right.value) {
      found.push([left, middle, right]);
    }
  });
  return found;
}

/** Golden-section search, which copes with the cusp of a null as well as a smooth lobe. */
function climb(start: Bracket, sample: (frequency: number) => Sample): Sample {
  let bracket = start;
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    const [left, { frequency }, right] = bracket;
    const far = frequency - left.frequency > right.frequency - frequency ? left : right;
    bracket = narrowed(bracket, sample(frequency + GOLDEN * (far.frequency - frequency)));
  }
  return bracket[1];
}

function gridFor(transfer: TransferFunction): Float64Array {
  const taps = sumOf(transfer, ({ numerator }) => numerator.length);
  const points = Math.min(GRID.most, Math.max(GRID.least, GRID.pointsPerTap * taps));
  return magnitudeGrid(transfer, 2 ** Math.ceil(Math.log2(points)));
}

/** The frequencies of a band at which a grid of `size` points is too coarse. */
function finePoints(transfer: TransferFunction, { from, to }: Band, size: number): number[] {
  const step = Math.min(EDGE.steps / size, (to - from) / 2) / EDGE.samples;
  const edges = times(EDGE.samples, (k) => [from + k * step, to - k * step]);
  const resonances = transfer.map(({ denominator }) => {
    if (!denominator) return [];
    const { radius, frequency } = outerPole(denominator);
    return AROUND_POLE.map((offset) => frequency + (offset * (1 - radius)) / (2 * Math.PI));
  });
  return [...edges, ...resonances].flat().filter((point) => point >= from && point <= to);
}

/** The largest `score` of the magnitude within `bands`, between grid points as well as on them. */
function worst(
  transfer: TransferFunction,
  grid: Float64Array,
  bands: readonly Band[],
  score: (magnitude: number) => number,
): Sample {
  const sample = (frequency: number): Sample => ({
    frequency,
    value: score(magnitudeAt(transfer, frequency)),
  });
  const size = grid.length;
  const peaks = bands.flatMap((band) => {
    const samples = finePoints(transfer, band, size).map(sample);
    for (let k = Math.ceil(band.from * size); k <= band.to * size; k++) {
      samples.push({ frequency: k / size, value: score(at(grid, k)) });
    }
    samples.sort((a, b) => a.frequency - b.frequency);
    // Twin samples would pinch a bracket shut on one side.
    return brackets(
      samples.filter(({ frequency }, k) => frequency - (samples[k - 1]?.frequency ?? -1) > 1e-13),
    );
  });
  return peaks
    .map((bracket) => ({ bracket, height: vertex(...bracket).value }))
    .sort((a, b) => b.height - a.height)
    .slice(0, PEAKS_CLIMBED)
    .map(({ bracket }) => climb(bracket, sample))
    .reduce((best, peak) => (peak.value > best.value ? peak : best), {
      frequency: bands[0]?.from ?? 0,
      value: 0,
    });
}

/** The greatest magnitude, as a ratio, and where it is. */
export function peakGain(
  transfer: TransferFunction,
  bands: readonly Band[] = [{ from: 0, to: 0.5 }],
): Sample {
  return worst(transfer, gridFor(transfer), bands, (magnitude) => magnitude);
}

/** Holds a response against a specification. Without stopbands the attenuation is infinite. */
export function measure(transfer: TransferFunction, specification: Specification): Measurement {
  const { gain, passbands, stopbands } = specification;
  const grid = gridFor(transfer);
  const pass = worst(transfer, grid, passbands, (magnitude) => Math.abs(magnitude / gain - 1));
  const stop = worst(transfer, grid, stopbands, (magnitude) => magnitude / gain);
  const ripple = deviationRipple(pass.value);
  const attenuation = -toDecibels(stop.value);
  const rippleMiss = ripple - specification.ripple;
  const attenuationMiss = specification.attenuation - attenuation;
  const miss = Math.max(rippleMiss, attenuationMiss);
  const allowed = tolerances(specification);
  return {
    ripple: { decibels: ripple, frequency: pass.frequency, miss: rippleMiss },
    attenuation: { decibels: attenuation, frequency: stop.frequency, miss: attenuationMiss },
    miss,
    excess: Math.max(pass.value / allowed.pass, stop.value / allowed.stop),
    met: miss <= ROUNDING,
  };
}
