import type { BusName } from "../netlist/netlist.js";
import type { StreamSignal } from "../netlist/stream-ports.js";

/** One direction of a bus: each port's name, by its role. */
export type BusSide = Readonly<
  Record<"data" | "valid" | "ready" | "last", string> & Partial<Record<StreamSignal, string>>
>;

export interface Bus {
  /** Ends the wrapper's name. */
  readonly suffix: string;
  readonly clock: string;
  /** Active low. */
  readonly reset: string;
  /** Each word is extended to a multiple of this many bits. */
  readonly alignment: number;
  readonly sink: BusSide;
  readonly source: BusSide;
}

const avalon = (side: string): BusSide => ({
  data: `ast_${side}_data`,
  valid: `ast_${side}_valid`,
  ready: `ast_${side}_ready`,
  first: `ast_${side}_sop`,
  last: `ast_${side}_eop`,
});

const axi = (side: string): BusSide => ({
  data: `${side}_axis_tdata`,
  valid: `${side}_axis_tvalid`,
  ready: `${side}_axis_tready`,
  last: `${side}_axis_tlast`,
});

/** FIR II has the names of Avalon-ST. */
export const BUS_PORTS: Readonly<Record<Exclude<BusName, "fir-ii">, Bus>> = {
  "avalon-st": {
    suffix: "avalon_st",
    clock: "clk",
    reset: "reset_n",
    alignment: 1,
    sink: avalon("sink"),
    source: { ...avalon("source"), channel: "ast_source_channel" },
  },
  "axi4-stream": {
    suffix: "axis",
    clock: "aclk",
    reset: "aresetn",
    alignment: 8,
    sink: axi("s"),
    source: { ...axi("m"), channel: "m_axis_tuser" },
  },
};

export const FRAMING_ERROR = "framing_error";

/** The core's other inputs keep their names, unless the bus has taken them. */
export function controlName(name: string, { clock, reset, sink, source }: Bus): string {
  const taken = [
    clock,
    reset,
    FRAMING_ERROR,
    ...Object.values({ ...sink }),
    ...Object.values({ ...source }),
  ];
  return taken.includes(name) ? `core_${name}` : name;
}
