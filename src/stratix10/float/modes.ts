import type { FloatConfig, FloatInput, FloatMode, FloatRegister } from "./config.js";

/** The longest column in a vendor's design for a sibling family. The placement limit is not known. */
export const FLOAT_CASCADE_BLOCKS = 27;

/** The modes that UG-S10-DSP, Table 18 lists for chaining. */
export const CHAINING_MODES: readonly FloatMode[] = ["sp_mult_add", "sp_vector1", "sp_vector2"];

export const MULTIPLIER_PIPELINE = ["mult_pipeline_clock", "mult_2nd_pipeline_clock"] as const;
export const ADDEND_PIPELINE = ["ax_chainin_pl_clock", "ax_chainin_2nd_pl_clock"] as const;
export const ACCUMULATE_PIPELINE = ["accum_pipeline_clock", "accum_2nd_pipeline_clock"] as const;
const ADDER = ["adder_input_clock", "output_clock"] as const;

/** The registers from each input that the block reads to the output that it reaches, in order. */
export type Paths = Readonly<Partial<Record<FloatInput, readonly FloatRegister[]>>>;

function product(...after: readonly FloatRegister[]): Paths {
  return {
    ay: ["ay_clock", ...MULTIPLIER_PIPELINE, ...after],
    az: ["az_clock", ...MULTIPLIER_PIPELINE, ...after],
  };
}

/** Every path ends at `resulta`, but for vector one's `ax` and vector two's product: `chainout`. */
export function pathsOf({ operation_mode, use_chainin }: FloatConfig): Paths {
  const chain: Paths = use_chainin ? { chainin: [...ADDEND_PIPELINE, ...ADDER] } : {};
  switch (operation_mode) {
    case "sp_mult":
      return product("output_clock");
    case "sp_add":
      return { ax: ["ax_clock", ...ADDER], ay: ["ay_clock", ...ADDER] };
    case "sp_mult_add":
      if (use_chainin) return { ...product(...ADDER), ...chain };
      return { ax: ["ax_clock", ...ADDEND_PIPELINE, ...ADDER], ...product(...ADDER) };
    case "sp_mult_acc":
      return {
        ...product(...ADDER),
        accumulate: [
          "accumulate_clock",
          ...ACCUMULATE_PIPELINE,
          "accum_adder_clock",
          "output_clock",
        ],
      };
    case "sp_vector1":
      return { ax: ["ax_clock"], ...product(...ADDER), ...chain };
    case "sp_vector2":
      return { ax: ["ax_clock", ...ADDER], ...product(), ...chain };
  }
}

/** The clocks that `input` takes to reach its output. */
export function latencyOf(config: FloatConfig, input: FloatInput): number {
  return (pathsOf(config)[input] ?? []).filter((register) => config[register] !== "none").length;
}
