/**
 * How FIR II spreads channels over the wires of a data port. A wire is one sample wide. Each
 * carries a run of channels on consecutive clocks, so five channels on two wires are:
 *
 *   wire 0   c0 c1 c2 .. c0 c1 c2
 *   wire 1   c3 c4 -- .. c3 c4 --
 *
 * A channel that is faster than the clock has several neighbouring wires, earliest lowest.
 */
import type { Netlist } from "../../netlist/netlist.js";
import type { StreamInterface } from "../../netlist/stream-graph.js";
import { times } from "../../support/lists.js";

/** A channel has `samples` samples in `clocks` clocks. */
interface Period {
  readonly clocks: number;
  readonly samples: number;
}

/** For each beat and each wire or lane, a sample's number in Tapline's order, or none. */
export type Beats = readonly (readonly (number | undefined)[])[];

export interface Wires {
  readonly count: number;
  /** One packet. Its samples are counted through the channels, and then through time. */
  readonly packet: Beats;
  readonly samples: number;
  /** From the start of one packet to the next, at the least. */
  readonly clocks: number;
}

/** Rates such as 100e6 / 3 are not exact in binary, and must not lose a clock to that. */
const TOLERANCE = 1e-9;

/** FIR II takes a whole number of clocks for a sample, or else of samples for a clock. */
export function wholePeriod(clocksPerSample: number): Period {
  const clocks = Math.floor(clocksPerSample + TOLERANCE);
  return clocks > 0
    ? { clocks, samples: 1 }
    : { clocks: 1, samples: Math.ceil(1 / clocksPerSample - TOLERANCE) };
}

function wiresFor(channels: number, { clocks, samples }: Period): Wires {
  if (samples > 1) {
    const count = channels * samples;
    const beat = times(count, (wire) => (wire % samples) * channels + Math.floor(wire / samples));
    return { count, packet: [beat], samples: count, clocks };
  }
  const count = Math.ceil(channels / clocks);
  const slots = Math.ceil(channels / count);
  const packet = times(slots, (slot) =>
    times(count, (wire) => (wire * slots + slot < channels ? wire * slots + slot : undefined)),
  );
  return { count, packet, samples: channels, clocks };
}

export function wiresOf(
  { clock }: Pick<Netlist, "clock">,
  { input, output, rateChanges }: StreamInterface,
): Record<"sink" | "source", Wires> {
  const { sampleRate, pace, channels, lanes } = input;
  const period = wholePeriod(
    clock && sampleRate ? clock / sampleRate : (pace.clocks * channels) / (pace.beats * lanes),
  );
  const after = rateChanges.reduce((clocks, { up, down }) => (clocks * down) / up, period.clocks);
  return {
    sink: wiresFor(channels, period),
    source: wiresFor(output.channels, wholePeriod(after / period.samples)),
  };
}
