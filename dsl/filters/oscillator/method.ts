/** The ways from a phase to its cosine and sine, the spurs that each leaves, and what each costs. */
import { toDecibels } from "../../../src/response/frequency-response.js";
import { FABRIC } from "../../../src/stratix10/devices.js";
import { present } from "../../../src/support/invariant.js";
import { bestOf, maxOf, times } from "../../../src/support/lists.js";

/**
 * All look the top bits of the phase up in a table. `dither` first adds noise to the bits that are
 * dropped, and `correction` afterwards moves along the tangent by them.
 */
export interface Method {
  readonly kind: "table" | "dither" | "correction";
  readonly tableBits: number;
}

export const FEWEST_TABLE_BITS = 3;
export const MOST_TABLE_BITS = 20;
/** A corrected table's words have this many more bits than the output, which is rounded once more. */
export const TABLE_GUARD_BITS = 2;

const DECIBELS_PER_BIT = toDecibels(2);

/**
 * `range` is in decibels, at the worst frequency, less a margin for the rounding of the words. There
 * the phase error alternates between 0 and half an entry, e = pi / 2^bits: a spur of e / 2 from a
 * table, and of e^2 / 4 once corrected. Dither is held to the 12 dB that its noise lets a spectrum
 * of a few thousand points show. `blocks` counts M20Ks, of which a device has two for each DSP block.
 */
const METHODS = {
  table: { range: (bits: number) => DECIBELS_PER_BIT * bits - 5, blocks: 0, guardBits: 0 },
  dither: { range: (bits: number) => DECIBELS_PER_BIT * bits + 8, blocks: 0.5, guardBits: 0 },
  correction: {
    range: (bits: number) => 2 * DECIBELS_PER_BIT * bits - 16,
    blocks: 3,
    guardBits: TABLE_GUARD_BITS,
  },
};

/** With a short period, the whole error of rounding the words can fall into one spur. */
export function bitsForRange(sfdr: number): number {
  return 2 + Math.ceil((sfdr - 4) / DECIBELS_PER_BIT);
}

const M20K_BITS = maxOf(FABRIC.m20kShapes, ({ depth, width }) => depth * width);

/** The cheapest method that reaches `sfdr`. A table of every phase has no phase error at all. */
export function cheapestMethod(sfdr: number, phaseBits: number, bits: number): Method {
  const sizes = times(Math.min(phaseBits, MOST_TABLE_BITS) + 1, (k) => k).slice(FEWEST_TABLE_BITS);
  const methods = (["table", "dither", "correction"] as const).flatMap((kind) => {
    const reaches = (size: number): boolean =>
      size === phaseBits ? kind === "table" : METHODS[kind].range(size) >= sfdr;
    const tableBits = sizes.find(reaches);
    return tableBits === undefined ? [] : { kind, tableBits };
  });
  const cost = ({ kind, tableBits }: Method): number => {
    const { blocks, guardBits } = METHODS[kind];
    return blocks + (2 ** (tableBits - 2) * 2 * (bits - 1 + guardBits)) / M20K_BITS;
  };
  return present(bestOf(methods, (method) => [-cost(method)]));
}

/** The mean square of the phase error, in radians, when the phase takes every value. */
export function phaseNoise({ kind, tableBits }: Method, phaseBits: number): number {
  const truncation = ((2 * Math.PI) ** 2 * (4 ** -tableBits - 4 ** -phaseBits)) / 12;
  return { table: truncation, dither: 2 * truncation, correction: 0 }[kind];
}
