import type { Netlist } from "../netlist/netlist.js";
import type { StreamFormat } from "../netlist/stream.js";
import { partCount, partType, type WordType } from "../netlist/types.js";

/** One direction of a bus: each port's name, by what it does. */
export interface BusSide {
  readonly data: string;
  readonly valid: string;
  readonly ready: string;
  readonly first?: string;
  readonly last: string;
  readonly channel?: string;
}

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

export const BUS_PORTS: Readonly<Record<NonNullable<Netlist["bus"]>, Bus>> = {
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

/** The inputs of every streaming design. Any others are controls. */
export const STREAM_INPUTS = ["clk", "rst", "in_valid", "in_data", "out_ready"];

export const FRAMING_ERROR = "framing_error";

/** How the words of a beat lie on a bus. */
export function layoutOf(
  { type, lanes }: StreamFormat,
  { alignment }: Bus,
): { word: WordType; stride: number; count: number } {
  const word = partType(type);
  const stride = Math.ceil(word.width / alignment) * alignment;
  return { word, stride, count: lanes * partCount(type) };
}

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

/** The channel of the next beat's first sample. A packet ends where that is channel 0. */
export function channelAfter(channel: number, { lanes, channels }: StreamFormat): number {
  return (channel + lanes) % channels;
}
