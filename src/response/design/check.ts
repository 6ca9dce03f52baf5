import type { Specification, TransferFunction } from "../../netlist/transfer-function.js";
import { fail } from "../../support/diagnostics/diagnostic.js";
import { measure, type Measurement } from "../measure.js";

const digits = (value: number, count: number): number => Number(value.toPrecision(count));
const decibels = (value: number): string => `${digits(value, 3)} dB`;
const place = (frequency: number): string => `${digits(frequency, 4)} cycles per sample`;

function shortfalls({ ripple, attenuation }: Measurement, wanted: Specification): string[] {
  const figures = [
    { name: "attenuation", figure: attenuation, target: wanted.attenuation },
    { name: "ripple", figure: ripple, target: wanted.ripple },
  ];
  return figures
    .filter(({ figure }) => figure.miss > 0)
    .map(({ name, figure, target }) =>
      Number.isFinite(figure.miss)
        ? `The ${name} misses its ${digits(target, 4)} dB by ${decibels(figure.miss)}: ` +
          `it is ${digits(figure.decibels, 4)} dB at ${place(figure.frequency)}.`
        : `The gain at ${place(figure.frequency)} is off by all of its nominal value or more.`,
    );
}

function cure(ideal: Measurement | undefined): string {
  if (!ideal) return "Use more taps or wider coefficients, or relax the specification.";
  if (ideal.met) return "It is met before the coefficients are rounded: use wider coefficients.";
  const by = Number.isFinite(ideal.miss) ? ` by ${decibels(ideal.miss)}` : "";
  return `Even unrounded coefficients miss${by}: use more taps, or relax the specification.`;
}

/** Refuses a response that misses. `ideal`, the response before rounding, decides the cure. */
export function checkSpecification(
  transfer: TransferFunction,
  specification: Specification,
  ideal?: TransferFunction,
): void {
  const measured = measure(transfer, specification);
  if (measured.met) return;
  fail("specification-missed", {
    message: shortfalls(measured, specification).join(" "),
    hint: cure(ideal && measure(ideal, specification)),
  });
}
