import { nativeFixedDsp } from "../../dsl/cores/native-fixed.js";
import { nativeFloatDsp } from "../../dsl/cores/native-float.js";
import { elaborate } from "../../src/elaborate.js";
import type { Elaboratable } from "../../src/netlist/netlist.js";
import { Simulator } from "../../src/sim/event/simulator.js";
import { DesignError } from "../../src/support/diagnostics/diagnostic.js";
import type { Settings } from "../support/blocks.js";

export const nativeFor = (parameters: Settings) =>
  /^sp_/i.test(String(parameters.operation_mode))
    ? nativeFloatDsp(parameters)
    : nativeFixedDsp(parameters);

/** A lone block in the simulator. `step` sets inputs and gives `resulta` after one clock. */
export function bench(parameters: Settings) {
  const simulator = new Simulator(elaborate(nativeFor(parameters)));
  const set = (inputs: Record<string, bigint | number>) => {
    for (const [port, value] of Object.entries(inputs)) simulator.set(port, value);
  };
  const step = (inputs: Record<string, bigint | number> = {}) => {
    set(inputs);
    simulator.tick();
    return simulator.get("resulta");
  };
  return { simulator, set, step };
}

/** The errors of a design, or if it has none, its warnings. */
export function diagnosticsOf(design: Elaboratable) {
  try {
    return elaborate(design).diagnostics;
  } catch (error) {
    if (error instanceof DesignError) return error.diagnostics;
    throw error;
  }
}

const SIGNED = { signed_max: true, signed_may: true, signed_mbx: true, signed_mby: true };

/** Each of these registers on one selector. */
export const clocked = (names: string, selector = "0") =>
  Object.fromEntries(names.split(" ").map((name) => [`${name}_clock`, selector]));

export const FULL = { operation_mode: "m18x18_full", ...SIGNED, bx_width: 18, output_clock: "0" };
export const SUM = { operation_mode: "m18x18_sumof2", ...SIGNED, output_clock: "0" };
export const PLUS36 = { ...SUM, operation_mode: "m18x18_plus36", signed_mby: false };
export const WIDE = { ...SUM, operation_mode: "m27x27" };
export const SYSTOLIC = {
  ...SUM,
  operation_mode: "m18x18_systolic",
  ...clocked("ax ay_scan_in bx by input_systolic"),
};
