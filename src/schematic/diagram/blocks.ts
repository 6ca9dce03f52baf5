import { constantValue, type Primitive } from "../../netlist/cells.js";
import { modeName, storedCoefficients, usesPreAdder } from "../../stratix10/usage.js";
import { figure } from "../../support/text.js";

/** What a block's symbol says about it. */
export function blockLines(block: Primitive): string[] {
  const stored = storedCoefficients(block).map(([, values]) => values);
  const banks = stored.some((values) => values.length > 1);
  const coefficients = stored.flat().map((value) => figure(value, 10));
  const accumulates = block.inputs.accumulate && constantValue(block.inputs.accumulate) !== 0n;
  const features = [usesPreAdder(block) && "pre-adder", accumulates && "accumulator"];
  return [
    modeName(block),
    features.filter(Boolean).join(", "),
    banks
      ? `${coefficients.length} coefficients`
      : stored.length > 0
        ? `coef ${coefficients.join(", ")}`
        : "",
  ].filter((line) => line !== "");
}
