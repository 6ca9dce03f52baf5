import { hull, narrowestType, only, productRange } from "../../src/netlist/range.js";
import { partType, type FixedType } from "../../src/netlist/types.js";
import { fail } from "../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../src/support/limits.js";
import { times } from "../../src/support/lists.js";
import { checkInteger, checkOptions } from "../../src/support/options.js";
import { DelayLine } from "../parts/delay-line.js";
import { clocksBetween, UNRESET } from "../parts/pipeline.js";
import { downsample, upsample } from "../parts/rate.js";
import { refuseLanes } from "../parts/refusals.js";
import type { Scope } from "../scope.js";
import { mapWords, type Stream } from "../stream.js";
import { FIXED_FLOW, stage } from "../streams/define.js";
import type { Stage } from "../streams/stage.js";

/** The options of `cic`. */
export interface CicOptions {
  /** How many integrators, and as many combs. */
  readonly stages: number;
  /** Keeps one output in this many. */
  readonly decimate?: number;
  /** Gives this many outputs for each input. */
  readonly interpolate?: number;
  /** The combs' differential delay, 1 unless given. */
  readonly delay?: number;
}

const MAX_STAGES = 16;

/** One integrator or comb, a clock long. Sums wrap, which is harmless once the last one fits. */
type Section = (stream: Stream) => Stream;

function integrator(m: Scope, type: FixedType): Section {
  return ({ valid, data, format }) => {
    const line = new DelayLine(m, valid);
    const sums = mapWords(data, (word) => {
      const before = m.wire(type);
      const sum = word.add(before).wrap(type);
      before.drive(line.delay(sum, format.channels));
      return sum.reg({ enable: valid }).named("integrator");
    });
    return { valid: valid.reg(), data: sums, format };
  };
}

function comb(m: Scope, type: FixedType, delay: number): Section {
  return ({ valid, data, format }) => {
    const line = new DelayLine(m, valid);
    const differences = mapWords(data, (word) => {
      const difference = word.sub(line.delay(word, delay * format.channels));
      return (difference.type.width > type.width ? difference.wrap(type) : difference)
        .reg(UNRESET)
        .named("comb");
    });
    return { valid: valid.reg(), data: differences, format };
  };
}

/**
 * A cascaded integrator-comb decimator or interpolator: `upfirdn` with a moving sum of
 * `factor * delay` samples applied `stages` times. It has no multiplier, and keeps its gain.
 */
export function cic(options: CicOptions): Stage<typeof FIXED_FLOW> {
  checkOptions("cic", options, ["stages", "decimate", "interpolate", "delay"]);
  const stages = checkInteger("stages", options.stages, 1, MAX_STAGES);
  const up = checkInteger("interpolate", options.interpolate ?? 1, 1, LIMITS.rateFactor);
  const down = checkInteger("decimate", options.decimate ?? 1, 1, LIMITS.rateFactor);
  if (up > 1 && down > 1) {
    fail("unsupported-combination", {
      message: "cic cannot both interpolate and decimate.",
      hint: "Chain two of them, or use fir() for a rational rate.",
    });
  }
  const delay = checkInteger("delay", options.delay ?? 1, 1, Math.floor(LIMITS.taps / (up * down)));
  const length = up * down * delay;
  const transfer = times(stages, () => ({ numerator: times(length, () => 1) }));

  return stage(
    "cic",
    (m, input) => {
      const { format } = input;
      refuseLanes("cic", Math.max(format.lanes, Math.ceil(up / format.spacing)));
      const gain = BigInt(length) ** BigInt(stages) / BigInt(up);
      const range = productRange(hull([format.range, only(0n)]), only(gain));
      const type = narrowestType(range, true, partType(format.type).fraction);

      const sections = [integrator(m, type), comb(m, type, delay)] as const;
      const [first, second] = up > 1 ? [sections[1], sections[0]] : sections;
      const through = (stream: Stream, section: Section): Stream =>
        times(stages, () => section).reduce((now, next) => next(now), stream);
      const before = through(input, first);
      const middle = up > 1 ? upsample(m, before, up) : downsample(m, before, down);
      const { valid, data } = through({ ...middle, format }, second);
      const registers =
        clocksBetween(input.valid, before.valid) + clocksBetween(middle.valid, valid);
      return {
        valid,
        data: mapWords(data, (word) => word.wrap(type)),
        spacing: middle.spacing,
        latency: registers + middle.latency,
        drain: registers + middle.drain,
        summary: `${stages} stages, ${up > 1 ? `up ${up}` : `down ${down}`}`,
        response: { ideal: transfer, quantized: transfer },
      };
    },
    { flow: FIXED_FLOW, up, down },
  );
}
