import { auto, complex, design, direct, fir, sint, systolic, transposed, uint } from "tapline";
import { fullRange } from "../../src/netlist/range.js";
import type { Random } from "../support/random.js";
import { deinterleave, interleave, perChannel, upfirdn } from "../support/streams.js";

function randomTaps(
  random: Random,
  length: number,
  type: { signed: boolean; width: number },
  shape: string,
  gaps: number,
) {
  const taps = Array.from({ length }, (_, k) =>
    gaps > 1 && k % gaps === 1 ? 0n : random.word(type),
  );
  const half = taps.map((tap) =>
    shape === "antisymmetric" && tap === fullRange(type).min ? 0n : tap,
  );
  if (shape === "none") return taps;
  const sign = shape === "symmetric" ? 1n : -1n;
  return half.map((tap, k) =>
    2 * k < length - 1
      ? tap
      : 2 * k === length - 1
        ? sign > 0n
          ? tap
          : 0n
        : sign * half[length - 1 - k],
  );
}

/**
 * One seeded point of the matrix of everything that a fixed-point FIR can be asked for. With `speed`
 * it is the same filter, with as many clocks a sample, for that clock and grade.
 */
export function randomFir(random: Random, speed?: { clock: number; speedGrade: number }) {
  const width = (usual: number) =>
    random.chance(0.7) ? random.integer(2, usual) : random.pick([17, 18, 19, 20, 26, 27, 28, 40]);
  const word = (random.chance(0.75) ? sint : uint)(width(18));
  const shape = random.pick(["none", "none", "symmetric", "antisymmetric"]);
  const tapWord = (shape === "antisymmetric" || random.chance(0.8) ? sint : uint)(width(18));
  const [up, down] = random.pick([
    [1, 1],
    [1, 1],
    [1, 1],
    [1, random.integer(2, 5)],
    [random.integer(2, 5), 1],
    [random.integer(2, 6), random.integer(2, 6)],
  ]);
  const channels = random.pick([1, 1, 1, 2, 3, 9]);
  const clocksPerSample = random.pick([
    undefined,
    1,
    1,
    2,
    3,
    4.5,
    8,
    21,
    1 / 2,
    1 / 3,
    1.5,
    1.9,
    0.7,
    2.345,
  ]);
  const [sampleParts, tapParts] = [random.chance(0.15) ? 2 : 1, random.chance(0.12) ? 2 : 1];
  const length = random.integer(1, random.pick([6, 20, 45]));
  const gaps = random.pick([0, 0, 2, 3]);
  const bankCount = random.pick([1, 1, 1, 2, 3]);
  const reloadable = random.chance(0.25);

  /** Taps by bank and part. */
  const makeBanks = () =>
    Array.from({ length: bankCount }, () =>
      Array.from({ length: tapParts }, () => randomTaps(random, length, tapWord, shape, gaps)),
    );
  const banks = makeBanks();
  if (banks.flat(2).every((tap) => tap === 0n)) return randomFir(random, speed);

  const options = {
    coefficients: {
      banks: banks.map(([re, im]) =>
        re.map((tap, k) => (im ? ([Number(tap), Number(im[k])] as const) : Number(tap))),
      ),
    },
    coefficientType: tapParts === 2 ? complex(tapWord) : tapWord,
    interpolate: up,
    decimate: down,
    reloadable,
    ...(reloadable && shape !== "none" && random.chance() && { symmetry: shape }),
    ...(random.chance(0.3) && { cascadeLimit: random.integer(1, 12) }),
  };
  const architecture = random.pick([
    systolic,
    systolic,
    systolic,
    transposed,
    transposed,
    direct,
    auto,
  ]);
  const target = {
    input: sampleParts === 2 ? complex(word) : word,
    channels,
    backpressure: random.chance(0.25),
    ...(clocksPerSample && { sampleRate: 1e6, clock: 1e6 * channels * clocksPerSample }),
    ...speed,
    ...(speed && clocksPerSample && { sampleRate: speed.clock / (channels * clocksPerSample) }),
  };

  /** The exact output words for these input words, with one bank's taps. */
  const expected = ([re, im]: bigint[][], words: bigint[]) => {
    const [xRe, xIm] = deinterleave(words, sampleParts);
    const filter = (taps: bigint[], input: bigint[]) =>
      perChannel(input, channels, (list) => upfirdn(taps, list, up, down));
    if (!im && !xIm) return filter(re, xRe);
    const [hIm, yIm] = [im ?? [], xIm ?? xRe.map(() => 0n)];
    const [a, b, c, d] = [filter(re, xRe), filter(hIm, yIm), filter(re, yIm), filter(hIm, xRe)];
    return interleave([a.map((sum, n) => sum - b[n]), c.map((sum, n) => sum + d[n])]);
  };

  /** Random words, and then those that drive phase 0 of the output to each extreme. */
  const stimulus = ([re]: bigint[][]) => {
    const { min, max } = fullRange(word);
    const branch = re.filter((_, k) => k % up === 0).reverse();
    const extremes = [true, false].flatMap((high) =>
      branch.map((tap) => (tap > 0n === high ? max : min)),
    );
    const noise = Array.from({ length: (length + 12) * channels * sampleParts }, () =>
      random.word(word),
    );
    return [...noise, ...extremes.flatMap((value) => Array(channels * sampleParts).fill(value))];
  };

  const filter = design("filter", target, fir(architecture, options));
  const label = JSON.stringify({
    ...architecture,
    ...target,
    ...options,
    coefficients: `${bankCount} x ${length} ${shape}`,
  });
  return { filter, label, banks, makeBanks, reloadable, expected, stimulus };
}
