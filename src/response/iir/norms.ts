/** The sums of impulse responses, which bound a cascade's signals and give its noise gains. */
import { maxOf, sumOf } from "../../support/lists.js";
import { poleRadius } from "../frequency-response.js";
import type { Biquad } from "./biquad.js";

export interface Norms {
  /** The sum of |h|: the largest output that inputs within 1 of zero can give. */
  readonly worstGain: number;
  /** The sum of h^2: the gain in power of white noise. */
  readonly noiseGain: number;
}

const TIME_CONSTANTS = 6;
const SAMPLES = { least: 256, most: 2 ** 19, inAllSections: 2 ** 22 };
/** Arithmetic on subnormal numbers is a hundred times slower, and they add nothing. */
const NEGLIGIBLE = 1e-250;

/** An impulse on its way through the sections of one stable cascade. */
class Impulse {
  private constructor(
    private readonly samples: Float64Array,
    /** Of the cascade's outermost pole. */
    private readonly radius: number,
  ) {}

  /** A unit impulse, followed for as long as `sections` ring. */
  static for(sections: readonly Biquad[]): Impulse {
    const radii = sections.map(({ denominator }) => poleRadius(denominator));
    const ringing = Math.ceil(sumOf(radii, (radius) => TIME_CONSTANTS / (1 - radius)));
    const most = Math.min(SAMPLES.most, Math.floor(SAMPLES.inAllSections / sections.length));
    const samples = new Float64Array(SAMPLES.least + Math.min(Math.abs(ringing), most));
    samples[0] = 1;
    return new Impulse(
      samples,
      maxOf(radii, (radius) => radius),
    );
  }

  through({ numerator, denominator }: Biquad): Impulse {
    const [b0 = 0, b1 = 0, b2 = 0] = numerator;
    const [, a1 = 0, a2 = 0] = denominator;
    const output = new Float64Array(this.samples.length);
    for (let n = 0, x1 = 0, x2 = 0, y1 = 0, y2 = 0; n < output.length; n++) {
      const x = this.samples[n] ?? 0;
      const y = b0 * x + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = output[n] = Math.abs(y) < NEGLIGIBLE ? 0 : y;
    }
    return new Impulse(output, this.radius);
  }

  /** What follows the last sample is taken to be the last quarter, dying away with the outermost pole. */
  get norms(): Norms {
    const { samples, radius } = this;
    const quarter = Math.floor(samples.length / 4);
    const [head, end] = [
      normsOf(samples.subarray(0, -quarter)),
      normsOf(samples.subarray(-quarter)),
    ];
    const lost = Math.max(1 - radius ** quarter, Number.EPSILON);
    return {
      worstGain: head.worstGain + end.worstGain / lost,
      noiseGain: head.noiseGain + end.noiseGain / (lost * (2 - lost)),
    };
  }
}

export function normsOf(samples: Float64Array): Norms {
  let [worstGain, noiseGain] = [0, 0];
  for (const sample of samples) {
    worstGain += Math.abs(sample);
    noiseGain += sample * sample;
  }
  return { worstGain, noiseGain };
}

/** From the input to the output of each section. */
export function signalNorms(sections: readonly Biquad[]): Norms[] {
  let impulse = Impulse.for(sections);
  return sections.map((section) => (impulse = impulse.through(section)).norms);
}

/**
 * From each section's rounding to the output. The error passes `shaping`, that section's poles, and
 * all the later sections, which commute, so one pass from the last section serves them all.
 */
export function roundingNorms(
  sections: readonly Biquad[],
  shaping: (section: Biquad) => readonly number[] = () => [1],
): Norms[] {
  let later = Impulse.for(sections);
  return sections
    .toReversed()
    .map((section) => {
      const { norms } = later.through({ ...section, numerator: shaping(section) });
      later = later.through(section);
      return norms;
    })
    .reverse();
}
