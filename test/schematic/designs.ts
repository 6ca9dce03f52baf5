import { circuit } from "../../dsl/circuit.js";
import { delay } from "../../dsl/filters/delay.js";
import { direct, systolic, transposed } from "../../dsl/filters/fir/architectures.js";
import { fir } from "../../dsl/filters/fir/fir.js";
import { gain } from "../../dsl/filters/gain.js";
import { requantize } from "../../dsl/filters/requantize.js";
import { design } from "../../dsl/streams/design.js";
import { parallel } from "../../dsl/streams/parallel.js";
import { complex, float32, sfix, uint } from "../../dsl/types.js";
import { lowpass } from "../../src/response/design/bands.js";
import { times } from "../../src/support/lists.js";

const input = sfix(16, 15);

/** Taps with no symmetry, no zero and no power of two, so that each takes a multiplier. */
export const unrelated = (count: number) =>
  times(count, (n) => 3 + 2 * ((n * n * 37 + n * 11) % 997));

const smooth = (taps: number) => ({ coefficients: lowpass({ taps, cutoff: 0.2 }) });

export const receiver = () =>
  design(
    "receiver",
    { input, device: "GX 2800" },
    fir(systolic, smooth(31)).chain(requantize(sfix(18, 16)), fir(systolic, { taps: 16 })),
  );

export const longFilter = (taps: number) =>
  design("long", { input }, fir(systolic, { coefficients: unrelated(taps) }));

/** Restoring division, a bit to a pipeline stage: a large circuit with no DSP block. */
export const divider = (bits: number) =>
  circuit("divider", (m) => {
    const [numerator, denominator] = [m.input(uint(bits)), m.input(uint(bits))];
    let [rest, top, by] = [m.constant(0, uint(bits)), numerator, denominator];
    for (let step = 0; step < bits; step++) {
      const trial = m.concat(rest, top.bit(bits - 1));
      const goes = trial.ge(by);
      rest = m.mux(goes, trial.sub(by), trial).wrap(uint(bits)).reg();
      top = m.concat(top.bits(bits - 2, 0), goes).reg();
      by = by.reg();
    }
    return { inputs: { numerator, denominator }, outputs: { quotient: top, remainder: rest } };
  });

const clock = 400e6;

export const FILTERS = {
  receiver,
  specified: () =>
    design(
      "specified",
      { input, clock, sampleRate: 100e6 },
      fir(systolic, {
        coefficients: lowpass({ passband: 0.1, stopband: 0.15, ripple: 0.1, attenuation: 70 }),
        decimate: 2,
      }).chain(requantize(input)),
    ),
  systolic: () => longFilter(16),
  short: () => longFilter(5),
  folded: () => design("folded", { input }, fir(systolic, smooth(63))),
  direct: () => design("direct", { input }, fir(direct, { coefficients: unrelated(7) })),
  longDirect: () => design("direct", { input }, fir(direct, smooth(64))),
  transposed: () =>
    design("transposed", { input }, fir(transposed, { coefficients: unrelated(12) })),
  wide: () =>
    design("wide", { input: sfix(24, 23) }, fir(systolic, { coefficients: unrelated(14) })),
  decimating: () => design("decimating", { input }, fir(systolic, { ...smooth(64), decimate: 4 })),
  interpolating: () =>
    design("interpolating", { input }, fir(systolic, { ...smooth(48), interpolate: 3 })),
  shared: () => design("shared", { input, clock, sampleRate: 10e6 }, fir(systolic, smooth(101))),
  lanes: () =>
    design(
      "lanes",
      { input, clock, sampleRate: 1.6e9 },
      fir(systolic, smooth(15)).chain(requantize(input)),
    ),
  complex: () =>
    design("complex", { input: complex(input) }, fir(systolic, { coefficients: unrelated(4) })),
  float: () => design("float", { input: float32 }, fir(systolic, smooth(9))),
  loadable: () => design("loadable", { input }, fir(direct, { taps: 6 })),
  banked: () =>
    design("banked", { input }, fir(systolic, { taps: 12, banks: 2, symmetry: "symmetric" })),
  branching: () =>
    design(
      "branching",
      { input },
      parallel([fir(systolic, smooth(7)), delay(3), gain(0.3)]).chain(requantize(input)),
    ),
  stalling: () => design("stalling", { input, backpressure: true }, requantize(sfix(12, 11))),
};

export const HOSTILE = `</script><img src=x>'"&$&`;

/** A design whose every name, and whose source line, is markup. */
export const hostile = () =>
  design(HOSTILE, { input }, fir(systolic, { taps: 2 }).named(HOSTILE) /* </script><img src=x> */);
