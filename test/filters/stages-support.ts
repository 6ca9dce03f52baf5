/** What the tests of biquads, CIC filters and oscillators have in common. */
import { design, elaborate, sfix } from "tapline";
import { sized } from "../support/environment.js";

/** The quick suite takes only the last of a list of cases. */
export const some = <T>(cases: readonly T[]) => sized(cases.slice(-1), cases);

export const Q15 = sfix(16, 15);

/** A stage at so many clocks for each sample, on a clock that needs no pipelining unless given. */
export const build = (stage, { clocks = 1, channels = 1, clock = 1e6, ...rest } = {}) =>
  elaborate(
    design(
      "d",
      { input: Q15, channels, clock, sampleRate: clock / clocks / channels, ...rest },
      stage,
    ),
  );

export const warningsOf = (netlist) =>
  netlist.diagnostics.filter(({ severity }) => severity === "warning");

/** The types that a hint names, such as s18.16, in order. */
export const typesIn = (hint: string) =>
  [...hint.matchAll(/\bs(\d+)(?:\.(-?\d+))?/g)].map(([, width, fraction = 0]) =>
    sfix(Number(width), Number(fraction)),
  );

export const rms = (values: readonly number[]) =>
  Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);

export const largest = (values: readonly number[]) =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export const decibels = (ratio: number) => 20 * Math.log10(ratio);
