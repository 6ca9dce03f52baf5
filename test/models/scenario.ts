/** A net's value; "x" is unknown in every bit when driven, and in some bit when read. */
export type Value = bigint | "x";
export type Values = Record<string, Value>;

export interface Block {
  primitive: "fourteennm_mac" | "fourteennm_fp_mac";
  parameters: Record<string, string | number>;
  /** Ports on a net of their own name, or `port=net`. All others but `clk` are left out. */
  ports: string[];
}

/** One cycle: inputs change, outputs are compared, and then the clocks in `tick` (default all) rise. */
export interface Step {
  drive: Values;
  expect?: Values;
  tick?: number;
}

export interface Scenario {
  name: string;
  blocks: Block[];
  steps: Step[];
  /** Set Verilog parameters by `defparam`. */
  defparam?: boolean;
}

export interface Net {
  name: string;
  width: number;
}

const FIXED_WIDTHS: Record<string, [parameter: string, omitted: number]> = {
  ax: ["ax_width", 16],
  ay: ["ay_scan_in_width", 16],
  scanin: ["ay_scan_in_width", 16],
  az: ["az_width", 1],
  bx: ["bx_width", 16],
  by: ["by_width", 16],
  bz: ["bz_width", 1],
  resulta: ["result_a_width", 64],
  resultb: ["result_b_width", 1],
  scanout: ["scan_out_width", 1],
};
const CONTROL_WIDTHS: Record<string, number> = { ena: 3, clr: 2, coefsela: 3, coefselb: 3 };

/** Undefined for a scalar port. */
function portWidth({ primitive, parameters }: Block, port: string) {
  if (port in CONTROL_WIDTHS) return CONTROL_WIDTHS[port];
  if (!(port in FIXED_WIDTHS) && !port.startsWith("chain")) return undefined;
  if (primitive === "fourteennm_fp_mac") return 32;
  if (port.startsWith("chain")) return 64;
  const [parameter, omitted] = FIXED_WIDTHS[port];
  return Number(parameters[parameter] ?? omitted);
}

export function connections(block: Block) {
  return block.ports
    .map((entry) => {
      const [port, net = port] = entry.split("=");
      const width = portWidth(block, port);
      const output = /^(result|mult_|adder_)|out$/.test(port);
      return { port, net, width: width ?? 1, scalar: width === undefined, output };
    })
    .filter(({ width }) => width > 0);
}

/** Nets that some block drives are outputs; the bench drives the rest. */
export function netsOf({ blocks }: Scenario) {
  const all = blocks.flatMap(connections);
  const driven = new Set(all.filter(({ output }) => output).map(({ net }) => net));
  const nets = [...new Map(all.map(({ net, width }) => [net, { name: net, width }])).values()];
  return {
    inputs: nets.filter(({ name }) => !driven.has(name)),
    outputs: nets.filter(({ name }) => driven.has(name)),
  };
}

export const totalWidth = (nets: Net[]) => nets.reduce((sum, { width }) => sum + width, 0);

export const mac = (ports: string, parameters: Block["parameters"]): Block => ({
  primitive: "fourteennm_mac",
  parameters,
  ports: ports.split(" "),
});

/** The same value for each of the named parameters. */
export function each(names: string, value: string | number) {
  return Object.fromEntries(names.split(" ").map((name) => [name, value]));
}

/** Puts the named registers, given without `_clock`, on one clock. */
export function clocked(registers: string, index = 0) {
  return each(registers.replace(/\w+/g, "$&_clock"), String(index));
}

/** Steps that drive `inputs`, and expect each of `results` `latency` cycles after its inputs. */
export function pipelined(inputs: Values[], results: Values[], latency: number): Step[] {
  return Array.from({ length: inputs.length + latency }, (_, cycle) => ({
    drive: inputs[cycle] ?? {},
    expect: results[cycle - latency],
  }));
}
