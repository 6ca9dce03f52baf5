import type { Band } from "../../netlist/transfer-function.js";
import { at } from "../../support/invariant.js";
import { chunks } from "../../support/lists.js";
import { checkChoice } from "../../support/options.js";
import { FirDesign } from "./design.js";
import { refuseNull } from "./equiripple.js";
import {
  checkDecibels,
  checkEdges,
  checkTaps,
  exclude,
  readFrequencies,
  readOptions,
  type BandEdges,
  type ResponseOptions,
  type Unchecked,
} from "./options.js";
import { meetSpecification, MOST_TAPS, type DesignMethod } from "./specification.js";
import { readWindow, windowedFilter, type WindowOptions } from "./window.js";

type ByWindow<Edge> = WindowOptions & {
  readonly taps: number;
  /** Where the gain has fallen to a half. */
  readonly cutoff: Edge;
};

/** Asks for the shortest filter that meets a specification. */
export interface BySpecification<Edge> {
  /** The edge of the passband, or both edges. */
  readonly passband: Edge;
  /** The edge of the stopband, or both edges. */
  readonly stopband: Edge;
  /** Decibels from the nominal gain down to the stopband. */
  readonly attenuation: number;
  /** Decibels from peak to peak in the passband. The default is 0.1. */
  readonly ripple?: number;
  /** Without it, the filter is as short as the method allows. */
  readonly taps?: number;
  /** How the taps are found. */
  readonly method?: DesignMethod;
}

/** The options of `lowpass`, `highpass`, `bandpass` and `bandstop`. */
export type BandOptions<Edge> = ResponseOptions & (ByWindow<Edge> | BySpecification<Edge>);

export const DEFAULT_RIPPLE = 0.1;
const WINDOW_OPTIONS = ["cutoff", "window", "beta"];
const SPECIFICATION_OPTIONS = ["passband", "stopband", "attenuation", "ripple", "method"];

const SHAPES = {
  lowpass: { paired: false, passesZero: true, order: "passband < stopband" },
  highpass: { paired: false, passesZero: false, order: "stopband < passband" },
  bandpass: { paired: true, passesZero: false, order: "the passband between the stopband's edges" },
  bandstop: { paired: true, passesZero: true, order: "the stopband between the passband's edges" },
};
type Shape = keyof typeof SHAPES;

const toBands = (edges: readonly number[]): Band[] =>
  chunks(edges, 2).map((pair) => ({ from: at(pair, 0), to: at(pair, 1) }));

function byWindow(shape: Shape, given: Unchecked, gain: number): FirDesign {
  const { paired, passesZero } = SHAPES[shape];
  const edges = checkEdges(`${shape}'s cutoff`, given.cutoff, paired);
  const cutoffs = readFrequencies(shape, given, edges);
  const taps = checkTaps(shape, given.taps);
  const window = readWindow(shape, given);
  const passesTop = paired === passesZero;
  if (passesTop && taps % 2 === 0) refuseNull(taps, false, 0.5);
  return new FirDesign((context) => {
    const bands = toBands([
      ...(passesZero ? [0] : []),
      ...cutoffs(context),
      ...(passesTop ? [0.5] : []),
    ]);
    return { values: windowedFilter(taps, bands, window, gain) };
  });
}

function bySpecification(shape: Shape, given: Unchecked, gain: number): FirDesign {
  const { paired, passesZero, order } = SHAPES[shape];
  const pass = checkEdges(`${shape}'s passband`, given.passband, paired);
  const stop = checkEdges(`${shape}'s stopband`, given.stopband, paired);
  const [outer, inner] = passesZero ? [pass, stop] : [stop, pass];
  const edges = readFrequencies(shape, given, outer.toSpliced(1, 0, ...inner), {
    order,
    closed: true,
  });
  const attenuation = checkDecibels(`${shape}'s attenuation`, given.attenuation);
  const ripple = checkDecibels(`${shape}'s ripple`, given.ripple ?? DEFAULT_RIPPLE);
  const method = checkChoice(`${shape}'s method`, given.method ?? "equiripple", [
    "equiripple",
    "kaiser",
  ]);
  const taps =
    given.taps === undefined ? undefined : checkTaps(shape, given.taps, MOST_TAPS[method]);
  return new FirDesign((context) => {
    const bands = toBands([0, ...edges(context), 0.5]);
    const passes = (k: number): boolean => (k % 2 === 0) === passesZero;
    const passbands = bands.filter((_, k) => passes(k));
    const stopbands = bands.filter((_, k) => !passes(k));
    const specification = { gain, passbands, stopbands, ripple, attenuation };
    return meetSpecification(specification, { taps, method }, context);
  });
}

function bandFilter(shape: Shape, options: ResponseOptions): FirDesign {
  const known = ["taps", ...WINDOW_OPTIONS, ...SPECIFICATION_OPTIONS];
  const { given, gain } = readOptions(shape, options, known);
  const chosen = SPECIFICATION_OPTIONS.find((name) => given[name] !== undefined);
  if (chosen === undefined) return byWindow(shape, given, gain);
  exclude(shape, given, chosen, WINDOW_OPTIONS);
  return bySpecification(shape, given, gain);
}

/** Taps that pass low frequencies: by a window from `cutoff`, or to meet a specification. */
export function lowpass(options: BandOptions<number>): FirDesign {
  return bandFilter("lowpass", options);
}

/** Taps that pass high frequencies. Their number is odd. */
export function highpass(options: BandOptions<number>): FirDesign {
  return bandFilter("highpass", options);
}

/** Taps that pass between two frequencies. */
export function bandpass(options: BandOptions<BandEdges>): FirDesign {
  return bandFilter("bandpass", options);
}

/** Taps that stop between two frequencies. Their number is odd. */
export function bandstop(options: BandOptions<BandEdges>): FirDesign {
  return bandFilter("bandstop", options);
}
