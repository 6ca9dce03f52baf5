import { fail } from "../../../src/support/diagnostics/diagnostic.js";
import { LIMITS } from "../../../src/support/limits.js";
import { checkInteger } from "../../../src/support/options.js";
import { powerOfTwoAtLeast } from "../../parts/counter.js";
import { Stage, type Flow } from "../../streams/stage.js";

export const LARGEST_SIZE = 65_536;
const NARROWEST_WIDTH = 4;

export function checkPowerOfTwo(what: string, value: unknown, min: number, max: number): number {
  const count = checkInteger(what, value, min, max);
  const above = powerOfTwoAtLeast(count);
  if (above === count) return count;
  return fail("invalid-option", {
    message: `${what} cannot be ${count}.`,
    hint: `Give a power of two, such as ${above / 2} or ${above}.`,
  });
}

export function checkWidth(width: unknown): number | undefined {
  return width === undefined
    ? undefined
    : checkInteger("width", width, NARROWEST_WIDTH, LIMITS.width);
}

/** A stage that lowers the sample rate, but whose beats come out as close together as they went in. */
export function inBursts<F extends Flow>({ behaviour }: Stage<F>): Stage<F> {
  return new Stage({ ...behaviour, spacingFor: (spacing) => spacing });
}
