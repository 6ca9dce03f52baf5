import type { ModuleBuilder } from "../src/netlist/builder.js";
import type { Net } from "../src/netlist/cells.js";
import { bitLength, fullRange } from "../src/netlist/range.js";
import { BIT, type FixedType } from "../src/netlist/types.js";
import { checkChoice, checkOptions } from "../src/support/options.js";

/**
 * Every mode adds a bias and then drops bits. The bias is one of two constants, chosen by the
 * sign or by the lowest bit that stays. `half` is half of that bit's weight.
 */
interface Bias {
  readonly by?: "sign" | "parity";
  readonly values: (half: bigint) => readonly bigint[];
}

const BIASES = {
  floor: { values: () => [0n] },
  ceiling: { values: (half) => [2n * half - 1n] },
  towardZero: { by: "sign", values: (half) => [0n, 2n * half - 1n] },
  halfUp: { values: (half) => [half] },
  halfAwayFromZero: { by: "sign", values: (half) => [half, half - 1n] },
  halfEven: { by: "parity", values: (half) => [half - 1n, half] },
  halfOdd: { by: "parity", values: (half) => [half, half - 1n] },
} satisfies Record<string, Bias>;

/** How the bits below a new binary point are dropped. */
export type Rounding = keyof typeof BIASES;

const OVERFLOWS = ["wrap", "saturate", "symmetricSaturate"] as const;
/** What happens to a value that is outside the range of its new type. */
export type Overflow = (typeof OVERFLOWS)[number];

/** How a value is brought into a narrower type. */
export interface RequantizeOptions {
  /** `"halfEven"` unless given. */
  readonly round?: Rounding;
  /** `"saturate"` unless given. `"symmetricSaturate"` never gives the most negative value. */
  readonly overflow?: Overflow;
}

export function requantizeOptions(options: RequantizeOptions): Required<RequantizeOptions> {
  checkOptions("requantize", options, ["round", "overflow"]);
  return {
    round: checkChoice("round", options.round ?? "halfEven", Object.keys(BIASES) as Rounding[]),
    overflow: checkChoice("overflow", options.overflow ?? "saturate", OVERFLOWS),
  };
}

/** `net` with `fraction` fraction bits, and as many others as the rounded value needs. */
export function round(builder: ModuleBuilder, net: Net, fraction: number, mode: Rounding): Net {
  const dropped = net.type.fraction - fraction;
  if (dropped === 0) return net;
  if (dropped < 0) return builder.shift(net, -dropped, fraction);
  const { by, values }: Bias = BIASES[mode];
  const choice = by && builder.slice(net, by === "sign" ? net.type.width : dropped, BIT);
  const biases = values(1n << BigInt(dropped - 1)).map((value) => builder.constant(value));
  const bias = builder.mux(choice ?? builder.constant(0n), biases);
  return builder.shift(builder.operation("add", net, bias), -dropped, fraction);
}

/** `net`, which has the binary point of `type`, brought into that type's range. */
export function limit(builder: ModuleBuilder, net: Net, type: FixedType, mode: Overflow): Net {
  const wrapped = builder.cast(net, type);
  if (mode === "wrap") return wrapped;
  const { min, max } = fullRange(type);
  const floor = mode === "symmetricSaturate" && type.signed ? -max : min;
  // Bounds at a power of two are decided by the top bits alone, which needs no long carry chain.
  const top = builder.shift(net, -bitLength(max));
  const above = builder.operation("lt", builder.constant(0n), top);
  const below =
    floor === min
      ? builder.operation("lt", top, builder.constant(type.signed ? -1n : 0n))
      : builder.operation("lt", net, builder.constant(floor));
  const raised = builder.mux(below, [wrapped, builder.constant(floor, type)]);
  return builder.mux(above, [raised, builder.constant(max, type)]);
}
