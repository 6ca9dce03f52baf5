import { circuit, design, elaborate, estimate } from "../../dsl/index.js";
import type { Scope } from "../../dsl/scope.js";

export const MHZ = 1e6;

/** A circuit whose body makes its inputs as it goes, and returns its outputs. */
export function inputsAsNeeded(body: (input, m: Scope) => unknown) {
  return circuit("probe", (m) => {
    const inputs = [];
    const input = (type, role?: "clock") =>
      inputs[inputs.push(role ? m.clock() : m.input(type)) - 1];
    const outputs = [body(input, m)].flat();
    const named = (stem: string, all) =>
      Object.fromEntries(all.map((signal, n) => [`${stem}${n}`, signal]));
    return { inputs: named("x", inputs), outputs: named("y", outputs) };
  });
}

export const built = (body: (input, m: Scope) => unknown, options = {}) =>
  elaborate(design("probe", options, inputsAsNeeded(body)));

export const timed = (body: (input, m: Scope) => unknown, options = {}) =>
  estimate(built(body, options)).timing;

/** What a design that is ready for its clock has none of. */
export const timingWarnings = ({ diagnostics }) =>
  diagnostics
    .filter(({ code }) => ["clock-missed", "high-fan-out"].includes(code))
    .map(({ message }) => message);
