/**
 * Where a frame's samples are in a stream. The low bits of a sample's index choose its lane, and
 * the others its beat. Every step of the transform leaves its results in its operands' places.
 */
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { counted } from "../../../src/support/text.js";

export interface Layout {
  /** The bits of an index: a frame has 2^bits samples of each channel. */
  readonly bits: number;
  /** How many of those choose the lane. */
  readonly laneBits: number;
  /** How many channels are side by side in a beat. */
  readonly abreast: number;
  /** How many beats it takes for every channel to have its turn. */
  readonly turns: number;
  /** The fewest clocks between beats. */
  readonly spacing: number;
}

/** The layout of frames of `size` samples, which is a power of two. */
export function layoutOf(owner: string, size: number, format: StreamFormat): Layout {
  const { lanes, channels, spacing } = format;
  const abreast = Math.min(lanes, channels);
  const [laneBits, turns] = [Math.log2(lanes / abreast), channels / abreast];
  if (!Number.isInteger(laneBits) || !Number.isInteger(turns)) {
    fail("unsupported-combination", {
      message: `${owner} cannot take ${counted(channels, "channel")} at ${lanes} samples a clock.`,
      hint: "Choose a clock at which the samples a clock divide the channels, or are the channels times a power of two.",
    });
  }
  if (2 ** laneBits > size) {
    fail("unsupported-combination", {
      message: `${owner} has frames of ${size} samples, but ${2 ** laneBits} samples of a channel come on each clock.`,
      hint: "Raise the clock, or make the frames longer.",
    });
  }
  return { bits: Math.log2(size), laneBits, abreast, turns, spacing };
}

/** The beats between two samples whose indices differ in `bit`, which is not one of the lane's. */
export function beatsApart({ laneBits, turns }: Layout, bit: number): number {
  return turns * 2 ** (bit - laneBits);
}

export function beatsInFrame(layout: Layout): number {
  return beatsApart(layout, layout.bits);
}

/** The low bits of the index of the sample in `lane`. */
export function laneIndex({ abreast }: Layout, lane: number): number {
  return Math.floor(lane / abreast);
}

export function laneBit(layout: Layout, lane: number, bit: number): number {
  return (laneIndex(layout, lane) >> bit) & 1;
}

/** The lane of the same channel whose index differs from that of `lane` in `bit` alone. */
export function partnerOf(layout: Layout, lane: number, bit: number): number {
  return lane + (laneBit(layout, lane, bit) ? -1 : 1) * layout.abreast * 2 ** bit;
}

/** The low `bits` bits of `index` in the opposite order. */
export function reversed(index: number, bits: number): number {
  let result = 0;
  for (let bit = 0; bit < bits; bit++) result = (result << 1) | ((index >> bit) & 1);
  return result;
}
