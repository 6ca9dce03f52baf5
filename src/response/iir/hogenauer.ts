/**
 * Hogenauer's pruning of a CIC decimator (IEEE Transactions on ASSP 29, 1981). Its sections are the
 * integrators and then the combs, and each may drop low bits of its input.
 */
import type { Section, TransferFunction } from "../../netlist/transfer-function.js";
import { times } from "../../support/lists.js";
import { normsOf, type Norms } from "./norms.js";

/** From the input of each section to the output. `length` is the rate change times the combs' delay. */
function sectionNorms(stages: number, length: number): Norms[] {
  // The last combs, at the low rate, have binomial impulse responses.
  let response = [1];
  const combs = times(stages, () => {
    response = [...response, 0].map((value, n) => value - (response[n - 1] ?? 0));
    return normsOf(Float64Array.from(response));
  });
  // Each integrator before them makes a running sum of the response.
  const samples = new Float64Array(stages * length + 1);
  for (const [n, value] of response.entries()) samples[n * length] = value;
  const integrators = times(stages, () => {
    for (let n = 1; n < samples.length; n++) samples[n] = (samples[n] ?? 0) + (samples[n - 1] ?? 0);
    return normsOf(samples);
  });
  return [...combs, ...integrators].reverse();
}

export interface Pruning {
  /** How many low bits of the full precision each section does without. */
  readonly dropped: readonly number[];
  /** The most that dropping them can change an output, in steps of the full precision. */
  readonly worstError: number;
}

/**
 * All the sections together may add as much noise as dropping `excess` bits at the output does. The
 * first keeps every bit, since the mean of its error would pass the filter's whole gain.
 */
export function prune(stages: number, length: number, excess: number): Pruning {
  if (excess <= 0) return { dropped: times(2 * stages, () => 0), worstError: 0 };
  let [before, worstError] = [0, 0];
  const dropped = sectionNorms(stages, length).map(({ noiseGain, worstGain }, section) => {
    const allowed = section === 0 ? 0 : Math.floor(excess - Math.log2(2 * stages * noiseGain) / 2);
    if (allowed > before) worstError += 2 ** allowed * worstGain;
    return (before = Math.max(before, allowed));
  });
  return { dropped, worstError };
}

/** From the input of a section to the output, at the high rate. */
export function pathFrom(section: number, stages: number, movingSum: Section): TransferFunction {
  const comb = {
    numerator: times(movingSum.numerator.length + 1, () => 0)
      .with(0, 1)
      .with(-1, -1),
  };
  return section < stages
    ? times(stages, (k) => (k < section ? comb : movingSum))
    : times(2 * stages - section, () => comb);
}
