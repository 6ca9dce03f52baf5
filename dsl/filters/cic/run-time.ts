/** A decimator's rate as a port, and the scaling that keeps its gain at 1. */
import { bitLength, narrowestType } from "../../../src/netlist/range.js";
import type { StreamFormat } from "../../../src/netlist/stream.js";
import { BIT, fixedType, partType, type FixedType } from "../../../src/netlist/types.js";
import { holds, MULTIPLIERS } from "../../../src/stratix10/fixed/capacity.js";
import { at } from "../../../src/support/invariant.js";
import { times } from "../../../src/support/lists.js";
import { counter, countType } from "../../parts/counter.js";
import { cutForClock, registeredForClock } from "../../parts/cut.js";
import { keptInFabric } from "../../parts/in-fabric.js";
import { broadcast, registered } from "../../parts/pipeline.js";
import { rom } from "../../parts/table.js";
import { round } from "../../rounding.js";
import { Scope } from "../../scope.js";
import { Signal } from "../../signal.js";
import type { ValidBeat } from "../../stream.js";
import { gainOf, type CicSettings } from "./options.js";

/** Bits kept below the output's between the shift and the multiplier, which may double their error. */
const GUARD_BITS = 3;
/** Each level of the shifter chooses among four, which is one lookup table. */
const DIGIT_BITS = 2;

export interface RunTimeRate {
  readonly port: Signal;
  /** Clocks from the port until the rest of these follow it. */
  readonly latency: number;
  /** The rate less 2, which is the place of the last sample but one of a period. */
  readonly lastButOne: Signal;
  /** 1 over the gain is `factor` over 2^`shift`, and over 2^`leastShift`. */
  readonly shift: Signal;
  readonly leastShift: number;
  readonly factor: Signal;
  /** Of the shifted word, which `factor` multiplies. */
  readonly shiftedType: FixedType;
}

export function runTimeRate(
  m: Scope,
  settings: CicSettings,
  input: StreamFormat,
  output: FixedType,
): RunTimeRate {
  const { min, max } = settings.down;
  const port = m.input(countType(max));
  const clamped = m.mux(
    port.lt(min),
    0,
    m.mux(port.gt(max), max - min, port.sub(min).wrap(countType(max - min))),
  );
  const first = cutForClock(m, [clamped]);
  const index = at(first.signals, 0).named("rate_index");

  // One more integer bit than the input has leaves room for the error of pruning.
  const integerBits = narrowestType(input.range, true).width - partType(input.type).fraction + 1;
  const fraction = output.fraction + GUARD_BITS;
  const shiftedType = fixedType(true, Math.max(integerBits + fraction, 2), fraction);
  const bits = MULTIPLIERS[holds(MULTIPLIERS[18].y, shiftedType) ? 18 : 27].x.unsigned;
  const gains = times(max - min + 1, (k) => gainOf(settings, min + k));
  const shifts = gains.map((gain) => bitLength(gain - 1n));
  const factors = gains.map((gain, k) => ((1n << BigInt(at(shifts, k) + bits)) / gain + 1n) / 2n);
  const leastShift = at(shifts, 0);
  const tables = cutForClock(m, [
    index.add(min - 2),
    rom(
      m,
      countType(at(shifts, -1) - leastShift),
      shifts.map((shift) => BigInt(shift - leastShift)),
      index,
    ),
    rom(m, fixedType(false, bits, bits - 1), factors, index),
  ]);
  // The tables' second register is that of a block memory's output.
  const settled = (k: number, name: string): Signal => broadcast(at(tables.signals, k)).named(name);
  return {
    ...{ port, leastShift, shiftedType },
    latency: first.latency + tables.latency + 1,
    lastButOne: settled(0, "last_but_one"),
    shift: settled(1, "gain_shift"),
    factor: settled(2, "gain_factor"),
  };
}

/** Passes the first `min` samples of each period, so that decimating by `min` then keeps one of them. */
export function leadingSamples(
  m: Scope,
  input: ValidBeat,
  turns: number,
  min: number,
  rate: RunTimeRate,
): ValidBeat {
  const step = input.valid.and(counter(m, turns, input.valid).last);
  const last = m.wire(BIT);
  const period = { enable: step, reset: m.rst.or(step.and(last)) };
  const place = m.state(rate.port.type, (now) => now.add(1).wrap(now.type), period).named("place");
  last.drive(place.ge(rate.lastButOne).reg(period).named("last_of_period"));
  const late = place
    .ge(min - 1)
    .reg(period)
    .named("late");
  return registered({ ...input, valid: input.valid.and(late.not()) });
}

/** The words over the gain at the present rate. */
export function normalised(m: Scope, input: ValidBeat, rate: RunTimeRate): ValidBeat {
  const { shift, leastShift, factor, shiftedType } = rate;
  const { builder } = m;
  const levels = times(Math.ceil(shift.type.width / DIGIT_BITS), (k) => k * DIGIT_BITS).reverse();
  const shifted = registeredForClock(m, input, (word) => {
    const start = m.signal(
      round(builder, word.scale(-leastShift).net, shiftedType.fraction, "floor"),
    );
    const result = levels.reduce((value, low) => {
      const digit = shift.bits(Math.min(low + DIGIT_BITS, shift.type.width) - 1, low);
      return m.select(
        digit,
        times(2 ** digit.type.width, (k) => m.signal(builder.shift(value.net, -k * 2 ** low))),
      );
    }, start);
    return result.wrap(shiftedType);
  });
  return registeredForClock(m, shifted, (word) => keptInFabric(m, word).mul(factor), "normalised");
}
