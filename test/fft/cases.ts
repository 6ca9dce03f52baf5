import { channelizer, fft } from "tapline";
import { Random } from "../support/random.js";
import { build } from "./reference.js";

/** Samples a clock, with the numbers of channels that suit each. */
const RATES = [
  [1, [1, 1, 2, 3]],
  [1 / 3, [1, 5]],
  [2 / 3, [1]],
  [2, [1, 2, 6]],
  [3, [3]],
  [4, [1, 1, 2]],
  [8, [1, 1, 2]],
  [16, [1]],
] as const;

function randomStream(random: Random, seed: number) {
  const [rate, choices] = RATES[seed % RATES.length];
  const channels = random.pick(choices);
  return { rate, channels, real: random.chance(0.25), backpressure: random.chance(0.3) };
}

export function randomFft(seed: number, mostBits: number) {
  const random = new Random(seed);
  const stream = randomStream(random, seed);
  const options = {
    size: Math.max(2 ** random.integer(3, mostBits), stream.rate === 16 ? 16 : 8),
    inverse: random.chance(),
    order: random.pick(["natural", "bit-reversed"] as const),
    width: random.pick([undefined, undefined, 12, 16, 19, 22]),
  };
  return { random, stream, options, netlist: build(fft(options), stream) };
}

export function randomChannelizer(seed: number, mostBits: number) {
  const random = new Random(1000 + seed);
  const stream = randomStream(random, seed);
  const channels = Math.max(
    2 ** random.integer(1, mostBits),
    2 ** Math.ceil(Math.log2(stream.rate)),
  );
  const coefficients = Array.from({ length: random.integer(channels, 4 * channels) }, () =>
    random.integer(-100_000, 100_000),
  );
  const options = { channels, coefficients, width: random.pick([undefined, 19]) };
  return { random, stream, options, netlist: build(channelizer(options), stream) };
}
