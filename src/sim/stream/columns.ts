/** The driver's inner loops. Each is small and sees only typed arrays, so V8 optimises it early. */
import type { Column } from "../machine.js";

/** Copies every `stride`th value of `source` to the cycles `first`, `first + spacing` and so on. */
export function scatter(
  source: Float64Array,
  stride: number,
  column: Float64Array,
  first: number,
  spacing: number,
): void {
  for (let from = 0, cycle = first; from < source.length; from += stride, cycle += spacing) {
    column[cycle] = source[from] ?? 0;
  }
}

/** Copies the values of `column` on `cycles` to every `stride`th place of `target`. */
export function gather(
  column: Column,
  cycles: Int32Array,
  target: Float64Array,
  stride: number,
): void {
  for (let beat = 0; beat < cycles.length; beat++) {
    target[beat * stride] = typeof column === "number" ? column : (column[cycles[beat] ?? 0] ?? 0);
  }
}

/** Lists the cycles on which `column` is not zero, and returns how many they are. */
export function listNonzero(column: Column, cycles: number, list: Int32Array): number {
  let count = 0;
  if (typeof column !== "number") {
    for (let cycle = 0; cycle < cycles; cycle++) if (column[cycle] !== 0) list[count++] = cycle;
  } else if (column !== 0) {
    while (count < cycles) list[count] = count++;
  }
  return count;
}

export function isHighOn(column: Column, first: number, spacing: number, cycles: number): boolean {
  if (typeof column === "number") return column === 1 || first >= cycles;
  for (let cycle = first; cycle < cycles; cycle += spacing) if (column[cycle] !== 1) return false;
  return true;
}

export function firstUnknown(pieces: Float64Array): number | undefined {
  // The built-in search is quicker than a loop of ours.
  return pieces.includes(NaN) ? pieces.findIndex(Number.isNaN) : undefined;
}

export function clearNegativeZeros(pieces: Float64Array): void {
  for (let zero = pieces.indexOf(0); zero >= 0; zero = pieces.indexOf(0, zero)) {
    while (pieces[zero] === 0) pieces[zero++] = 0;
  }
}
