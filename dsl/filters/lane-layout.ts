/**
 * How a stream's channels lie on its lanes. A round is the fewest beats after which each lane has the
 * same channel again. Three channels on two lanes have a round of three beats and two samples:
 *
 *   turn     0   1   2
 *   lane 0   a0  c0  b1
 *   lane 1   b0  a1  c1
 */
import type { StreamFormat } from "../../src/netlist/stream.js";
import { gcd } from "../../src/support/numbers.js";

export interface LaneLayout extends Pick<StreamFormat, "lanes" | "channels"> {
  /** The beats of a round. */
  readonly turns: number;
  /** The samples that each channel has in a round. */
  readonly samples: number;
  /** One of the two counts divides the other, so a lane has the same sample of the round at every turn. */
  readonly isEven: boolean;
  /** Lane k has the same channels as lane k + `columns`. */
  readonly columns: number;
}

export function laneLayout({
  lanes,
  channels,
}: Pick<StreamFormat, "lanes" | "channels">): LaneLayout {
  const common = gcd(lanes, channels);
  const [turns, samples] = [channels / common, lanes / common];
  const columns = turns === 1 ? channels : lanes;
  return { lanes, channels, turns, samples, isEven: turns === 1 || samples === 1, columns };
}

export function channelAt({ lanes, channels }: LaneLayout, beat: number, lane: number): number {
  return (beat * lanes + lane) % channels;
}

/** Which sample of its channel a lane carries, counting from beat 0. */
export function sampleAt({ lanes, channels }: LaneLayout, beat: number, lane: number): number {
  return Math.floor((beat * lanes + lane) / channels);
}
