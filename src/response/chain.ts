/** What linear stages in a row do together: in frequency, as one filter, and in time. */
import type { StageInfo, StageResponse } from "../netlist/stream-graph.js";
import type { RateChange } from "../netlist/stream.js";
import type { Section, TransferFunction } from "../netlist/transfer-function.js";
import { at } from "../support/invariant.js";
import { sumOf, times } from "../support/lists.js";
import { impulseResponse, magnitudeGrid, poleRadius } from "./frequency-response.js";

/** A pole this near the unit circle rings for longer than is worth following. */
const LONGEST_RINGING = 2 ** 16;

/** How many samples an impulse takes to die away to `level`, as a ratio. */
export function responseLength(transfer: TransferFunction, level: number): number {
  return (
    1 +
    sumOf(transfer, ({ numerator, denominator }) => {
      const radius = denominator ? poleRadius(denominator) : 0;
      const ringing = radius < 1 ? Math.log(level) / Math.log(radius) : Infinity;
      return numerator.length - 1 + Math.ceil(Math.min(ringing, LONGEST_RINGING));
    })
  );
}

/** A magnitude, as a ratio, at a frequency in cycles per sample. */
export type Magnitude = (frequency: number) => number;

const GRID = { perTap: 32, least: 2 ** 12, most: 2 ** 18 };
const magnitudes = new WeakMap<TransferFunction, Magnitude>();

/** Reads a fine grid, so that thousands of points of a long filter cost one FFT. */
export function magnitudeOf(transfer: TransferFunction): Magnitude {
  const known = magnitudes.get(transfer);
  if (known) return known;
  const wanted = Math.min(
    Math.max(GRID.perTap * responseLength(transfer, 0.01), GRID.least),
    GRID.most,
  );
  const size = 2 ** Math.ceil(Math.log2(wanted));
  const grid = magnitudeGrid(transfer, size);
  const magnitude: Magnitude = (frequency) => {
    const position = (frequency - Math.floor(frequency)) * size;
    const below = Math.floor(position);
    return (
      at(grid, below % size) * (1 - position + below) +
      at(grid, (below + 1) % size) * (position - below)
    );
  };
  magnitudes.set(transfer, magnitude);
  return magnitude;
}

type Which = keyof Omit<StageResponse, "specification">;

/** The rate at the input of each stage of a chain, and then at its output, where the first is 1. */
export function ratesOf(stages: readonly RateChange[]): number[] {
  const rates = [1];
  for (const { up, down } of stages) rates.push((at(rates, -1) * up) / down);
  return rates;
}

/**
 * By the noble identities a chain is one upsampler by `up`, the product of each stage's
 * H(z^stretch), and one downsampler. There is no such filter unless every stage has a response.
 */
function equivalentFilter(
  stages: readonly StageInfo[],
  which: Which,
): { up: number; factors: { transfer: TransferFunction; stretch: number }[] } | undefined {
  const up = stages.reduce((product, stage) => product * stage.up, 1);
  let stretch = up;
  const factors = [];
  for (const { response, ...rate } of stages) {
    if (!response) return undefined;
    stretch /= rate.up;
    factors.push({ transfer: response[which], stretch });
    stretch *= rate.down;
  }
  return { up, factors };
}

/**
 * What a chain does to a tone, or to its image, at a frequency in cycles per input sample. Putting
 * zeros between samples shares a tone among `up` images.
 */
export function chainGain(stages: readonly StageInfo[], which: Which): Magnitude | undefined {
  const filter = equivalentFilter(stages, which);
  if (!filter) return undefined;
  const { up } = filter;
  const factors = filter.factors.map(({ transfer, stretch }) => ({
    magnitude: magnitudeOf(transfer),
    rate: up / stretch,
  }));
  return (frequency) =>
    factors.reduce((gain, { magnitude, rate }) => gain * magnitude(frequency / rate), 1 / up);
}

/** H(z^factor). */
function stretched({ numerator, imaginary, denominator }: Section, factor: number): Section {
  const spread = (values: readonly number[]): number[] =>
    times((values.length - 1) * factor + 1, (index) =>
      index % factor === 0 ? (values[index / factor] ?? 0) : 0,
    );
  return {
    numerator: spread(numerator),
    ...(imaginary && { imaginary: spread(imaginary) }),
    ...(denominator && { denominator: spread(denominator) }),
  };
}

/** Beyond this many terms the single filter is too long to be of use. */
const MOST_TERMS = 2 ** 20;

/** A chain with its rounded coefficients, as one filter at the rate after its one upsampler. */
export function chainTransfer(stages: readonly StageInfo[]): TransferFunction | undefined {
  const sections = equivalentFilter(stages, "quantized")?.factors.flatMap(({ transfer, stretch }) =>
    transfer.map((section) => ({ section, stretch })),
  );
  if (sections?.some(({ section, stretch }) => section.numerator.length * stretch > MOST_TERMS))
    return undefined;
  return sections?.map(({ section, stretch }) => stretched(section, stretch));
}

const MOST_WEIGHTS = 8192;

/** How much of an endless impulse response is taken to matter. */
const RECURSIVE_TAPS = 256;

/** How many taps of a stage's impulse response a stimulus should reach. */
export function tapCount({ quantized }: StageResponse): number {
  const finite = responseLength(
    quantized.map(({ numerator }) => ({ numerator })),
    1,
  );
  return finite + (quantized.some(({ denominator }) => denominator) ? RECURSIVE_TAPS : 0);
}

/**
 * The weight in one output of the input that completes it, of the one before, and so on. A stage
 * with no response counts as a wire.
 */
export function chainWeights(stages: readonly StageInfo[]): Float64Array {
  return stages.reduceRight((later, { response, up, down }) => {
    const taps = response ? impulseResponse(response.quantized, tapCount(response)).real : [1];
    const length = Math.floor(((later.length - 1) * down + taps.length - 1) / up) + 1;
    const earlier = new Float64Array(Math.min(length, MOST_WEIGHTS));
    later.forEach((weight, lag) => {
      for (let to = Math.ceil((lag * down) / up); to < earlier.length; to++) {
        const tap = taps[to * up - lag * down];
        if (tap === undefined) break;
        earlier[to] = (earlier[to] ?? 0) + weight * tap;
      }
    });
    return earlier;
  }, Float64Array.of(1));
}
