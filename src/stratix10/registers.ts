import type { ModuleBuilder } from "../netlist/builder.js";
import { constantValue, type Net, type Pins } from "../netlist/cells.js";
import { BIT } from "../netlist/types.js";
import { times } from "../support/lists.js";

/** Which clock and enable a register of the block obeys. With `none` it is a wire. */
export const SELECTORS = ["none", "0", "1", "2"] as const;
export type Selector = (typeof SELECTORS)[number];

export const CLEAR_TYPES = ["none", "aclr", "sclr"] as const;
export type ClearType = (typeof CLEAR_TYPES)[number];

/**
 * The control buses of both primitives and their widths. A netlist has a pin for each bit:
 * `clk0`, `ena2`, `clr1`. An absent `ena` pin is high, and any other absent one low.
 */
export const CONTROL_BUSES = { clk: 3, ena: 3, clr: 2 } as const;
export type ControlPin = `${"clk" | "ena"}${0 | 1 | 2}` | `clr${0 | 1}`;

export const CONTROL_PINS = Object.entries(CONTROL_BUSES).flatMap(([bus, width]) =>
  times(width, (bit) => `${bus}${bit}`),
) as readonly ControlPin[];

/** Passes a net through one register of the block. `name` is for waveforms and generic HDL. */
export type BlockRegister = (net: Net, selector: Selector, name: string) => Net;

export interface RegisterBanks {
  /** The input registers, which `clr[0]` clears. */
  readonly input: BlockRegister;
  /** The pipeline and output registers, which `clr[1]` clears. */
  readonly pipeline: BlockRegister;
}

/** The registers of one block. They power up unknown, and `ena` outranks a synchronous clear. */
export function registerBanks(
  builder: ModuleBuilder,
  pins: Pins,
  clearType: ClearType,
  prefix: string,
): RegisterBanks {
  // Whoever gives one block several clocks has chosen to cross between them.
  const clocks = [pins.clk0, pins.clk1, pins.clk2].filter(
    (net) => net && constantValue(net) === undefined,
  );
  const crossing = new Set(clocks).size > 1;
  const bank =
    (clearNet: Net | undefined): BlockRegister =>
    (net, selector, name) => {
      if (selector === "none") return net;
      const kind = clearType === "aclr" ? "async" : "gated";
      const register = builder.register(net, {
        clock: pins[`clk${selector}`] ?? builder.constant(0n, BIT),
        enable: pins[`ena${selector}`],
        clear: clearType === "none" || !clearNet ? undefined : { kind, net: clearNet, value: 0n },
        crossing,
      });
      return builder.name(register, prefix + name);
    };
  return { input: bank(pins.clr0), pipeline: bank(pins.clr1) };
}
