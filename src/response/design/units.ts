/** Frequencies that are read as hertz, but were probably written in another unit. */
import { ModuleBuilder } from "../../netlist/builder.js";
import type { Netlist } from "../../netlist/netlist.js";
import { DesignError, problem, type Diagnostic } from "../../support/diagnostics/diagnostic.js";
import { figure, withUnit } from "../../support/text.js";

/** Those of the stage that is being built. */
let doubts: Map<string, Diagnostic> | undefined;

/**
 * Builds a stage, and notes in its module each doubt about a unit in the coefficients that it designs. If
 * the stage is refused, a wrong unit is the likely cause, so the error tells of it.
 */
export function withUnitWarnings<T>(builder: ModuleBuilder, build: () => T): T {
  const [outer, own] = [doubts, new Map<string, Diagnostic>()];
  doubts = own;
  try {
    const built = build();
    for (const doubt of own.values()) builder.note(doubt);
    return built;
  } catch (error) {
    const [doubt] = own.values();
    if (!doubt || !(error instanceof DesignError)) throw error;
    throw new DesignError(
      error.diagnostics.map((fault) => ({
        ...fault,
        message: `${fault.message} ${doubt.message}`,
        hint: doubt.hint,
      })),
    );
  } finally {
    doubts = outer;
  }
}

/** In cycles per sample. A FIR cannot tell a fiftieth of one cycle in its whole length from 0 Hz. */
const LEAST = { inLength: 0.02, belowOneHertz: 1e-4, any: 1e-6 };

/** Doubts a design's highest frequency, `hertz`, if it is too low to mean anything at this rate. */
export function checkUnit(owner: string, hertz: number, rate: number, taps: unknown): void {
  const size = Math.abs(hertz);
  const cycles = size / rate;
  const least = Math.max(
    size < 1 ? LEAST.belowOneHertz : LEAST.any,
    typeof taps === "number" ? LEAST.inLength / taps : 0,
  );
  if (cycles >= least) return;
  const prefix = [1e6, 1e3].find((scale) => size * scale <= rate / 2);
  const cures = [
    size < 1 &&
      `MATLAB's ${hertz}, a share of half the rate, is ${figure((hertz * rate) / 2, 10)} Hz here.`,
    prefix && `For ${withUnit(hertz * prefix, "Hz")}, write ${hertz}e${Math.log10(prefix)}.`,
    `If hertz are meant, give ${owner} no sampleRate, and write ${hertz} / ${rate}.`,
  ];
  const message = `${owner}'s frequency of ${hertz} is in hertz, and only ${figure(cycles, 3)} of the sample rate of ${withUnit(rate, "Hz")}.`;
  const hint = cures.filter(Boolean).join(" ");
  doubts?.set(message, problem("doubtful-unit", { message, hint }));
}

/** No FPGA is clocked below `least` hertz. Figures below `ratio` only state clocks for each sample. */
const CLOCKS = { least: 10_000, ratio: 50 };

/** Doubts a clock that looks like megahertz. */
export function checkClock({ clock, stream, top: { location } }: Netlist): Diagnostic[] {
  const sampleRate = stream?.input.sampleRate;
  if (clock === undefined || clock >= CLOCKS.least) return [];
  const isRatio =
    sampleRate !== undefined &&
    (Math.min(clock, sampleRate) === 1 || Math.max(clock, sampleRate) < CLOCKS.ratio);
  if (isRatio) return [];
  const message = `The clock is in hertz, so this design is built and timed for ${clock} Hz.`;
  const rate = sampleRate === undefined ? "" : ", and give sampleRate in hertz too";
  const hint = `For ${clock} MHz, write clock: ${clock}e6${rate}.`;
  return [problem("doubtful-unit", { message, hint, location })];
}
