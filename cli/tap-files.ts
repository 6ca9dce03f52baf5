import type { StageEstimate } from "../src/estimate/estimate.js";
import { plainText } from "../src/files/coefficients/write.js";
import { safeFileName } from "../src/files/output.js";

/** A file of stored taps for each FIR. Names differ in more than case, as some file systems need. */
export function tapFiles(stem: string, stages: readonly StageEstimate[]): [string, string][] {
  const taken = new Set<string>();
  return stages.flatMap(({ name, coefficients }): [string, string][] => {
    if (!coefficients) return [];
    const safe = safeFileName(name);
    let unique = safe;
    for (let nth = 2; taken.has(unique.toLowerCase()); nth++) unique = `${safe}_${nth}`;
    taken.add(unique.toLowerCase());
    return [[`${stem}.${unique}.taps.csv`, plainText(coefficients)]];
  });
}
