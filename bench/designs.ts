import { basename } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { design, fir, float32, lowpass, sint, systolic, type Design } from "tapline";
import { times } from "../src/support/lists.js";
import { uniform } from "./beats.js";

export interface Subject {
  readonly name: string;
  readonly load: () => Promise<Design>;
  /** How many times as fast as its rival the compiled or the model engine should be. */
  readonly target: number;
}

/** Random 18-bit taps: none is zero or mirrors another, so each takes a multiplier. */
export function randomTaps(count: number): number[] {
  const random = uniform();
  return times(count, () => 2 * Math.floor((random() - 0.5) * 2 ** 17) + 1);
}

export function systolicFir(taps: number, clock?: number): Design {
  const filter = fir(systolic, { coefficients: randomTaps(taps) });
  return design(
    `fir${taps}${clock ? "_pipelined" : ""}`,
    { input: sint(16), device: "GX 2800", clock },
    filter,
  );
}

/** The same design as a file for the command line. */
export function systolicFirSource(taps: number): string {
  return `import { design, fir, sint, systolic } from "tapline";

const filter = fir(systolic, { coefficients: [${randomTaps(taps).join(", ")}] });
export default design("fir${taps}", { input: sint(16), device: "GX 2800" }, filter);
`;
}

function floatFir(): Design {
  const filter = fir(systolic, { coefficients: lowpass({ taps: 16, cutoff: 0.2 }) });
  return design("float_fir", { input: float32 }, filter);
}

export function example(name: string): string {
  return fileURLToPath(new URL(`../examples/${name}.ts`, import.meta.url));
}

export function fromFile(path: string): Subject {
  const load = async (): Promise<Design> =>
    ((await import(pathToFileURL(path).href)) as { default: Design }).default;
  return { name: basename(path, ".ts"), load, target: 1 };
}

export const SUBJECTS: readonly Subject[] = [
  ...[undefined, 500e6].flatMap((clock) =>
    [16, 256, 2048].map((taps) => ({
      name: `fir${taps}${clock ? " at 500 MHz" : ""}`,
      load: () => Promise.resolve(systolicFir(taps, clock)),
      target: 10,
    })),
  ),
  ...["downconverter", "multichannel", "resampler", "equalizer"].map((name) => ({
    ...fromFile(example(name)),
    target: 2.5,
  })),
  { name: "binary32", load: () => Promise.resolve(floatFir()), target: 1 },
];
