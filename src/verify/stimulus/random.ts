import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { fullRange } from "../../netlist/range.js";
import { storedValue, type WordType } from "../../netlist/types.js";
import { at } from "../../support/invariant.js";

const FLOAT_CORNERS = [0, -0, 1, -1, 2 ** -126, 2 ** -127, 2 ** 127, Infinity, -Infinity, NaN];

/** Seeded random values. */
export class Random {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // The first numbers from a small seed are poorly mixed.
    this.generator.jump();
  }

  chance(probability: number): boolean {
    return uniformFloat64(this.generator) < probability;
  }

  pick<T>(items: readonly T[]): T {
    return at(items, Math.floor(uniformFloat64(this.generator) * items.length));
  }

  /** Each bit is one with this probability. */
  bits(width: number, probability: number): bigint {
    let bits = 0n;
    for (let bit = 0; bit < width; bit++) bits = (bits << 1n) | BigInt(this.chance(probability));
    return bits;
  }

  /** Anywhere in a fixed type's range, or a float between -1 and 1. */
  noise(type: WordType): bigint {
    if (type.kind === "float32") return storedValue(2 * uniformFloat64(this.generator) - 1, type);
    const { min, max } = fullRange(type);
    return uniformBigInt(this.generator, min, max);
  }

  /** Noise, small values and corners, and for a float any pattern at all. */
  word(type: WordType): bigint {
    if (this.chance(0.6)) return this.noise(type);
    if (type.kind === "float32") {
      return this.chance(0.7) ? this.bits(32, 0.5) : storedValue(this.pick(FLOAT_CORNERS), type);
    }
    const { min, max } = fullRange(type);
    if (this.chance(0.5)) return this.pick([min, max, 0n, min + 1n, max - 1n]);
    return this.noise(type) >> uniformBigInt(this.generator, 0n, BigInt(type.width - 1));
  }
}
