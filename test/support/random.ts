/** A small seeded generator, so that every failure can be replayed from its seed. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** Uniform in [0, 1). */
  next() {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }

  /** From `min` to `max`, both included. */
  integer(min: number, max: number) {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(probability = 0.5) {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]) {
    return items[this.integer(0, items.length - 1)];
  }

  /** A stored integer of the type, at one of its extremes about a quarter of the time. */
  word({ signed, width }: { signed: boolean; width: number }) {
    const top = 1n << BigInt(width - 1);
    let bits = 0n;
    for (let done = 0; done < width; done += 16)
      bits = (bits << 16n) | BigInt(this.integer(0, 65535));
    if (this.chance(0.25)) bits = this.pick([0n, -1n, top, top - 1n]);
    return signed ? BigInt.asIntN(width, bits) : BigInt.asUintN(width, bits);
  }
}
