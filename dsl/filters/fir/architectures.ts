/** How a FIR's products are summed. It changes the hardware, never a fixed-point output. */
export interface Architecture {
  /** Its name. */
  readonly architecture: "systolic" | "transposed" | "direct" | "auto";
}

/** Samples and sums both travel along the blocks' cascades. */
export const systolic: Architecture = { architecture: "systolic" };
/** The adder chain is the delay line, so the first output comes soonest. */
export const transposed: Architecture = { architecture: "transposed" };
/** The blocks stand alone, and an adder tree in the fabric joins them. */
export const direct: Architecture = { architecture: "direct" };
/** Builds the other three and takes the cheapest. */
export const auto: Architecture = { architecture: "auto" };

export const ARCHITECTURES = { systolic, transposed, direct, auto };
