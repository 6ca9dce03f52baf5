/**
 * In a symmetric interpolator most phases do not mirror themselves, but one another. The sum of two
 * such phases is symmetric and their difference antisymmetric, so both fold. The first phase of the
 * pair computes the sum, the second the difference, and two adders part them again.
 */
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import type { Timed } from "../../parts/pipeline.js";
import { pipelinedSum } from "../../parts/sum.js";
import type { Signal } from "../../signal.js";
import { sint } from "../../types.js";
import type { Schedule } from "./schedule.js";
import { withBanks, type Taps, type TapSet } from "./taps.js";

/** The phase whose taps are this one's, backwards. */
function partnerOf({ ends }: TapSet, up: number, phase: number): number {
  return (((at(ends, 0) - phase) % up) + up) % up;
}

/** The sums, with any phases that mirror themselves, and the differences. Each beat needs all phases. */
export function pairedPhases(schedule: Schedule, { parts }: Taps): TapSet[] | undefined {
  const { up, down, input, outputPhases } = schedule;
  const set = at(parts, 0);
  const hasAllPhases = at(outputPhases, 0).outputs.length % up === 0;
  const isFixed = parts.length === 1 && !set.reloadable && set.symmetry !== "none";
  if (down > 1 || input.channels > 1 || !hasAllPhases || !isFixed) return undefined;
  const distances = times(up, (phase) => partnerOf(set, up, phase) - phase);
  if (distances.every((distance) => distance === 0)) return undefined;

  const last = at(set.ends, 0);
  const derived = (combine: (own: bigint, other: bigint, distance: number) => bigint): TapSet => ({
    ...withBanks(
      set,
      set.banks.map((bank) =>
        times(last + 1, (tap) => {
          const distance = at(distances, tap % up);
          return combine(bank[tap] ?? 0n, bank[tap + distance] ?? 0n, distance);
        }),
      ),
    ),
    type: sint(set.type.width + 2),
    ends: distances.map((distance) => last - distance),
  });
  return [
    derived((own, other, distance) => (distance < 0 ? 0n : distance === 0 ? own : own + other)),
    {
      ...derived((own, other, distance) => (distance < 0 ? other - own : 0n)),
      symmetry: set.symmetry === "symmetric" ? "antisymmetric" : "symmetric",
    },
  ];
}

/** One word of each output lane, from the sums and differences that the lanes computed. */
export function partedPhases(set: TapSet, up: number, lanes: readonly Timed[]): Timed[] {
  return lanes.map((own, lane) => {
    const distance = partnerOf(set, up, lane % up) - (lane % up);
    if (distance === 0) return own;
    const { signal, time } = pipelinedSum([
      { ...at(lanes, lane + distance), negative: false },
      { ...own, negative: distance < 0 },
    ]);
    return { signal: (signal as Signal).scale(-1), time };
  });
}
